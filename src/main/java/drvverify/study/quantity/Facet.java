package drvverify.study.quantity;

import drvverify.drv.groups.WaveGroups;
import drvverify.study.Run;
import drvverify.study.SnapshotCheck;
import drvverify.study.SnapshotSubject;
import drvverify.study.SolverCheck;
import drvverify.study.Subject;
import java.util.function.Function;
import java.util.function.Predicate;

/** What a quantity is measured on, and which subjects have such a thing. A run and a snapshot both have a flow. */
final class Facet<T> {
    static final Facet<Run> RUN = of(Run.class).or(WindowedRun.class, WindowedRun::run);
    static final Facet<WindowedRun> WINDOWS = of(WindowedRun.class).or(Run.class, WindowedRun::asUsual);
    static final Facet<Flow> FLOW = RUN.map(Flow::of).or(SnapshotSubject.class, Flow::of);
    static final Facet<SolverCheck> CHECK = of(SolverCheck.class).or(SnapshotSubject.class, SnapshotSubject::check);
    static final Facet<SnapshotCheck> FINEST = CHECK.map(SolverCheck::finest);
    static final Facet<WaveGroups> GROUPS = RUN.map(Run::groups).or(SnapshotSubject.class, SnapshotSubject::groups);

    private final Predicate<Subject> applies;
    private final Function<Subject, T> view;

    private Facet(Predicate<Subject> applies, Function<Subject, T> view) {
        this.applies = applies;
        this.view = view;
    }

    /** The subject itself. */
    static <S extends Subject> Facet<S> of(Class<S> type) {
        return new Facet<>(type::isInstance, type::cast);
    }

    /** Whether the subject has such a thing. Nothing is computed. */
    boolean appliesTo(Subject subject) {
        return applies.test(subject);
    }

    T viewOf(Subject subject) {
        return view.apply(subject);
    }

    private <S extends Subject> Facet<T> or(Class<S> type, Function<S, T> other) {
        return new Facet<>(
                applies.or(type::isInstance),
                subject -> type.isInstance(subject) ? other.apply(type.cast(subject)) : viewOf(subject));
    }

    private <U> Facet<U> map(Function<T, U> part) {
        return new Facet<>(applies, view.andThen(part));
    }
}

package drvverify.study.quantity;

import drvverify.gas.BadInputException;
import drvverify.gas.Conserved;
import drvverify.gas.Digits;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.measure.Curve;
import drvverify.measure.FlowVariable;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import drvverify.study.Run;
import drvverify.study.SnapshotCheck;
import drvverify.study.SnapshotSubject;
import drvverify.study.UndefinedQuantityException;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What a run and a snapshot have in common: a problem, its reference, and a computed profile that can be sharpened.
 *
 * @param inflow what came in through the ends, where the scheme has told us
 * @param isSnapshot whether the computed profile is a user's, and so is meant where a name gives no profile
 */
record Flow(
        Problem problem,
        Mesh mesh,
        Supplier<Reference> reference,
        Supplier<Profile> initial,
        Supplier<Profile> exactCells,
        Supplier<Profile> computed,
        Supplier<Profile> reconstructed,
        Supplier<Optional<Conserved>> inflow,
        boolean isSnapshot) {
    /** A reference is sampled so finely that its extrema do not depend on the mesh of a run. */
    private static final int SAMPLES = 1 << 15;

    /** This share of the domain to one side of a jump is taken as that side's limit. */
    private static final double SIDESTEP = 1e-11;

    static Flow of(Run run) {
        return new Flow(
                run.simulation().problem(),
                run.simulation().mesh(),
                run::reference,
                run.simulation()::initialProfile,
                run::exactProfile,
                run::baseline,
                run::reconstructed,
                () -> Optional.of(run.evolution().inflow()).filter(known -> !run.isUserSolver()),
                false);
    }

    static Flow of(SnapshotSubject snapshots) {
        SnapshotCheck finest = snapshots.check().finest();
        return new Flow(
                finest.generalProblem(),
                finest.profile().mesh(),
                finest::reference,
                () -> finest.generalProblem().initialProfile(finest.profile().mesh()),
                () -> finest.reference().sample(finest.profile().mesh()),
                finest::profile,
                snapshots::reconstructed,
                Optional::empty,
                true);
    }

    Reference exact() {
        return reference.get();
    }

    Profile profile(ProfileKind source) {
        if (source == ProfileKind.SNAPSHOT && !isSnapshot) {
            throw new BadInputException(
                    "there is no snapshot here; name one first, or say \"baseline\" for the result of our scheme");
        }
        return switch (source) {
            case EXACT -> exactCells.get();
            case INITIAL -> initial.get();
            case RECONSTRUCTED -> reconstructed.get();
            case BASELINE, SNAPSHOT -> computed.get();
        };
    }

    Curve curve(ProfileKind source, FlowVariable variable, double from, double to) {
        if (source == ProfileKind.EXACT) {
            return Curve.sampled(
                    samples(Math.max(from, mesh.start()), Math.min(to, mesh.end())), x -> exactAt(variable, x));
        }
        return cells(source, variable).between(from, to);
    }

    /** The exact values that the computed cells are held against. */
    Curve exactCells(FlowVariable variable) {
        return cells(ProfileKind.EXACT, variable);
    }

    private Curve cells(ProfileKind source, FlowVariable variable) {
        Profile profile = profile(source);
        return Curve.of(mesh, i -> variable.of(material(source, mesh.centre(i)), profile.state(i)));
    }

    double at(ProfileKind source, FlowVariable variable, double x) {
        if (source.isComputed()
                || (source == ProfileKind.INITIAL && problem.initial().energy() > 0)) {
            return curve(source, variable, mesh.start(), mesh.end()).at(x);
        }
        DoubleUnaryOperator value = source == ProfileKind.EXACT
                ? at -> exactAt(variable, at)
                : at -> variable.of(material(source, at), problem.initial().at(at));
        double left = value.applyAsDouble(Math.max(mesh.start(), x - sidestep()));
        double right = value.applyAsDouble(Math.min(mesh.end(), x + sidestep()));
        if (jumps(source).anyMatch(jump -> Math.abs(jump - x) < sidestep())
                && Math.abs(left - right) > Math.sqrt(SIDESTEP) * Math.max(Math.abs(left), Math.abs(right))) {
            throw new UndefinedQuantityException("the " + source + " " + variable + " jumps from " + Digits.brief(left)
                    + " to " + Digits.brief(right) + " at x = " + Digits.exact(x) + "; take a point to one side");
        }
        return value.applyAsDouble(x);
    }

    double naturalSize(FlowVariable variable, double x) {
        return variable.naturalSize(
                material(ProfileKind.INITIAL, x), problem.initial().at(x));
    }

    double exactAt(FlowVariable variable, double x) {
        return variable.of(exact().materialAt(x), exact().at(x));
    }

    /** The material on one side of a wave; {@code side} is -1 or 1. */
    Material materialBeside(double x, int side) {
        return exact().materialAt(x + side * sidestep());
    }

    private Material material(ProfileKind source, double x) {
        if (problem.left().equals(problem.right())) {
            return problem.left();
        }
        return source != ProfileKind.INITIAL
                ? exact().materialAt(x)
                : problem.initial().regionAt(x) == 0 ? problem.left() : problem.right();
    }

    private DoubleStream jumps(ProfileKind source) {
        return source == ProfileKind.INITIAL
                ? problem.initial().interfaces().stream().mapToDouble(x -> x)
                : exact().fronts().stream()
                        .filter(front -> front.from() == front.to())
                        .mapToDouble(Front::from);
    }

    /** Even points, and both sides of every wave edge, so that no thin layer or peak at a shock is missed. */
    private double[] samples(double from, double to) {
        DoubleStream even = IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> from + (to - from) * i / SAMPLES);
        DoubleStream edges = exact().fronts().stream()
                .flatMapToDouble(front -> DoubleStream.of(front.from(), front.to()))
                .flatMap(x -> DoubleStream.of(x - sidestep(), x + sidestep()))
                .filter(x -> x > from && x < to);
        return DoubleStream.concat(even, edges).sorted().toArray();
    }

    private double sidestep() {
        return SIDESTEP * mesh.length();
    }
}

package drvverify.study.readings;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.scheme.BreakdownException;
import drvverify.study.Run;
import drvverify.study.Subject;
import drvverify.study.UndefinedQuantityException;
import drvverify.study.quantity.Convention;
import drvverify.study.quantity.Measurement;
import drvverify.study.quantity.Quantity;
import drvverify.study.quantity.WindowedRun;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds the readings that the verdict of one comparison depends on, by trying it again without them. */
@API(status = INTERNAL)
public final class Readings {
    /** A verdict that stands in windows this much narrower and wider does not depend on ours. */
    private static final List<Double> WINDOW_SCALES = List.of(0.75, 1.25);

    private final Variants variants;
    private final List<Measurement> measured;
    private final Predicate<UnaryOperator<Subject>> comparison;

    /** {@code comparison} says whether it holds when each subject that it measures is replaced by another. */
    public Readings(Variants variants, List<Measurement> measured, Predicate<UnaryOperator<Subject>> comparison) {
        this.variants = variants;
        this.measured = measured;
        this.comparison = comparison;
    }

    /** The conventions that these quantities are measured by, for a search, which cannot try others. */
    public static Set<Reading> conventionsOf(Stream<Quantity> quantities) {
        return setOf(quantities.flatMap(Quantity::conventions).map(Reading::of));
    }

    /** The readings without which the verdict would change, and those in use that would cost too much to try without. */
    public Set<Reading> reliedOn(boolean verdict) {
        Set<Reading> relied = departures(verdict);
        relied.addAll(conventions(verdict));
        measured.forEach(one -> relied.addAll(variants.untried(one)));
        return relied;
    }

    /** The readings that a failing comparison does not use, and under which it would hold. */
    public Set<Reading> thatWouldMend() {
        Set<Reading> unused = setOf(measured.stream().flatMap(one -> variants.unused(one.subject()).stream()));
        return decisive(unused, adopted -> holds(subject -> variants.with(adopted, subject)));
    }

    private Set<Reading> departures(boolean verdict) {
        Set<Reading> used = setOf(measured.stream().flatMap(one -> variants.used(one.subject()).stream()));
        return decisive(used, dropped -> holds(subject -> variants.without(dropped, subject)) != verdict);
    }

    private Set<Reading> conventions(boolean verdict) {
        return setOf(measured.stream()
                .flatMap(one -> one.conventions().stream())
                .distinct()
                .filter(convention -> (convention == Convention.WINDOW ? WINDOW_SCALES : List.of(1.0))
                        .stream()
                                .anyMatch(scale ->
                                        holds(subject -> measuredOtherwise(subject, scale, convention)) != verdict))
                .map(Reading::of));
    }

    private static Subject measuredOtherwise(Subject subject, double windowScale, Convention replaced) {
        return subject instanceof Run run ? new WindowedRun(run, windowScale, Optional.of(replaced)) : subject;
    }

    /** The readings that turn a verdict. There are none unless all together turn it. Otherwise they are each one that turns it alone, and a smallest set of the others that does. */
    private static Set<Reading> decisive(Set<Reading> all, Predicate<Set<Reading>> turns) {
        if (all.isEmpty() || !turns.test(all)) {
            return EnumSet.noneOf(Reading.class);
        }
        Set<Reading> decisive = setOf(all.stream().filter(reading -> turns.test(Set.of(reading))));
        Set<Reading> rest = setOf(all.stream().filter(reading -> !decisive.contains(reading)));
        if (turns.test(rest)) {
            for (Reading reading : List.copyOf(rest)) {
                rest.remove(reading);
                if (!turns.test(rest)) {
                    rest.add(reading);
                }
            }
            decisive.addAll(rest);
        }
        return decisive;
    }

    /** A comparison that cannot be made does not hold. */
    private boolean holds(UnaryOperator<Subject> replacement) {
        try {
            return comparison.test(replacement);
        } catch (BreakdownException | UndefinedQuantityException | BadInputException e) {
            return false;
        }
    }

    static Set<Reading> setOf(Stream<Reading> readings) {
        return readings.collect(Collectors.toCollection(() -> EnumSet.noneOf(Reading.class)));
    }
}

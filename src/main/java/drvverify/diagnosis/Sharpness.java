package drvverify.diagnosis;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.diagnosis.criteria.Clock;
import drvverify.diagnosis.criteria.Examination;
import drvverify.diagnosis.criteria.Lag;
import drvverify.diagnosis.given.Observed;
import drvverify.diagnosis.given.Premise;
import drvverify.diagnosis.given.ProblemSurroundings;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Digits;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.reference.References;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * How much a consistent verdict is worth: the smallest error in the time that the same check, on the same data, would
 * have caught in both directions.
 *
 * @param timeShare NaN if not even the largest error that is tried would have been
 * @param doubt why the verdict is inconclusive, if it is
 */
@API(status = INTERNAL)
public record Sharpness(double timeShare, boolean isTimeFitted, Optional<String> doubt) {
    private static final List<Double> SHARES = List.of(0.01, 0.02, 0.03, 0.05, 0.1, 0.2);

    /** A lag is measured short once the waves have moved by more than their own width. */
    private static final double LAG_MEASURED = 0.75;

    public static Sharpness of(Observed data, Premise premise, Examination examination) {
        boolean timeFitted = premise.missing().contains(Unknown.TIME);
        if (premise.isEmpty()) {
            return new Sharpness(
                    Double.NaN,
                    timeFitted,
                    Optional.of(
                            "everything was fitted, so the data are only shown to be consistent with some Riemann problem; state yours"));
        }
        if (isFittedBlind(premise, examination)) {
            return new Sharpness(
                    Double.NaN,
                    timeFitted,
                    Optional.of(
                            "neither end of the data is in its stated state, and almost any profile fits some stretch "
                                    + "of waves that have left at both ends; " + remedy(premise)));
        }
        double share = SHARES.stream()
                .filter(error ->
                        catches(data, premise, examination, error) && catches(data, premise, examination, -error))
                .findFirst()
                .orElse(Double.NaN);
        Optional<String> doubt = Double.isNaN(share)
                ? Optional.of("the data are consistent with the problem, but a time 20% off would have passed too; "
                        + (data.held().isAll() ? remedy(premise) : "give all the variables"))
                : Optional.of(
                                "the data are consistent with the problem, but they are its initial data to the last stored digit, "
                                        + "so a solver that moved nothing would have passed too; check a time that is no whole period")
                        .filter(text -> isUnmoved(examination, data.rounding()));
        return new Sharpness(share, timeFitted, doubt.or(() -> looseTotals(examination)));
    }

    /**
     * Where smeared waves could touch the ends, the limits grow with whatever stands there. Data far from the reference
     * can then pass, and another time fails only because it tips them over a limit.
     */
    private static Optional<String> looseTotals(Examination of) {
        double defect = of.agreement().defect();
        boolean loose = defect > Examination.SHED_CELLS
                && defect * Lag.of(of.profile(), of.reference(), of.agreement()).perCell()
                        > Collections.max(SHARES) * of.problem().time();
        return Optional.of("no limit is exceeded, but the totals are " + Digits.of(defect, 2)
                        + " cells off, which is more than a time 20% off would cause, and on these cells the ends could "
                        + "account for that; use more cells")
                .filter(text -> loose);
    }

    private static boolean isFittedBlind(Premise premise, Examination examination) {
        return (premise.missing().contains(Unknown.TIME) || premise.missing().contains(Unknown.INTERFACE))
                && examination.surroundings().isOpen()
                && examination.disturbedEnds() == 2;
    }

    private static String remedy(Premise premise) {
        return premise.missing().isEmpty()
                ? "use more cells, or a time at which waves are moving inside the domain"
                : "state the " + Cause.join(List.copyOf(premise.missing()), " and the ", Unknown::toString);
    }

    /** Whether a time that is off by this share would be caught. Without an exact solution another time would cost a fine grid, so the clock's limit is used instead. */
    private static boolean catches(Observed data, Premise premise, Examination examination, double error) {
        Problem problem = examination.problem();
        Premise other = premise.misstating(problem, Unknown.TIME, error);
        if (examination.reference().isExact()
                && References.exact(other.problem()).isPresent()) {
            return Finding.fails(data, other);
        }
        Clock clock = Clock.of(problem, examination.profile(), examination.reference(), examination.agreement());
        return LAG_MEASURED * Math.abs(error) * problem.time() > clock.limit() + Math.abs(clock.lag());
    }

    /** Whether the reference is back at the initial data, to within a cell, though its waves have moved. */
    public static boolean isWholePeriod(Examination examination) {
        Mesh mesh = examination.profile().mesh();
        return examination.problem().domain().isPeriodic()
                && IntStream.range(0, mesh.cells())
                                .mapToDouble(i -> mesh.width(i)
                                        * Math.abs(examination.sampled().density(i)
                                                - ProblemSurroundings.initialAt(examination.problem(), mesh.centre(i))
                                                        .density()))
                                .sum()
                        < examination.agreement().yardstick().jumps().mass() * mesh.meanWidth();
    }

    /** Whether the density is still the initial one, as point values or as cell averages. */
    private static boolean isUnmoved(Examination examination, double rounding) {
        Profile profile = examination.profile();
        Mesh mesh = profile.mesh();

        Predicate<IntToDoubleFunction> holds = density -> IntStream.range(0, mesh.cells())
                .allMatch(i -> Math.abs(profile.density(i) - density.applyAsDouble(i)) <= rounding);
        return isWholePeriod(examination)
                && (holds.test(i -> ProblemSurroundings.initialAt(examination.problem(), mesh.centre(i))
                                .density())
                        || holds.test(i -> examination
                                        .reference()
                                        .integral(mesh.edge(i), mesh.edge(i + 1))
                                        .mass()
                                / mesh.width(i)));
    }

    @Override
    public String toString() {
        String percent = Digits.of(100 * timeShare, 2) + "%";
        return doubt.orElse(
                isTimeFitted
                        ? "the time was fitted, so it is not checked; the data fix it to within " + percent
                        : "a time " + percent + " off would have been caught");
    }
}

package drvverify.diagnosis;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.diagnosis.criteria.Examination;
import drvverify.diagnosis.given.Observed;
import drvverify.diagnosis.given.Premise;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.BadInputException;
import drvverify.gas.Mesh;
import drvverify.measure.Agreement;
import drvverify.reference.Reference;
import drvverify.reference.References;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;

/**
 * The stated values that a check which found no fault could not have told from wrong ones. Each value is stated wrongly
 * in turn, by a fifth of its unit either way, and the same data are checked again.
 *
 * @param missed those for which a wrong value would have passed, though it changes the solution
 * @param coarse those of the states for which it would have been caught, but not one 3% off
 * @param idle those for which a wrong value gives nearly the same solution on this grid
 */
@API(status = INTERNAL)
public record Untested(List<Unknown> missed, List<Unknown> coarse, List<Unknown> idle) {
    public static final Untested NONE = new Untested(List.of(), List.of(), List.of());

    private static final double SHARE = 0.2;
    private static final double FINE_SHARE = 0.03;

    /** A solution that moves by less than this many cells is nearly the same. */
    private static final double SAME_CELLS = 0.5;

    /** Without an exact solution, each wrong value costs a solve on this many cells. */
    private static final int SOLVED_CELLS = 240;

    private enum Outcome {
        CAUGHT,
        COARSE,
        IDLE,
        MISSED
    }

    public static Untested of(Observed data, Premise premise, Examination passed) {
        Map<Outcome, List<Unknown>> byOutcome = premise.stated().stream()
                // The time has a finer measure of its own, the sharpness.
                .filter(value ->
                        !value.equals(Unknown.TIME) && !passed.undisturbed().shows(value))
                .collect(Collectors.groupingBy(value -> outcome(data, premise, passed, value)));
        return new Untested(
                byOutcome.getOrDefault(Outcome.MISSED, List.of()),
                byOutcome.getOrDefault(Outcome.COARSE, List.of()),
                byOutcome.getOrDefault(Outcome.IDLE, List.of()));
    }

    private static Outcome outcome(Observed data, Premise premise, Examination passed, Unknown value) {
        Outcome gross = Collections.max(
                List.of(outcome(data, premise, passed, value, SHARE), outcome(data, premise, passed, value, -SHARE)));
        return gross == Outcome.CAUGHT
                        && value.isOfARegion()
                        && DoubleStream.of(FINE_SHARE, -FINE_SHARE)
                                .anyMatch(share -> outcome(data, premise, passed, value, share) != Outcome.CAUGHT)
                ? Outcome.COARSE
                : gross;
    }

    private static Outcome outcome(Observed data, Premise premise, Examination passed, Unknown value, double share) {
        try {
            Premise wrong = premise.misstating(passed.problem(), value, share);

            Reference other = References.rough(wrong.problem(), SOLVED_CELLS);
            if (other.isExact()
                    ? Finding.fails(data, wrong)
                    : Finding.fails(Examination.of(data, wrong.problem(), other))) {
                return Outcome.CAUGHT;
            }
            Reference own = other.isExact() ? passed.reference() : References.rough(passed.problem(), SOLVED_CELLS);
            Mesh mesh = data.mesh();
            // Gamma turns the same pressures into other energies, so both solutions are weighed as the stated gas.
            return new Agreement(other.sample(mesh), own, own.sample(mesh), passed.surroundings()).misfit() < SAME_CELLS
                    ? Outcome.IDLE
                    : Outcome.MISSED;
        } catch (BadInputException noSuchProblem) {
            return Outcome.CAUGHT;
        }
    }

    /** Several resolutions tell a wave that is too low from one that was damped. */
    public Untested givenConvergence() {
        return new Untested(
                missed.stream().filter(value -> !value.isAmplitude()).toList(), coarse, idle);
    }
}

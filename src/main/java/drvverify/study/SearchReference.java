package drvverify.study;

import drvverify.gas.BadInputException;
import drvverify.gas.Problem;
import drvverify.gas.Simulation;
import drvverify.reference.References;
import java.util.Arrays;
import java.util.Optional;

/**
 * Chooses the reference of a random problem. The usual fine grid takes seconds, too long for thousands of problems, so
 * a coarser one judges first. It smears the jumps that it judges, and so a case that it calls worse is judged again.
 */
final class SearchReference {
    /** The square of the cells, times the share of the domain that the fastest initial signal crosses. */
    private static final double WORK = 1e6;

    private static final int LEAST_REFINEMENT = 5;
    private static final int SECOND_OPINION = 3;

    private SearchReference() {}

    static Run chosenFor(Run run) {
        Simulation simulation = run.simulation();
        if (References.exact(simulation.problem()).isPresent()) {
            return run;
        }
        int cells = refinement(run) * simulation.cells();
        return judged(run, cells)
                .map(first -> first.outcome() == Outcome.DEGRADED
                        ? judged(run, SECOND_OPINION * cells).orElse(first)
                        : first)
                .orElse(run);
    }

    /** Empty if a grid of so many cells would take too long. */
    private static Optional<Run> judged(Run run, int cells) {
        try {
            Run held = run.against(References.rough(run.simulation().problem(), cells));
            held.outcome();
            return Optional.of(held);
        } catch (BadInputException tooLong) {
            return Optional.empty();
        }
    }

    /** How many of the reference's cells make one of the run's. It is odd, so that the run's faces and centres are the reference's too. */
    private static int refinement(Run run) {
        Problem problem = run.simulation().problem();
        double signal = Arrays.stream(problem.initialProfile(run.simulation().mesh())
                        .map(state -> Math.abs(state.velocity()) + run.gas().soundSpeed(state)))
                .reduce(0, Math::max);
        double cells = Math.sqrt(WORK * problem.domain().length() / (signal * problem.time()));
        return (int) Math.max(LEAST_REFINEMENT, cells / run.simulation().cells()) | 1;
    }
}

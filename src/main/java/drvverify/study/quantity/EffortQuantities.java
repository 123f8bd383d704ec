package drvverify.study.quantity;

import drvverify.gas.RiemannProblem;
import drvverify.study.Run;
import java.util.List;
import java.util.stream.Stream;

/** What a run costs: time steps, Newton steps and seconds. */
final class EffortQuantities {
    private static final String FINISHED = "finished";
    private static final String BROKEN_DOWN = "broken-down";

    private EffortQuantities() {}

    static void addTo(QuantityTable table) {
        table.declare(Facet.RUN, Nature.COUNT, "time steps of the scheme", Input.SOLVE)
                .number("step count", run -> run.solution().steps());
        table.word(
                Facet.RUN,
                "solve",
                "whether the scheme reaches the final time, as in \"the scheme breaks down\"",
                List.of(FINISHED, BROKEN_DOWN),
                run -> run.isSolved() ? FINISHED : BROKEN_DOWN,
                Input.END_OF_SOLVE);
        table.declare(Facet.RUN, Nature.COUNT, "time steps if |u| + c never grew")
                .number("step count at the initial wave speed", EffortQuantities::stepsAtInitialSpeed);
        table.declare(Facet.RUN, Nature.COUNT, "of the last refinement pass", Input.RECONSTRUCTION_STEPS)
                .number(
                        "Newton step count",
                        run -> run.reconstruction().newtonSteps().stream().reduce(0, (earlier, later) -> later));
        table.declare(
                        Facet.RUN,
                        Nature.RELATIVE_ERROR,
                        "|F| / (|u_R - u_L| + c_L + c_R) after the last pass",
                        Input.RECONSTRUCTION_STEPS)
                .number("Newton residual", run -> run.reconstruction().residual());
        String timing = "wall-clock medians in seconds, and their ratio; a claim on these is a timing claim";
        table.declare(Facet.RUN, Nature.SECONDS, timing, Input.CLOCK, Input.RECONSTRUCTION_STEPS)
                .number("solve time", run -> run.cost().solveSeconds())
                .number("post-processing time", run -> run.cost().postSeconds());
        table.declare(Facet.RUN, Nature.NUMBER, timing, Input.CLOCK, Input.RECONSTRUCTION_STEPS)
                .number(
                        "cost ratio",
                        run -> run.cost().postSeconds() / run.cost().solveSeconds());
    }

    private static double stepsAtInitialSpeed(Run run) {
        RiemannProblem problem = run.tube().problem();
        double speed = Stream.of(problem.left(), problem.right())
                .mapToDouble(state -> Math.abs(state.velocity()) + run.gas().soundSpeed(state))
                .reduce(0, Math::max);
        return Math.ceil(problem.time() * speed / (run.tube().cfl() * run.cellWidth()));
    }
}

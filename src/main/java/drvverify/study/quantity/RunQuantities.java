package drvverify.study.quantity;

import drvverify.drv.Constant;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.WaveFan;
import drvverify.study.Run;
import drvverify.study.SolverCheck;

/** What a scenario can ask of a run. */
final class RunQuantities {
    private RunQuantities() {}

    static QuantityTable table() {
        QuantityTable table = new QuantityTable("a run", Facet.RUN);
        WaveQuantities.addTo(table);
        ErrorQuantities.addTo(table);
        WindowQuantities.addTo(table);
        EffortQuantities.addTo(table);
        TheoryQuantities.addTo(table);
        baselineAlone(table);
        constants(table);
        return table;
    }

    private static void baselineAlone(QuantityTable table) {
        table.declare(
                        Facet.RUN,
                        Nature.LENGTH_ERROR,
                        "the largest wave error of the Riemann problem between the baseline's two end cells, with no DRV stage",
                        Input.SOLVE,
                        Input.REFERENCE)
                .number("end-cell solution error", RunQuantities::endCellError);
        table.word(
                Facet.RUN,
                "check verdict",
                "of check on the baseline",
                CheckQuantities.VERDICTS,
                run -> CheckQuantities.verdict(SolverCheck.of(
                        "baseline", run.baseline(), run.simulation().problem())),
                Input.SOLVE,
                Input.REFERENCE);
    }

    private static double endCellError(Run run) {
        WaveFan fan = ExactRiemannSolver.solve(
                run.gas(), run.baseline().first(), run.baseline().last());
        SelfSimilarSolution exact = run.exact();
        return new SelfSimilarSolution(fan, exact.origin(), exact.time())
                .waves()
                .largestDistance(exact.waves());
    }

    private static void constants(QuantityTable table) {
        String meaning = "the constant in use";
        for (Constant constant : Constant.values()) {
            table.declare(Facet.RUN, constant.isInCells() ? Nature.CELLS : Nature.NUMBER, meaning, Input.DRV_SETTINGS)
                    .number(constant.toString(), run -> run.method().drv().get(constant));
        }
        table.declare(Facet.RUN, Nature.NUMBER, meaning)
                .number("WENO epsilon", run -> run.method().scheme().wenoEpsilon());
    }
}

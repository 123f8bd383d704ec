package drvverify.study.quantity;

import drvverify.audit.bench.Experiment;
import drvverify.audit.bench.Ledger;
import drvverify.measure.Variable;
import java.util.function.ToDoubleFunction;

/** What a test of the audit can ask of a problem that was put to a user's solver. */
final class AuditQuantities {
    private static final Facet<Experiment> AUDIT = Facet.of(Experiment.class);

    private AuditQuantities() {}

    static QuantityTable table() {
        QuantityTable table = new QuantityTable("an audit", AUDIT);
        table.word(
                AUDIT,
                "check verdict",
                "what check says of the solver's result",
                CheckQuantities.VERDICTS,
                it -> CheckQuantities.verdict(it.check()),
                Input.SOLVE,
                Input.REFERENCE);
        add(
                table,
                "density change",
                Nature.NUMBER,
                "of the middle cell since the start, relative",
                it -> it.solved().change(Variable.DENSITY));
        add(
                table,
                "state change",
                Nature.NUMBER,
                "the same for the worst of density, velocity and pressure",
                it -> it.solved().largestChange());
        add(
                table,
                "spread",
                Nature.NUMBER,
                "the largest relative difference of a cell from the middle one",
                it -> it.solved().spread());
        add(
                table,
                "interface offset in cells",
                Nature.CELL_ERROR,
                "of a contact at rest, from the total mass",
                Experiment::interfaceErrorInCells);
        add(
                table,
                "flux imbalance",
                Nature.RELATIVE_ERROR,
                "the relative change of a total that the fluxes of the two states cannot explain, whatever the final time",
                it -> new Ledger(it.solved()).imbalance());
        add(
                table,
                "final time error",
                Nature.RELATIVE_ERROR,
                "of the time that the total momentum gives, relative",
                Experiment::timeError);
        add(
                table,
                "clock error",
                Nature.RELATIVE_ERROR,
                "the final time error, as far as it is the same at three final times",
                Experiment::clockError);
        add(
                table,
                "conservation drift",
                Nature.RELATIVE_ERROR,
                "of the totals between walls or round a periodic domain, relative",
                it -> new Ledger(it.solved()).drift());
        table.declare(
                        AUDIT,
                        Nature.NUMBER,
                        "the mean relative difference from the mirror image's solution",
                        Input.SOLVE,
                        Input.MIRROR_IMAGE)
                .number("mirror difference", Experiment::mirrorDifference);
        add(
                table,
                "error growth",
                Nature.NUMBER,
                "the density error in the other units, over that in the stated ones",
                Experiment::errorGrowth);
        add(
                table,
                "step sensitivity",
                Nature.NUMBER,
                "the largest relative change of the density when the CFL number is halved",
                Experiment::cflEffect);
        add(
                table,
                "entropy loss",
                Nature.NUMBER,
                "of a tube as a whole, over its mass and the heat capacity",
                it -> new Ledger(it.solved()).entropyLoss());
        add(
                table,
                "mean error",
                Nature.RELATIVE_ERROR,
                "over the range of the exact solution, for the worst variable",
                it -> it.solved().largestError());
        add(
                table,
                "fan step",
                Nature.NUMBER,
                "the largest spurious fall of pressure at one face, over that of the whole rarefaction",
                it -> it.solved().fanStep());
        add(
                table,
                "excursion",
                Nature.NUMBER,
                "beyond the exact extremes, over their range, for the worst variable",
                it -> it.solved().overshoot());
        add(
                table,
                "excess variation",
                Nature.NUMBER,
                "the total variation beyond the exact one, over the range, for the worst variable",
                it -> it.solved().excessVariation());
        add(
                table,
                "refinement order",
                Nature.NUMBER,
                "of the density L1 error, on four times the cells",
                Experiment::convergenceOrder);
        table.declare(
                        AUDIT,
                        Nature.NUMBER,
                        "the share by which the observed order is below the declared one; the declared order is capped at 3 for space-time, and at 2 for nonlinear and contact",
                        Input.SOLVE)
                .number("spatial order shortfall", Experiment::spatialShortfall)
                .number("space-time order shortfall", it -> it.shortfallUpTo(3, "In space and time together"))
                .number("nonlinear order shortfall", it -> it.shortfallUpTo(2, "On a nonlinear wave"))
                .number("contact order shortfall", Experiment::contactShortfall);
        return table;
    }

    private static void add(
            QuantityTable table, String name, Nature nature, String meaning, ToDoubleFunction<Experiment> measure) {
        table.declare(AUDIT, nature, meaning, Input.SOLVE).number(name, measure);
    }
}

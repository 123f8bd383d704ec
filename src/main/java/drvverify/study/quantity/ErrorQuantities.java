package drvverify.study.quantity;

import drvverify.gas.Conserved;
import drvverify.measure.Totals;
import drvverify.measure.Variable;
import drvverify.study.Outcome;
import drvverify.study.Run;
import drvverify.study.UndefinedQuantityException;
import java.util.List;
import java.util.function.Function;

/** How far a run's profiles are from the exact solution, and what the reconstruction gains and loses. */
final class ErrorQuantities {
    private static final String L1 =
            "the sum of |error| dx over the cells; computed and baseline both mean the chosen scheme's profile";

    private ErrorQuantities() {}

    static void addTo(QuantityTable table) {
        errors(table, ProfileKind.BASELINE);
        for (Variable variable : Variable.values()) {
            table.synonym("computed " + variable + " L1 error", "baseline " + variable + " L1 error", L1);
        }
        errors(table, ProfileKind.RECONSTRUCTED);
        gains(table);
        defects(
                table.declare(
                        Facet.RUN,
                        Nature.RELATIVE_DEFECT,
                        "the reconstruction's total relative to the baseline's (Table 4), or the largest in size",
                        Input.SHARP_PROFILE),
                Run::defects);
    }

    /** The defect of each total, and the largest of the three. */
    static <T> void defects(QuantityTable.Declaration<T> declaration, Function<T, Conserved> defects) {
        for (String total : Conserved.NAMES) {
            declaration.number(total + " defect", it -> defects.apply(it).get(Conserved.NAMES.indexOf(total)));
        }
        declaration.number("largest defect", it -> defects.apply(it).largestMagnitude());
    }

    private static void errors(QuantityTable table, ProfileKind profile) {
        for (Variable variable : Variable.values()) {
            table.declare(Facet.RUN, Nature.FLOW_ERROR, L1, profile.inputs(Input.REFERENCE))
                    .number(profile + " " + variable + " L1 error", run -> run.error(variable, profile.of(run)));
        }
    }

    private static double defectOverGain(Run run) {
        double defect = Totals.of(run.gas(), run.reconstructed()).mass()
                - Totals.of(run.gas(), run.baseline()).mass();
        double gain = run.error(Variable.DENSITY, run.baseline()) - run.error(Variable.DENSITY, run.reconstructed());
        if (!(gain > 0)) {
            throw new UndefinedQuantityException(
                    "the reconstruction does not lower the density error, so there is no gain");
        }
        return Math.abs(defect) / gain;
    }

    private static void gains(QuantityTable table) {
        table.declare(
                        Facet.RUN,
                        Nature.NUMBER,
                        "the mass that the reconstruction adds or loses, over the fall in the density L1 error, which is a mass too",
                        Input.SHARP_PROFILE,
                        Input.REFERENCE)
                .number("defect-to-gain ratio", ErrorQuantities::defectOverGain);
        table.word(
                Facet.RUN,
                "outcome",
                "what the reconstruction did to the density L1 error",
                List.of(Outcome.values()),
                Run::outcome,
                Input.RECONSTRUCTION_STEPS,
                Input.REFERENCE);
        for (Variable variable : Variable.values()) {
            table.declare(
                            Facet.RUN,
                            Nature.NUMBER,
                            "the baseline's L1 error over the reconstruction's",
                            Input.SHARP_PROFILE,
                            Input.REFERENCE)
                    .number(
                            variable + " improvement factor",
                            run -> run.error(variable, run.baseline()) / run.error(variable, run.reconstructed()));
            table.declare(
                            Facet.RUN,
                            Nature.NUMBER,
                            "the reconstruction's L1 error over the baseline's",
                            Input.SHARP_PROFILE,
                            Input.REFERENCE)
                    .number(
                            variable + " error ratio",
                            run -> run.error(variable, run.reconstructed()) / run.error(variable, run.baseline()));
        }
    }
}

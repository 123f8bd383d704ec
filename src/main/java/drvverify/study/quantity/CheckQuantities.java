package drvverify.study.quantity;

import drvverify.diagnosis.Refinement;
import drvverify.diagnosis.criteria.WaveOffsets;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Problem;
import drvverify.measure.ConvergenceIndex;
import drvverify.measure.Variable;
import drvverify.reference.FanOutline;
import drvverify.riemann.Waves;
import drvverify.study.Parameter;
import drvverify.study.SnapshotCheck;
import drvverify.study.SolverCheck;
import drvverify.study.UndefinedQuantityException;
import drvverify.study.Value;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** What a scenario can ask of snapshots. With several, all but the verdict and the convergence are the finest one's. */
final class CheckQuantities {
    private static final String CONSISTENT = "consistent";
    private static final String INCONSISTENT = "inconsistent";
    private static final String INCONCLUSIVE = "inconclusive";
    static final List<String> VERDICTS = List.of(CONSISTENT, INCONSISTENT, INCONCLUSIVE);

    private CheckQuantities() {}

    static QuantityTable table() {
        QuantityTable table = new QuantityTable("a snapshot", Facet.CHECK);
        table.word(
                Facet.CHECK,
                "check verdict",
                "of check",
                VERDICTS,
                CheckQuantities::verdict,
                Input.SOLVE,
                Input.REFERENCE);
        table.declare(
                        Facet.CHECK,
                        Nature.NUMBER,
                        "the smallest of 1%, 2%, 3%, 5%, 10% and 20% that the check would have seen",
                        Input.SOLVE,
                        Input.REFERENCE)
                .number("time error caught", check -> check.representative().timeErrorCaught());
        table.declare(
                        Facet.CHECK,
                        Nature.COUNT,
                        "of the stated values for which a wrong one would have passed too",
                        Input.SOLVE,
                        Input.REFERENCE)
                .number(
                        "untested value count",
                        check -> check.untested().missed().size());
        table.word(
                Facet.FINEST,
                "pattern",
                "of the exact solution",
                QuantityTable.PATTERNS,
                check -> check.reference()
                        .outline()
                        .map(FanOutline::pattern)
                        .orElseGet(() -> check.exact().fan().pattern()),
                Input.REFERENCE);
        convergence(table);
        errors(table);
        waves(table);
        ErrorQuantities.defects(
                ofFinest(
                        table, Nature.RELATIVE_DEFECT, "the total relative to the reference's, or the largest in size"),
                SnapshotCheck::defects);
        ofFinest(table, Nature.CELLS, "from 10% to 90% of the jump")
                .number("contact width in cells", SnapshotCheck::contactWidthInCells)
                .number("shock width in cells", SnapshotCheck::shockWidthInCells);
        ofFinest(table, Nature.FLOW_EXCESS, "of the internal energy near the contact")
                .number("overshoot", SnapshotCheck::overshoot);
        ofFinest(
                        table,
                        Nature.NUMBER,
                        "the largest rise or fall that the reference does not have, as a share of the variable's range")
                .number(
                        "oscillation",
                        check -> check.examination().oscillation().share());
        ofFinest(table, Nature.CELL_ERROR, "the L1 distance from the reference, over its jumps")
                .number("misfit in cells", SnapshotCheck::misfit);
        ofFinest(
                        table,
                        Nature.NUMBER,
                        "for a flow about a centre: the spread of the shock's radius over the directions, as a share of it")
                .number(
                        "out-of-roundness",
                        check -> check.round()
                                .orElseThrow(() -> new UndefinedQuantityException(
                                        check.name() + " holds no cells on several sides of a centre"))
                                .roundness()
                                .share());
        implied(table);
        return table;
    }

    static Value.Word verdict(SolverCheck check) {
        // "Consistent" would claim too much of an inconclusive check, and "not consistent" that a fault was found.
        return check.conclusive()
                ? new Value.Word(check.consistent() ? CONSISTENT : INCONSISTENT, VERDICTS)
                : new Value.Word(
                        INCONCLUSIVE,
                        VERDICTS,
                        Map.of(CONSISTENT, check.representative().sharpness().orElseThrow()));
    }

    /** Where the snapshot has a wave. */
    static double position(SnapshotCheck check, WaveName name) {
        return ofWave(check, name, check::measured, WaveOffsets.Edge::measured);
    }

    private static void convergence(QuantityTable table) {
        table.declare(
                        Facet.CHECK,
                        Nature.NUMBER,
                        "of the density L1 error, over several resolutions",
                        Input.SOLVE,
                        Input.REFERENCE)
                .number("observed order", SolverCheck::observedOrder);
        richardson(table, "apparent order", Nature.NUMBER, ConvergenceIndex::order);
        richardson(table, "extrapolated value", Nature.FLOW_VALUE, ConvergenceIndex::extrapolated);
        richardson(table, "grid convergence index", Nature.NUMBER, ConvergenceIndex::index);
    }

    private static void richardson(
            QuantityTable table, String name, Nature nature, ToDoubleFunction<ConvergenceIndex> figure) {
        QuantityTable.Declaration<SolverCheck> each = table.declare(
                Facet.CHECK,
                nature,
                "by Richardson and Roache, over three or more resolutions; with no \"of the\", of the rms density",
                Input.SOLVE);
        each.number(name, check -> figure.applyAsDouble(index(check, Refinement.Gauge.RMS_DENSITY)));
        for (Refinement.Gauge gauge : Refinement.Gauge.values()) {
            each.number(name + " of the " + gauge, check -> figure.applyAsDouble(index(check, gauge)));
        }
    }

    private static ConvergenceIndex index(SolverCheck check, Refinement.Gauge gauge) {
        return check.convergence(gauge)
                .orElseThrow(() -> new UndefinedQuantityException(
                        "that needs three or more snapshots of one time at clearly different resolutions"));
    }

    private static void errors(QuantityTable table) {
        for (Variable variable : Variable.values()) {
            ofFinest(table, Nature.FLOW_ERROR, "against the reference at cell centres")
                    .number(
                            variable + " L1 error",
                            check -> check.errors(variable).l1())
                    .number(
                            variable + " L2 error",
                            check -> check.errors(variable).l2())
                    .number(
                            variable + " max error",
                            check -> check.errors(variable).max());
        }
    }

    private static void waves(QuantityTable table) {
        for (WaveName name : WaveName.OF_ONE_FAN) {
            ofFinest(
                            table,
                            Nature.LENGTH,
                            "where a wave edge is in the snapshot; of more than one fan, the shock is the strongest")
                    .number("measured " + name + " position", check -> position(check, name));
            ofFinest(table, Nature.CELL_ERROR, "its distance from the exact one")
                    .number(
                            name + " error in cells",
                            check -> Math.abs(
                                    ofWave(check, name, check::offsetsInCells, WaveOffsets.Edge::offsetInCells)));
        }
    }

    private static double ofWave(
            SnapshotCheck check, WaveName name, Supplier<Waves> ofFan, ToDoubleFunction<WaveOffsets.Edge> ofShock) {
        if (name == WaveName.SHOCK && check.reference().singleFan().isEmpty()) {
            return ofShock.applyAsDouble(check.waves().shocks().stream()
                    .max(Comparator.comparingDouble(
                            shock -> Math.abs(shock.front().left().pressure()
                                    - shock.front().right().pressure())))
                    .orElseThrow(() ->
                            new UndefinedQuantityException(check.reference().description() + " has no shock")));
        }
        return ofFan.get().at(name.in(check.reference().outline().orElseThrow()));
    }

    private static void implied(QuantityTable table) {
        for (Parameter parameter : Parameter.values()) {
            Nature nature = switch (parameter) {
                case INTERFACE -> Nature.LENGTH;
                case TIME -> Nature.FLOW_VALUE;
                case GAMMA -> Nature.NUMBER;
            };
            ofFinest(
                            table,
                            nature,
                            "what the data imply where the value is missing or does not fit, and otherwise the stated value")
                    .number(
                            "implied " + parameter,
                            check -> check.implied()
                                    .getOrDefault(parameter, stated(parameter.unknown(), check.generalProblem())));
        }
    }

    private static double stated(Unknown unknown, Problem problem) {
        return Unknown.in(problem).contains(unknown) ? unknown.of(problem) : Double.NaN;
    }

    private static QuantityTable.Declaration<SnapshotCheck> ofFinest(
            QuantityTable table, Nature nature, String meaning) {
        return table.declare(Facet.FINEST, nature, meaning, Input.SOLVE, Input.REFERENCE);
    }
}

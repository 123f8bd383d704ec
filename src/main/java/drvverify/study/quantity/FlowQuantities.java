package drvverify.study.quantity;

import drvverify.gas.Conserved;
import drvverify.gas.Problem;
import drvverify.gas.Region;
import drvverify.gas.State;
import drvverify.measure.FlowVariable;
import drvverify.measure.MeasuredFronts;
import drvverify.riemann.Side;
import drvverify.study.SnapshotSubject;
import drvverify.study.UndefinedQuantityException;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** What a scenario can ask of a run and of a snapshot alike, beside the measures of a {@link ProfileQuery}. */
final class FlowQuantities {
    private static final String SPEED =
            "from that position (of a run; measured, of a snapshot), the interface and the time";

    private FlowQuantities() {}

    static QuantityTable table() {
        QuantityTable table = new QuantityTable("a run or a snapshot", Facet.FLOW);
        starState(table);
        initialStates(table);
        exactWaves(table);
        foundSpeeds(table);
        for (WaveName shock : WaveName.SHOCKS) {
            exactShock(table, shock);
            ProfileKind.OF_A_RUN.forEach(profile -> capturedShock(table, profile, shock));
        }
        ProfileKind.OF_A_RUN.forEach(profile -> drifts(table, profile));
        table.declare(Facet.FLOW, Nature.LENGTH, "dx")
                .number("cell width", flow -> flow.mesh().meanWidth());
        table.declare(Facet.FLOW, Nature.LENGTH, "from end to end")
                .number("domain length", flow -> flow.mesh().length());
        PlateauQuantities.addTo(table);
        return table;
    }

    private static void starState(QuantityTable table) {
        table.word(
                Facet.FLOW,
                "pattern",
                "of the exact solution",
                QuantityTable.PATTERNS,
                flow -> new NamedWaves(flow).outline().pattern(),
                Input.REFERENCE);
        table.alias("wave pattern", "pattern");
        table.alias("exact pattern", "pattern");
        table.alias("exact wave pattern", "pattern");
        String meaning = "the exact star state";
        exact(
                table,
                "star pressure",
                Nature.FLOW_VALUE,
                meaning,
                waves -> waves.outline().starPressure());
        exact(
                table,
                "star velocity",
                Nature.FLOW_VALUE,
                meaning,
                waves -> waves.outline().starVelocity());
        for (Side side : Side.values()) {
            for (FlowVariable variable : FlowVariable.values()) {
                exact(
                        table,
                        side + " star " + variable,
                        Nature.FLOW_VALUE,
                        "beside the exact contact",
                        waves -> waves.star(side).of(variable));
            }
        }
    }

    private static void initialStates(QuantityTable table) {
        for (Side side : Side.values()) {
            for (FlowVariable variable : FlowVariable.values()) {
                String name = side + " " + variable;
                table.declare(Facet.FLOW, Nature.FLOW_VALUE, "of the outermost initial state")
                        .number(name, flow -> initial(flow.problem(), side, variable));
                table.alias("initial " + name, name);
            }
        }
    }

    private static double initial(Problem problem, Side side, FlowVariable variable) {
        List<Region> regions = problem.initial().regions();
        State state = regions.get(side == Side.LEFT ? 0 : regions.size() - 1)
                .constant()
                .orElseThrow(() -> new UndefinedQuantityException(
                        "the " + side + " state varies with x; say: the initial " + variable + " at x = X"));
        return variable.of(side == Side.LEFT ? problem.left() : problem.right(), state);
    }

    private static void exactWaves(QuantityTable table) {
        for (WaveName edge : WaveName.values()) {
            table.declare(Facet.FLOW, Nature.LENGTH, "where a wave edge is in the exact solution", Input.REFERENCE)
                    .number("exact " + edge + " position", flow -> new NamedWaves(flow).position(edge));
            exact(
                    table,
                    edge + " speed",
                    Nature.FLOW_VALUE,
                    "how fast a wave edge moves in the exact solution",
                    waves -> waves.speed(edge));
        }
    }

    private static void foundSpeeds(QuantityTable table) {
        for (WaveName edge : WaveName.OF_ONE_FAN) {
            for (WaveQuantities.Stage stage : WaveQuantities.Stage.values()) {
                table.declare(Facet.RUN, Nature.FLOW_VALUE, SPEED, stage.input, Input.REFERENCE)
                        .number(
                                stage + " " + edge + " speed",
                                run -> new NamedWaves(Flow.of(run)).speedTo(stage.position(run, edge)));
            }
            table.declare(Facet.of(SnapshotSubject.class), Nature.FLOW_VALUE, SPEED, Input.SOLVE, Input.REFERENCE)
                    .number(
                            "measured " + edge + " speed",
                            snapshots -> new NamedWaves(Flow.of(snapshots))
                                    .speedTo(CheckQuantities.position(
                                            snapshots.check().finest(), edge)));
        }
    }

    private static void exactShock(QuantityTable table, WaveName shock) {
        for (FlowVariable variable : FlowVariable.values()) {
            exact(
                    table,
                    shock.sidePrefix() + "post-shock " + variable,
                    Nature.FLOW_VALUE,
                    "just behind the exact shock",
                    waves -> waves.behind(shock).of(variable));
            exact(
                    table,
                    shock.sidePrefix() + "pre-shock " + variable,
                    Nature.FLOW_VALUE,
                    "just ahead of the exact shock",
                    waves -> waves.ahead(shock).of(variable));
        }
        for (FlowVariable variable : List.of(FlowVariable.DENSITY, FlowVariable.PRESSURE)) {
            exact(
                    table,
                    shock + " " + variable + " ratio",
                    Nature.NUMBER,
                    "behind the exact shock over ahead of it",
                    waves -> waves.behind(shock).of(variable)
                            / waves.ahead(shock).of(variable));
        }
        exact(
                table,
                shock + " Mach number",
                Nature.NUMBER,
                "the exact shock's speed through the gas ahead, over that gas's sound speed",
                waves -> Math.abs(waves.speed(shock) - waves.ahead(shock).of(FlowVariable.VELOCITY))
                        / waves.ahead(shock).of(FlowVariable.SOUND_SPEED));
    }

    private static void capturedShock(QuantityTable table, ProfileKind profile, WaveName shock) {
        Function<Flow, MeasuredFronts> fronts = flow -> new MeasuredFronts(flow.profile(profile), flow.exact());
        ToIntFunction<Flow> index = flow -> flow.exact().fronts().indexOf(new NamedWaves(flow).shock(shock));
        table.declare(
                        Facet.FLOW,
                        Nature.LENGTH,
                        "where the pressure passes the middle of the exact jump",
                        profile.inputs(Input.REFERENCE))
                .numberOf(
                        profile,
                        shock + " position",
                        flow -> fronts.apply(flow).edge(index.applyAsInt(flow), Side.LEFT));
        table.declare(
                        Facet.FLOW,
                        Nature.CELLS,
                        "from 10% to 90% of the exact jump in pressure",
                        profile.inputs(Input.REFERENCE))
                .numberOf(
                        profile,
                        shock + " width in cells",
                        flow -> fronts.apply(flow).width(index.applyAsInt(flow))
                                / flow.mesh().meanWidth());
        table.declare(
                        Facet.FLOW,
                        Nature.LENGTH,
                        "from 10% to 90% of the exact jump in pressure",
                        profile.inputs(Input.REFERENCE))
                .number(
                        profile + " " + shock + " width",
                        flow -> fronts.apply(flow).width(index.applyAsInt(flow)));
    }

    private static void drifts(QuantityTable table, ProfileKind profile) {
        for (String total : Conserved.NAMES) {
            table.declare(
                            Facet.FLOW,
                            Nature.RELATIVE_DEFECT,
                            "the change of the total since the start, net of what came through the ends, relative to its size",
                            profile.inputs())
                    .numberOf(
                            profile,
                            total + " drift",
                            flow -> Drift.of(flow, profile, Conserved.NAMES.indexOf(total), true));
            table.declare(
                            Facet.FLOW,
                            Nature.RELATIVE_DEFECT,
                            "the change of the total since the start, whatever came through the ends, relative to its size",
                            profile.inputs())
                    .numberOf(
                            profile,
                            "relative " + total + " change",
                            flow -> Drift.of(flow, profile, Conserved.NAMES.indexOf(total), false));
            table.alias("snapshot " + total + " drift", total + " drift");
        }
    }

    /** A quantity that only the exact solution has, so that "exact" may be said or left out. */
    private static void exact(
            QuantityTable table, String name, Nature nature, String meaning, ToDoubleFunction<NamedWaves> measure) {
        table.declare(Facet.FLOW, nature, meaning, Input.REFERENCE)
                .number(name, flow -> measure.applyAsDouble(new NamedWaves(flow)));
        table.alias("exact " + name, name);
    }
}

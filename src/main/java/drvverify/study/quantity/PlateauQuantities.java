package drvverify.study.quantity;

import drvverify.measure.FlowVariable;
import java.util.List;

/** The states between the waves as a scheme has them, and the exact state between a fan and the contact. */
final class PlateauQuantities {
    private PlateauQuantities() {}

    static void addTo(QuantityTable table) {
        QuantityTable.Declaration<Flow> computed = table.declare(
                Facet.FLOW,
                Nature.FLOW_VALUE,
                "the computed value in the middle of that plateau of the exact solution",
                Input.SOLVE,
                Input.REFERENCE);
        for (FlowVariable variable : List.of(
                FlowVariable.DENSITY, FlowVariable.VELOCITY, FlowVariable.PRESSURE, FlowVariable.INTERNAL_ENERGY)) {
            table.declare(Facet.FLOW, Nature.FLOW_VALUE, "between the exact fan and the contact", Input.REFERENCE)
                    .number(
                            "post-fan " + variable,
                            flow -> flow.exactAt(variable, middle(flow, WaveName.FAN_TAIL, WaveName.CONTACT)));
            table.alias("exact post-fan " + variable, "post-fan " + variable);
            between(computed, "post-shock", variable, WaveName.CONTACT, WaveName.SHOCK);
            between(computed, "post-fan", variable, WaveName.FAN_TAIL, WaveName.CONTACT);
            between(computed, "left star", variable, WaveName.LEFT_TAIL, WaveName.CONTACT);
            between(computed, "right star", variable, WaveName.CONTACT, WaveName.RIGHT_TAIL);
            if (variable == FlowVariable.VELOCITY || variable == FlowVariable.PRESSURE) {
                between(computed, "star", variable, WaveName.LEFT_TAIL, WaveName.RIGHT_TAIL);
            }
        }
    }

    private static void between(
            QuantityTable.Declaration<Flow> computed,
            String plateau,
            FlowVariable variable,
            WaveName from,
            WaveName to) {
        computed.number(
                ProfileKind.BASELINE + " " + plateau + " " + variable,
                flow -> flow.at(ProfileKind.BASELINE, variable, middle(flow, from, to)));
    }

    private static double middle(Flow flow, WaveName from, WaveName to) {
        NamedWaves waves = new NamedWaves(flow);
        double x = 0.5 * (waves.position(from) + waves.position(to));
        new Place(x, x).requireInside(flow.mesh());
        return x;
    }
}

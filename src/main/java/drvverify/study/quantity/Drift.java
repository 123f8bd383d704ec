package drvverify.study.quantity;

import drvverify.gas.Boundary;
import drvverify.gas.Conserved;
import drvverify.gas.Domain;
import drvverify.measure.FlowVariable;
import java.util.function.ToDoubleFunction;

/** How far a profile's totals are from those at the start plus what came in through the ends. */
final class Drift {
    private Drift() {}

    /** Relative to the mass, the root of mass times energy, and the energy: each the larger of the first and the last. */
    static double of(Flow flow, ProfileKind source, int component, boolean netOfFluxes) {
        Conserved start = totals(flow, ProfileKind.INITIAL);
        Conserved end = totals(flow, source);
        double mass = Math.max(start.mass(), end.mass());
        double energy = Math.max(start.energy(), end.energy());
        Conserved scale = new Conserved(mass, Math.sqrt(mass) * Math.sqrt(energy), energy);
        return (end.get(component) - (netOfFluxes ? due(flow, start, component) : start.get(component)))
                / scale.get(component);
    }

    /** The total that is due at the end. A snapshot does not say what crossed its ends, so unless they are closed it is the reference's total. */
    private static double due(Flow flow, Conserved start, int component) {
        Domain domain = flow.problem().domain();
        boolean walls = domain.left() == Boundary.REFLECTING && domain.right() == Boundary.REFLECTING;
        boolean closed = (domain.isPeriodic() || (walls && component != Conserved.NAMES.indexOf("momentum")));
        if (closed) {
            return start.get(component);
        }
        return flow.inflow()
                .get()
                .map(start::plus)
                .orElseGet(() ->
                        flow.exact().integral(flow.mesh().start(), flow.mesh().end()))
                .get(component);
    }

    private static Conserved totals(Flow flow, ProfileKind source) {
        ToDoubleFunction<FlowVariable> total = variable -> flow.curve(
                        source, variable, flow.mesh().start(), flow.mesh().end())
                .integral(flow.problem().domain().geometry());
        return new Conserved(
                total.applyAsDouble(FlowVariable.DENSITY),
                total.applyAsDouble(FlowVariable.MOMENTUM),
                total.applyAsDouble(FlowVariable.TOTAL_ENERGY));
    }
}

package drvverify.reference;

import drvverify.gas.Boundary;
import drvverify.gas.Conserved;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.Material;
import drvverify.gas.Problem;
import drvverify.gas.State;
import java.util.List;
import java.util.Optional;

/**
 * Cold gas that streams toward a wall, an axis or a centre, and is stopped by a shock of infinite strength (Noh, J.
 * Comput. Phys. 72, 1987).
 */
record Noh(IdealGas gas, Geometry geometry, State stream, double time) implements Reference {
    /** Converging gas grows denser at the outer end too, which a fixed end cannot follow. */
    static Optional<Reference> of(Problem problem) {
        Domain domain = problem.domain();
        boolean fed = domain.right() == Boundary.TRANSMISSIVE
                || (domain.right() == Boundary.FIXED && domain.geometry() == Geometry.PLANAR);
        return Centred.ambient(problem)
                .filter(state -> fed && problem.initial().energy() == 0)
                .filter(state -> state.pressure() == 0 && state.velocity() < 0)
                .map(state -> new Noh(problem.left().gas(), domain.geometry(), state, problem.time()));
    }

    @Override
    public String description() {
        return "the exact " + geometry + " Noh solution";
    }

    @Override
    public State at(double x) {
        return x < shock() ? behind() : ahead(x);
    }

    @Override
    public Material materialAt(double x) {
        return Material.of(gas);
    }

    /** Gas ahead of the shock has kept its speed, so a shell holds the mass that began further out by the distance travelled. */
    @Override
    public Conserved integral(double from, double to) {
        double split = Math.max(from, Math.min(to, shock()));
        return gas.conserved(behind())
                .times(geometry.volume(from, split))
                .plus(gas.conserved(stream).times(geometry.volume(split + travelled(), to + travelled())));
    }

    @Override
    public List<Front> fronts() {
        return List.of(Front.jump(Front.Kind.SHOCK, shock(), behind(), ahead(shock())));
    }

    private double travelled() {
        return -stream.velocity() * time;
    }

    private double shock() {
        return (gas.gamma() - 1) / 2 * travelled();
    }

    private State ahead(double x) {
        return new State(
                stream.density() * Math.pow(1 + travelled() / x, geometry.dimensions() - 1), stream.velocity(), 0);
    }

    private State behind() {
        double density = stream.density() * Math.pow((gas.gamma() + 1) / (gas.gamma() - 1), geometry.dimensions());
        return new State(density, 0, (gas.gamma() - 1) / 2 * density * stream.velocity() * stream.velocity());
    }
}

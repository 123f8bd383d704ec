package drvverify.audit.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Conserved;
import drvverify.gas.Domain;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.RiemannProblem;
import drvverify.gas.Roundoff;
import drvverify.gas.State;
import drvverify.measure.Totals;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A result's mass, momentum and energy, against what it began with and what came in. */
@API(status = INTERNAL)
public final class Ledger {
    private final Solved solved;
    private final IdealGas gas;
    private final Profile profile;

    /** The size of each total. */
    private final Conserved scale;

    /** The change of each total since the start, over the scale. */
    private final Conserved gain;

    /** What printing and roundoff can have done to the gain. */
    private final Conserved noise;

    public Ledger(Solved solved) {
        this.solved = solved;
        gas = solved.gas;
        profile = solved.profile;
        Conserved totals = Totals.of(gas, profile);
        Conserved initial = initialTotals();
        scale = new Conserved(initial.mass(), Math.sqrt(2 * initial.mass() * initial.energy()), initial.energy());
        gain = totals.minus(initial).over(scale);
        double arithmetic = solved.noise.drift(solved.steps()) + solved.noise.fitted();
        noise = IntStream.range(0, profile.cells())
                .mapToObj(i -> solved.noise
                        .rounding(gas, profile.state(i))
                        .times(profile.mesh().width(i)))
                .reduce(Conserved.ZERO, Conserved::plus)
                .over(scale)
                .plus(new Conserved(arithmetic, arithmetic, arithmetic));
    }

    private Conserved initialTotals() {
        Mesh mesh = profile.mesh();
        return solved.problem()
                .riemann()
                .map(tube -> gas.conserved(tube.left())
                        .times(tube.interfaceAt() - mesh.start())
                        .plus(gas.conserved(tube.right()).times(mesh.end() - tube.interfaceAt())))
                .orElseGet(() -> Totals.of(gas, solved.initial()));
    }

    /** The relative change of mass and energy between walls; round a periodic domain, of momentum too. */
    public double drift() {
        Domain domain = solved.problem().domain();
        if (domain.left().isOpen() || domain.right().isOpen()) {
            throw new BadInputException("totals stay the same only between walls or round a periodic domain");
        }
        // The values may be those of nodes, of which the two on the ends have half a cell each.
        Profile initial = solved.initial();
        Conserved ofEnds = gas.conserved(profile.first())
                .plus(gas.conserved(profile.last()))
                .minus(gas.conserved(initial.first()))
                .minus(gas.conserved(initial.last()))
                .times(profile.mesh().meanWidth() / 2)
                .over(scale);
        // If those only repeat their neighbours, they are ghosts and have no cell at all.
        boolean areGhosts = profile.density(0) == profile.density(1)
                && profile.density(profile.cells() - 1) == profile.density(profile.cells() - 2);
        return Stream.of(gain, gain.minus(ofEnds), gain.minus(ofEnds.times(areGhosts ? 2 : 0)))
                .map(change -> change.abs().minus(noise))
                .mapToDouble(beyond ->
                        Math.max(Math.max(beyond.mass(), beyond.energy()), domain.isPeriodic() ? beyond.momentum() : 0))
                .map(drift -> Math.max(0, drift))
                .min()
                .orElseThrow();
    }

    /** The time that best accounts for all three totals of a tube; NaN if they do not change. */
    private double time() {
        return gain.dot(inflow()) / inflow().dot(inflow());
    }

    /** The time that accounts for the totals, if the stated one does not. */
    Optional<Double> otherTime() {
        double unexplained = gain.minus(inflow().times(solved.problem().time())).largestMagnitude();
        return unexplained > 2 * doubt().largestMagnitude() && imbalance() < Experiment.FLOORED
                ? Optional.of(time())
                : Optional.empty();
    }

    /** The largest share of a total that the two states' fluxes cannot explain, whatever time the solver ran for. */
    public double imbalance() {
        double time = inflow().largestMagnitude() * solved.problem().time() < Roundoff.RELATIVE ? 0 : time();
        return Math.max(0, gain.minus(inflow().times(time)).largestMagnitude() - 2 * doubt().largestMagnitude());
    }

    /** The relative error of the time that the total momentum gives. */
    public double timeError() {
        double expected = inflow().momentum() * solved.problem().time();
        if (Math.abs(expected) < Roundoff.RELATIVE) {
            throw new BadInputException("the total momentum of this tube does not change, so it tells no time");
        }
        return Math.max(0, Math.abs(gain.momentum() - expected) - doubt().momentum()) / Math.abs(expected);
    }

    /** The time that the total momentum gives. */
    public double timeByMomentum() {
        return gain.momentum() / inflow().momentum();
    }

    /** How far a contact at rest is from its stated place, by the total mass. */
    public double interfaceErrorInCells() {
        RiemannProblem tube = solved.tube();
        double jump = Math.abs(tube.left().density() - tube.right().density());
        double cameIn = inflow().mass() * solved.problem().time();
        return Math.max(0, Math.abs(gain.mass() - cameIn) - doubt().mass())
                * scale.mass()
                / jump
                / profile.mesh().meanWidth();
    }

    /** The entropy that a tube has lost, net of what came in, over its mass and the heat capacity. */
    public double entropyLoss() {
        RiemannProblem tube = solved.tube();
        requireOpen();
        Mesh mesh = profile.mesh();
        double origin = tube.interfaceAt();
        double time = solved.problem().time();
        double loss = entropy(tube.left())
                        * (origin - mesh.start() + tube.left().velocity() * time)
                + entropy(tube.right()) * (mesh.end() - origin - tube.right().velocity() * time);
        double largest = 0;
        for (int i = 0; i < profile.cells(); i++) {
            loss -= entropy(profile.state(i)) * mesh.width(i);
            largest = Math.max(largest, Math.abs(entropy(profile.state(i)) / profile.density(i)));
        }
        // A relative change d of density and pressure moves rho s by at most (|s| + gamma + 1) rho d.
        return Math.max(0, loss / scale.mass() - (largest + gas.gamma() + 1) * doubt().largestMagnitude());
    }

    /** The entropy per volume. */
    private double entropy(State state) {
        return state.density() * Math.log(state.pressure() / Math.pow(state.density(), gas.gamma()));
    }

    private void requireOpen() {
        if (!Tubes.staysBetweenOpenEnds(solved.problem())) {
            throw new BadInputException("that is measured on a tube between open ends, before a wave reaches one");
        }
    }

    /** What flows in through the ends in a unit of time, over the scale. */
    private Conserved inflow() {
        RiemannProblem tube = solved.tube();
        requireOpen();
        return gas.flux(tube.left()).minus(gas.flux(tube.right())).over(scale);
    }

    /** The foot of a smeared wave may already touch an end, and change what flows through it. */
    private Conserved doubt() {
        RiemannProblem tube = solved.tube();
        int last = profile.cells() - 1;
        return IntStream.of(0, 1, 2, last - 2, last - 1, last)
                .mapToObj(i -> gas.flux(profile.state(i))
                        .minus(gas.flux(i < 3 ? tube.left() : tube.right()))
                        .abs())
                .reduce(Conserved.ZERO, Conserved::plus)
                .times(solved.problem().time() / 3)
                .over(scale)
                .plus(noise);
    }
}

package drvverify.audit.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Once;
import drvverify.gas.BadInputException;
import drvverify.gas.IdealGas;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.RiemannProblem;
import drvverify.gas.Simulation;
import drvverify.measure.Norms;
import drvverify.measure.Variable;
import drvverify.reference.Front;
import drvverify.reference.References;
import drvverify.riemann.ExactRiemannSolver;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/** A solver's result, with what can be measured on it alone. Densities, velocities and pressures are all compared. */
@API(status = INTERNAL)
public final class Solved {
    static final List<Variable> VARIABLES = List.of(Variable.DENSITY, Variable.VELOCITY, Variable.PRESSURE);

    /** A range below this share of a variable's size is no scale for its errors. */
    private static final double LEAST_RANGE = 0.1;

    /** A variable that should not vary at all is measured against its size. */
    private static final double FLAT = 1e-9;

    final Simulation simulation;
    final Profile profile;
    final Noise noise;
    final IdealGas gas;
    private final Profile initial;
    private final double signal;
    private final Once<Profile> exact;

    Solved(Simulation simulation, Profile profile, Noise noise) {
        this.simulation = simulation;
        this.profile = profile;
        this.noise = noise;
        exact = new Once<>(() -> References.of(simulation.problem()).sample(profile.mesh()));
        gas = simulation.problem().left().gas();
        initial = simulation.problem().initialProfile(profile.mesh());
        signal = simulation
                .problem()
                .riemann()
                .map(tube -> ExactRiemannSolver.solve(tube).fan().fastestSignal())
                .orElse(StatUtils.max(initial.map(state -> Math.abs(state.velocity()) + gas.soundSpeed(state))));
    }

    public Problem problem() {
        return simulation.problem();
    }

    public Profile profile() {
        return profile;
    }

    RiemannProblem tube() {
        return problem().riemann().orElseThrow(() -> new BadInputException("that is measured on two constant states"));
    }

    Profile initial() {
        return initial;
    }

    Profile exact() {
        return exact.get();
    }

    /** How many time steps it is likely to have taken. */
    double steps() {
        return problem().time() / (simulation.cfl() * crossingTime());
    }

    /** The time that the fastest signal needs for a cell. */
    double crossingTime() {
        return profile.mesh().meanWidth() / signal;
    }

    /** The largest initial density or pressure, or the fastest signal. */
    double size(Variable variable) {
        return variable == Variable.VELOCITY ? signal : StatUtils.max(variable.of(gas, initial()));
    }

    /** What roundoff can have done to a value, over its {@link #size}. In fast gas the pressure is a small difference. */
    double roundoff(Variable variable) {
        double ram = size(Variable.DENSITY) * signal * signal / size(Variable.PRESSURE);
        return noise.drift(steps()) * (variable == Variable.PRESSURE ? Math.max(1, ram) : 1);
    }

    /** The mean distance from the exact solution, over its range. */
    public double error(Variable variable) {
        return Norms.of(variable, gas, profile, exact()).l1() / profile.mesh().length() / range(variable);
    }

    public double largestError() {
        return largest(this::error);
    }

    private double range(Variable variable) {
        double[] values = variable.of(gas, exact());
        double range = StatUtils.max(values) - StatUtils.min(values);
        return range < FLAT * size(variable) ? size(variable) : Math.max(range, LEAST_RANGE * size(variable));
    }

    /** How far the middle cell is from its initial value. */
    public double change(Variable variable) {
        int middle = profile.cells() / 2;
        return gap(
                variable,
                variable.of(gas, profile.state(middle)),
                variable.of(gas, initial().state(middle)));
    }

    public double largestChange() {
        return largest(this::change);
    }

    /** How far any cell is from the middle one. */
    public double spread() {
        return largest(variable -> {
            double[] values = variable.of(gas, profile);
            double middle = values[values.length / 2];
            return Math.max(gap(variable, StatUtils.max(values), middle), gap(variable, StatUtils.min(values), middle));
        });
    }

    private double gap(Variable variable, double one, double other) {
        return Math.max(
                0,
                (Math.abs(one - other) - noise.rounding(one) - noise.rounding(other)) / size(variable)
                        - roundoff(variable)
                        - noise.fitted());
    }

    /** How far a variable goes beyond the extremes of the exact solution, over its range. */
    public double overshoot() {
        return largest(variable -> {
            double[] found = variable.of(gas, profile);
            double[] right = variable.of(gas, exact());
            return Math.max(
                            0,
                            Math.max(
                                    StatUtils.max(found) - StatUtils.max(right),
                                    StatUtils.min(right) - StatUtils.min(found)))
                    / range(variable);
        });
    }

    /** The total variation beyond that of the exact solution, over its range. */
    public double excessVariation() {
        return largest(variable ->
                Math.max(0, variation(variable.of(gas, profile)) - variation(variable.of(gas, exact())))
                        / range(variable));
    }

    private static double variation(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .sum();
    }

    /** The largest fall of pressure across one face inside a fan, beyond the exact one's, over the fall of the whole fan. */
    public double fanStep() {
        return References.of(problem()).fronts().stream()
                .filter(front -> front.kind() == Front.Kind.RAREFACTION)
                .max(Comparator.comparingDouble(
                        fan -> Math.abs(fan.left().pressure() - fan.right().pressure())))
                .map(fan -> IntStream.rangeClosed(
                                Math.max(1, profile.mesh().cellAt(fan.from())),
                                profile.mesh().cellAt(fan.to()))
                        .mapToDouble(i -> (profile.pressure(i - 1)
                                        - profile.pressure(i)
                                        - exact().pressure(i - 1)
                                        + exact().pressure(i))
                                / (fan.left().pressure() - fan.right().pressure()))
                        .reduce(0, Math::max))
                .orElseThrow(() -> new BadInputException("the problem has no rarefaction"));
    }

    static double largest(ToDoubleFunction<Variable> measure) {
        return VARIABLES.stream().mapToDouble(measure).max().orElseThrow();
    }
}

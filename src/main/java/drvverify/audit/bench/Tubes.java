package drvverify.audit.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Problem;
import drvverify.gas.RiemannProblem;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.WaveFan;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** Operations on a problem that is two constant states of one ideal gas. Such a tube looks the same at any scale. */
@API(status = INTERNAL)
public final class Tubes {
    /** The share of the way to the nearer end that the fastest wave goes, unless a test says otherwise. */
    private static final double USUAL_REACH = 0.7;

    private static final int USUAL_CELLS = 100;
    private static final double USUAL_CFL = 0.4;

    private Tubes() {}

    /** A tube with its interface in the middle of [0, 1], between open ends. */
    public static Simulation usual(IdealGas gas, State left, State right) {
        double time = Digits.round(
                USUAL_REACH / 2 / ExactRiemannSolver.solve(gas, left, right).fastestWave(), 2);
        return new Simulation(
                Problem.tube(gas, left, right, 0.5, Domain.of(0, 1, Boundary.TRANSMISSIVE), time),
                USUAL_CELLS,
                USUAL_CFL);
    }

    /** The tube's gas and its two states. */
    public static RiemannProblem states(Problem tube) {
        return tube.riemann().orElseThrow();
    }

    static WaveFan fan(Problem tube) {
        return ExactRiemannSolver.solve(states(tube)).fan();
    }

    /** The share of the way to an end that its waves go; above 1 they have reached it. */
    public static double reach(Problem tube) {
        WaveFan fan = fan(tube);
        double origin = origin(tube);
        return tube.time()
                * Math.max(
                        -fan.left().headSpeed() / (origin - tube.domain().start()),
                        fan.right().headSpeed() / (tube.domain().end() - origin));
    }

    /** Whether it is a tube of two states, between open ends that no wave has reached. */
    static boolean staysBetweenOpenEnds(Problem problem) {
        return problem.riemann().isPresent() && problem.domain().isOpen() && reach(problem) <= 1;
    }

    static double origin(Problem tube) {
        return tube.initial().interfaces().get(0);
    }

    /** The same gas and states with another domain, interface and time. */
    static Problem placed(Problem tube, Domain domain, double origin, double time) {
        RiemannProblem states = states(tube);
        return Problem.tube(states.gas(), states.left(), states.right(), origin, domain, time);
    }

    /** The same gas and states with the domain, interface and time of another tube. */
    static Problem inPlaceOf(Problem tube, Problem other) {
        return placed(tube, other.domain(), origin(other), other.time());
    }

    public static Problem withGas(Problem tube, IdealGas gas) {
        return Problem.of(tube.initial(), gas, tube.domain(), tube.time());
    }

    static Problem withStates(Problem tube, State left, State right) {
        return tube.with(InitialData.of(List.of(left, right), tube.initial().interfaces()));
    }

    public static Problem withEach(Problem tube, UnaryOperator<State> change) {
        return withStates(
                tube,
                change.apply(states(tube).left()),
                change.apply(states(tube).right()));
    }

    /** With its states in other units of density and velocity. Its lengths and time stay. */
    static Problem scaled(Problem tube, double density, double velocity) {
        return withEach(
                tube,
                state -> new State(
                        state.density() * density,
                        state.velocity() * velocity,
                        state.pressure() * density * velocity * velocity));
    }
}

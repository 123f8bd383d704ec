package drvverify.study.search;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.IdealGas;
import drvverify.gas.Problem;
import drvverify.gas.RiemannProblem;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.riemann.ExactRiemannSolver;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Makes the numbers of a shock tube as round as they can be while it keeps some property. */
@API(status = INTERNAL)
public final class Shrinker {
    private static final int ROUNDS = 2;
    private static final int MOST_DIGITS = 6;
    private static final int CELLS = 9;

    /** The roundest value of gamma, the two states, the interface, the time and the cells. */
    private static final double[] ROUNDEST = {1.4, 1, 0, 1, 1, 0, 1, 0, 0.1, 100};

    private Shrinker() {}

    public static Simulation shrink(Simulation tube, Predicate<Simulation> keeps) {
        RiemannProblem problem = tube.problem().riemann().orElseThrow();
        State left = problem.left();
        State right = problem.right();
        double[] values = {
            problem.gas().gamma(),
            left.density(),
            left.velocity(),
            left.pressure(),
            right.density(),
            right.velocity(),
            right.pressure(),
            problem.interfaceAt(),
            problem.time(),
            tube.cells()
        };
        for (int round = 0; round < ROUNDS; round++) {
            // From the cells backward, because fewer cells make every later try cheaper.
            for (int i = CELLS; i >= 0; i--) {
                double current = values[i];
                for (double candidate : candidates(current, ROUNDEST[i])) {
                    values[i] = candidate;
                    if (candidate == current || isKept(tube, values, keeps)) {
                        break;
                    }
                }
            }
        }
        return build(tube, values);
    }

    /** The numbers to try in place of a value, from the roundest to the value itself. */
    private static double[] candidates(double value, double roundest) {
        DoubleStream rounded = IntStream.rangeClosed(1, MOST_DIGITS).mapToDouble(digits -> Digits.round(value, digits));
        return DoubleStream.concat(DoubleStream.concat(DoubleStream.of(roundest), rounded), DoubleStream.of(value))
                .distinct()
                .toArray();
    }

    private static boolean isKept(Simulation original, double[] values, Predicate<Simulation> keeps) {
        try {
            Simulation tube = build(original, values);
            // A round time can be thousands of crossing times, which is both slow and beside the point.
            double travel = travel(tube);
            double before = travel(original);
            return travel < 2 * before && travel > before / 4 && keeps.test(tube);
        } catch (BadInputException notAProblem) {
            return false;
        }
    }

    /** How far the fastest signal goes. */
    private static double travel(Simulation tube) {
        return ExactRiemannSolver.solve(tube.problem().riemann().orElseThrow())
                        .fan()
                        .fastestSignal()
                * tube.problem().time();
    }

    /** {@code v} is in the order of {@link #ROUNDEST}. */
    private static Simulation build(Simulation original, double[] v) {
        Problem problem = Problem.tube(
                new IdealGas(v[0]),
                new State(v[1], v[2], v[3]),
                new State(v[4], v[5], v[6]),
                v[7],
                original.problem().domain(),
                v[8]);
        return new Simulation(problem, (int) v[CELLS], original.cfl());
    }
}

package drvverify.formats.columns;

import drvverify.gas.IdealGas;
import drvverify.gas.State;
import drvverify.riemann.Wave;
import drvverify.riemann.WaveFan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The states that occur in a Riemann problem's solution, wherever and whenever, as (density, velocity, pressure). */
final class StateSpace {
    private static final int STATES_BETWEEN_WAVES = 64;
    private static final double UNDISTURBED = 0.02;
    private static final double IN_PROPORTION = 1e-3;

    private final List<double[]> states = new ArrayList<>();
    private final double[] scales = new double[3];
    private final double speed;

    StateSpace(WaveFan fan) {
        double[] waves = Arrays.stream(Wave.values())
                .mapToDouble(fan::speed)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        speed = waves[waves.length - 1] - waves[0];
        add(fan.sample(waves[0] - speed));
        for (int wave = 1; wave < waves.length; wave++) {
            for (int i = 0; i < STATES_BETWEEN_WAVES; i++) {
                add(fan.sample(waves[wave - 1] + (i + 0.5) / STATES_BETWEEN_WAVES * (waves[wave] - waves[wave - 1])));
            }
        }
        add(fan.sample(waves[waves.length - 1] + speed));
        Arrays.setAll(scales, variable -> {
            DoubleSummaryStatistics values =
                    states.stream().mapToDouble(state -> state[variable]).summaryStatistics();
            return Math.max(values.getMax() - values.getMin(), 0.01 * (variable == 1 ? speed : values.getMax()));
        });
    }

    private void add(State state) {
        states.add(new double[] {state.density(), state.velocity(), state.pressure()});
    }

    /** How fast the outermost waves part. */
    double speed() {
        return speed;
    }

    /** The median distance of the disturbed rows from the nearest state, which smeared fronts do not sway. */
    double misfit(List<double[]> rows) {
        double[] distances = rows.stream()
                .filter(row -> !(Math.min(distance(row, states.get(0)), distance(row, states.get(states.size() - 1)))
                        < UNDISTURBED))
                .mapToDouble(this::distanceToNearest)
                .sorted()
                .toArray();
        return distances.length == 0 ? 0 : distances[distances.length / 2];
    }

    private double distanceToNearest(double[] row) {
        double nearest = Double.MAX_VALUE;
        for (double[] state : states) {
            double distance = distance(row, state);
            nearest = distance < nearest ? distance : nearest;
        }
        return nearest;
    }

    /** Whether the values are constant, or in proportion to one of the usual functions of the rows' states. */
    static boolean followsFrom(double[] values, List<double[]> rows, IdealGas gas) {
        List<ToDoubleFunction<double[]>> functions = List.of(
                state -> 1,
                state -> state[0],
                state -> state[1],
                state -> state[2],
                state -> 1 / state[0],
                state -> state[0] * state[1],
                state -> state[0] * state[1] * state[1],
                state -> state[2] / state[0],
                state -> Math.sqrt(state[2] / state[0]),
                state -> state[1] / Math.sqrt(state[2] / state[0]),
                state -> Math.abs(state[1]),
                state -> Math.abs(state[1]) / Math.sqrt(state[2] / state[0]),
                state -> state[2] / Math.pow(state[0], gas.gamma()),
                state -> gas.conserved(state[0], state[1], state[2]).energy(),
                state -> gas.conserved(state[0], state[1], state[2]).energy() / state[0]);
        return functions.stream()
                .anyMatch(function -> areInProportion(
                        values, rows.stream().mapToDouble(function).toArray()));
    }

    private static boolean areInProportion(double[] values, double[] others) {
        double size = Arrays.stream(values).map(Math::abs).sum();
        double ratio = size / Arrays.stream(others).map(Math::abs).sum();
        return IntStream.range(0, values.length)
                        .mapToDouble(i -> Math.abs(values[i] - ratio * others[i]))
                        .sum()
                <= IN_PROPORTION * size;
    }

    double meanDistance(List<double[]> rows, List<double[]> others) {
        return IntStream.range(0, rows.size())
                .mapToDouble(i -> distance(rows.get(i), others.get(i)))
                .average()
                .orElse(0);
    }

    private double distance(double[] one, double[] other) {
        double sum = 0;
        for (int variable = 0; variable < scales.length; variable++) {
            sum += Math.abs(one[variable] - other[variable]) / scales[variable];
        }
        return sum;
    }
}

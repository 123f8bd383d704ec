package drvverify.reference;

import drvverify.gas.ContinuedData;
import drvverify.gas.IdealGas;
import drvverify.gas.State;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Initial data of one entropy and one Riemann invariant, in which every state travels unchanged at u + c or at u - c.
 *
 * @param direction 1 or -1, the sign of c
 * @param breakingTime when characteristics first cross
 */
record SimpleWave(ContinuedData data, int direction, double breakingTime) {
    private static final int PROBES = 4096;
    /** How far the entropy and a Riemann invariant may vary in a simple wave, given that a user's formulas have powers in them. */
    private static final double INVARIANT_TOLERANCE = 1e-11;

    /** So that roundoff cannot hide the other waves of a very faint disturbance. */
    private static final double SHARE_OF_AMPLITUDE = 1e-4;

    /** Recognised from the data's values at evenly spaced points. They must be of one ideal gas. */
    static Optional<SimpleWave> in(ContinuedData data) {
        IdealGas gas = data.material().gas();
        double spacing = data.domain().length() / PROBES;
        double start = data.domain().start() + 0.5 * spacing;
        State first = data.at(start);
        List<State> states = IntStream.range(0, data.domain().isPeriodic() ? PROBES + 1 : PROBES)
                .mapToObj(i -> data.at(start + i * spacing))
                .takeWhile(state -> Math.abs(gas.entropy(state) - gas.entropy(first)) <= INVARIANT_TOLERANCE)
                .toList();
        if (states.size() < PROBES || !probesEveryRegion(data, start, spacing)) {
            return Optional.empty();
        }
        double scale = Math.abs(first.velocity()) + 2 * gas.soundSpeed(first) / (gas.gamma() - 1);
        double allowed = Math.min(INVARIANT_TOLERANCE * scale, SHARE_OF_AMPLITUDE * range(states, State::velocity));
        return Stream.of(1, -1)
                .filter(direction -> range(states, state -> invariant(gas, direction, state)) < allowed)
                .findFirst()
                .map(direction -> new SimpleWave(data, direction, spacing / steepestFall(gas, direction, states)));
    }

    private static boolean probesEveryRegion(ContinuedData data, double start, double spacing) {
        long probed = IntStream.range(0, PROBES)
                .map(i -> data.initial().regionAt(start + i * spacing))
                .distinct()
                .count();
        return probed == data.initial().regions().size();
    }

    private static double range(List<State> states, ToDoubleFunction<State> quantity) {
        DoubleSummaryStatistics values = states.stream().mapToDouble(quantity).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    private static double steepestFall(IdealGas gas, int direction, List<State> states) {
        return IntStream.range(1, states.size())
                .mapToDouble(i -> speed(gas, direction, states.get(i - 1)) - speed(gas, direction, states.get(i)))
                .reduce(0, Math::max);
    }

    private static double invariant(IdealGas gas, int direction, State state) {
        return state.velocity() - direction * 2 * gas.soundSpeed(state) / (gas.gamma() - 1);
    }

    private static double speed(IdealGas gas, int direction, State state) {
        return state.velocity() + direction * gas.soundSpeed(state);
    }

    double speed(State state) {
        return speed(data.material().gas(), direction, state);
    }

    /** The state of this wave that travels at the given speed, found from any other of its states. */
    State travellingAt(double speed, State known) {
        IdealGas gas = data.material().gas();
        double velocityChange = 2 / (gas.gamma() + 1) * (speed - speed(known));
        double soundRatio = 1 + direction * (gas.gamma() - 1) / 2 * velocityChange / gas.soundSpeed(known);
        double densityRatio = Math.pow(soundRatio, 2 / (gas.gamma() - 1));
        return new State(
                known.density() * densityRatio,
                known.velocity() + velocityChange,
                known.pressure() * densityRatio * soundRatio * soundRatio);
    }
}

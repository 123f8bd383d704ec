package drvverify.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.audit.bench.Bench;
import drvverify.audit.bench.Experiment;
import drvverify.audit.bench.Tubes;
import drvverify.audit.bench.UntestableException;
import drvverify.gas.Digits;
import drvverify.gas.IdealGas;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apiguardian.api.API;

/** Where a solver stops working, along one direction at a time. Each is found by bisection, so it is taken to be one edge. */
@API(status = INTERNAL)
public final class WorkingLimits {
    private static final List<Double> RATIOS = List.of(10.0, 100.0, 1e3, 1e4, 1e6, 1e8, 1e10);
    private static final List<Double> MACHS = List.of(2.0, 3.0, 5.0, 10.0, 30.0, 100.0, 1000.0);
    private static final State UNIT = new State(1, 0, 1);
    private static final double SOUND = Math.sqrt(1.4);

    private record Ladder(String name, List<Double> rungs, DoubleFunction<Simulation> tube) {}

    private static final List<Ladder> LADDERS = List.of(
            new Ladder("pressure ratio", RATIOS, ratio -> air(new State(1, 0, ratio), UNIT)),
            new Ladder("density and pressure ratio", RATIOS, ratio -> air(UNIT, new State(1 / ratio, 0, 1 / ratio))),
            new Ladder("Mach number of a collision", MACHS, mach -> air(at(mach), at(-mach))),
            new Ladder(
                    "Mach number of an expansion",
                    List.of(0.5, 1.0, 2.0, 3.0, 4.0, 5.0, 10.0),
                    mach -> air(at(-mach), at(mach))),
            new Ladder(
                    "Mach number of the frame", MACHS, mach -> air(at(mach), new State(0.5, at(mach).velocity(), 0.4))),
            new Ladder(
                    "smallest density and pressure",
                    List.of(1e-6, 1e-9, 1e-12, 1e-15, 1e-20, 1e-25, 1e-30),
                    unit -> air(new State(unit, 0, unit), new State(0.5 * unit, 0, 0.4 * unit))));

    /**
     * How far the solver goes in one direction.
     *
     * @param works the last value that works; empty if none does
     * @param beyond the first that does not, and why; empty if all work
     */
    public record Limit(String direction, Optional<Double> works, String beyond) {}

    private WorkingLimits() {}

    public static List<Limit> of(Bench bench) {
        return LADDERS.parallelStream().map(ladder -> climb(bench, ladder)).toList();
    }

    private static Limit climb(Bench bench, Ladder ladder) {
        int good = -1;
        int bad = ladder.rungs.size();
        String beyond = "";
        while (bad - good > 1) {
            int middle = (good + bad) / 2;
            double value = ladder.rungs.get(middle);
            Optional<String> trouble = trouble(RandomTubes.of(bench, ladder.tube.apply(value)), value);
            good = trouble.isEmpty() ? middle : good;
            bad = trouble.isEmpty() ? bad : middle;
            beyond = trouble.orElse(beyond);
        }
        return new Limit(
                ladder.name, Optional.of(good).filter(rung -> rung >= 0).map(ladder.rungs::get), beyond);
    }

    private static Optional<String> trouble(Experiment experiment, double value) {
        try {
            return RandomTubes.judge(experiment, false).map(fault -> fault + " at " + number(value));
        } catch (UntestableException e) {
            return Optional.of("not tried: " + e.getMessage());
        }
    }

    public static String number(double rung) {
        return Digits.of(rung, 3).replaceFirst("^10{4,}$", "1e" + Math.round(Math.log10(rung)));
    }

    private static State at(double mach) {
        return new State(1, Digits.round(mach * SOUND, 3), 1);
    }

    private static Simulation air(State left, State right) {
        return Tubes.usual(IdealGas.AIR, left, right);
    }
}

package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.Interval;
import drvverify.gas.State;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What the user has said that bears on how a file is read. The domain and the time are the user's own, never those of a
 * named problem.
 *
 * @param columns the names of the columns in order, or pairs such as {@code rho=density}; empty to go by the file
 * @param domain places the cells of a file that has no positions, and marks ghost zones in one that has
 * @param gasConstant R in p = rho R T
 * @param time picks one snapshot of a history
 * @param left with {@code right} and {@code gas}, tells the columns of a table that has no header
 */
@API(status = INTERNAL)
public record Hints(
        List<String> columns,
        Optional<Interval> domain,
        Optional<Double> gasConstant,
        Optional<Double> time,
        Optional<State> left,
        Optional<State> right,
        Optional<IdealGas> gas,
        Welcome welcome) {
    /**
     * What the caller can use besides a whole state along a line.
     *
     * @param someVariables whether a file may lack the density, the velocity or the pressure
     * @param centre whether the problem has a centre, which may lie anywhere in the file
     * @param geometry that of the flow about the centre, if the user has said
     */
    public record Welcome(boolean someVariables, boolean centre, Optional<Geometry> geometry) {
        public static final Welcome NOTHING = new Welcome(false, false, Optional.empty());
    }

    /** A solver writes at the first step past the time that was asked for, which may be this share later. */
    private static final double SAME_TIME = 0.01;

    public static Hints columns(List<String> columns) {
        return new Hints(
                columns,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Welcome.NOTHING);
    }

    public Hints withDomain(double start, double end) {
        return new Hints(columns, Optional.of(new Interval(start, end)), gasConstant, time, left, right, gas, welcome);
    }

    public Hints withGasConstant(double value) {
        return new Hints(columns, domain, Optional.of(value), time, left, right, gas, welcome);
    }

    public Hints withTime(double value) {
        return new Hints(columns, domain, gasConstant, Optional.of(value), left, right, gas, welcome);
    }

    public Hints withStates(State leftState, State rightState) {
        return new Hints(
                columns, domain, gasConstant, time, Optional.of(leftState), Optional.of(rightState), gas, welcome);
    }

    public Hints withGas(IdealGas value) {
        return new Hints(columns, domain, gasConstant, time, left, right, Optional.of(value), welcome);
    }

    /** Whether a file's time is the stated one. */
    public static boolean isSameTime(double time, double stated) {
        return Math.abs(time - stated) <= SAME_TIME * stated;
    }
}

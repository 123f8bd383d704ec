package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Require;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apiguardian.api.API;

/**
 * Roache's grid convergence index of one number, by the procedure of Celik et al. (J. Fluids Eng. 130, 2008) on the
 * three finest grids. Their equation for the order takes an absolute value, which would give diverging data a positive
 * order; here such data have none.
 *
 * @param finest the value on the finest grid
 * @param order NaN unless the values converge
 * @param extrapolated Richardson's value at zero cell width; NaN if the values diverge
 * @param band the index in the value's own units; NaN if the values diverge
 */
@API(status = INTERNAL)
public record ConvergenceIndex(Trend trend, double finest, double order, double extrapolated, double band) {
    public static final double SAFETY_FACTOR = 1.25;

    /** A smaller change between the two finest grids is noise, from which no order can be taken. */
    private static final double LEAST_RELATIVE_CHANGE = 1e-13;

    private static final double LEAST_ORDER = 1e-6;

    /** How the values behave as the grid is refined. */
    public enum Trend {
        MONOTONE,
        /** The changes shrink, with alternating signs. */
        OSCILLATING,
        /** The changes do not shrink. */
        DIVERGING,
        /** The two finest grids give the same value. */
        UNCHANGED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** From three or more grids of different cell widths, in any order. */
    public static ConvergenceIndex of(double[] widths, double[] values) {
        return of(widths, values, 0);
    }

    /** As {@link #of(double[], double[])}, where a change of up to {@code noise}, such as a file's rounding, is none. */
    public static ConvergenceIndex of(double[] widths, double[] values, double noise) {
        int[] grids = threeFinest(widths, values);
        double finest = values[grids[0]];
        double fineChange = values[grids[1]] - finest;
        double coarseChange = values[grids[2]] - values[grids[1]];
        if (Math.abs(fineChange) <= Math.max(noise, LEAST_RELATIVE_CHANGE * Math.abs(finest))) {
            return new ConvergenceIndex(Trend.UNCHANGED, finest, Double.NaN, finest, noise);
        }
        double fineStep = Math.log(widths[grids[1]] / widths[grids[0]]);
        double coarseStep = Math.log(widths[grids[2]] / widths[grids[1]]);
        double order = order(coarseChange / fineChange, fineStep, coarseStep);
        double error = fineChange / Math.expm1(order * fineStep);
        Trend trend = Double.isNaN(order)
                ? Trend.DIVERGING
                : coarseChange / fineChange < 0 ? Trend.OSCILLATING : Trend.MONOTONE;
        return new ConvergenceIndex(trend, finest, order, finest - error, SAFETY_FACTOR * Math.abs(error));
    }

    private static int[] threeFinest(double[] widths, double[] values) {
        if (widths.length != values.length || widths.length < 3) {
            throw new BadInputException("a convergence index needs a value on each of three or more grids, not "
                    + values.length + " on " + widths.length);
        }
        for (int i = 0; i < widths.length; i++) {
            Require.positive("cell width", widths[i]);
            Require.finite("a grid's value", values[i]);
        }
        int[] grids = IntStream.range(0, widths.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> widths[i]))
                .limit(3)
                .mapToInt(i -> i)
                .toArray();
        if (widths[grids[0]] == widths[grids[1]] || widths[grids[1]] == widths[grids[2]]) {
            throw new BadInputException("a convergence index needs grids of different cell widths, but two have "
                    + Digits.brief(widths[grids[1]]));
        }
        return grids;
    }

    /**
     * The root p of |ratio| = (r32^p - s) / (1 - s r21^-p), where s is the sign of the ratio of the changes and the
     * steps are log r21 and log r32. The right side rises with p. NaN if no root is positive.
     */
    private static double order(double ratio, double fineStep, double coarseStep) {
        double sign = ratio < 0 ? -1 : 1;
        UnivariateFunction excess = p -> p * coarseStep
                + Math.log((1 - sign * Math.exp(-p * coarseStep)) / (1 - sign * Math.exp(-p * fineStep)))
                - Math.log(Math.abs(ratio));
        if (excess.value(LEAST_ORDER) >= 0 || Double.isInfinite(ratio)) {
            return Double.NaN;
        }
        double above = 1;
        while (excess.value(above) < 0) {
            above *= 2;
        }
        return new BrentSolver(1e-14, 1e-14).solve(500, excess, LEAST_ORDER, above);
    }

    /** The band as a fraction of the finest value. Not finite if the values diverge, or that value is zero. */
    public double index() {
        return band == 0 ? 0 : band / Math.abs(finest);
    }

    /** For a user to read. */
    @Override
    public String toString() {
        return switch (trend) {
            case DIVERGING -> "the values diverge: their changes do not shrink with the cells, so they have no order";
            case UNCHANGED -> "the value does not change between the two finest grids, so it has no order";
            case MONOTONE -> figures();
            case OSCILLATING -> figures() + " (the values oscillate, so these are rough)";
        };
    }

    private String figures() {
        return "order " + Digits.of(order, 3) + ", extrapolated value " + Digits.of(extrapolated, 6)
                + ", grid convergence index "
                + (finest == 0 ? Digits.of(band, 3) + " (absolute)" : Digits.of(100 * index(), 3) + "%");
    }
}

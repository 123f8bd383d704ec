package drvverify.audit.bench;

import drvverify.gas.Digits;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Orders of accuracy on a smooth wave. Limiters clip its extremes, so the order on its flanks counts if that is higher.
 * Where an error nears the noise, the solver gets the benefit of the doubt.
 */
final class Orders {
    static final List<Integer> CELLS = List.of(16, 32, 64, 128, 256);

    /** A flank is where the slope is at least this share of the steepest. */
    private static final double FLANK = 0.7;

    private static final double ABOVE_NOISE = 8;

    /** @param atLeast whether the finer error is lost in the noise, so that the order may be higher */
    record Observed(double order, int cells, boolean atLeast) {
        @Override
        public String toString() {
            return Digits.of(order, 2) + " from " + cells / 2 + " to " + cells + " cells"
                    + (atLeast ? ", where the error sinks into the printed digits" : "");
        }
    }

    private record Errors(double everywhere, double flanks, double noise) {}

    private final IntFunction<Solved> solved;

    Orders(IntFunction<Solved> solved) {
        this.solved = solved;
    }

    /** The order on the coarsest grids that reach the target, or else the best of all. On coarse grids the error of the time steps matters least. */
    Observed best(double target) {
        Observed best = null;
        for (int cells : CELLS.subList(1, CELLS.size())) {
            Observed next = between(cells).orElse(best);
            best = best == null || (next != null && next.order > best.order) ? next : best;
            if (best != null && best.order >= target) {
                break;
            }
        }
        return Optional.ofNullable(best).orElseThrow(Orders::tooFewDigits);
    }

    /** The order on the finest grids that the printed digits allow, where the term of lowest order shows. */
    Observed finest() {
        for (int level = CELLS.size() - 1; level > 0; level--) {
            Optional<Observed> observed = between(CELLS.get(level));
            if (observed.isPresent()) {
                return observed.get();
            }
        }
        throw tooFewDigits();
    }

    private static UntestableException tooFewDigits() {
        return new UntestableException("needs more digits in the output, which hide the error even on 16 cells");
    }

    private Optional<Observed> between(int cells) {
        Errors coarse = errors(solved.apply(cells / 2));
        if (coarse.everywhere < ABOVE_NOISE * coarse.noise) {
            return Optional.empty();
        }
        Errors fine = errors(solved.apply(cells));
        double ratio = Math.max(coarse.everywhere / net(fine.everywhere, fine), coarse.flanks / net(fine.flanks, fine));
        return Optional.of(new Observed(Math.log(ratio) / Math.log(2), cells, fine.everywhere < 2 * fine.noise));
    }

    private static double net(double error, Errors of) {
        return Math.max(error - of.noise, of.noise / ABOVE_NOISE);
    }

    /** The errors of the density, less their mean, which a drift of roundoff causes and a conservative scheme does not. */
    private static Errors errors(Solved solved) {
        double[] exact = solved.exact().densities();
        int count = exact.length;
        double[] errors = IntStream.range(0, count)
                .mapToDouble(i -> solved.profile.density(i) - exact[i])
                .toArray();
        double mean = DoubleStream.of(errors).average().orElseThrow();
        IntToDoubleFunction slope = i -> Math.abs(exact[(i + 1) % count] - exact[(i + count - 1) % count]);
        double steepest = IntStream.range(0, count).mapToDouble(slope).max().orElseThrow();
        DoubleUnaryOperator above = least -> IntStream.range(0, count)
                .filter(i -> slope.applyAsDouble(i) >= least)
                .mapToDouble(i -> Math.abs(errors[i] - mean))
                .average()
                .orElseThrow();
        double noise = DoubleStream.of(exact)
                .map(density -> solved.noise.rounding(density) / 2 + density * solved.noise.scatter(solved.steps()))
                .average()
                .orElseThrow();
        return new Errors(above.applyAsDouble(0), above.applyAsDouble(FLANK * steepest), noise);
    }
}

package drvverify.diagnosis.given;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * Where rows that were interpolated linearly change their slope, in rows from the first. A corner between two rows bends
 * both, in proportion to how near it is.
 */
final class Corners {
    /** A corner counts from this share of the sharpest, and of the value. */
    private static final double LEAST = 0.003;

    private static final double LEAST_OF_VALUE = 2e-5;

    /** Beside a corner, a row bends by less than this share of it. */
    private static final double STRAIGHT = 0.05;

    /** The share of all the bending that corners must hold. */
    private static final double IN_CORNERS = 0.7;

    private final double[] values;
    private final double[] bend;
    private final double least;

    /** Bends below {@code noiseShare} of the largest value may come from storing it. */
    Corners(double[] values, double noiseShare) {
        this.values = values;
        bend = new double[values.length];
        Arrays.setAll(bend, i -> i == 0 || i == bend.length - 1 ? 0 : values[i + 1] - 2 * values[i] + values[i - 1]);
        least = Math.max(noiseShare * largest(values), LEAST * largest(bend));
    }

    private static double largest(double[] numbers) {
        double largest = 0;
        for (double number : numbers) {
            largest = Math.max(largest, Math.abs(number));
        }
        return largest;
    }

    /** The corners with a straight row on each side, which needs over three rows to a cell. There are none unless the rest is straight. */
    double[] apart() {
        int[] pairs = pairs((i, previous) -> isStraight(i - 1, i) && isStraight(i + 2, i));
        double held = Arrays.stream(pairs).mapToDouble(i -> Math.abs(both(i))).sum();
        double all = IntStream.range(0, bend.length)
                .filter(i -> counts(bend[i], i))
                .mapToDouble(i -> Math.abs(bend[i]))
                .sum();
        return held > IN_CORNERS * all ? positions(pairs) : new double[0];
    }

    /** With fewer rows, one corner's pair follows another's. So do the rows of any smooth curve, so these prove little. */
    double[] crowded() {
        return positions(pairs((i, previous) -> previous == i - 2 || isStraight(i - 1, i)));
    }

    /** The first rows of the pairs that bend alike and pass a test of the row and the pair before it. */
    private int[] pairs(BiPredicate<Integer, Integer> test) {
        IntStream.Builder pairs = IntStream.builder();
        int previous = Integer.MIN_VALUE;
        for (int i = 1; i < bend.length - 2; i++) {
            boolean alike = Math.abs(bend[i]) + Math.abs(bend[i + 1]) < (1 + STRAIGHT) * Math.abs(both(i));
            if (i > previous + 1 && counts(both(i), i) && alike && !startsLater(i) && test.test(i, previous)) {
                pairs.add(i);
                previous = i;
            }
        }
        return pairs.build().toArray();
    }

    /** Whether the row is the straight one before a pair, and not the first of it. */
    private boolean startsLater(int row) {
        return Math.abs(bend[row]) < LEAST * Math.abs(bend[row + 1]);
    }

    private double[] positions(int[] pairs) {
        return Arrays.stream(pairs).mapToDouble(i -> i + bend[i + 1] / both(i)).toArray();
    }

    private boolean counts(double size, int row) {
        return Math.abs(size) > Math.max(least, LEAST_OF_VALUE * Math.abs(values[row]));
    }

    private boolean isStraight(int row, int pair) {
        return Math.abs(bend[row]) < STRAIGHT * Math.abs(both(pair));
    }

    private double both(int pair) {
        return bend[pair] + bend[pair + 1];
    }
}

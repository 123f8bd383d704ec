package drvverify.formats.line;

import java.util.Arrays;

/** The distinct positions along an axis, ascending. Positions that differ only by rounding are one. */
final class Stations {
    private static final double SHARE_OF_STEP = 1e-3;
    private static final double SHARE_OF_SIZE = 1e-5;

    private final double[] positions;
    private int recent;

    private Stations(double[] positions) {
        this.positions = positions;
    }

    static Stations of(double[] values) {
        double[] sorted = sorted(values);
        double widest = 0;
        for (int i = 1; i < sorted.length; i++) {
            widest = Math.max(widest, sorted[i] - sorted[i - 1]);
        }
        double size = Math.max(Math.abs(sorted[0]), Math.abs(sorted[sorted.length - 1]));
        return distinct(sorted, Math.min(SHARE_OF_STEP * widest, SHARE_OF_SIZE * size));
    }

    static Stations of(double[] values, double slack) {
        return distinct(sorted(values), slack);
    }

    private static double[] sorted(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted;
    }

    private static Stations distinct(double[] sorted, double slack) {
        int count = 1;
        for (double value : sorted) {
            if (value - sorted[count - 1] > slack) {
                sorted[count++] = value;
            }
        }
        return new Stations(count == sorted.length ? sorted : Arrays.copyOf(sorted, count));
    }

    int count() {
        return positions.length;
    }

    double at(int station) {
        return positions[station];
    }

    /** The station of one of the values that these were made from. Values in a grid's order are found at once. */
    int indexOf(double value) {
        if (!holds(recent, value) && !holds(++recent, value)) {
            int found = Arrays.binarySearch(positions, value);
            recent = Math.max(0, found >= 0 ? found : -found - 2);
        }
        return recent;
    }

    private boolean holds(int station, double value) {
        return station < positions.length
                && positions[station] <= value
                && (station + 1 == positions.length || value < positions[station + 1]);
    }
}

package drvverify.drv;

/**
 * A spike located as in Section 4.6.
 *
 * @param first the first cell of its window
 * @param last the last cell of its window
 * @param centre its background-subtracted centre of mass, as a fractional cell index
 */
public record Spike(int first, int last, double centre) {
    /** The window may climb a neighbouring feature only within this many cells of the peak. */
    private static final int CLIMB_CELLS = 3;

    /** Grows a window from a peak until the field falls below the threshold or starts to rise again. */
    static Spike around(double[] field, int peak, Tuning tuning) {
        double threshold = tuning.get(Constant.SPIKE_THRESHOLD) * Math.abs(field[peak]);
        int first = reach(field, peak, -1, threshold);
        int last = reach(field, peak, 1, threshold);
        if (first == last) {
            first = Math.max(0, peak - tuning.count(Constant.SPIKE_HALF_WIDTH));
            last = Math.min(field.length - 1, peak + tuning.count(Constant.SPIKE_HALF_WIDTH));
        }
        Spike spike = inWindow(field, first, last);
        return Double.isFinite(spike.centre) ? spike : new Spike(first, last, peak);
    }

    /** Equation 4.3 on a given window. The centre is not finite if the background takes all the mass. */
    public static Spike inWindow(double[] field, int first, int last) {
        double mass = 0;
        double moment = 0;
        for (int j = first + 1; j < last; j++) {
            double above = field[j] - (field[first] + (field[last] - field[first]) * (j - first) / (last - first));
            mass += above;
            moment += above * (j - first);
        }
        return new Spike(first, last, first + moment / mass);
    }

    private static int reach(double[] field, int peak, int step, double threshold) {
        int edge = peak;
        for (int next = peak + step;
                next >= 0 && next < field.length && Math.abs(field[next]) > threshold;
                next += step) {
            if (Math.abs(edge - peak) > CLIMB_CELLS && Math.abs(field[next]) > Math.abs(field[edge])) {
                break;
            }
            edge = next;
        }
        return edge;
    }
}

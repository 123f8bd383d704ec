package drvverify.drv.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A plateau between two spikes, in cells. It may lie between two groups or inside one.
 *
 * @param from where the gas begins to be the same as in the quietest cells
 * @param first the first of its quietest cells
 * @param last the last of them
 * @param to where the gas ceases to be the same
 * @param activity in the quietest cells
 */
record Valley(int from, int first, int last, int to, double activity) {
    /** A spike stands this many times above the valleys beside it. A fixed height would miss a fan on a fine mesh. */
    private static final double CONTRAST = 5;

    /** A spike that changes the gas by less than this share is no wave. */
    static final double FAINT = 1e-4;

    /** Activity below this counts as none, so that roundoff makes no valleys. */
    private static final double SILENT = 1e-10;

    /** The plateaus of a snapshot, from left to right. */
    static List<Valley> all(double[] activity) {
        double[] level = Arrays.stream(activity).map(a -> Math.max(a, SILENT)).toArray();
        List<Valley> valleys = new ArrayList<>();
        int start = 0;
        List<Integer> lows = lows(level);
        for (int i = 0; i < lows.size(); i++) {
            boolean spikeFollows = i + 1 == lows.size() || sum(activity, lows.get(i), lows.get(i + 1)) > FAINT;
            if (spikeFollows) {
                valleys.add(around(level, lows.subList(start, i + 1)));
                start = i + 1;
            }
        }
        return valleys;
    }

    /** The first lowest cell after each spike, and before the first. */
    private static List<Integer> lows(double[] level) {
        List<Integer> lows = new ArrayList<>();
        boolean inValley = true;
        int extreme = 0;
        for (int j = 1; j < level.length; j++) {
            double rise = level[j] / level[extreme];
            if (inValley ? rise > CONTRAST : rise < 1 / CONTRAST) {
                if (inValley) {
                    lows.add(extreme);
                }
                inValley = !inValley;
                extreme = j;
            } else if (inValley ? rise < 1 : rise > 1) {
                extreme = j;
            }
        }
        if (inValley) {
            lows.add(extreme);
        }
        return lows;
    }

    /** One valley from lows that have only faint spikes between them. */
    private static Valley around(double[] level, List<Integer> lows) {
        double least = lows.stream().mapToDouble(low -> level[low]).min().orElseThrow();
        int[] quietest = lows.stream()
                .mapToInt(low -> low)
                .filter(low -> level[low] == least)
                .toArray();
        int first = quietest[0];
        int last = quietest[quietest.length - 1];
        while (last + 1 < level.length && level[last + 1] == least) {
            last++;
        }
        return new Valley(reach(level, first, -1), first, last, reach(level, last, 1), least);
    }

    private static int reach(double[] level, int start, int step) {
        int j = start;
        for (double change = 0;
                j + step >= 0 && j + step < level.length && change + level[j + step] < FAINT;
                j += step) {
            change += level[j + step];
        }
        return j;
    }

    private static double sum(double[] values, int from, int to) {
        return Arrays.stream(values, from, to).sum();
    }
}

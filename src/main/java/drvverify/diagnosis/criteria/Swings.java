package drvverify.diagnosis.criteria;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rises and falls of a sequence, by rainflow counting (ASTM E1049): a wiggle on a slope counts on its own, and does
 * not cut the slope in two. They do not depend on where anything stands.
 */
final class Swings {
    /** One rise or fall, between two indices. */
    record Swing(double size, int from, int to) {}

    private Swings() {}

    /** The swings, from the largest down. Those below {@code least} are left out. */
    static List<Swing> of(double[] values, double least) {
        List<Swing> swings = new ArrayList<>();
        int[] turns = new int[values.length];
        int top = 0;
        for (int i = 1; i < values.length; i++) {
            double change = values[i] - values[turns[top]];
            if (change != 0) {
                boolean goesOn = top > 0 && change > 0 == values[turns[top]] > values[turns[top - 1]];
                top += goesOn ? 0 : 1;
                turns[top] = i;
            }
            while (top >= 3
                    && size(values, turns, top - 1)
                            <= Math.min(size(values, turns, top), size(values, turns, top - 2))) {
                if (size(values, turns, top - 1) >= least) {
                    swings.addAll(Collections.nCopies(2, swing(values, turns, top - 1)));
                }
                turns[top - 2] = turns[top];
                top -= 2;
            }
        }
        IntStream.rangeClosed(1, top)
                .mapToObj(turn -> swing(values, turns, turn))
                .filter(swing -> swing.size >= least)
                .forEach(swings::add);
        swings.sort(Comparator.comparingDouble(swing -> -swing.size));
        return swings;
    }

    private static Swing swing(double[] values, int[] turns, int last) {
        return new Swing(size(values, turns, last), turns[last - 1], turns[last]);
    }

    private static double size(double[] values, int[] turns, int last) {
        return Math.abs(values[turns[last]] - values[turns[last - 1]]);
    }
}

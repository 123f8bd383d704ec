package drvverify.drv;

import drvverify.riemann.Waves;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Step 4, fitted to the initial errors of the paper's Table 7, whose detector the text does not describe. Its agreement
 * with that table is therefore no independent check. It takes a strong shock for the contact: use it only to compare.
 */
final class FittedDetector {
    /** Each acoustic wave is looked for up to this many cells past the contact's peak. */
    private static final int OVERLAP = 3;

    private record Span(int first, int last) {}

    private FittedDetector() {}

    /** Positions as fractional cell indices. */
    static Waves detect(Fields fields, Surrogates drvs, UnaryOperator<double[]> filter, Tuning tuning) {
        int cells = fields.cells();
        double[] entropy = filter.apply(drvs.s);
        int peak = Peaks.largest(entropy, 0, cells);
        double[] expansion = filter.apply(fields.expansion());
        Span left = support(filter.apply(drvs.z), expansion, 0, Math.min(cells, peak + OVERLAP + 1));
        Span right = support(filter.apply(drvs.w), expansion, Math.max(0, peak - OVERLAP), cells);

        double leftTail = Math.max(left.last, left.first + 1);
        double contact = Math.max(Spike.around(entropy, peak, tuning).centre(), leftTail + 1);
        double rightTail = Math.max(right.first, contact + 1);
        Waves pushed = new Waves(left.first, leftTail, contact, rightTail, Math.max(right.last, rightTail + 1));
        return Waves.of(wave -> OneSidedDetector.inDomain(pushed.at(wave), cells));
    }

    /** The first and last cell of a range where either field stands out; the whole range if neither does. */
    private static Span support(double[] drv, double[] expansion, int from, int to) {
        double drvLevel = level(drv, from, to);
        double expansionLevel = level(expansion, from, to);
        int[] active = IntStream.range(from, to)
                .filter(j -> Math.abs(drv[j]) > drvLevel || expansion[j] > expansionLevel)
                .toArray();
        return active.length == 0 ? new Span(from, to - 1) : new Span(active[0], active[active.length - 1]);
    }

    private static double level(double[] field, int from, int to) {
        return OneSidedDetector.SUPPORT_THRESHOLD * Math.abs(field[Peaks.largest(field, from, to)]);
    }
}

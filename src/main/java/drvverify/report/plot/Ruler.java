package drvverify.report.plot;

import drvverify.gas.Digits;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One axis of a panel: its range, and the values that have a tick. */
record Ruler(double low, double high, boolean logarithmic, List<Double> ticks) {
    private static final double MARGIN = 0.04;

    /** Values that differ by less than this share of their size are drawn as one. */
    private static final double FLAT = 1e-9;

    /** Runs whose values agree to this many digits share a tick. */
    private static final int TICK_DIGITS = 7;

    private static final String SUPERSCRIPTS = "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079";

    /** An axis that holds every value that it can show, with at least two round ticks and about {@code wanted}. */
    static Ruler around(double[] values, boolean logarithmic, int wanted) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(value -> shows(value, logarithmic)).summaryStatistics();
        double least = range.getCount() == 0 ? 1 : range.getMin();
        double most = range.getCount() == 0 ? 1 : range.getMax();
        return logarithmic ? logarithmic(least, most, wanted) : linear(least, most, wanted);
    }

    /** An axis with a tick at each value, such as each grid that was run. */
    static Ruler through(double[] values, boolean logarithmic) {
        List<Double> ticks = Arrays.stream(values)
                .filter(value -> shows(value, logarithmic))
                .map(value -> Digits.round(value, TICK_DIGITS))
                .distinct()
                .sorted()
                .boxed()
                .toList();
        if (ticks.size() < 2) {
            Ruler round = around(values, logarithmic, 2);
            return new Ruler(
                    round.low,
                    round.high,
                    logarithmic,
                    Stream.concat(round.ticks.stream(), ticks.stream())
                            .distinct()
                            .sorted()
                            .toList());
        }
        DoubleSummaryStatistics range = DoubleStream.concat(
                        Arrays.stream(values).filter(value -> shows(value, logarithmic)),
                        ticks.stream().mapToDouble(tick -> tick))
                .summaryStatistics();
        Ruler tight = new Ruler(range.getMin(), range.getMax(), logarithmic, ticks);
        return new Ruler(tight.at(-2 * MARGIN), tight.at(1 + 2 * MARGIN), logarithmic, ticks);
    }

    static boolean shows(double value, boolean logarithmic) {
        return Double.isFinite(value) && (!logarithmic || value >= Double.MIN_NORMAL);
    }

    private static Ruler linear(double least, double most, int wanted) {
        double size = Math.max(Math.abs(least), Math.abs(most));
        double margin = size < Double.MIN_NORMAL / FLAT
                ? 1
                : most - least <= FLAT * size ? 0.1 * size : MARGIN * most - MARGIN * least;
        double low = least - margin;
        double high = most + margin;
        double rough = high / Math.max(3, wanted) - low / Math.max(3, wanted);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough < 1.5 * power ? 1 : rough < 3.5 * power ? 2 : rough < 7.5 * power ? 5 : 10);
        return new Ruler(
                low,
                high,
                false,
                LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                        .mapToObj(count -> count * step)
                        .toList());
    }

    /** A short one has ticks at 2 and 5 too, and a long one leaves decades out. It is widened until it has two ticks. */
    private static Ruler logarithmic(double least, double most, int wanted) {
        double decades = Math.log10(most) - Math.log10(least);
        int stride = 1 + (int) (decades / (wanted + 1));
        List<Integer> digits = decades < 2 ? List.of(1, 2, 5) : List.of(1);
        for (double margin = 1.5 * MARGIN * Math.max(1, decades); ; margin += MARGIN) {
            double low = least / Math.pow(10, margin);
            double high = Math.min(Double.MAX_VALUE, most * Math.pow(10, margin));
            List<Double> ticks = IntStream.rangeClosed(
                            (int) Math.floor(Math.log10(Math.max(low, Double.MIN_NORMAL))),
                            (int) Math.ceil(Math.log10(high)))
                    .filter(power -> power % stride == 0)
                    .boxed()
                    .flatMap(power -> digits.stream().map(digit -> Double.parseDouble(digit + "e" + power)))
                    .filter(tick -> tick >= low && tick <= high)
                    .toList();
            if (ticks.size() >= 2) {
                return new Ruler(Math.max(low, Double.MIN_VALUE), high, true, ticks);
            }
        }
    }

    /** How far along the axis a value lies, from 0 to 1. */
    double share(double value) {
        return (scaled(value) - scaled(low)) / (scaled(high) - scaled(low));
    }

    String label(double tick) {
        long power = Math.round(Math.log10(tick));
        boolean decades = logarithmic
                && ticks.stream().allMatch(one -> Math.abs(Math.log10(one) - Math.rint(Math.log10(one))) < FLAT);
        if (!decades || (low >= 0.01 && high <= 100_000)) {
            return Digits.of(tick, 12).replaceFirst("^-", "\u2212");
        }
        StringBuilder text = new StringBuilder(power < 0 ? "10\u207b" : "10");
        String.valueOf(Math.abs(power)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }

    private double at(double share) {
        double along = scaled(low) + share * (scaled(high) - scaled(low));
        return logarithmic ? Math.exp(along) : along;
    }

    private double scaled(double value) {
        return logarithmic ? Math.log(value) : value;
    }
}

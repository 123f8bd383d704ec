package drvverify.diagnosis.given;

import drvverify.gas.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The mesh that has its edges, or its centres, at some marks among evenly spaced rows. Where the flow is flat, marks are
 * missing and are filled in.
 */
final class Lattice {
    static final int LEAST_CELLS = 16;

    /** A mark is known to half a row. */
    private static final double FIT_ROWS = 0.55;

    /** The cells of an uneven mesh are told from a flat stretch by being at most this many times the usual one. */
    private static final double WIDEST = 4;

    // Crowded corners are trusted only if most lie this near an even lattice, with a gap that a smooth curve has not.
    private static final double CROWDED_FIT_ROWS = 0.08;
    private static final double CROWDED_FITTING = 0.75;
    private static final double LEAST_CROWDED_GAP = 2.1;
    private static final double MOST_CROWDED_GAP = 5;
    private static final int CROWDED_SAMPLE = 60;

    /** Past this many rows, trying every number of cells takes too long. */
    private static final int MOST_CROWDED_ROWS = 20_000;

    /** The positions of the marks, counted in rows from the first row. */
    private final double[] marks;

    private final Mesh rows;
    private final boolean areCentres;
    private final double[] gaps;
    private final double usualGap;

    private record Even(double first, double gap, int count) {}

    Lattice(double[] marks, Mesh rows, boolean areCentres) {
        this.marks = marks;
        this.rows = rows;
        this.areCentres = areCentres;
        gaps = IntStream.range(1, marks.length)
                .mapToDouble(i -> marks[i] - marks[i - 1])
                .toArray();
        double median = StatUtils.percentile(gaps, 50);
        usualGap = Arrays.stream(gaps)
                .filter(gap -> Math.abs(gap - median) <= 1)
                .average()
                .orElse(median);
    }

    Optional<Mesh> mesh() {
        return candidates(Math.max(1, usualGap - 0.5), usualGap + 0.5)
                .filter(even -> offsets(even).allMatch(offset -> offset <= FIT_ROWS))
                .min(Comparator.comparingDouble(
                        even -> offsets(even).map(offset -> offset * offset).sum()))
                .map(this::mesh)
                .or(this::uneven)
                .filter(mesh -> mesh.cells() >= LEAST_CELLS);
    }

    /** The mesh that most of the marks fit, for when some of them may be false. */
    Optional<Mesh> crowded() {
        ToLongFunction<Even> fitting = even -> offsets(even)
                .limit(CROWDED_SAMPLE)
                .filter(offset -> offset < CROWDED_FIT_ROWS)
                .count();
        return (rows.cells() > MOST_CROWDED_ROWS
                        ? Stream.<Even>empty()
                        : candidates(LEAST_CROWDED_GAP, MOST_CROWDED_GAP))
                .filter(even -> fitting.applyAsLong(even) >= CROWDED_FITTING * Math.min(CROWDED_SAMPLE, marks.length))
                .max(Comparator.comparingLong(fitting))
                .map(this::mesh)
                .filter(mesh -> mesh.cells() >= LEAST_CELLS);
    }

    /** The outermost rows lie on the ends of the run's domain or on its outermost centres, or up to a row inside them. */
    private Stream<Even> candidates(double leastGap, double mostGap) {
        int last = rows.cells() - 1;
        List<Even> candidates = new ArrayList<>();
        for (int cells = Math.max(1, (int) (last / mostGap)); cells <= last / leastGap; cells++) {
            for (double margin : new double[] {0, 0.5, 1}) {
                double gap = (last + 2 * margin) / cells;
                candidates.add(new Even(-margin, gap, cells + 1));
                if (areCentres) {
                    candidates.add(new Even(gap / 2 - margin, gap, cells));
                }
            }
        }
        return candidates.stream();
    }

    private Mesh mesh(Even even) {
        double start = even.first - (areCentres ? even.gap / 2 : 0);
        int cells = areCentres ? even.count : even.count - 1;
        return Mesh.uniform(x(start), x(start + cells * even.gap), cells);
    }

    private DoubleStream offsets(Even even) {
        return Arrays.stream(marks).map(mark -> Math.abs(Math.IEEEremainder(mark - even.first, even.gap)));
    }

    /** Only where a cell has two rows or more is an uneven mesh told from noise. */
    private Optional<Mesh> uneven() {
        if (usualGap < 2) {
            return Optional.empty();
        }
        double[] stops = DoubleStream.concat(
                        DoubleStream.concat(DoubleStream.of(-0.5), Arrays.stream(marks)),
                        DoubleStream.of(rows.cells() - 0.5))
                .toArray();
        DoubleStream.Builder filled = DoubleStream.builder().add(x(stops[0]));
        for (int i = 1; i < stops.length; i++) {
            double gap = stops[i] - stops[i - 1];
            double beside = Arrays.stream(gaps, Math.max(0, i - 3), Math.min(gaps.length, i))
                    .min()
                    .orElse(usualGap);
            double local = Math.min(beside, WIDEST * usualGap);
            int parts = gap <= 2 * local + 1 ? 1 : (int) Math.round(gap / local);
            for (int part = 1; part <= parts; part++) {
                filled.add(x(stops[i - 1] + gap * part / parts));
            }
        }
        double[] points = filled.build().toArray();
        double[] between = IntStream.range(1, points.length)
                .mapToDouble(i -> 0.5 * (points[i - 1] + points[i]))
                .toArray();
        return Optional.of(
                areCentres
                        ? Mesh.uneven(Arrays.copyOfRange(points, 1, points.length - 1), between)
                        : Mesh.uneven(between, points));
    }

    private double x(double row) {
        return rows.start() + (row + 0.5) * rows.meanWidth();
    }
}

package drvverify.formats.line;

import drvverify.formats.data.Column;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts the rows of a plane or a volume into slabs across the tube. */
final class Partition {
    /** Edges closer than this share of the narrowest cell are one edge. */
    private static final double ROUNDED = 0.25;

    /** The slab of each row. */
    final int[] slabs;

    final int count;

    /** The volume of each row's cell, up to a factor. */
    final double[] weights;

    /** The edges of the slabs, where the cells have edges in common. */
    final double @Nullable [] edges;

    /** Whether the rows line up in no planes, so that the slabs are ours and not the solver's. */
    final boolean binned;

    private Partition(int[] slabs, int count, double[] weights, double @Nullable [] edges, boolean binned) {
        this.slabs = slabs;
        this.count = count;
        this.weights = weights;
        this.edges = edges;
        this.binned = binned;
    }

    static Partition of(String name, double[] x, List<Piece> blocks, Axis axis, boolean hasWidths) {
        double[] weights = new double[x.length];
        Arrays.fill(weights, 1);
        if (!hasWidths) {
            return ofPoints(x, weights, blocks);
        }
        for (Role role : Role.WIDTHS) {
            if (role != axis.width()
                    && blocks.get(0).has(role)
                    && Axis.range(blocks, role).magnitude() > 0) {
                double[] widths = gathered(blocks, role, x.length);
                Arrays.setAll(weights, row -> weights[row] * widths[row]);
            }
        }
        double[] widths = gathered(blocks, axis.width(), x.length);
        Arrays.setAll(weights, row -> weights[row] * widths[row]);
        return ofCells(name, x, widths, weights);
    }

    private static double[] gathered(List<Piece> blocks, Role role, int rows) {
        double[] values = new double[rows];
        int filled = 0;
        for (Piece block : blocks) {
            Column column = block.get(role);
            for (int row = 0; row < block.rows(); row++) {
                values[filled++] = block.finite("the cell's width", column, row);
            }
        }
        return values;
    }

    private static Partition ofPoints(double[] x, double[] weights, List<Piece> blocks) {
        Stations stations = Stations.of(x);
        if (2L * stations.count() <= x.length) {
            return new Partition(
                    Arrays.stream(x).mapToInt(stations::indexOf).toArray(), stations.count(), weights, null, false);
        }
        double[] lengths = Axis.varying(blocks).stream()
                .mapToDouble(role -> Axis.range(blocks, role).length())
                .sorted()
                .toArray();
        double spacing = 0;
        double volume = 1;
        for (int dimensions = 1; dimensions <= lengths.length; dimensions++) {
            volume *= lengths[lengths.length - dimensions];
            spacing = Math.max(spacing, Math.pow(volume / x.length, 1.0 / dimensions));
        }
        return binned(x, weights, spacing);
    }

    /** Slabs end at the edges that no cell crosses, so where fine cells lie beside coarse ones they are as the coarse. */
    private static Partition ofCells(String name, double[] x, double[] widths, double[] weights) {
        DoubleSummaryStatistics width =
                Arrays.stream(widths).filter(value -> value > 0).summaryStatistics();
        double slack = ROUNDED * width.getMin();
        double[] lower = new double[x.length];
        Arrays.setAll(lower, row -> x[row] - widths[row] / 2);
        Stations starts = Stations.of(lower, slack);
        int[] slabs = new int[x.length];
        double[] reach = new double[starts.count()];
        Arrays.fill(reach, Double.NEGATIVE_INFINITY);
        for (int row = 0; row < x.length; row++) {
            slabs[row] = starts.indexOf(lower[row]);
            reach[slabs[row]] = Math.max(reach[slabs[row]], x[row] + widths[row] / 2);
        }
        int[] slabOfStart = new int[reach.length];
        double[] edges = new double[reach.length + 1];
        edges[0] = starts.at(0);
        int last = 0;
        double end = reach[0];
        for (int start = 1; start < reach.length; start++) {
            if (starts.at(start) > end + 2 * slack) {
                throw Seams.gap("the cells of " + name + " leave", end, starts.at(start));
            }
            if (starts.at(start) >= end - slack && reach[start] > end + slack) {
                edges[++last] = starts.at(start);
            }
            slabOfStart[start] = last;
            end = Math.max(end, reach[start]);
            if (end - edges[last] > 2 * width.getMax()) {
                return binned(x, weights, width.getAverage());
            }
        }
        edges[last + 1] = end;
        Arrays.setAll(slabs, row -> slabOfStart[slabs[row]]);
        return new Partition(slabs, last + 1, weights, Arrays.copyOf(edges, last + 2), false);
    }

    private static Partition binned(double[] x, double[] weights, double spacing) {
        double start = Arrays.stream(x).min().orElseThrow();
        double[] bins = Arrays.stream(x)
                .map(position -> Math.floor((position - start) / spacing + 0.5))
                .toArray();
        Stations filled = Stations.of(bins, 0.5);
        return new Partition(
                Arrays.stream(bins).mapToInt(filled::indexOf).toArray(), filled.count(), weights, null, true);
    }
}

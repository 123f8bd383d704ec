package drvverify.formats.line;

import drvverify.formats.data.Column;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Precision;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes cells of points on a line, where a position may stand twice: once for each side of a jump. */
final class PointsOnLine {
    /** More repeats than a solution has fronts, at no regular spacing, come of printing x with too few digits. */
    private static final int MOST_JUMPS = 8;

    private static final double ROUNDED = 0.5;

    /** This share of the steps beside it is no step. */
    private static final double HAIR = 0.01;

    private PointsOnLine() {}

    /** The rows from left to right. Two at one position must be neighbours in the file, so that their order is known. */
    static Piece ascending(Piece listed, Axis axis) {
        double[] x = axis.positions(listed);
        int size = x.length;
        Piece piece = closeJumps(x)
                ? listed.with(
                        axis.position(), Column.of(listed.get(axis.position()).name(), Precision.DOUBLE, x))
                : listed;
        boolean rises = true;
        boolean falls = true;
        for (int i = 1; i < size; i++) {
            rises &= x[i - 1] <= x[i];
            falls &= x[i - 1] >= x[i];
        }
        if (rises || falls) {
            return rises ? piece : piece.view(size, row -> size - 1 - row);
        }
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> x[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int i = 1; i < size; i++) {
            if (x[order[i]] == x[order[i - 1]]) {
                throw repeated(
                        x[order[i]],
                        piece.place().apply(order[i - 1]),
                        piece.place().apply(order[i]));
            }
        }
        return piece.view(size, row -> order[row]);
    }

    /** Gives one position to two rows of a jump that overlap by a hair, and says whether there were any. */
    private static boolean closeJumps(double[] x) {
        boolean found = false;
        for (int i = 2; i < x.length - 1; i++) {
            double back = (x[i - 1] - x[i]) / (x[i + 1] - x[i - 2]);
            if (back > 0 && back < HAIR && (x[i - 1] - x[i - 2]) * (x[i + 1] - x[i]) > 0) {
                x[i] = x[i - 1];
                found = true;
            }
        }
        return found;
    }

    static Profile profile(Cells points, List<Piece> blocks, List<String> notes) {
        if (Polyline.isOne(points)) {
            return Polyline.sampled(points, notes);
        }
        double[] x = points.x;
        int[] repeats = IntStream.range(1, x.length)
                .filter(i -> x[i] <= x[i - 1] || isSeam(blocks, x, i))
                .toArray();
        if (repeats.length == 0) {
            return points.on(Meshes.around(x));
        }
        int period = repeats[0];
        boolean regular = period > 1
                && repeats.length > 2
                && x.length == period * (repeats.length + 1)
                && IntStream.range(0, repeats.length).allMatch(i -> repeats[i] == period * (i + 1));
        for (int i = 0; i < repeats.length; i++) {
            boolean thrice = i > 0 && repeats[i] == repeats[i - 1] + 1;
            boolean atEnd = (repeats[i] == 1 || repeats[i] == x.length - 1)
                    && !points.haveSameState(repeats[i] - 1, repeats[i]);
            if (thrice || atEnd || (!regular && repeats.length >= MOST_JUMPS + blocks.size())) {
                throw repeated(x[repeats[i]], place(blocks, repeats[i] - 1), place(blocks, repeats[i]));
            }
        }
        if (regular && period == 2) {
            notes.add("every face has a row for each side, so the rows are taken in pairs, as " + x.length / 2
                    + " cells");
            return betweenFaces(points);
        }
        return withJumps(points, repeats, notes);
    }

    /** The profile of cells that have widths, if each begins where the one before it ends. */
    static Optional<Profile> ofCells(Cells cells, List<Piece> blocks, Axis axis) {
        if (!axis.isLine()) {
            return Optional.empty();
        }
        double[] edges = new double[cells.count() + 1];
        int cell = 0;
        for (Piece block : blocks) {
            Column widths = block.get(axis.width());
            for (int row = 0; row < block.rows(); row++, cell++) {
                double half = widths.at(row) / 2;
                if (cell > 0 && !(Math.abs(cells.x[cell] - half - edges[cell]) < ROUNDED * half)) {
                    return Optional.empty();
                }
                edges[cell] = cells.x[cell] - half;
                edges[cell + 1] = cells.x[cell] + half;
            }
        }
        return Optional.of(cells.on(Meshes.between(cells.x, edges)));
    }

    private static Profile betweenFaces(Cells points) {
        Cells cells = new Cells(points.count() / 2);
        double[] edges = new double[cells.count() + 1];
        edges[0] = points.x[0];
        for (int cell = 0; cell < cells.count(); cell++) {
            edges[cell + 1] = points.x[2 * cell + 1];
            cells.x[cell] = (edges[cell] + edges[cell + 1]) / 2;
            cells.setBetween(cell, points, 2 * cell, 2 * cell + 1, 0.5);
        }
        return cells.on(Meshes.between(cells.x, edges));
    }

    /** Edges lie halfway between the points, so the two sides of a jump meet exactly at it. */
    private static Profile withJumps(Cells points, int[] repeats, List<String> notes) {
        int[] twins = Arrays.stream(repeats)
                .filter(i -> points.haveSameState(i - 1, i))
                .toArray();
        int[] kept = IntStream.range(0, points.count())
                .filter(i -> Arrays.binarySearch(twins, i) < 0)
                .toArray();
        Cells cells = new Cells(kept.length);
        for (int cell = 0; cell < kept.length; cell++) {
            cells.x[cell] = points.x[kept[cell]];
            cells.setBetween(cell, points, kept[cell], kept[cell], 0);
        }
        if (twins.length > 0) {
            notes.add("rows that repeat the one before are dropped: " + twins.length + " of " + points.count());
        }
        if (twins.length == repeats.length) {
            return cells.on(Meshes.around(cells.x));
        }
        notes.add("two rows at one position are taken as the sides of a jump");
        double[] edges = Meshes.halfway(cells.x);
        for (int cell = 0; cell < kept.length; cell++) {
            if (cells.x[cell] <= edges[cell] || cells.x[cell] >= edges[cell + 1]) {
                cells.x[cell] = (edges[cell] + edges[cell + 1]) / 2;
            }
        }
        return cells.on(Mesh.uneven(cells.x, edges));
    }

    /** Blocks that share a node may each round its position in their own way. */
    private static boolean isSeam(List<Piece> blocks, double[] x, int i) {
        return blocks.size() > 1 && i > 1 && x[i] - x[i - 1] < 1e-4 * (x[i - 1] - x[i - 2]);
    }

    private static String place(List<Piece> blocks, int point) {
        int block = 0;
        int row = point;
        while (row >= blocks.get(block).rows()) {
            row -= blocks.get(block++).rows();
        }
        return blocks.get(block).place().apply(row);
    }

    private static BadInputException repeated(double x, String earlier, String later) {
        return new BadInputException(
                later + ": x = " + Digits.exact(x) + " repeats "
                        + earlier.replaceFirst(".*:(\\d+)$", "line $1")
                        + "; give one row a cell, along one line, with enough digits, or if the rows are evenly spaced, skip x with _ in --columns and give --domain");
    }
}

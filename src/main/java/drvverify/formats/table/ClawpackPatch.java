package drvverify.formats.table;

import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Precision;
import drvverify.formats.data.Range;
import drvverify.formats.data.Role;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A patch of Clawpack's mesh, whose rows are those of the file from {@code firstRow} on. */
record ClawpackPatch(Map<String, Double> header, int firstRow) {
    private static final List<String> AXES = List.of("x", "y", "z");

    double get(String label) {
        Double value = header.get(label);
        if (value == null) {
            throw new BadInputException("the patch has no line that gives " + label);
        }
        return value;
    }

    int dimensions() {
        return header.containsKey("mz") ? 3 : header.containsKey("my") ? 2 : 1;
    }

    int size(int axis) {
        return axis < dimensions()
                ? Require.whole("m" + AXES.get(axis), get("m" + AXES.get(axis)), 1, FileLimits.ROWS)
                : 1;
    }

    int rows() {
        return FileLimits.rows(FileLimits.product(size(0), size(1), size(2)));
    }

    double start(int axis) {
        return get(AXES.get(axis) + "low");
    }

    double width(int axis) {
        return Require.positive("d" + AXES.get(axis), get("d" + AXES.get(axis)));
    }

    Range extent(int axis) {
        return new Range(start(axis), start(axis) + size(axis) * width(axis));
    }

    /** Gives the cells their places, and drops those that a finer patch covers. */
    static Piece placed(Piece piece, List<ClawpackPatch> patches) {
        int dimensions = patches.get(0).dimensions();
        double[][] centres = new double[dimensions][piece.rows()];
        double[][] widths = new double[dimensions][piece.rows()];
        boolean[] covered = new boolean[piece.rows()];
        for (ClawpackPatch patch : patches) {
            int end = patch.firstRow + patch.rows();
            for (int axis = 0, stride = 1; axis < dimensions; stride *= patch.size(axis++)) {
                int size = patch.size(axis);
                double start = patch.start(axis);
                double width = patch.width(axis);
                for (int row = patch.firstRow; row < end; row++) {
                    int index = (row - patch.firstRow) / stride % size;
                    centres[axis][row] = start + (index + 0.5) * width;
                    widths[axis][row] = width;
                }
            }
            for (ClawpackPatch other : patches) {
                List<Range> finer =
                        IntStream.range(0, dimensions).mapToObj(other::extent).toList();
                if (other.get("amr_level") > patch.get("amr_level")
                        && finer.get(0).overlap(patch.extent(0)) > 0) {
                    IntStream.range(patch.firstRow, end)
                            .forEach(row -> covered[row] |= IntStream.range(0, dimensions)
                                    .allMatch(axis ->
                                            centres[axis][row] > finer.get(axis).least()
                                                    && centres[axis][row]
                                                            < finer.get(axis).most()));
                }
            }
        }
        Piece placed = piece;
        for (int axis = 0; axis < dimensions; axis++) {
            placed = placed.with(Role.COORDINATES.get(axis), Column.of(AXES.get(axis), Precision.DOUBLE, centres[axis]))
                    .with(Role.WIDTHS.get(axis), Column.of("d" + AXES.get(axis), Precision.DOUBLE, widths[axis]));
        }
        return placed.where(row -> !covered[row]);
    }
}

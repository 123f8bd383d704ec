package drvverify.formats.array;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import drvverify.formats.line.Grid;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Reads Athena++'s HDF5 output. Each data set has the shape (variables, blocks, z, y, x), and x1f, x2f and x3f have the
 * edges of each block's cells. Only the finest blocks are written, so none overlap but by ghost zones.
 */
final class Athdf {
    private final Function<String, List<Object>> attributes;
    private final List<NdArray> arrays;
    private final int blocks;

    /** The cells of a block each way, with its ghost zones. */
    private final int[] sizes = new int[3];

    private Athdf(Function<String, List<Object>> attributes, List<NdArray> arrays) {
        this.attributes = attributes;
        this.arrays = arrays;
        blocks = Require.whole("NumMeshBlocks", number("NumMeshBlocks", 0), 1, FileLimits.ROWS);
        Arrays.setAll(sizes, axis -> Require.whole("MeshBlockSize", number("MeshBlockSize", axis), 1, FileLimits.ROWS));
    }

    static Piece piece(String file, Function<String, List<Object>> attributes, List<NdArray> arrays, Hints stated) {
        return new Athdf(attributes, arrays).piece(file, stated);
    }

    private Piece piece(String file, Hints stated) {
        int rows = FileLimits.rows(FileLimits.product(blocks, sizes[0], sizes[1], sizes[2]));
        List<String> names = strings("VariableNames");
        Map<Role, Column> columns = new EnumMap<>(Role.class);
        ColumnNames.of(names, stated)
                .forEach((role, variable) ->
                        columns.put(role, variable(variable, rows).named(names.get(variable))));
        int[] ghosts = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            int size = sizes[axis];
            Column edges = array("x" + (axis + 1) + "f", blocks * (size + 1L));
            Column centres = Grid.centres(edges);
            columns.put(Role.COORDINATES.get(axis), ofCells(centres, axis, rows));
            columns.put(Role.WIDTHS.get(axis), ofCells(Grid.widths(edges), axis, rows));
            double start = number("RootGridX" + (axis + 1), 0);
            ghosts[axis] = IntStream.range(0, size == 1 ? 0 : blocks)
                    .map(block -> (int) IntStream.range(0, size)
                            .filter(i -> centres.at(block * (size + 1) + i) < start)
                            .count())
                    .max()
                    .orElse(0);
        }
        Piece piece =
                withoutGhosts(Piece.of(file, rows, columns, names), ghosts).at(OptionalDouble.of(number("Time", 0)));
        List<String> system = strings("Coordinates");
        return system.isEmpty() || system.get(0).equals("cartesian")
                ? piece
                : piece.noting("the file's coordinates are " + system.get(0));
    }

    /** Spreads over the cells what is known from each edge to the next, of which the last in a block stands for no cell. */
    private Column ofCells(Column fromEdges, int axis, int rows) {
        int size = sizes[axis];
        if (size == 1 && fromEdges.view(blocks, block -> 2 * block).range().length() == 0) {
            return Column.constant(fromEdges.name(), rows, fromEdges.at(0));
        }
        IntUnaryOperator index = index(axis);
        int perBlock = rows / blocks;
        return fromEdges.view(rows, row -> row / perBlock * (size + 1) + index.applyAsInt(row));
    }

    private Piece withoutGhosts(Piece piece, int[] ghosts) {
        Piece inner = piece;
        if (Arrays.stream(ghosts).anyMatch(count -> count > 0)) {
            IntPredicate isInner = row -> true;
            for (int axis = 0; axis < 3; axis++) {
                IntUnaryOperator index = index(axis);
                int from = ghosts[axis];
                int to = sizes[axis] - from;
                isInner = isInner.and(row -> index.applyAsInt(row) >= from && index.applyAsInt(row) < to);
            }
            inner = piece.where(isInner).noting("the ghost zones of each block are dropped");
        }
        return inner;
    }

    /** A row's index within its block, along an axis. */
    private IntUnaryOperator index(int axis) {
        int stride = Arrays.stream(sizes, 0, axis).reduce(1, Math::multiplyExact);
        int size = sizes[axis];
        return size == 1 ? row -> 0 : row -> row / stride % size;
    }

    /** The variables are numbered on through the data sets. */
    private Column variable(int variable, int rows) {
        List<String> sets = strings("DatasetNames");
        int first = 0;
        for (int set = 0; set < sets.size(); set++) {
            int count = Require.whole("NumVariables", number("NumVariables", set), 1, FileLimits.ROWS);
            if (variable < first + count) {
                Column values = array(sets.get(set), (long) count * rows);
                int start = (variable - first) * rows;
                return values.view(rows, row -> start + row);
            }
            first += count;
        }
        throw new BadInputException("the file names more variables than its data sets hold");
    }

    private Column array(String name, long size) {
        return arrays.stream()
                .filter(array -> array.path().equals(name) && array.size() == size)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("the file has no data set \"" + name + "\" of " + size + " values"))
                .column();
    }

    private double number(String attribute, int index) {
        List<Object> values = attributes.apply(attribute);
        if (index >= values.size() || !(values.get(index) instanceof Number number)) {
            throw new BadInputException("the file lacks the attribute " + attribute);
        }
        // As text, a float has none of the noise that widening would add.
        return Require.finite(attribute, Double.parseDouble(number.toString()));
    }

    private List<String> strings(String attribute) {
        return attributes.apply(attribute).stream()
                .map(value -> value.toString().strip())
                .toList();
    }
}

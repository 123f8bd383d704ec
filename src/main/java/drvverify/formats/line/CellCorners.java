package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.Column;
import drvverify.gas.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Which points each cell of a grid has. */
@API(status = INTERNAL)
public interface CellCorners {
    int cells();

    int count(int cell);

    int point(int cell, int corner);

    /** The cells of a lattice with so many points along each axis, the first axis running fastest. */
    static CellCorners ofLattice(int[] points) {
        int[] cells = Arrays.stream(points).map(count -> Math.max(1, count - 1)).toArray();
        int[] strides = {1, points[0], points[0] * points[1]};
        int[] offsets = IntStream.range(0, 8)
                .filter(corner -> IntStream.range(0, 3).allMatch(axis -> (corner >> axis & 1) < points[axis]))
                .map(corner -> IntStream.range(0, 3)
                        .map(axis -> (corner >> axis & 1) * strides[axis])
                        .sum())
                .toArray();
        return new CellCorners() {
            @Override
            public int cells() {
                return cells[0] * cells[1] * cells[2];
            }

            @Override
            public int count(int cell) {
                return offsets.length;
            }

            @Override
            public int point(int cell, int corner) {
                int layer = cell / cells[0];
                return cell % cells[0]
                        + layer % cells[1] * strides[1]
                        + layer / cells[1] * strides[2]
                        + offsets[corner];
            }
        };
    }

    /** The cells whose points stand in {@code points} from {@code start(cell)} up to {@code end(cell)}. */
    static CellCorners listed(int cells, IntUnaryOperator start, IntUnaryOperator end, Column points) {
        for (int cell = 0, previous = 0; cell < cells; previous = end.applyAsInt(cell++)) {
            if (start.applyAsInt(cell) < previous
                    || end.applyAsInt(cell) <= start.applyAsInt(cell)
                    || end.applyAsInt(cell) > points.size()) {
                throw new BadInputException("the list of points of cell " + (cell + 1) + " is damaged");
            }
        }
        return new CellCorners() {
            @Override
            public int cells() {
                return cells;
            }

            @Override
            public int count(int cell) {
                return end.applyAsInt(cell) - start.applyAsInt(cell);
            }

            @Override
            public int point(int cell, int corner) {
                return (int) points.at(start.applyAsInt(cell) + corner);
            }
        };
    }

    /** The one list of cells that is not empty. */
    static CellCorners only(List<CellCorners> lists) {
        List<CellCorners> filled =
                lists.stream().filter(list -> list.cells() > 0).toList();
        if (filled.size() != 1) {
            throw new BadInputException("the cell data belong to "
                    + (filled.isEmpty() ? "no cells" : "vertices, lines and polygons together")
                    + "; write one kind of cell");
        }
        return filled.get(0);
    }
}

package drvverify.scheme.stepping;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Boundary;
import org.apiguardian.api.API;

/**
 * Where a mesh's cells lie in a stepper's rows, and what lies beyond them.
 *
 * @param cells how many there are, ghosts apart
 */
@API(status = INTERNAL)
public record RowLayout(Boundary left, Boundary right, int cells) {
    /** No reconstruction reads further than this from a cell. */
    private static final int REACH = 3;

    /** A face's flux needs the reconstructions on both of its sides. */
    public static final int GHOSTS = REACH + 1;

    /** Room after a row's last entry, for the stencils and for vectors of up to 16 lanes that run past it. */
    public static final int OVERRUN = 64;

    int firstCell() {
        return GHOSTS;
    }

    int lastCell() {
        return GHOSTS + cells - 1;
    }

    /** The first cell that may change. */
    public int from() {
        return left == Boundary.FIXED ? firstCell() + 1 : firstCell();
    }

    /** One past the last cell that may change. */
    public int to() {
        return right == Boundary.FIXED ? lastCell() : lastCell() + 1;
    }

    public boolean isPeriodic() {
        return left == Boundary.PERIODIC;
    }

    /** The length of a row: the cells, the ghosts, and room for a vector's overrun. */
    public int length() {
        return lastCell() + 1 + GHOSTS + OVERRUN;
    }

    public void fillGhosts(Rows primitive) {
        for (int depth = 0; depth < GHOSTS; depth++) {
            fill(primitive, left, firstCell() - 1 - depth, firstCell(), firstCell() + depth, lastCell() - depth);
            fill(primitive, right, lastCell() + 1 + depth, lastCell(), lastCell() - depth, firstCell() + depth);
        }
    }

    private static void fill(Rows rows, Boundary boundary, int ghost, int endCell, int mirrored, int wrapped) {
        int source = switch (boundary) {
            case FIXED, TRANSMISSIVE -> endCell;
            case REFLECTING -> mirrored;
            case PERIODIC -> wrapped;
        };
        rows.first[ghost] = rows.first[source];
        rows.second[ghost] = boundary == Boundary.REFLECTING ? -rows.second[source] : rows.second[source];
        rows.third[ghost] = rows.third[source];
    }
}

package drvverify.scheme.stepping;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The faces of a stretch of cells. A stage takes the cells in such blocks, so that face values and fluxes stay in the cache. */
@API(status = INTERNAL)
public final class Block {
    public static final int CELLS = 1016;

    /** The length of an array that holds a value for each face. */
    public static final int SCRATCH = CELLS + RowLayout.OVERRUN;

    // The primitive variables at both faces of each cell, from the one before the block to the one after it.
    public final Rows west = new Rows(SCRATCH);
    public final Rows east = new Rows(SCRATCH);

    /** Entry 0 is the left face of the first cell. */
    public final Rows flux = new Rows(SCRATCH);

    public int start;

    /** One past the last cell. */
    public int end;

    public Block() {
        // A vector that runs past the last face should find gas there, or it would go to the plain code.
        west.fill(0, SCRATCH, 1);
        east.fill(0, SCRATCH, 1);
    }

    public int faces() {
        return end - start + 1;
    }

    /** The cells on either side of those faces. */
    public int reconstructedCells() {
        return faces() + 1;
    }
}

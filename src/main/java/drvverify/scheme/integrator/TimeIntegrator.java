package drvverify.scheme.integrator;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.scheme.stepping.Block;
import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/** Takes the cells through the stages of one step, a block at a time. */
@API(status = INTERNAL)
public abstract class TimeIntegrator {
    final CellUpdate update;

    /** The conserved variables between stages. */
    final Rows staged;

    private final double[] fluxShares;

    /** @param length that of a row of cells */
    TimeIntegrator(CellUpdate update, int length, double... fluxShares) {
        this.update = update;
        this.staged = new Rows(length);
        this.fluxShares = fluxShares;
    }

    public final int stages() {
        return fluxShares.length;
    }

    /** The share of the step for which this stage's flux acts. */
    public final double fluxShare(int stage) {
        return fluxShares[stage];
    }

    /** May move the face values on in time before the fluxes are found. Returns whether it did. */
    public boolean predictFaces(Block block, double dtOverDx) {
        return false;
    }

    /**
     * Applies the block's fluxes, and writes the primitive variables that the next stage starts from.
     *
     * @param conserved the cells at the start of the step, which the last stage replaces
     * @return the rows that hold this stage's conserved variables
     */
    public abstract Rows advance(int stage, Block block, double dtOverDx, Rows conserved, Rows primitive);
}

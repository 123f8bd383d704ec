package drvverify.scheme.integrator;

import drvverify.scheme.stepping.Block;
import drvverify.scheme.stepping.Rows;

/** A method whose every stage is a weighted mean of the step's start and a forward Euler step from the stage before. */
abstract class ShuOsherForm extends TimeIntegrator {
    private final double[] weights;

    /** @param weights that of the Euler step, for each stage */
    ShuOsherForm(CellUpdate update, int length, double... weights) {
        super(update, length, fluxShares(weights));
        this.weights = weights;
    }

    /** A stage's flux is weighted again by every later stage. */
    private static double[] fluxShares(double[] weights) {
        double[] shares = weights.clone();
        for (int stage = shares.length - 2; stage >= 0; stage--) {
            shares[stage] *= shares[stage + 1];
        }
        return shares;
    }

    @Override
    public final Rows advance(int stage, Block block, double dtOverDx, Rows conserved, Rows primitive) {
        Rows next = stage == stages() - 1 ? conserved : staged;
        update.advance(block, conserved, stage == 0 ? conserved : staged, weights[stage], dtOverDx, next, primitive);
        return next;
    }
}

package drvverify.scheme.integrator;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.scheme.stepping.Block;
import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/** The classical Runge-Kutta method of fourth order (Kutta, Z. Math. Phys. 46, 1901). It is not strong-stability-preserving. */
@API(status = INTERNAL)
public final class ClassicalRk4 extends TimeIntegrator {
    /** The share of the step over which each stage but the last advances the cells. */
    private static final double[] STAGE_TIMES = {0.5, 0.5, 1};

    /** The step's start, with the shares of the stages so far. */
    private final Rows sum;

    public ClassicalRk4(CellUpdate update, int length) {
        super(update, length, 1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6);
        sum = new Rows(length);
    }

    @Override
    public Rows advance(int stage, Block block, double dtOverDx, Rows conserved, Rows primitive) {
        Rows soFar = stage == 0 ? conserved : sum;
        boolean isLast = stage == stages() - 1;
        update.advance(block, soFar, soFar, fluxShare(stage), dtOverDx, isLast ? conserved : sum, primitive);
        if (isLast) {
            return conserved;
        }
        update.advance(block, conserved, conserved, STAGE_TIMES[stage], dtOverDx, staged, primitive);
        return staged;
    }
}

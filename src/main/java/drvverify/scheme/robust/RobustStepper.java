package drvverify.scheme.robust;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import drvverify.scheme.stepping.RowLayout;
import drvverify.scheme.stepping.Rows;
import drvverify.scheme.stepping.Signals;
import drvverify.scheme.stepping.Stepper;
import org.apiguardian.api.API;

/**
 * The step of the robust scheme: the classical fourth-order Runge-Kutta method, written for fluxes.
 *
 * <p>Every stage starts from the cells at the step's start, and so can fall back on their first-order fluxes. That
 * keeps the gas physical without the fifth stage of a strong-stability-preserving method, and no step is retried.
 */
@API(status = INTERNAL)
public final class RobustStepper extends Stepper {
    /** Faces are taken in blocks, so that the scratch arrays stay in the cache. With its stencils a block has 248 cells. */
    static final int BLOCK = 243;

    static final int SCRATCH = BLOCK + RowLayout.OVERRUN;

    /** The share of the step over which each stage advances the cells. */
    private static final double[] STAGE_TIMES = {0.5, 0.5, 1, 1};

    /** The weight of each stage's flux in the mean that the last stage applies. */
    private static final double[] FLUX_SHARES = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

    /** A share of the largest initial energy that is far above roundoff, and far below what an unstable step loses. */
    private static final double LOST_ENERGY = 0x1p-30;

    private final CharacteristicWeno weno;
    private final PointValueFlux faceFlux;
    private final FloorlessUpdate update;
    private final PositivityLimiter limiter;
    private final Stage stage;
    private final Rows meanFlux;

    public RobustStepper(
            Profile initial, IdealGas gas, RowLayout layout, Signals signals, RobustKernels kernels, boolean skipping) {
        super(initial, gas, layout, signals, STAGE_TIMES.length * RowLayout.GHOSTS, skipping);
        weno = kernels.characteristicWeno(gas);
        faceFlux = kernels.pointValueFlux(gas);
        update = kernels.floorlessUpdate(gas, conserved);
        limiter = new PositivityLimiter(gas, layout, update, -LOST_ENERGY * conserved.largest(2));
        for (int j = 0; j < layout.length(); j++) {
            update.toPrimitive(conserved, j, primitive);
        }
        layout.fillGhosts(primitive);
        stage = new Stage(conserved, primitive);
        meanFlux = new Rows(layout.length());
    }

    @Override
    public double floor() {
        return 0;
    }

    @Override
    public String whyNoSignal() {
        return "the state is no longer finite and positive; this scheme keeps it positive up to a CFL number of 0.5";
    }

    @Override
    public void step(double dt) {
        int from = active.from();
        int to = active.to();
        meanFlux.fill(from, to + 1, 0);
        for (int k = 0; k < STAGE_TIMES.length; k++) {
            Rows mean = k == STAGE_TIMES.length - 1 ? stage.flux : meanFlux;
            for (int start = from; start <= to; start += BLOCK) {
                int faces = Math.min(BLOCK, to + 1 - start);
                findFluxes(k == 0 ? primitive : stage.primitiveAfter, start, faces);
                addToMean(FLUX_SHARES[k], start, start + faces, mean);
            }
            stage.dtOverDx = dt * STAGE_TIMES[k] / mesh.meanWidth();
            limiter.advance(stage, from, to);
            layout.fillGhosts(stage.primitiveAfter);
        }
        inflow.add(stage.flux, from, dt);
        inflow.add(stage.flux, to, -dt);
        stage.accept();
        conserved = stage.before;
        primitive = stage.primitiveBefore;
        active.widen(conserved);
    }

    private void findFluxes(Rows cells, int start, int faces) {
        weno.reconstruct(cells, start - 1, faces + 1);
        faceFlux.compute(cells, start, faces, weno, stage.flux);
    }

    private void addToMean(double share, int from, int to, Rows result) {
        for (int row = 0; row < Rows.COUNT; row++) {
            double[] soFar = meanFlux.get(row);
            double[] flux = stage.flux.get(row);
            double[] sum = result.get(row);
            for (int j = from; j < to; j++) {
                sum[j] = soFar[j] + flux[j] * share;
            }
        }
    }
}

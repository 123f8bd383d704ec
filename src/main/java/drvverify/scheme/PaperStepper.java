package drvverify.scheme;

import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import drvverify.scheme.stepping.RowLayout;
import drvverify.scheme.stepping.Rows;
import drvverify.scheme.stepping.Stepper;

/** The step of the paper's Appendix A: reconstruction of the primitive variables, HLLC and SSP-RK3, with floors. */
final class PaperStepper extends Stepper {
    /** Cells are taken in blocks, so that face values and fluxes stay in the cache. */
    private static final int BLOCK = 504;

    static final int SCRATCH = BLOCK + RowLayout.OVERRUN;

    private static final double[] STAGE_WEIGHTS = {1, 1.0 / 4, 2.0 / 3};

    /** The share of the step for which each stage's flux acts. */
    private static final double[] FLUX_SHARES = {1.0 / 6, 1.0 / 6, 2.0 / 3};

    private final InterfaceReconstruction reconstruction;
    private final InterfaceFlux interfaceFlux;
    private final CellUpdate update;
    private final Rows staged;
    private final Rows west = new Rows(SCRATCH);
    private final Rows east = new Rows(SCRATCH);
    private final Rows flux = new Rows(SCRATCH);

    /** The next block still needs the primitive variables that this one replaces. */
    private Rows nextPrimitive;

    PaperStepper(
            Profile initial,
            IdealGas gas,
            RowLayout layout,
            SchemeSettings settings,
            Kernels kernels,
            boolean skipping) {
        super(initial, gas, layout, kernels.signals(gas), STAGE_WEIGHTS.length * RowLayout.GHOSTS, skipping);
        reconstruction = kernels.reconstruction(settings);
        interfaceFlux = kernels.flux(gas, settings);
        staged = new Rows(layout.length());
        update = kernels.cellUpdate(gas, settings.floor());
        update.toPrimitive(conserved, 0, layout.length(), primitive);
        layout.fillGhosts(primitive);
        nextPrimitive = primitive.copy();
        // A vector that runs past the last face should find gas there, or it would go to the plain code.
        west.fill(0, SCRATCH, 1);
        east.fill(0, SCRATCH, 1);
    }

    @Override
    public double floor() {
        return update.floor;
    }

    @Override
    public String whyNoSignal() {
        return "the state is no longer finite";
    }

    @Override
    public void step(double dt) {
        int from = active.from();
        int to = active.to();
        for (int stage = 0; stage < STAGE_WEIGHTS.length; stage++) {
            Rows current = stage == 0 ? conserved : staged;
            Rows next = stage == STAGE_WEIGHTS.length - 1 ? conserved : staged;
            for (int start = from; start < to; start += BLOCK) {
                int end = Math.min(to, start + BLOCK);
                advanceBlock(start, end, current, next, STAGE_WEIGHTS[stage], dt / mesh.meanWidth());
                if (start == from) {
                    inflow.add(flux, 0, dt * FLUX_SHARES[stage]);
                }
                if (end == to) {
                    inflow.add(flux, end - start, -dt * FLUX_SHARES[stage]);
                }
            }
            Rows spare = primitive;
            primitive = nextPrimitive;
            nextPrimitive = spare;
            layout.fillGhosts(primitive);
        }
        active.widen(conserved);
    }

    private void advanceBlock(int start, int end, Rows current, Rows next, double weight, double dtOverDx) {
        for (int row = 0; row < Rows.COUNT; row++) {
            reconstruction.reconstruct(primitive.get(row), start - 1, end - start + 2, west.get(row), east.get(row));
        }
        interfaceFlux.compute(east, west, end - start + 1, flux);
        update.advance(conserved, current, flux, start, start, end, weight, dtOverDx, next, nextPrimitive);
    }
}

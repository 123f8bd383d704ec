package drvverify.scheme;

import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import drvverify.scheme.flux.InterfaceFlux;
import drvverify.scheme.integrator.TimeIntegrator;
import drvverify.scheme.stepping.Block;
import drvverify.scheme.stepping.InterfaceReconstruction;
import drvverify.scheme.stepping.RowLayout;
import drvverify.scheme.stepping.Rows;
import drvverify.scheme.stepping.Stepper;

/** A step that is put together from a reconstruction of the primitive variables, a flux and an integrator, as in the paper's Appendix A. */
final class ComposedStepper extends Stepper {
    private final InterfaceReconstruction reconstruction;
    private final InterfaceFlux interfaceFlux;
    private final TimeIntegrator integrator;
    private final Positivity positivity;
    private final Block block = new Block();
    private final boolean floored;

    /** The paper's HLLC floors its faces by itself, which saves a pass over them. */
    private final boolean fluxFloorsFaces;

    /** The next block still needs the primitive variables that this one replaces. */
    private Rows nextPrimitive;

    private boolean turnedNegative;

    ComposedStepper(
            Profile initial,
            IdealGas gas,
            RowLayout layout,
            SchemeSettings settings,
            Kernels kernels,
            boolean skipping) {
        this(initial, gas, layout, settings, kernels, kernels.integrator(gas, settings, layout), skipping);
    }

    private ComposedStepper(
            Profile initial,
            IdealGas gas,
            RowLayout layout,
            SchemeSettings settings,
            Kernels kernels,
            TimeIntegrator integrator,
            boolean skipping) {
        super(initial, gas, layout, kernels.signals(gas), integrator.stages() * RowLayout.GHOSTS, skipping);
        this.integrator = integrator;
        reconstruction = kernels.reconstruction(settings);
        interfaceFlux = kernels.flux(gas, settings);
        positivity = new Positivity(gas.gamma(), settings.floor());
        floored = settings.floored();
        fluxFloorsFaces =
                floored && settings.hasPapersFlux() && settings.parts().integrator() != Integrator.HANCOCK;
        kernels.cellUpdate(gas, settings.floor()).toPrimitive(conserved, 0, layout.length(), primitive);
        layout.fillGhosts(primitive);
        nextPrimitive = primitive.copy();
    }

    @Override
    public double floor() {
        return positivity.floor();
    }

    @Override
    public String whyNoSignal() {
        return turnedNegative ? "the density or the pressure turned negative" : "the state is no longer finite";
    }

    @Override
    public void step(double dt) {
        int from = active.from();
        int to = active.to();
        for (int stage = 0; stage < integrator.stages(); stage++) {
            for (block.start = from; block.start < to; block.start += Block.CELLS) {
                block.end = Math.min(to, block.start + Block.CELLS);
                int negative = advanceBlock(stage, dt / mesh.meanWidth());
                if (negative != Positivity.NONE) {
                    // The time loop looks for a cell with no wave speed.
                    primitive.third[negative] = Double.NaN;
                    turnedNegative = true;
                    return;
                }
                if (block.start == from) {
                    inflow.add(block.flux, 0, dt * integrator.fluxShare(stage));
                }
                if (block.end == to) {
                    inflow.add(block.flux, block.faces() - 1, -dt * integrator.fluxShare(stage));
                }
            }
            Rows spare = primitive;
            primitive = nextPrimitive;
            nextPrimitive = spare;
            layout.fillGhosts(primitive);
        }
        active.widen(conserved);
    }

    /** Returns the cell at which a scheme without floors breaks down, or {@link Positivity#NONE}. */
    private int advanceBlock(int stage, double dtOverDx) {
        for (int row = 0; row < Rows.COUNT; row++) {
            reconstruction.reconstruct(
                    primitive.get(row),
                    block.start - 1,
                    block.reconstructedCells(),
                    block.west.get(row),
                    block.east.get(row));
        }
        int negative = fluxFloorsFaces ? Positivity.NONE : positivity.raiseFaces(block);
        if (integrator.predictFaces(block, dtOverDx)) {
            negative = Math.max(negative, positivity.raiseFaces(block));
        }
        interfaceFlux.compute(block.east, block.west, block.faces(), block.flux);
        Rows next = integrator.advance(stage, block, dtOverDx, conserved, nextPrimitive);
        return floored ? Positivity.NONE : Math.max(negative, positivity.findCell(block, next, nextPrimitive));
    }
}

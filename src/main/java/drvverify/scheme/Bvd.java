package drvverify.scheme;

import drvverify.scheme.stepping.Block;
import drvverify.scheme.stepping.InterfaceReconstruction;

/**
 * Boundary variation diminishing choice between a smooth and a jump-like reconstruction. A cell takes the candidate
 * whose jumps at the cell's two faces sum to less, with the neighbours reconstructed by the same candidate: the total
 * boundary variation rule (see docs/schemes.md).
 */
class Bvd implements InterfaceReconstruction {
    private final InterfaceReconstruction smooth;
    private final InterfaceReconstruction sharp;
    final double[] smoothWest = new double[Block.SCRATCH];
    final double[] smoothEast = new double[Block.SCRATCH];
    final double[] sharpWest = new double[Block.SCRATCH];
    final double[] sharpEast = new double[Block.SCRATCH];

    Bvd(InterfaceReconstruction smooth, InterfaceReconstruction sharp) {
        this.smooth = smooth;
        this.sharp = sharp;
    }

    @Override
    public final void reconstruct(double[] values, int first, int count, double[] west, double[] east) {
        smooth.reconstruct(values, first - 1, count + 2, smoothWest, smoothEast);
        sharp.reconstruct(values, first - 1, count + 2, sharpWest, sharpEast);
        choose(values, first, count, west, east);
    }

    void choose(double[] values, int first, int count, double[] west, double[] east) {
        for (int i = 0; i < count; i++) {
            int j = first + i;
            boolean monotone = (values[j] - values[j - 1]) * (values[j + 1] - values[j]) > 0;
            boolean jump =
                    monotone && variation(sharpWest, sharpEast, i + 1) < variation(smoothWest, smoothEast, i + 1);
            west[i] = jump ? sharpWest[i + 1] : smoothWest[i + 1];
            east[i] = jump ? sharpEast[i + 1] : smoothEast[i + 1];
        }
    }

    private static double variation(double[] west, double[] east, int cell) {
        return Math.abs(east[cell - 1] - west[cell]) + Math.abs(east[cell] - west[cell + 1]);
    }
}

package drvverify.scheme;

import drvverify.scheme.stepping.InterfaceReconstruction;

/** Piecewise-constant reconstruction. */
final class FirstOrder implements InterfaceReconstruction {
    @Override
    public void reconstruct(double[] values, int first, int count, double[] west, double[] east) {
        System.arraycopy(values, first, west, 0, count);
        System.arraycopy(values, first, east, 0, count);
    }
}

package drvverify.scheme.robust;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Floors;
import drvverify.scheme.stepping.Rows;

/**
 * The HLLC flux, made fifth order for point values as a conservative finite difference is (Shu and Osher).
 *
 * <p>Such a difference needs the reconstruction of the cells' fluxes, and not the flux of the reconstructed state.
 * Where the flux is not linear the two differ at second order. That difference is added, taken with the central
 * sixth-order stencil, so far as the cells on both sides of the face are smooth.
 */
class PointValueFlux {
    /** The cells on each side of a face that the central stencil has. */
    static final int HALF_STENCIL = 3;

    final FloorlessHllc hllc;
    final double enthalpyPerPressure;
    final Rows cellFlux = new Rows(RobustStepper.SCRATCH);
    final double[] leftSound = new double[RobustStepper.SCRATCH];
    final double[] rightSound = new double[RobustStepper.SCRATCH];
    private final Rows ofMean = new Rows(RobustStepper.SCRATCH);
    private final Rows upwind = new Rows(RobustStepper.SCRATCH);

    PointValueFlux(IdealGas gas) {
        hllc = new FloorlessHllc(gas);
        enthalpyPerPressure = gas.gamma() / (gas.gamma() - 1);
    }

    /** Face i lies left of cell {@code first + i}, where its flux goes, and between entries i and i + 1 of cells. */
    void compute(Rows primitive, int first, int faces, CharacteristicWeno cells, Rows flux) {
        for (int i = 0; i < faces + 2 * HALF_STENCIL - 1; i++) {
            int j = first - HALF_STENCIL + i;
            setFlux(primitive.first[j], primitive.second[j], primitive.third[j], cellFlux, i);
        }
        Rows east = cells.east;
        Rows west = cells.west;
        for (int i = 0; i < faces; i++) {
            leftSound[i] = hllc.soundSpeed(east, i);
            rightSound[i] = hllc.soundSpeed(west, i + 1);
            // In smooth flow the mean of the two sides is the central stencil's state.
            double rho = (east.first[i] + west.first[i + 1]) * 0.5;
            double u = (east.second[i] + west.second[i + 1]) * 0.5;
            double p = (east.third[i] + west.third[i + 1]) * 0.5;
            setFlux(rho, u, p, ofMean, i);
        }
        for (int i = 0; i < faces; i++) {
            hllc.face(east, west, i, leftSound[i], rightSound[i], upwind);
            double share = Floors.atMost(cells.smoothness[i], cells.smoothness[i + 1]);
            flux.first[first + i] = upwind.first[i] + share * (central(cellFlux.first, i) - ofMean.first[i]);
            flux.second[first + i] = upwind.second[i] + share * (central(cellFlux.second, i) - ofMean.second[i]);
            flux.third[first + i] = upwind.third[i] + share * (central(cellFlux.third, i) - ofMean.third[i]);
        }
    }

    private void setFlux(double rho, double u, double p, Rows flux, int i) {
        flux.first[i] = rho * u;
        flux.second[i] = rho * u * u + p;
        flux.third[i] = u * (p * enthalpyPerPressure + rho * u * u * 0.5);
    }

    private static double central(double[] f, int i) {
        return ((f[i + 2] + f[i + 3]) * 37 - (f[i + 1] + f[i + 4]) * 8 + (f[i] + f[i + 5])) * (1.0 / 60);
    }
}

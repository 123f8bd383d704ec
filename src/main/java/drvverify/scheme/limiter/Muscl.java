package drvverify.scheme.limiter;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.scheme.stepping.InterfaceReconstruction;
import org.apiguardian.api.API;

/** Piecewise-linear reconstruction (van Leer, J. Comput. Phys. 32, 1979). A subclass limits the slope. */
@API(status = INTERNAL)
public abstract class Muscl implements InterfaceReconstruction {
    @Override
    public void reconstruct(double[] values, int first, int count, double[] west, double[] east) {
        for (int i = 0; i < count; i++) {
            int j = first + i;
            double half = halfSlope(values[j] - values[j - 1], values[j + 1] - values[j]);
            west[i] = values[j] - half;
            east[i] = values[j] + half;
        }
    }

    /** The change from a cell's centre to its right face, given the differences to its two neighbours. */
    abstract double halfSlope(double behind, double ahead);

    /** The size with the sign of both differences, or zero at an extremum. */
    static double signed(double size, double behind, double ahead) {
        return behind * ahead > 0 ? (ahead < 0 ? -size : size) : 0;
    }
}

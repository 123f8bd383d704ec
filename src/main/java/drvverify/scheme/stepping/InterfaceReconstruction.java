package drvverify.scheme.stepping;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Finds the values of one variable at the two faces of each cell. It may read up to three cells on each side, must give mirrored bits for mirrored values, and must not allocate. */
@API(status = INTERNAL)
public interface InterfaceReconstruction {

    /** Writes the faces of the {@code count} cells from {@code first} on to the start of {@code west} and {@code east}. */
    void reconstruct(double[] values, int first, int count, double[] west, double[] east);
}

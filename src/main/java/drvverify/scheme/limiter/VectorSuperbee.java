package drvverify.scheme.limiter;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.apiguardian.api.API.Status.INTERNAL;

import jdk.incubator.vector.DoubleVector;
import org.apiguardian.api.API;

/** {@link Superbee} on vectors. */
@API(status = INTERNAL)
public final class VectorSuperbee extends Superbee {
    @Override
    public void reconstruct(double[] values, int first, int count, double[] west, double[] east) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector centre = fromArray(SPECIES, values, first + i);
            DoubleVector behind = centre.sub(fromArray(SPECIES, values, first + i - 1));
            DoubleVector ahead = fromArray(SPECIES, values, first + i + 1).sub(centre);
            DoubleVector smaller = behind.abs().min(ahead.abs());
            DoubleVector size = smaller.min(behind.abs().max(ahead.abs()).mul(0.5));
            DoubleVector half = zero.blend(size.blend(size.neg(), ahead.lt(zero)), zero.lt(behind.mul(ahead)));
            centre.sub(half).intoArray(west, i);
            centre.add(half).intoArray(east, i);
        }
    }
}

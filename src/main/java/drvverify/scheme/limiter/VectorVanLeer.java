package drvverify.scheme.limiter;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.apiguardian.api.API.Status.INTERNAL;

import jdk.incubator.vector.DoubleVector;
import org.apiguardian.api.API;

/** {@link VanLeer} on vectors. */
@API(status = INTERNAL)
public final class VectorVanLeer extends VanLeer {
    @Override
    public void reconstruct(double[] values, int first, int count, double[] west, double[] east) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector centre = fromArray(SPECIES, values, first + i);
            DoubleVector behind = centre.sub(fromArray(SPECIES, values, first + i - 1));
            DoubleVector ahead = fromArray(SPECIES, values, first + i + 1).sub(centre);
            DoubleVector product = behind.mul(ahead);
            DoubleVector half = zero.blend(product.div(behind.add(ahead)), zero.lt(product));
            centre.sub(half).intoArray(west, i);
            centre.add(half).intoArray(east, i);
        }
    }
}

package drvverify.scheme;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** {@link Muscl} on vectors. */
final class VectorMuscl extends Muscl {
    @Override
    public void reconstruct(double[] values, int first, int count, double[] west, double[] east) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector centre = fromArray(SPECIES, values, first + i);
            DoubleVector behind = centre.sub(fromArray(SPECIES, values, first + i - 1));
            DoubleVector ahead = fromArray(SPECIES, values, first + i + 1).sub(centre);
            DoubleVector size =
                    behind.abs().min(ahead.abs()).min(behind.add(ahead).abs().mul(0.25));
            DoubleVector halfSlope = zero.blend(size.blend(size.neg(), ahead.lt(zero)), zero.lt(behind.mul(ahead)));
            centre.sub(halfSlope).intoArray(west, i);
            centre.add(halfSlope).intoArray(east, i);
        }
    }
}

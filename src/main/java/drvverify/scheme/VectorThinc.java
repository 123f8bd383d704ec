package drvverify.scheme;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** {@link Thinc} on vectors. */
final class VectorThinc extends Thinc {
    @Override
    public void reconstruct(double[] values, int first, int count, double[] west, double[] east) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        double[] c = INVERSE_FACTORIAL;
        for (int i = 0; i < count; i += LANES) {
            DoubleVector before = fromArray(SPECIES, values, first + i - 1);
            DoubleVector centre = fromArray(SPECIES, values, first + i);
            DoubleVector after = fromArray(SPECIES, values, first + i + 1);
            DoubleVector behind = centre.sub(before);
            DoubleVector ahead = after.sub(centre);
            DoubleVector jump = behind.add(ahead);
            DoubleVector y = behind.sub(ahead).div(jump).mul(BETA);
            DoubleVector s = y.mul(y);
            // Horner's rule, unrolled: a vector carried round an inner loop is allocated.
            DoubleVector cosh = s.mul(c[20])
                    .add(c[18])
                    .mul(s)
                    .add(c[16])
                    .mul(s)
                    .add(c[14])
                    .mul(s)
                    .add(c[12])
                    .mul(s)
                    .add(c[10])
                    .mul(s)
                    .add(c[8])
                    .mul(s)
                    .add(c[6])
                    .mul(s)
                    .add(c[4])
                    .mul(s)
                    .add(c[2])
                    .mul(s)
                    .add(c[0]);
            DoubleVector sinh = s.mul(c[21])
                    .add(c[19])
                    .mul(s)
                    .add(c[17])
                    .mul(s)
                    .add(c[15])
                    .mul(s)
                    .add(c[13])
                    .mul(s)
                    .add(c[11])
                    .mul(s)
                    .add(c[9])
                    .mul(s)
                    .add(c[7])
                    .mul(s)
                    .add(c[5])
                    .mul(s)
                    .add(c[3])
                    .mul(s)
                    .add(c[1])
                    .mul(y);
            DoubleVector scale = jump.mul(HALF_OVER_SINH_BETA);
            VectorMask<Double> monotone = zero.lt(behind.mul(ahead));
            centre.blend(before.add(cosh.add(sinh).sub(EXP_MINUS_BETA).mul(scale)), monotone)
                    .intoArray(west, i);
            centre.blend(after.sub(cosh.sub(sinh).sub(EXP_MINUS_BETA).mul(scale)), monotone)
                    .intoArray(east, i);
        }
    }
}

package drvverify.scheme;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** {@link Weno5} on vectors. */
final class VectorWeno5 extends Weno5 {
    VectorWeno5(boolean zWeights, double epsilon) {
        super(zWeights, epsilon);
    }

    @Override
    public void reconstruct(double[] values, int first, int count, double[] west, double[] east) {
        for (int i = 0; i < count; i += LANES) {
            int j = first + i;
            DoubleVector before = fromArray(SPECIES, values, j - 1);
            DoubleVector centre = fromArray(SPECIES, values, j);
            DoubleVector after = fromArray(SPECIES, values, j + 1);
            DoubleVector d0 = before.sub(fromArray(SPECIES, values, j - 2));
            DoubleVector d1 = centre.sub(before);
            DoubleVector d2 = after.sub(centre);
            DoubleVector d3 = fromArray(SPECIES, values, j + 2).sub(after);

            DoubleVector curve = d1.sub(d0);
            DoubleVector slope = d1.mul(3).sub(d0);
            DoubleVector beta0 =
                    curve.mul(curve).mul(CURVATURE).add(slope.mul(slope)).add(epsilon);
            curve = d2.sub(d1);
            slope = d1.add(d2);
            DoubleVector beta1 =
                    curve.mul(curve).mul(CURVATURE).add(slope.mul(slope)).add(epsilon);
            curve = d3.sub(d2);
            slope = d2.mul(3).sub(d3);
            DoubleVector beta2 =
                    curve.mul(curve).mul(CURVATURE).add(slope.mul(slope)).add(epsilon);

            DoubleVector w0 = beta1.mul(beta2);
            DoubleVector w1 = beta0.mul(beta2);
            DoubleVector w2 = beta0.mul(beta1);
            if (zWeights) {
                DoubleVector tau = beta0.sub(beta2).abs();
                w0 = w0.mul(beta0.add(tau));
                w1 = w1.mul(beta1.add(tau));
                w2 = w2.mul(beta2.add(tau));
            } else {
                w0 = w0.mul(w0);
                w1 = w1.mul(w1);
                w2 = w2.mul(w2);
            }
            w1 = w1.mul(6);

            DoubleVector near = w2.mul(3);
            DoubleVector sum = w0.mul(d1.mul(5).sub(d0.add(d0)))
                    .add(w1.mul(d1.add(d2.add(d2))))
                    .add(near.mul(d2.mul(4).sub(d3)));
            centre.add(sum.div(w0.add(w1).add(near).mul(6))).intoArray(east, i);
            near = w0.mul(3);
            sum = w2.mul(d2.mul(5).sub(d3.add(d3)))
                    .add(w1.mul(d2.add(d1.add(d1))))
                    .add(near.mul(d1.mul(4).sub(d0)));
            centre.sub(sum.div(w2.add(w1).add(near).mul(6))).intoArray(west, i);
        }
    }
}

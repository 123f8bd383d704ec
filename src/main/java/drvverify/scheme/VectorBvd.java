package drvverify.scheme;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import drvverify.scheme.stepping.InterfaceReconstruction;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** {@link Bvd} on vectors. */
final class VectorBvd extends Bvd {
    VectorBvd(InterfaceReconstruction smooth, InterfaceReconstruction sharp) {
        super(smooth, sharp);
    }

    @Override
    void choose(double[] values, int first, int count, double[] west, double[] east) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector centre = fromArray(SPECIES, values, first + i);
            DoubleVector slopes = centre.sub(fromArray(SPECIES, values, first + i - 1))
                    .mul(fromArray(SPECIES, values, first + i + 1).sub(centre));
            DoubleVector smoothW = fromArray(SPECIES, smoothWest, i + 1);
            DoubleVector smoothE = fromArray(SPECIES, smoothEast, i + 1);
            DoubleVector sharpW = fromArray(SPECIES, sharpWest, i + 1);
            DoubleVector sharpE = fromArray(SPECIES, sharpEast, i + 1);
            DoubleVector smoothVariation = fromArray(SPECIES, smoothEast, i)
                    .sub(smoothW)
                    .abs()
                    .add(smoothE.sub(fromArray(SPECIES, smoothWest, i + 2)).abs());
            DoubleVector sharpVariation = fromArray(SPECIES, sharpEast, i)
                    .sub(sharpW)
                    .abs()
                    .add(sharpE.sub(fromArray(SPECIES, sharpWest, i + 2)).abs());
            // No variation is below zero, so zero stands for "not monotone".
            VectorMask<Double> jump = sharpVariation.lt(zero.blend(smoothVariation, zero.lt(slopes)));
            smoothW.blend(sharpW, jump).intoArray(west, i);
            smoothE.blend(sharpE, jump).intoArray(east, i);
        }
    }
}

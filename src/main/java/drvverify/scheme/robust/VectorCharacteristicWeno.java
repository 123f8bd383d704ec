package drvverify.scheme.robust;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Rows;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** {@link CharacteristicWeno} on vectors. Cells with a negative face pressure or worse go to the plain code. */
final class VectorCharacteristicWeno extends CharacteristicWeno {
    VectorCharacteristicWeno(IdealGas gas) {
        super(gas);
    }

    @Override
    void project(Rows primitive, int first, int count) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector rho = fromArray(SPECIES, primitive.first, first + i);
            DoubleVector u = fromArray(SPECIES, primitive.second, first + i);
            DoubleVector modulus = fromArray(SPECIES, primitive.third, first + i)
                    .mul(gamma)
                    .add(rho.mul(u).mul(u).mul(COLD));
            DoubleVector overRho = one.div(rho);
            DoubleVector overModulus = one.div(modulus);
            DoubleVector c = modulus.mul(overRho).sqrt();
            modulus.intoArray(bulk, i);
            c.intoArray(sound, i);
            DoubleVector overSound = c.mul(rho).mul(overModulus);
            for (int k = 0; k < 4; k++) {
                int j = first + i + k - 2;
                DoubleVector compression = fromArray(SPECIES, primitive.third, j + 1)
                        .sub(fromArray(SPECIES, primitive.third, j))
                        .mul(overModulus);
                DoubleVector mach = fromArray(SPECIES, primitive.second, j + 1)
                        .sub(fromArray(SPECIES, primitive.second, j))
                        .mul(overSound);
                compression.sub(mach).intoArray(differences[k].first, i);
                compression.add(mach).intoArray(differences[k].second, i);
                fromArray(SPECIES, primitive.first, j + 1)
                        .sub(fromArray(SPECIES, primitive.first, j))
                        .mul(overRho)
                        .sub(compression)
                        .intoArray(differences[k].third, i);
            }
        }
    }

    @Override
    void weigh(int wave, int count) {
        double[] farBehind = differences[0].get(wave);
        double[] justBehind = differences[1].get(wave);
        double[] justAhead = differences[2].get(wave);
        double[] farAhead = differences[3].get(wave);
        double[] toWest = westRise.get(wave);
        double[] toEast = eastRise.get(wave);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector d1 = fromArray(SPECIES, justBehind, i);
            DoubleVector d2 = fromArray(SPECIES, justAhead, i);
            DoubleVector c0 = d1.sub(fromArray(SPECIES, farBehind, i));
            DoubleVector c1 = d2.sub(d1);
            DoubleVector c2 = fromArray(SPECIES, farAhead, i).sub(d2);
            DoubleVector slope0 = d1.add(d1).add(c0);
            DoubleVector slope1 = d1.add(d2);
            DoubleVector slope2 = d2.add(d2).sub(c2);
            DoubleVector beta0 =
                    c0.mul(c0).mul(CURVATURE).add(slope0.mul(slope0)).add(EPSILON);
            DoubleVector beta1 =
                    c1.mul(c1).mul(CURVATURE).add(slope1.mul(slope1)).add(EPSILON);
            DoubleVector beta2 =
                    c2.mul(c2).mul(CURVATURE).add(slope2.mul(slope2)).add(EPSILON);
            fromArray(SPECIES, indicators.first, i).add(beta0).intoArray(indicators.first, i);
            fromArray(SPECIES, indicators.second, i).add(beta1).intoArray(indicators.second, i);
            fromArray(SPECIES, indicators.third, i).add(beta2).intoArray(indicators.third, i);

            DoubleVector tau = beta0.sub(beta2);
            tau = tau.mul(tau);
            beta0 = beta0.mul(beta0);
            beta1 = beta1.mul(beta1);
            beta2 = beta2.mul(beta2);
            DoubleVector w0 = beta1.mul(beta2).mul(beta0.add(tau));
            DoubleVector w1 = beta0.mul(beta2).mul(beta1.add(tau)).mul(6);
            DoubleVector w2 = beta0.mul(beta1).mul(beta2.add(tau));

            DoubleVector behind = w0.mul(c0.sub(c1));
            DoubleVector ahead = w2.mul(c1.sub(c2));
            DoubleVector outer =
                    behind.add(behind).add(ahead.mul(3)).div(w0.add(w1).add(w2.mul(3)));
            slope1.add(d2).add(outer).mul(1.0 / 6).intoArray(toEast, i);
            outer = ahead.add(ahead).add(behind.mul(3)).div(w2.add(w1).add(w0.mul(3)));
            slope1.add(d1).add(outer).mul(1.0 / 6).intoArray(toWest, i);
        }
    }

    @Override
    void toFaces(Rows primitive, int first, int from, int to) {
        findSmoothness(from, to);
        for (int i = toPositiveFaces(primitive, first, from, to); i < to; ) {
            super.toFaces(primitive, first, i, Math.min(to, i + LANES));
            i = toPositiveFaces(primitive, first, i + LANES, to);
        }
    }

    private void findSmoothness(int from, int to) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        DoubleVector rough = DoubleVector.broadcast(SPECIES, ROUGH);
        for (int i = from; i < to; i += LANES) {
            DoubleVector left = fromArray(SPECIES, indicators.first, i);
            DoubleVector middle = fromArray(SPECIES, indicators.second, i);
            DoubleVector right = fromArray(SPECIES, indicators.third, i);
            VectorMask<Double> rising = left.lt(right);
            DoubleVector most = left.blend(right, rising);
            DoubleVector least = right.blend(left, rising);
            DoubleVector share =
                    rough.sub(most.blend(middle, most.lt(middle)).div(least.blend(middle, middle.lt(least))));
            share.blend(zero, share.lt(zero)).blend(one, one.lt(share)).intoArray(smoothness, i);
        }
    }

    /** Returns where it met a vector with a face that is not positive, or an entry past the end. */
    private int toPositiveFaces(Rows primitive, int first, int from, int to) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        int i = from;
        for (; i < to; i += LANES) {
            DoubleVector rho = fromArray(SPECIES, primitive.first, first + i);
            DoubleVector u = fromArray(SPECIES, primitive.second, first + i);
            DoubleVector p = fromArray(SPECIES, primitive.third, first + i);
            DoubleVector halfSound = fromArray(SPECIES, sound, i).mul(0.5);
            DoubleVector modulus = fromArray(SPECIES, bulk, i);

            DoubleVector slow = fromArray(SPECIES, westRise.first, i);
            DoubleVector fast = fromArray(SPECIES, westRise.second, i);
            DoubleVector compression = slow.add(fast).mul(0.5);
            DoubleVector rhoWest = rho.sub(
                    fromArray(SPECIES, westRise.third, i).add(compression).mul(rho));
            DoubleVector pWest = p.sub(compression.mul(modulus));
            rhoWest.intoArray(west.first, i);
            u.sub(fast.sub(slow).mul(halfSound)).intoArray(west.second, i);
            pWest.intoArray(west.third, i);

            slow = fromArray(SPECIES, eastRise.first, i);
            fast = fromArray(SPECIES, eastRise.second, i);
            compression = slow.add(fast).mul(0.5);
            DoubleVector rhoEast = rho.add(
                    fromArray(SPECIES, eastRise.third, i).add(compression).mul(rho));
            DoubleVector pEast = p.add(compression.mul(modulus));
            rhoEast.intoArray(east.first, i);
            u.add(fast.sub(slow).mul(halfSound)).intoArray(east.second, i);
            pEast.intoArray(east.third, i);

            VectorMask<Double> positive =
                    zero.lt(rhoWest).and(zero.lt(rhoEast)).and(zero.lt(pWest)).and(zero.lt(pEast));
            if (!positive.allTrue()) {
                break;
            }
        }
        return i;
    }
}

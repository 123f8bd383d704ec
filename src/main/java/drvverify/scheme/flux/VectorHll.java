package drvverify.scheme.flux;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Rows;
import jdk.incubator.vector.DoubleVector;
import org.apiguardian.api.API;

/** {@link Hll} on vectors. */
@API(status = INTERNAL)
public final class VectorHll extends Hll {
    public VectorHll(IdealGas gas, WaveSpeeds speeds) {
        super(gas, speeds);
    }

    @Override
    void combine(Rows east, Rows west, int faces, Rows flux) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1.0);
        for (int i = 0; i < faces; i += LANES) {
            DoubleVector sL = fromArray(SPECIES, slowest, i).min(zero);
            DoubleVector sR = fromArray(SPECIES, fastest, i).max(zero);
            DoubleVector overSpan = one.div(sR.sub(sL));
            DoubleVector shareL = sR.mul(overSpan);
            DoubleVector shareR = sL.neg().mul(overSpan);
            DoubleVector rhoL = fromArray(SPECIES, east.first, i);
            DoubleVector rhoR = fromArray(SPECIES, west.first, i + 1);
            DoubleVector uL = fromArray(SPECIES, east.second, i);
            DoubleVector uR = fromArray(SPECIES, west.second, i + 1);
            DoubleVector pL = fromArray(SPECIES, east.third, i);
            DoubleVector pR = fromArray(SPECIES, west.third, i + 1);
            DoubleVector sentL = shareL.mul(uL.sub(sL));
            DoubleVector sentR = shareR.mul(uR.sub(sR));
            DoubleVector momentumL = rhoL.mul(uL);
            DoubleVector momentumR = rhoR.mul(uR);
            DoubleVector energyL =
                    pL.mul(energyPerPressure).add(momentumL.mul(uL).mul(0.5));
            DoubleVector energyR =
                    pR.mul(energyPerPressure).add(momentumR.mul(uR).mul(0.5));
            DoubleVector pushL = shareL.mul(pL);
            DoubleVector pushR = shareR.mul(pR);
            rhoL.mul(sentL).add(rhoR.mul(sentR)).intoArray(flux.first, i);
            momentumL.mul(sentL).add(pushL).add(momentumR.mul(sentR).add(pushR)).intoArray(flux.second, i);
            energyL.mul(sentL)
                    .add(pushL.mul(uL))
                    .add(energyR.mul(sentR).add(pushR.mul(uR)))
                    .intoArray(flux.third, i);
        }
    }
}

package drvverify.scheme.flux;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Rows;
import jdk.incubator.vector.DoubleVector;
import org.apiguardian.api.API;

/** {@link DavisSpeeds} on vectors. */
@API(status = INTERNAL)
public final class VectorDavisSpeeds extends DavisSpeeds {
    public VectorDavisSpeeds(IdealGas gas) {
        super(gas);
    }

    @Override
    public void estimate(Rows east, Rows west, int faces, double[] slowest, double[] fastest) {
        for (int i = 0; i < faces; i += LANES) {
            DoubleVector cL = fromArray(SPECIES, east.third, i)
                    .mul(gamma)
                    .div(fromArray(SPECIES, east.first, i))
                    .sqrt();
            DoubleVector cR = fromArray(SPECIES, west.third, i + 1)
                    .mul(gamma)
                    .div(fromArray(SPECIES, west.first, i + 1))
                    .sqrt();
            DoubleVector uL = fromArray(SPECIES, east.second, i);
            DoubleVector uR = fromArray(SPECIES, west.second, i + 1);
            uL.sub(cL).min(uR.sub(cR)).intoArray(slowest, i);
            uL.add(cL).max(uR.add(cR)).intoArray(fastest, i);
        }
    }
}

package drvverify.scheme.stepping;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import org.apiguardian.api.API;

/** Finds the speed that sets the time step. */
@API(status = INTERNAL)
public class Signals {
    final double gamma;

    public Signals(IdealGas gas) {
        gamma = gas.gamma();
    }

    /** The largest |u| + c in the cells from {@code from} up to {@code to}; NaN if any is. */
    public double fastest(Rows primitive, int from, int to) {
        double fastest = 0;
        for (int j = from; j < to; j++) {
            double sound = Math.sqrt(primitive.third[j] * gamma / (primitive.first[j] + Floors.NOT_ZERO));
            fastest = Math.max(fastest, Math.abs(primitive.second[j]) + sound);
        }
        return fastest;
    }
}

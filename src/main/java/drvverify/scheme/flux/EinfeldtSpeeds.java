package drvverify.scheme.flux;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/**
 * Roe's outer speeds, or each side's own if that is further out (Einfeldt, Munz, Roe and Sjogreen, J. Comput. Phys. 92,
 * 1991). With these speeds HLL is called HLLE.
 */
@API(status = INTERNAL)
public final class EinfeldtSpeeds implements WaveSpeeds {
    private final RoeAverage mean;

    public EinfeldtSpeeds(IdealGas gas) {
        mean = new RoeAverage(gas);
    }

    @Override
    public void estimate(Rows east, Rows west, int faces, double[] slowest, double[] fastest) {
        for (int i = 0; i < faces; i++) {
            mean.takeAt(east, west, i);
            slowest[i] = Math.min(east.second[i] - mean.leftSound, mean.velocity - mean.sound);
            fastest[i] = Math.max(west.second[i + 1] + mean.rightSound, mean.velocity + mean.sound);
        }
    }
}

package drvverify.scheme.flux;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/** The least u - c and the largest u + c of the two states (Davis, SIAM J. Sci. Stat. Comput. 9, 1988). */
@API(status = INTERNAL)
public class DavisSpeeds implements WaveSpeeds {
    final double gamma;

    public DavisSpeeds(IdealGas gas) {
        gamma = gas.gamma();
    }

    @Override
    public void estimate(Rows east, Rows west, int faces, double[] slowest, double[] fastest) {
        for (int i = 0; i < faces; i++) {
            double cL = Math.sqrt(east.third[i] * gamma / east.first[i]);
            double cR = Math.sqrt(west.third[i + 1] * gamma / west.first[i + 1]);
            slowest[i] = Math.min(east.second[i] - cL, west.second[i + 1] - cR);
            fastest[i] = Math.max(east.second[i] + cL, west.second[i + 1] + cR);
        }
    }
}

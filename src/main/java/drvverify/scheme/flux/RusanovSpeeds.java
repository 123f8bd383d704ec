package drvverify.scheme.flux;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/**
 * The larger |u| + c of the two states, in both directions. With these speeds HLL is Rusanov's flux (USSR Comput. Math.
 * Math. Phys. 1, 1962), which is also called local Lax-Friedrichs.
 */
@API(status = INTERNAL)
public record RusanovSpeeds(DavisSpeeds davis) implements WaveSpeeds {
    @Override
    public void estimate(Rows east, Rows west, int faces, double[] slowest, double[] fastest) {
        davis.estimate(east, west, faces, slowest, fastest);
        // The compiler vectorises this loop by itself.
        for (int i = 0; i < faces; i++) {
            double speed = Math.max(-slowest[i], fastest[i]);
            slowest[i] = -speed;
            fastest[i] = speed;
        }
    }
}

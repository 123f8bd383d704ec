package drvverify.scheme.flux;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import org.apiguardian.api.API;

/** Roe's flux with Harten's entropy fix (J. Comput. Phys. 49, 1983) in the two acoustic waves. */
@API(status = INTERNAL)
public final class FixedRoe extends Roe {
    /** Harten's delta, over Roe's sound speed. He leaves its value open. */
    private static final double WIDTH = 0.2;

    public FixedRoe(IdealGas gas) {
        super(gas);
    }

    @Override
    double damping(double speed, double sound) {
        double delta = WIDTH * sound;
        return Math.abs(speed) < delta ? (speed * speed + delta * delta) / (2 * delta) : Math.abs(speed);
    }
}

package drvverify.scheme.limiter;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The central slope, but no more than twice either difference (van Leer, J. Comput. Phys. 23, 1977). */
@API(status = INTERNAL)
public class MonotonizedCentral extends Muscl {
    @Override
    final double halfSlope(double behind, double ahead) {
        return signed(
                Math.min(Math.min(Math.abs(behind), Math.abs(ahead)), Math.abs(behind + ahead) * 0.25), behind, ahead);
    }
}

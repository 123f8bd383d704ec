package drvverify.scheme.limiter;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The harmonic mean of the two differences (van Leer, J. Comput. Phys. 14, 1974). */
@API(status = INTERNAL)
public class VanLeer extends Muscl {
    @Override
    final double halfSlope(double behind, double ahead) {
        double product = behind * ahead;
        return product > 0 ? product / (behind + ahead) : 0;
    }
}

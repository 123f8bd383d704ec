package drvverify.scheme.limiter;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The mean of the two differences, with no limiter (Fromm, J. Comput. Phys. 3, 1968). It rings at a jump. */
@API(status = INTERNAL)
public class CentralSlope extends Muscl {
    @Override
    final double halfSlope(double behind, double ahead) {
        return (behind + ahead) * 0.25;
    }
}

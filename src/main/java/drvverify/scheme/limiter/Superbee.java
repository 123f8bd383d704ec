package drvverify.scheme.limiter;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The larger of the two differences, but no more than twice the smaller (Roe, Ann. Rev. Fluid Mech. 18, 1986). */
@API(status = INTERNAL)
public class Superbee extends Muscl {
    @Override
    final double halfSlope(double behind, double ahead) {
        double smaller = Math.min(Math.abs(behind), Math.abs(ahead));
        double larger = Math.max(Math.abs(behind), Math.abs(ahead));
        return signed(Math.min(smaller, larger * 0.5), behind, ahead);
    }
}

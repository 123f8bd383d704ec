package drvverify.scheme.limiter;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The smaller of the two differences (Roe, Ann. Rev. Fluid Mech. 18, 1986). */
@API(status = INTERNAL)
public class Minmod extends Muscl {
    @Override
    final double halfSlope(double behind, double ahead) {
        return signed(Math.min(Math.abs(behind), Math.abs(ahead)) * 0.5, behind, ahead);
    }
}

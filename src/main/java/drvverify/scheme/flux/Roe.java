package drvverify.scheme.flux;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/**
 * Roe's linearised flux (J. Comput. Phys. 43, 1981). It takes a fan through a sonic point for a jump, and does not keep
 * the gas positive in a strong expansion.
 */
@API(status = INTERNAL)
public class Roe implements InterfaceFlux {
    private final double enthalpyPerPressure;
    private final RoeAverage mean;

    public Roe(IdealGas gas) {
        enthalpyPerPressure = gas.gamma() / (gas.gamma() - 1);
        mean = new RoeAverage(gas);
    }

    /** The size of an acoustic wave's speed, which sets how much that wave is damped. */
    double damping(double speed, double sound) {
        return Math.abs(speed);
    }

    @Override
    public final void compute(Rows east, Rows west, int faces, Rows flux) {
        for (int i = 0; i < faces; i++) {
            mean.takeAt(east, west, i);
            double u = mean.velocity;
            double c = mean.sound;
            double uL = east.second[i];
            double uR = west.second[i + 1];
            double pL = east.third[i];
            double pR = west.third[i + 1];
            // Each wave's strength times the size of its speed.
            double compression = (pR - pL) / (c * c);
            double speeding = mean.density * (uR - uL) / c;
            double slow = damping(u - c, c) * (compression - speeding) * 0.5;
            double fast = damping(u + c, c) * (compression + speeding) * 0.5;
            double contact = Math.abs(u) * (west.first[i + 1] - east.first[i] - compression);
            double massL = east.first[i] * uL;
            double massR = west.first[i + 1] * uR;
            double energyL = uL * (pL * enthalpyPerPressure + massL * uL * 0.5);
            double energyR = uR * (pR * enthalpyPerPressure + massR * uR * 0.5);
            double all = (slow + fast) + contact;
            flux.first[i] = ((massL + massR) - all) * 0.5;
            flux.second[i] = (((massL * uL + pL) + (massR * uR + pR)) - (all * u + (fast - slow) * c)) * 0.5;
            flux.third[i] = ((energyL + energyR)
                            - ((slow + fast) * mean.enthalpy + (fast - slow) * u * c + contact * u * u * 0.5))
                    * 0.5;
        }
    }
}

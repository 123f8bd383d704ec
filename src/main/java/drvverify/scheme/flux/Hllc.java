package drvverify.scheme.flux;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Floors;
import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/**
 * The HLLC flux (Toro, Spruce and Speares, Shock Waves 4, 1994) with Davis's wave speeds, which falls back to HLL where a star state is not physical (Appendix A).
 *
 * <p>The star densities are positive exactly when S_L &lt; S_M &lt; S_R, and with these wave speeds the star energies
 * then are too, so the paper's validity test comes down to that order and the two star pressures.
 */
@API(status = INTERNAL)
public class Hllc implements InterfaceFlux {
    final double gamma;
    final double floor;
    final double energyPerPressure;

    /** S_M must exceed this. */
    final double leastContactSpeed;

    private final boolean upwindedHll;

    /** The two flags are the readings of Appendix A that {@code SchemeSettings} describes. */
    public Hllc(IdealGas gas, double floor, boolean positiveContactSpeed, boolean upwindedHll) {
        this.upwindedHll = upwindedHll;
        this.floor = floor;
        gamma = gas.gamma();
        energyPerPressure = 1 / (gamma - 1);
        leastContactSpeed = positiveContactSpeed ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void compute(Rows east, Rows west, int faces, Rows flux) {
        for (int i = 0; i < faces; i++) {
            face(east, west, i, flux);
        }
    }

    final void face(Rows east, Rows west, int i, Rows flux) {
        double rhoL = Floors.atLeast(east.first[i], floor);
        double uL = east.second[i];
        double pL = Floors.atLeast(east.third[i], floor);
        double rhoR = Floors.atLeast(west.first[i + 1], floor);
        double uR = west.second[i + 1];
        double pR = Floors.atLeast(west.third[i + 1], floor);
        double cL = Math.sqrt(pL * gamma / rhoL);
        double cR = Math.sqrt(pR * gamma / rhoR);
        double sL = Floors.atMost(uL - cL, uR - cR);
        double sR = Floors.atLeast(uL + cL, uR + cR);
        double massL = rhoL * (sL - uL);
        double massR = rhoR * (sR - uR);
        double sM = ((pR - pL) + (massL * uL - massR * uR)) / Floors.atMost(massL - massR, -floor);

        boolean valid = sL < sM
                && sM < sR
                && sM > leastContactSpeed
                && pL + massL * (sM - uL) > 0
                && pR + massR * (sM - uR) > 0;
        // In supersonic flow HLL is the upwind flux too; its formula, used there, would be unstable.
        if (!valid && upwindedHll && sL >= 0) {
            physical(rhoL, uL, pL, i, flux);
        } else if (!valid && upwindedHll && sR <= 0) {
            physical(rhoR, uR, pR, i, flux);
        } else if (!valid) {
            double energyL = energy(rhoL, uL, pL);
            double energyR = energy(rhoR, uR, pR);
            flux.first[i] = hll(sL, sR, rhoL, rhoR, rhoL * uL, rhoR * uR);
            flux.second[i] = hll(sL, sR, rhoL * uL, rhoR * uR, rhoL * uL * uL + pL, rhoR * uR * uR + pR);
            flux.third[i] = hll(sL, sR, energyL, energyR, uL * (energyL + pL), uR * (energyR + pR));
        } else if (sM >= 0) {
            upwind(rhoL, uL, pL, sL, sM, Floors.atMost(sL, 0), Floors.atMost(sL - sM, -floor), i, flux);
        } else {
            upwind(rhoR, uR, pR, sR, sM, Floors.atLeast(sR, 0), Floors.atLeast(sR - sM, floor), i, flux);
        }
    }

    /** F(U) + S (U* - U) on the upwind side of the contact. {@code crossing} is S, or zero in supersonic flow. */
    private void upwind(
            double rho, double u, double p, double s, double sM, double crossing, double gap, int i, Rows flux) {
        double momentum = rho * u;
        double energy = energy(rho, u, p);
        double mass = rho * (s - u);
        double overGap = 1 / gap;
        double starDensity = mass * overGap;
        double starEnergy = ((s - u) * energy + (sM - u) * (mass * sM + p)) * overGap;
        flux.first[i] = momentum + crossing * (starDensity - rho);
        flux.second[i] = momentum * u + p + crossing * (starDensity * sM - momentum);
        flux.third[i] = u * (energy + p) + crossing * (starEnergy - energy);
    }

    private void physical(double rho, double u, double p, int i, Rows flux) {
        flux.first[i] = rho * u;
        flux.second[i] = rho * u * u + p;
        flux.third[i] = u * (energy(rho, u, p) + p);
    }

    private double energy(double rho, double u, double p) {
        return p * energyPerPressure + rho * u * u * 0.5;
    }

    private double hll(double sL, double sR, double left, double right, double fluxL, double fluxR) {
        return (sR * fluxL - sL * fluxR + sL * sR * (right - left)) / Floors.atLeast(sR - sL, floor);
    }
}

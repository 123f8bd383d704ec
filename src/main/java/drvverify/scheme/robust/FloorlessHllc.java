package drvverify.scheme.robust;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Floors;
import drvverify.scheme.stepping.Rows;

/**
 * The HLLC flux with Davis's wave speeds, for any states: cold gas and a vacuum too.
 *
 * <p>With these speeds the contact lies between the outer waves and both star states are physical, so nothing needs a
 * floor. The flux is written as that of the star state, so a contact at rest or a wall passes exactly no mass.
 */
final class FloorlessHllc {

    final double gamma;
    final double energyPerPressure;

    FloorlessHllc(IdealGas gas) {
        gamma = gas.gamma();
        energyPerPressure = 1 / (gamma - 1);
    }

    /** Zero in a vacuum. */
    double soundSpeed(Rows primitive, int i) {
        return Math.sqrt(primitive.third[i] * gamma / (primitive.first[i] + Floors.NOT_ZERO));
    }

    /** Face i lies between the primitive states {@code east[i]} and {@code west[i + 1]}, of sound speeds cL and cR. */
    void face(Rows east, Rows west, int i, double cL, double cR, Rows flux) {
        double rhoL = east.first[i];
        double uL = east.second[i];
        double pL = east.third[i];
        double rhoR = west.first[i + 1];
        double uR = west.second[i + 1];
        double pR = west.third[i + 1];
        // How fast each outer wave runs into its gas. Taken from S_L and S_R, a tiny sound speed would be lost.
        double closing = uL - uR;
        double intoL = Floors.atLeast(closing + cR, cL);
        double intoR = Floors.atLeast(closing + cL, cR);
        double sL = uL - intoL;
        double sR = uR + intoR;
        if (sL >= 0) {
            carry(rhoL, uL, pL, energy(rhoL, uL, pL), i, flux);
        } else if (sR <= 0) {
            carry(rhoR, uR, pR, energy(rhoR, uR, pR), i, flux);
        } else {
            double swept = rhoL * intoL + rhoR * intoR;
            double overSwept = 1 / (swept + Floors.NOT_ZERO);
            double shareL = rhoL * intoL * overSwept;
            double shareR = rhoR * intoR * overSwept;
            double sM = (pL - pR) * overSwept + (shareL * uL + shareR * uR);
            // Each side's own formula for this pressure would drown a thin gas in a dense one's roundoff.
            double pM = shareR * pL + shareL * pR + shareL * shareR * swept * closing;
            if (sM < 0) {
                star(rhoR, uR, pR, intoR, sM, pM, i, flux);
            } else {
                star(rhoL, uL, pL, -intoL, sM, pM, i, flux);
            }
        }
    }

    /** The flux of the state between the contact and the wave of speed u + relative, by that wave's jump conditions. */
    private void star(double rho, double u, double p, double relative, double sM, double pM, int i, Rows flux) {
        double overGap = 1 / (u + relative - sM);
        double energy = (relative * energy(rho, u, p) + (pM * sM - p * u)) * overGap;
        carry(rho * relative * overGap, sM, pM, energy, i, flux);
    }

    private static void carry(double rho, double u, double p, double energy, int i, Rows flux) {
        flux.first[i] = rho * u;
        flux.second[i] = rho * u * u + p;
        flux.third[i] = u * (energy + p);
    }

    private double energy(double rho, double u, double p) {
        return p * energyPerPressure + rho * u * u * 0.5;
    }
}

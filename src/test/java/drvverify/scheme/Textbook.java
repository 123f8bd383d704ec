package drvverify.scheme;

import drvverify.gas.Conserved;
import drvverify.gas.IdealGas;
import drvverify.gas.State;
import drvverify.scheme.flux.InterfaceFlux;
import drvverify.scheme.integrator.CellUpdate;
import drvverify.scheme.stepping.Block;
import drvverify.scheme.stepping.InterfaceReconstruction;
import drvverify.scheme.stepping.Rows;

/**
 * WENO5-JS and HLLC exactly as the paper's Appendix A prints them: a check on the product's rearranged formulas, and
 * a place to plant faults.
 */
public final class Textbook {
    private Textbook() {}

    public static FiniteVolumeSolver faithful() {
        return solver(0.6, 1, 1);
    }

    /**
     * The paper has 0.6, 1 and 1.
     *
     * @param soundFactor multiplies the sound speed in the wave-speed estimates
     * @param stageFactor multiplies the weight of the second Runge-Kutta stage
     */
    public static FiniteVolumeSolver solver(double middleWeight, double soundFactor, double stageFactor) {
        Kernels fast = Kernels.fastest();
        boolean all = middleWeight == 0.6 && soundFactor == 1 && stageFactor == 1;
        return new FiniteVolumeSolver(
                new Kernels() {
                    @Override
                    InterfaceReconstruction weno(boolean zWeights, double epsilon) {
                        return all || middleWeight != 0.6
                                ? Textbook.weno(middleWeight, epsilon)
                                : fast.weno(zWeights, epsilon);
                    }

                    @Override
                    InterfaceFlux hllc(IdealGas gas, SchemeSettings settings) {
                        return all || soundFactor != 1 ? Textbook.hllc(gas, soundFactor) : fast.hllc(gas, settings);
                    }

                    @Override
                    CellUpdate cellUpdate(IdealGas gas, double floor) {
                        return new CellUpdate(gas, floor) {
                            @Override
                            public void advance(
                                    Block block,
                                    Rows start,
                                    Rows current,
                                    double weight,
                                    double dtOverDx,
                                    Rows next,
                                    Rows primitive) {
                                super.advance(
                                        block,
                                        start,
                                        current,
                                        weight == 0.25 ? weight * stageFactor : weight,
                                        dtOverDx,
                                        next,
                                        primitive);
                            }
                        };
                    }
                },
                true);
    }

    private static InterfaceReconstruction weno(double middleWeight, double epsilon) {
        return (v, first, count, west, east) -> {
            for (int i = 0, j = first; i < count; i++, j++) {
                east[i] = trace(v[j - 2], v[j - 1], v[j], v[j + 1], v[j + 2], middleWeight, epsilon);
                west[i] = trace(v[j + 2], v[j + 1], v[j], v[j - 1], v[j - 2], middleWeight, epsilon);
            }
        };
    }

    private static double trace(double a, double b, double c, double d, double e, double middleWeight, double epsilon) {
        double alpha0 = 0.1 / square(13.0 / 12 * square(a - 2 * b + c) + 0.25 * square(a - 4 * b + 3 * c) + epsilon);
        double alpha1 = middleWeight / square(13.0 / 12 * square(b - 2 * c + d) + 0.25 * square(b - d) + epsilon);
        double alpha2 = 0.3 / square(13.0 / 12 * square(c - 2 * d + e) + 0.25 * square(3 * c - 4 * d + e) + epsilon);
        return (alpha0 * (2 * a - 7 * b + 11 * c) + alpha1 * (-b + 5 * c + 2 * d) + alpha2 * (2 * c + 5 * d - e))
                / (6 * (alpha0 + alpha1 + alpha2));
    }

    private static InterfaceFlux hllc(IdealGas gas, double soundFactor) {
        return (east, west, faces, flux) -> {
            for (int i = 0; i < faces; i++) {
                Conserved face = hllc(gas, state(east, i), state(west, i + 1), soundFactor);
                flux.first[i] = face.mass();
                flux.second[i] = face.momentum();
                flux.third[i] = face.energy();
            }
        };
    }

    private static Conserved hllc(IdealGas gas, State l, State r, double soundFactor) {
        double cL = soundFactor * gas.soundSpeed(l);
        double cR = soundFactor * gas.soundSpeed(r);
        double sL = Math.min(l.velocity() - cL, r.velocity() - cR);
        double sR = Math.max(l.velocity() + cL, r.velocity() + cR);
        if (sL >= 0 || sR <= 0) {
            return gas.flux(sL >= 0 ? l : r);
        }
        double massL = l.density() * (sL - l.velocity());
        double massR = r.density() * (sR - r.velocity());
        double sM = (r.pressure() - l.pressure() + massL * l.velocity() - massR * r.velocity()) / (massL - massR);
        Conserved starL = star(gas, l, sL, sM);
        Conserved starR = star(gas, r, sR, sM);
        boolean valid = starL.mass() > 0
                && starR.mass() > 0
                && starL.energy() > 0
                && starR.energy() > 0
                && l.pressure() + massL * (sM - l.velocity()) > 0
                && r.pressure() + massR * (sM - r.velocity()) > 0;
        if (!valid) {
            return gas.flux(l)
                    .times(sR)
                    .minus(gas.flux(r).times(sL))
                    .plus(gas.conserved(r).minus(gas.conserved(l)).times(sL * sR))
                    .times(1 / (sR - sL));
        }
        return sM >= 0
                ? gas.flux(l).plus(starL.minus(gas.conserved(l)).times(sL))
                : gas.flux(r).plus(starR.minus(gas.conserved(r)).times(sR));
    }

    private static Conserved star(IdealGas gas, State k, double s, double sM) {
        double mass = k.density() * (s - k.velocity());
        double energy = gas.conserved(k).energy() / k.density() + (sM - k.velocity()) * (sM + k.pressure() / mass);
        return new Conserved(1, sM, energy).times(mass / (s - sM));
    }

    private static State state(Rows rows, int i) {
        return new State(Math.max(rows.first[i], 1e-14), rows.second[i], Math.max(rows.third[i], 1e-14));
    }

    private static double square(double value) {
        return value * value;
    }
}

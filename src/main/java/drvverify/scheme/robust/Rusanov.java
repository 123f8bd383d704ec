package drvverify.scheme.robust;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Rows;
import drvverify.scheme.stepping.Signals;

/** Rusanov's flux. Unlike HLLC it lets gas mix across a contact. */
final class Rusanov {
    private final Signals signals;
    private final double energyPerPressure;

    Rusanov(IdealGas gas) {
        signals = new Signals(gas);
        energyPerPressure = 1 / (gas.gamma() - 1);
    }

    /** The first-order flux through the face left of cell {@code face}. */
    void face(Rows primitive, int face, Rows flux) {
        double speed = signals.fastest(primitive, face - 1, face + 1);
        flux.fill(face, face + 1, 0);
        addHalf(primitive, face - 1, speed, face, flux);
        addHalf(primitive, face, -speed, face, flux);
    }

    /** Adds (F + speed U) / 2 of cell j. */
    private void addHalf(Rows primitive, int j, double speed, int face, Rows flux) {
        double rho = primitive.first[j];
        double u = primitive.second[j];
        double p = primitive.third[j];
        flux.first[face] += rho * (u + speed) * 0.5;
        flux.second[face] += (rho * u * (u + speed) + p) * 0.5;
        flux.third[face] += ((p * energyPerPressure + rho * u * u * 0.5) * (u + speed) + p * u) * 0.5;
    }
}

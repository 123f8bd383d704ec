package drvverify.scheme.integrator;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.scheme.stepping.Block;
import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/**
 * Hancock's step for MUSCL (van Leer, SIAM J. Sci. Stat. Comput. 5, 1984). Both face values of a cell, as conserved
 * variables, move half a step by the difference of their physical fluxes. One forward Euler step follows.
 */
@API(status = INTERNAL)
public final class Hancock extends ShuOsherForm {
    private final double energyPerPressure;

    public Hancock(CellUpdate update, int length) {
        super(update, length, 1);
        energyPerPressure = 1 / (update.gamma - 1);
    }

    @Override
    public boolean predictFaces(Block block, double dtOverDx) {
        Rows west = block.west;
        Rows east = block.east;
        double half = 0.5 * dtOverDx;
        for (int i = 0; i < block.reconstructedCells(); i++) {
            double mass = half * (momentum(west, i) - momentum(east, i));
            double momentum = half * (momentumFlux(west, i) - momentumFlux(east, i));
            double energy = half * (energyFlux(west, i) - energyFlux(east, i));
            add(west, i, mass, momentum, energy);
            add(east, i, mass, momentum, energy);
        }
        return true;
    }

    private void add(Rows face, int i, double mass, double momentum, double energy) {
        double newMomentum = momentum(face, i) + momentum;
        double newEnergy = energy(face, i) + energy;
        face.first[i] += mass;
        face.second[i] = newMomentum / face.first[i];
        face.third[i] = (newEnergy - newMomentum * face.second[i] * 0.5) * (update.gamma - 1);
    }

    private static double momentum(Rows face, int i) {
        return face.first[i] * face.second[i];
    }

    private double energy(Rows face, int i) {
        return face.third[i] * energyPerPressure + momentum(face, i) * face.second[i] * 0.5;
    }

    private static double momentumFlux(Rows face, int i) {
        return momentum(face, i) * face.second[i] + face.third[i];
    }

    private double energyFlux(Rows face, int i) {
        return face.second[i] * (energy(face, i) + face.third[i]);
    }
}

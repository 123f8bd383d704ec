package drvverify.formats.line;

import drvverify.gas.Mesh;
import drvverify.gas.Profile;

/** Density, velocity along the tube, and pressure or internal energy per volume, at positions along it. */
final class Cells {
    final double[] x;
    final double[] density;
    final double[] velocity;
    final double[] heat;

    Cells(int count) {
        x = new double[count];
        density = new double[count];
        velocity = new double[count];
        heat = new double[count];
    }

    int count() {
        return x.length;
    }

    /** Gives a cell the mean state of two of the other's, which may be the same one. */
    void setMean(int cell, Cells other, int first, int second) {
        density[cell] = (other.density[first] + other.density[second]) / 2;
        velocity[cell] = (other.velocity[first] + other.velocity[second]) / 2;
        heat[cell] = (other.heat[first] + other.heat[second]) / 2;
    }

    boolean haveSameState(int first, int second) {
        return density[first] == density[second] && velocity[first] == velocity[second] && heat[first] == heat[second];
    }

    Profile on(Mesh mesh) {
        return new Profile(mesh, density, velocity, heat);
    }
}

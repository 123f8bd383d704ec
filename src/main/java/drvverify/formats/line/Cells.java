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

    /** Gives a cell the state that lies a share of the way from one of the other's to another. */
    void setBetween(int cell, Cells other, int first, int second, double share) {
        density[cell] = other.density[first] + share * (other.density[second] - other.density[first]);
        velocity[cell] = other.velocity[first] + share * (other.velocity[second] - other.velocity[first]);
        heat[cell] = other.heat[first] + share * (other.heat[second] - other.heat[first]);
    }

    boolean haveSameState(int first, int second) {
        return density[first] == density[second] && velocity[first] == velocity[second] && heat[first] == heat[second];
    }

    Profile on(Mesh mesh) {
        return new Profile(mesh, density, velocity, heat);
    }
}

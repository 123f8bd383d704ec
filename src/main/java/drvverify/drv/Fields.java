package drvverify.drv;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import java.util.Arrays;
import org.apiguardian.api.API;

/** The primitive variables as plain arrays, with floors on density and pressure, and the cell width. */
@API(status = INTERNAL)
public final class Fields {
    public final double gamma;
    final double dx;
    public final double[] density;
    final double[] velocity;
    public final double[] pressure;

    private Fields(
            Profile profile, IdealGas gas, double floor, double densityUnit, double pressureUnit, double lengthUnit) {
        gamma = gas.gamma();
        dx = profile.mesh().meanWidth() / lengthUnit;
        density = profile.densities();
        velocity = profile.velocities();
        pressure = profile.pressures();
        double perVelocityUnit = Math.sqrt(densityUnit) / Math.sqrt(pressureUnit);
        for (int j = 0; j < density.length; j++) {
            density[j] = Math.max(density[j] / densityUnit, floor);
            velocity[j] *= perVelocityUnit;
            pressure[j] = Math.max(pressure[j] / pressureUnit, floor);
        }
    }

    /** In the profile's own units, as in the paper. */
    static Fields of(Profile profile, IdealGas gas, double floor) {
        return new Fields(profile, gas, floor, 1, 1, 1);
    }

    /** In units of the domain and of the larger end values, where the paper's absolute thresholds make sense. */
    static Fields withoutUnits(Profile profile, IdealGas gas, double floor) {
        double density = Math.max(profile.first().density(), profile.last().density());
        double pressure = Math.max(profile.first().pressure(), profile.last().pressure());
        return density > 0
                ? new Fields(
                        profile, gas, floor, density, pressure, profile.mesh().length())
                : of(profile, gas, floor);
    }

    /** In units of one cell, and of the largest density and the largest flux of momentum, which cold gas has too. */
    public static Fields inLargestValues(Profile profile, IdealGas gas, double floor) {
        double density = Double.MIN_NORMAL;
        double pressure = Double.MIN_NORMAL;
        for (int j = 0; j < profile.cells(); j++) {
            density = Math.max(density, profile.density(j));
            pressure = Math.max(
                    pressure, profile.pressure(j) + profile.density(j) * profile.velocity(j) * profile.velocity(j));
        }
        return new Fields(profile, gas, floor, density, pressure, profile.mesh().meanWidth());
    }

    public int cells() {
        return density.length;
    }

    /** D0, the centred difference with edge padding. */
    public double[] derivative(double[] values) {
        int last = values.length - 1;
        double overTwoCells = 0.5 / dx;
        double[] slopes = new double[values.length];
        for (int j = 1; j < last; j++) {
            slopes[j] = (values[j + 1] - values[j - 1]) * overTwoCells;
        }
        slopes[0] = (values[1] - values[0]) * overTwoCells;
        slopes[last] = (values[last] - values[last - 1]) * overTwoCells;
        return slopes;
    }

    /** max(D0 u, 0), the positive velocity gradient of Section 4.7. */
    double[] expansion() {
        double[] slope = derivative(velocity);
        Arrays.setAll(slope, j -> Math.max(slope[j], 0));
        return slope;
    }

    /** Runs of equal values are common and logarithms dear, so each run takes one. */
    static double[] log(double[] values) {
        double[] logs = new double[values.length];
        for (int j = 0; j < values.length; j++) {
            logs[j] = j > 0 && values[j] == values[j - 1] ? logs[j - 1] : Math.log(values[j]);
        }
        return logs;
    }
}

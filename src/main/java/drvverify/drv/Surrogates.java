package drvverify.drv;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import java.util.Arrays;
import org.apiguardian.api.API;

/** Step 2: the discrete DRVs of the paper's equation 4.2, one for each wave family. */
public final class Surrogates {
    final double[] w;
    final double[] z;
    final double[] s;

    Surrogates(double[] w, double[] z, double[] s) {
        this.w = w;
        this.z = z;
        this.s = s;
    }

    /** The unfiltered DRVs of a profile on a uniform mesh. */
    public static Surrogates of(Profile profile, IdealGas gas, DrvSettings settings) {
        return of(Fields.of(profile, gas, settings.get(Constant.FLOOR)), settings.chainRuleEntropy());
    }

    @API(status = INTERNAL)
    public static Surrogates of(Fields fields, boolean chainRuleEntropy) {
        double[] velocitySlope = fields.derivative(fields.velocity);
        double[] pressureSlope = fields.derivative(fields.pressure);
        double[] w = new double[fields.cells()];
        double[] z = new double[fields.cells()];
        for (int j = 0; j < w.length; j++) {
            // alpha sigma / (gamma p) is 1 / (rho c).
            double acoustic = pressureSlope[j] / Math.sqrt(fields.gamma * fields.pressure[j] * fields.density[j]);
            w[j] = velocitySlope[j] + acoustic;
            z[j] = velocitySlope[j] - acoustic;
        }
        return new Surrogates(w, z, chainRuleEntropy ? entropyByChainRule(fields) : entropyDifference(fields));
    }

    static double[] entropyByChainRule(Fields fields) {
        double[] densitySlope = fields.derivative(fields.density);
        double[] slope = fields.derivative(fields.pressure);
        for (int j = 0; j < slope.length; j++) {
            slope[j] = slope[j] / fields.pressure[j] - fields.gamma * densitySlope[j] / fields.density[j];
        }
        return slope;
    }

    private static double[] entropyDifference(Fields fields) {
        double[] logDensity = Fields.log(fields.density);
        double[] entropy = Fields.log(fields.pressure);
        Arrays.setAll(entropy, j -> entropy[j] - fields.gamma * logDensity[j]);
        return fields.derivative(entropy);
    }

    /** The DRV of the right-going acoustic family. */
    public double w(int cell) {
        return w[cell];
    }

    /** The DRV of the left-going acoustic family. */
    public double z(int cell) {
        return z[cell];
    }

    /** The DRV of the contact family. */
    public double s(int cell) {
        return s[cell];
    }
}

package drvverify.drv.groups;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Fields;
import drvverify.drv.GaussianFilter;
import drvverify.drv.Surrogates;
import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;

/**
 * Where a snapshot has waves. Each filtered DRV or gradient is scaled to the relative change of density that it stands
 * for in one cell, so a weak wave in thin gas shows beside a strong one in dense gas, whatever the units.
 */
@API(status = INTERNAL)
public final class Spikes {
    /** Of the largest value. Relative changes in colder or thinner gas are roundoff. */
    private static final double FLOOR = 1e-11;

    private final Map<String, double[]> filtered = new LinkedHashMap<>();
    private final int cells;

    public Spikes(Profile profile, IdealGas gas, Groups by) {
        Fields fields = Fields.inLargestValues(profile, gas, FLOOR);
        cells = fields.cells();
        if (by == Groups.GRADIENTS) {
            double[] density = fields.derivative(fields.density);
            double[] pressure = fields.derivative(fields.pressure);
            add("density gradient", j -> density[j], j -> 1 / fields.density[j]);
            add("pressure gradient", j -> pressure[j], j -> 1 / (fields.gamma * fields.pressure[j]));
        } else {
            Surrogates drvs = Surrogates.of(fields, true);
            IntToDoubleFunction acoustic =
                    j -> 0.5 * Math.sqrt(fields.density[j] / (fields.gamma * fields.pressure[j]));
            add("z", drvs::z, acoustic);
            add("s", drvs::s, j -> 1 / fields.gamma);
            add("w", drvs::w, acoustic);
        }
    }

    private void add(String name, IntToDoubleFunction derivative, IntToDoubleFunction scale) {
        double[] slope = new double[cells];
        // Clipped, since the foot of a shock in cold gas has no bound.
        Arrays.setAll(slope, j -> Math.max(-1, Math.min(1, derivative.applyAsDouble(j) * scale.applyAsDouble(j))));
        // The paper's wider filters reach 21 cells, and would bury the plateau between two groups.
        filtered.put(name, GaussianFilter.narrowest(cells).apply(slope));
    }

    /** Each filtered field by its name, with a value for every cell. */
    public Map<String, double[]> filtered() {
        return Collections.unmodifiableMap(filtered);
    }

    /** The sum of their sizes, at its largest over three cells so that the top of a ripple is no plateau. */
    double[] activity() {
        double[] sum = new double[cells];
        for (double[] family : filtered.values()) {
            Arrays.setAll(sum, j -> sum[j] + Math.abs(family[j]));
        }
        double[] activity = new double[cells];
        Arrays.setAll(
                activity, j -> Math.max(sum[j], Math.max(sum[Math.max(0, j - 1)], sum[Math.min(cells - 1, j + 1)])));
        return activity;
    }
}

package drvverify.formats.line;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Profile;
import java.util.Arrays;
import java.util.List;

/** Averages a planar tube across itself, keeping mass and momentum, and says how much it varied. */
final class Slabs {
    /** The share of a variable's variance that may lie across the tube. */
    private static final double PLANAR = 0.25;

    private static final double NEGLIGIBLE = 1e-12;

    private Slabs() {}

    static Profile profile(String name, Cells rows, Partition partition, Axis axis, List<String> notes) {
        Cells slabs = new Cells(partition.count);
        double[] masses = new double[rows.count()];
        Arrays.setAll(masses, row -> partition.weights[row] * rows.density[row]);
        average(rows.x, partition.weights, partition, slabs.x);
        average(rows.density, partition.weights, partition, slabs.density);
        average(rows.velocity, masses, partition, slabs.velocity);
        average(rows.heat, partition.weights, partition, slabs.heat);
        if (partition.count < rows.count()) {
            notes.add("the " + rows.count() + (partition.binned ? " rows line up in no planes, and" : " rows")
                    + " are averaged across the tube into " + partition.count + " cells along " + axis.position() + "; "
                    + variation(name, rows, slabs, partition));
        }
        double[] edges = partition.edges;
        if (edges == null) {
            return slabs.on(Meshes.around(slabs.x));
        }
        Arrays.setAll(slabs.x, slab -> (edges[slab] + edges[slab + 1]) / 2);
        return slabs.on(Meshes.between(slabs.x, edges));
    }

    /** Sums differences from one of the slab's own values, so that equal values average to themselves exactly. */
    private static void average(double[] values, double[] weights, Partition partition, double[] means) {
        double[] sums = new double[means.length];
        double[] totals = new double[means.length];
        for (int row = 0; row < values.length; row++) {
            int slab = partition.slabs[row];
            if (totals[slab] == 0) {
                means[slab] = values[row];
            }
            sums[slab] += weights[row] * (values[row] - means[slab]);
            totals[slab] += weights[row];
        }
        for (int slab = 0; slab < means.length; slab++) {
            means[slab] += totals[slab] == 0 ? 0 : sums[slab] / totals[slab];
        }
    }

    private static String variation(String name, Cells rows, Cells slabs, Partition partition) {
        List<String> names = List.of("density", "velocity", "pressure");
        List<double[]> values = List.of(rows.density, rows.velocity, rows.heat);
        List<double[]> means = List.of(slabs.density, slabs.velocity, slabs.heat);
        double speed = Math.sqrt(magnitude(rows.heat) / magnitude(rows.density));
        double worst = NEGLIGIBLE;
        String note = "there is no transverse variation";
        for (int variable = 0; variable < names.size(); variable++) {
            double[] value = values.get(variable);
            double[] mean = means.get(variable);
            double overall = Arrays.stream(value).average().orElseThrow();
            double across = 0;
            double total = 0;
            double largest = 0;
            int where = 0;
            for (int row = 0; row < value.length; row++) {
                double off = Math.abs(value[row] - mean[partition.slabs[row]]);
                across += off * off;
                total += (value[row] - overall) * (value[row] - overall);
                where = off > largest ? row : where;
                largest = Math.max(largest, off);
            }
            // A velocity that is all roundoff is small beside the speed of sound.
            double share = largest / Math.max(magnitude(value), variable == 1 ? speed : 0);
            String found = "the " + names.get(variable) + " is up to " + Digits.of(largest, 3) + " ("
                    + Digits.of(100 * share, 2) + "%) off its mean across the tube, at x = "
                    + Digits.brief(rows.x[where]);
            if (across > PLANAR * total && share > PLANAR / 2) {
                throw new BadInputException(
                        name + " is no planar tube along an axis: " + found
                                + "; sample one line along the tube, or if it is a blast or an implosion, give --problem sedov or noh");
            }
            if (share > worst) {
                worst = share;
                note = "transverse variation: " + found;
            }
        }
        return note;
    }

    private static double magnitude(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}

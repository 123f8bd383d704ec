package drvverify.diagnosis.given;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/**
 * Recovers the cells of a run that a plotting tool has sampled at more points than it has cells. Such rows are a
 * staircase if they repeat the cells' values, and a polygon if they were interpolated between them.
 */
@API(status = INTERNAL)
public final class Resampling {
    /** A step counts from this share of the density. */
    private static final double LEAST_STEP = 3e-5;

    /** Steps and corners are this many times the rounding of the rows. */
    private static final double ABOVE_ROUNDING = 10;

    private static final double LEAST_ROWS_PER_CELL = 1.2;
    private static final int LEAST_MARKS = 6;

    private static final int LEAST_CROWDED_MARKS = 10;

    private Resampling() {}

    /** Empty if the rows are cells of their own. {@code rounding} is what storing may have done to a density. */
    public static Optional<Profile> undo(Profile rows, double rounding) {
        if (!rows.mesh().isUniform()) {
            return Optional.empty();
        }
        double[] density = rows.densities();
        double noise = ABOVE_ROUNDING * rounding;
        return lattice(steps(density, noise), rows, false)
                .map(mesh -> Profile.of(mesh, i -> rows.state(rows.mesh().cellAt(mesh.centre(i)))))
                .or(() -> polygon(rows, noise / StatUtils.max(density))
                        .map(mesh -> Profile.of(mesh, i -> atCorner(rows, mesh.centre(i)))));
    }

    /** One sharp contact can hide the other corners of the density, so the other variables are tried too. */
    private static Optional<Mesh> polygon(Profile rows, double noiseShare) {
        return Stream.<Supplier<double[]>>of(rows::densities, rows::pressures, rows::velocities)
                .map(Supplier::get)
                .flatMap(values -> polygon(new Corners(values, noiseShare), rows).stream())
                .findFirst();
    }

    private static Optional<Mesh> polygon(Corners corners, Profile rows) {
        return lattice(corners.apart(), rows, true)
                .or(() -> Optional.of(corners.crowded())
                        .filter(marks -> marks.length >= LEAST_CROWDED_MARKS)
                        .flatMap(marks -> new Lattice(marks, rows.mesh(), true).crowded()));
    }

    private static Optional<Mesh> lattice(double[] marks, Profile rows, boolean areCentres) {
        return marks.length < LEAST_MARKS
                ? Optional.empty()
                : new Lattice(marks, rows.mesh(), areCentres)
                        .mesh()
                        .filter(mesh -> mesh.cells() * LEAST_ROWS_PER_CELL <= rows.cells());
    }

    /** The steps of a staircase, in rows from the first. There are none unless the rows repeat between the steps. */
    private static double[] steps(double[] density, double noise) {
        int[] steps = IntStream.range(1, density.length)
                .filter(i -> Math.abs(density[i] - density[i - 1]) > Math.max(noise, LEAST_STEP * density[i]))
                .toArray();
        long treads = IntStream.range(1, steps.length)
                .filter(k -> steps[k] - steps[k - 1] > 1
                        && (steps[k] - steps[k - 1]) * Lattice.LEAST_CELLS <= density.length)
                .filter(k -> IntStream.range(steps[k - 1], steps[k]).allMatch(i -> density[i] == density[steps[k - 1]]))
                .count();
        return treads < LEAST_MARKS - 2
                ? new double[0]
                : Arrays.stream(steps).mapToDouble(i -> i - 0.5).toArray();
    }

    /** The line through the two rows before a corner ends in it, while the one across it cuts it off. */
    private static State atCorner(Profile rows, double x) {
        Mesh mesh = rows.mesh();
        int before = mesh.lastUpTo(x);
        if (before < 1) {
            return rows.first();
        }
        double beyond = (x - mesh.centre(before)) / mesh.meanWidth();
        ToDoubleFunction<IntToDoubleFunction> line =
                field -> (1 + beyond) * field.applyAsDouble(before) - beyond * field.applyAsDouble(before - 1);
        double density = line.applyAsDouble(rows::density);
        double pressure = line.applyAsDouble(rows::pressure);
        return density > 0 && pressure > 0
                ? new State(density, line.applyAsDouble(rows::velocity), pressure)
                : rows.state(Math.min(rows.cells() - 1, before + 1));
    }
}

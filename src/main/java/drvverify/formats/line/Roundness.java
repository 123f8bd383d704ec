package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.measure.Held;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * How nearly a flow about a centre is the same in all directions.
 *
 * @param leastRadius of the main jump, over the directions
 * @param scatterInCells the mean difference of the cells from their shell, over that which moving the waves by a cell would cause
 */
@API(status = INTERNAL)
public record Roundness(double leastRadius, double greatestRadius, double scatterInCells, double cellWidth) {
    /** The levels on the two sides of the jump are looked for within this many shells of it. */
    private static final int BESIDE = 6;
    /** The jump stands where this share of it is passed. It is low, since a blast's peak is higher in some directions than in others. */
    private static final double LEVEL = 1.0 / 3;
    /** Each face of a square or a cube about the centre is cut into this many directions each way. */
    private static final int CUTS = 4;

    static Roundness of(RadialCells cells, Profile shells, Held held) {
        Mesh mesh = shells.mesh();
        Function<Cells, double[]> jumping = held.pressure()
                ? states -> states.heat
                : held.density() ? states -> states.density : states -> states.velocity;
        double[] values =
                held.pressure() ? shells.pressures() : held.density() ? shells.densities() : shells.velocities();
        int jump = jump(values);
        double level = level(values, jump);
        double[] means = held.density() ? shells.densities() : shells.pressures();
        double[] radii = new double[6 * CUTS * CUTS];
        double[] off = new double[mesh.cells()];
        double[] volumes = new double[mesh.cells()];
        cells.forEach((batch, i) -> {
            double radius = batch.states.x[i];
            if (radius < mesh.end()) {
                int shell = Math.min(means.length - 1, (int) (radius / mesh.meanWidth()));
                off[shell] += batch.volumes[i]
                        * Math.abs((held.density() ? batch.states.density : batch.states.heat)[i]
                                - at(means, radius / mesh.meanWidth()));
                volumes[shell] += batch.volumes[i];
                if (jumping.apply(batch.states)[i] > level && radius > 0) {
                    int direction = direction(batch.offsets, i);
                    radii[direction] = Math.max(radii[direction], radius);
                }
            }
        });
        double scatter = 0;
        double oneCell = 0;
        // Further out, a stream that comes in has the shape of the box.
        for (int shell = 1; shell < Math.min(means.length, jump + BESIDE); shell++) {
            double area = cells.shape.area(mesh.centre(shell));
            scatter += volumes[shell] > 0 ? area * off[shell] / volumes[shell] : 0;
            oneCell += area * Math.abs(means[shell] - means[shell - 1]);
        }
        DoubleSummaryStatistics found =
                Arrays.stream(radii).filter(radius -> radius > 0).summaryStatistics();
        return found.getCount() == 0
                ? new Roundness(0, 0, 0, mesh.meanWidth())
                : new Roundness(found.getMin(), found.getMax(), oneCell > 0 ? scatter / oneCell : 0, mesh.meanWidth());
    }

    /** The shell beyond the outermost of the steep falls. */
    private static int jump(double[] values) {
        IntToDoubleFunction fall = shell -> values[shell - 1] - values[shell];
        double steepest =
                IntStream.range(1, values.length).mapToDouble(fall).max().orElseThrow();
        return IntStream.range(1, values.length)
                .filter(shell -> fall.applyAsDouble(shell) >= steepest / 2)
                .max()
                .orElse(1);
    }

    private static double level(double[] values, int jump) {
        double ahead = values[Math.min(values.length - 1, jump + BESIDE)];
        return ahead
                + LEVEL
                        * (Arrays.stream(values, Math.max(0, jump - 2 * BESIDE), jump)
                                        .max()
                                        .orElseThrow()
                                - ahead);
    }

    /** Between the shells' means, at a radius in cells. */
    private static double at(double[] means, double radius) {
        int shell = Math.max(0, Math.min(means.length - 2, (int) (radius - 0.5)));
        return means[shell] + Math.max(0, Math.min(1, radius - 0.5 - shell)) * (means[shell + 1] - means[shell]);
    }

    private static int direction(double[][] offsets, int cell) {
        int main = 0;
        for (int axis = 1; axis < offsets.length; axis++) {
            main = Math.abs(offsets[axis][cell]) > Math.abs(offsets[main][cell]) ? axis : main;
        }
        int direction = 2 * main + (offsets[main][cell] > 0 ? 1 : 0);
        for (int axis = 0; axis < offsets.length; axis++) {
            if (axis != main) {
                direction = CUTS * direction
                        + Math.min(
                                CUTS - 1, (int) (CUTS * (1 + offsets[axis][cell] / Math.abs(offsets[main][cell])) / 2));
            }
        }
        return direction;
    }

    public double spreadInCells() {
        return (greatestRadius - leastRadius) / cellWidth;
    }

    /** The spread of the radius over its middle value. */
    public double share() {
        return 2 * (greatestRadius - leastRadius) / (greatestRadius + leastRadius);
    }
}

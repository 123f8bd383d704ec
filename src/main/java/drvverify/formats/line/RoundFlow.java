package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Memo;
import drvverify.gas.Geometry;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.measure.Held;
import drvverify.measure.Norms;
import drvverify.measure.Variable;
import drvverify.reference.Reference;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.apiguardian.api.API;

/** The file's own cells, behind a profile that is their average about a centre. */
@API(status = INTERNAL)
public final class RoundFlow {
    /** The reference is looked up in a table with this many entries to a shell. */
    private static final int ENTRIES_A_SHELL = 64;

    private static final int MOST_ENTRIES = 1 << 18;
    private static final int DOTS = 3000;
    private static final List<Variable> VARIABLES = List.of(Variable.DENSITY, Variable.VELOCITY, Variable.PRESSURE);

    /** A cell, with its outward velocity. */
    public record Dot(double radius, State state) {}

    private record Survey(Map<Variable, Norms> errors, List<Dot> dots) {}

    private final RadialCells cells;
    private final Geometry geometry;
    private final Mesh shells;
    private final Roundness roundness;
    private final Memo<Reference, Survey> surveys = new Memo<>();

    RoundFlow(RadialCells cells, Geometry geometry, Profile shells, Held held) {
        this.cells = cells;
        this.geometry = geometry;
        this.shells = shells.mesh();
        roundness = Roundness.of(cells, shells, held);
    }

    public Geometry geometry() {
        return geometry;
    }

    /** A coordinate for each axis along which the flow varies. */
    public List<Double> centre() {
        return cells.centre.point();
    }

    public long cells() {
        return cells.count();
    }

    public Roundness roundness() {
        return roundness;
    }

    /** The mean, the root mean square and the largest error of the cells within the shells, each weighted by its volume. */
    public Map<Variable, Norms> errors(Reference reference) {
        return surveys.get(reference, this::survey).errors;
    }

    /** Some of the cells, about as many from each shell. */
    public List<Dot> dots(Reference reference) {
        return surveys.get(reference, this::survey).dots;
    }

    private Survey survey(Reference reference) {
        Mesh fine =
                Mesh.uniform(0, shells.end(), (int) Math.min(MOST_ENTRIES, (long) ENTRIES_A_SHELL * shells.cells()));
        Profile exact = reference.sample(fine);
        double pressureOfHeat =
                cells.variables.fromEnergy() ? reference.materialAt(0).gamma() - 1 : 1;
        double[][] sums = new double[VARIABLES.size()][4];
        Dot[] dots = new Dot[DOTS];
        int[] offered = new int[DOTS];
        SplittableRandom random = new SplittableRandom(1);
        cells.forEach((batch, i) -> {
            Cells states = batch.states;
            double share = states.x[i] / shells.end();
            if (share < 1) {
                int entry = (int) (share * fine.cells());
                double pressure = pressureOfHeat * states.heat[i];
                add(sums[0], states.density[i] - exact.density(entry), batch.volumes[i]);
                add(sums[1], states.velocity[i] - exact.velocity(entry), batch.volumes[i]);
                add(sums[2], pressure - exact.pressure(entry), batch.volumes[i]);
                int slot = (int) (share * DOTS);
                if (random.nextInt(++offered[slot]) == 0) {
                    dots[slot] = new Dot(states.x[i], new State(states.density[i], states.velocity[i], pressure));
                }
            }
        });
        Map<Variable, Norms> errors = new EnumMap<>(Variable.class);
        for (int k = 0; k < VARIABLES.size(); k++) {
            errors.put(
                    VARIABLES.get(k),
                    new Norms(sums[k][1] / sums[k][0], Math.sqrt(sums[k][2] / sums[k][0]), sums[k][3]));
        }
        return new Survey(errors, Arrays.stream(dots).filter(Objects::nonNull).toList());
    }

    /** To the volume, the sums of the error and of its square, and the largest error. */
    private static void add(double[] sums, double error, double volume) {
        sums[0] += volume;
        sums[1] += volume * Math.abs(error);
        sums[2] += volume * error * error;
        sums[3] = Math.max(sums[3], Math.abs(error));
    }
}

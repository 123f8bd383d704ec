package drvverify.formats.line;

import drvverify.drv.Snapshot;
import drvverify.formats.data.Column;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Precision;
import drvverify.formats.data.Role;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.measure.Held;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Averages a flow about a centre into shells of one width, keeping its mass, outward momentum and energy. The cells are
 * taken in the order of their radius, and each shell gets as much of them as fills its true volume.
 */
final class Shells {
    /** Cells are sorted into this many rings to the width of the narrowest. */
    private static final int RINGS_A_CELL = 8;

    private static final int MOST_RINGS = 1 << 20;
    /** The cells must fill their space to within this share. */
    private static final double FILLED = 0.1;

    private static final double STILL = 1e-3;
    /** No flow from a centre has this share of its kinetic energy across the radius. Swapped components give it half. */
    private static final double MOST_SWIRL = 0.3;
    // What is summed over each ring.
    private static final int VOLUME = 0;
    private static final int MASS = 1;
    private static final int MOMENTUM = 2;
    private static final int MOTION = 3;
    private static final int HEAT = 4;
    private static final int WIDTH = 5;
    private static final int SWIRL = 6;
    private static final int SUMS = 7;

    private final RadialCells cells;
    private final Geometry geometry;
    private final double step;
    private final double[][] rings;
    /** What turns internal energy per volume into {@link Cells#heat}. */
    private final double heatOfEnergy;

    private final List<String> notes = new ArrayList<>();

    Shells(RadialCells cells, Hints stated) {
        this.cells = cells;
        geometry = stated.welcome().geometry().orElse(cells.shape);
        if (cells.shape != Geometry.PLANAR && geometry != cells.shape) {
            throw new BadInputException(cells.blocks.get(0).file() + ": the flow varies along x, y and z, so it is not "
                    + geometry + "; leave out --geometry");
        }
        heatOfEnergy = cells.variables.fromEnergy()
                ? 1
                : stated.gas().orElse(IdealGas.AIR).gamma() - 1;
        step = Math.max(cells.centre.box().spacing / RINGS_A_CELL, cells.centre.reach() / MOST_RINGS);
        rings = new double[ring(cells.centre.reach()) + 2][SUMS];
        cells.forEach(this::add);
    }
    /** A line through a centre is folded about it. */
    static ReadSnapshot folded(ReadSnapshot line, Hints stated) {
        if (!stated.welcome().centre()) {
            return line;
        }
        Profile profile = line.stored();
        Mesh mesh = profile.mesh();
        Precision digits = line.precision();
        List<Piece> rows = List.of(Piece.of(
                        line.name(),
                        mesh.cells(),
                        Map.of(
                                Role.X,
                                Column.of("x", mesh.cells(), mesh::centre),
                                Role.WIDTH_X,
                                Column.of("dx", mesh.cells(), mesh::width),
                                Role.DENSITY,
                                Column.of("rho", digits, profile.densities()),
                                Role.VELOCITY_X,
                                Column.of("u", digits, profile.velocities()),
                                line.fromEnergy() ? Role.INTERNAL_ENERGY : Role.PRESSURE,
                                Column.of("p", digits, profile.pressures())),
                        List.of())
                .at(line.time())
                .noting(line.notes()));
        return Centre.ofLine(rows)
                .map(centre -> new Shells(new RadialCells(rows, centre, stated), stated)
                        .snapshot(line.name(), line.held())
                        .withColumnsOf(line))
                .orElse(line);
    }

    private int ring(double radius) {
        return (int) (radius / step + 0.5);
    }

    private void add(RadialCells.Batch batch, int i) {
        double[] ring = rings[ring(batch.states.x[i])];
        double volume = batch.volumes[i];
        double mass = volume * batch.states.density[i];
        double velocity = batch.states.velocity[i];
        ring[VOLUME] += volume;
        ring[MASS] += mass;
        ring[MOMENTUM] += mass * velocity;
        ring[MOTION] += mass * (velocity * velocity + batch.swirl[i] * batch.swirl[i]) / 2;
        ring[SWIRL] += mass * batch.swirl[i] * batch.swirl[i] / 2;
        ring[HEAT] += volume * batch.states.heat[i];
        ring[WIDTH] += volume * batch.widths[i];
    }

    ReadSnapshot snapshot(String name, Held held) {
        double width = cellWidth();
        double copies = 1 / cells.share();
        requireFilled(name, width);
        double[] all = sum(0, ring(cells.centre.inscribed()));
        if (all[SWIRL] > MOST_SWIRL * all[MOTION]) {
            throw new BadInputException(
                    name + ": the gas does not move along the radius from " + cells.centre
                            + ", so the flow is not round, or its velocities are swapped or one has the wrong sign; name them with --columns u=NAME,v=NAME");
        }
        List<double[]> shells = whole(width, copies);
        if (shells.size() < Snapshot.MIN_CELLS) {
            throw new BadInputException(name + " has only " + shells.size() + " cells from its centre, " + cells.centre
                    + ", to the nearest end; at least " + Snapshot.MIN_CELLS + " are needed");
        }
        addPartial(shells, width, held);
        Cells means = new Cells(shells.size());
        IntStream.range(0, shells.size()).forEach(shell -> setMean(means, shell, shells.get(shell), held));
        Profile profile = means.on(Mesh.uniform(0, shells.size() * width, shells.size()));
        notes.add(
                0,
                "the centre is at " + cells.centre + ", and x is the distance from it; "
                        + describe(copies, shells.size()));
        Piece first = cells.blocks.get(0);
        return new ReadSnapshot(
                name,
                profile,
                cells.variables.fromEnergy(),
                first.time(),
                cells.variables.describe(),
                List.of(),
                Stream.concat(cells.blocks.stream().flatMap(block -> block.notes().stream()), notes.stream())
                        .distinct()
                        .toList(),
                cells.variables.precision(),
                held,
                Optional.of(new RoundFlow(cells, geometry, profile, held)));
    }

    private String describe(double copies, int shells) {
        if (cells.shape == Geometry.PLANAR) {
            return "the two sides are averaged"
                    + (geometry == Geometry.PLANAR ? ", and any stated energy is that of one side" : "");
        }
        return "the " + cells.count() + " cells are averaged by volume into " + shells + " " + geometry + " shells"
                + (copies > 1
                        ? ". They are 1/" + Math.round(copies)
                                + " of the whole flow, and any stated energy is that of the whole"
                        : "");
    }

    /** On a refined mesh, the width of the cells in which the flow changes. */
    private double cellWidth() {
        double sum = 0;
        double weight = 0;
        double[] last = {};
        for (double[] ring : rings) {
            if (ring[VOLUME] > 0) {
                double change = last.length == 0 ? 0 : Math.abs(ring[MASS] / ring[VOLUME] - last[MASS] / last[VOLUME]);
                sum += change * ring[WIDTH] / ring[VOLUME];
                weight += change;
                last = ring;
            }
        }
        return weight > 0 ? sum / weight : cells.centre.box().spacing;
    }

    /** Cells that are missing or doubled, or whose widths are uneven and unknown, would be weighed wrongly. */
    private void requireFilled(String name, double width) {
        for (double radius = cells.centre.inscribed(); radius > Snapshot.MIN_CELLS * width; radius /= 2) {
            double filled =
                    sum(0, ring(radius))[VOLUME] / cells.shape.volume(0, (ring(radius) - 0.5) * step) / cells.share();
            if (!(Math.abs(filled - 1) < FILLED)) {
                throw new BadInputException(
                        name + ": within " + Digits.of(radius, 3) + " of the centre, " + cells.centre
                                + ", the cells fill " + Digits.of(100 * filled, 3)
                                + "% of their space; give every block once and without ghost cells, and for an uneven mesh use a format that has the cells' edges, such as VTK");
            }
        }
    }

    /** The shells that go all the way round. */
    private List<double[]> whole(double width, double copies) {
        List<double[]> shells = new ArrayList<>();
        int ring = 0;
        double left = 1;
        for (int shell = 0; (shell + 1) * width < cells.centre.inscribed() + width / 4; shell++) {
            double[] sums = new double[SUMS];
            double room = cells.shape.volume(shell * width, (shell + 1) * width) / copies;
            while (ring < rings.length) {
                double share = Math.min(left, (room - sums[VOLUME]) / rings[ring][VOLUME]);
                addTo(sums, rings[ring], rings[ring][VOLUME] > 0 ? share : 0);
                if (share < left) {
                    left -= share;
                    break;
                }
                ring++;
                left = 1;
            }
            shells.add(sums);
        }
        return shells;
    }

    /** Beyond the nearest end, only still gas is sure not to have felt it. */
    private void addPartial(List<double[]> shells, double width, Held held) {
        double[] last = shells.get(shells.size() - 1);
        double[] before = shells.get(shells.size() - 3);
        double fastest = shells.stream()
                .mapToDouble(shell -> Math.abs(shell[MOMENTUM]) / shell[VOLUME])
                .max()
                .orElseThrow();
        boolean isStill = held.velocity()
                ? Math.abs(last[MOMENTUM]) <= STILL * fastest * last[VOLUME]
                : Math.abs(last[MASS] / last[VOLUME] - before[MASS] / before[VOLUME])
                        <= STILL * last[MASS] / last[VOLUME];
        if (!isStill && cells.centre.reach() > (shells.size() + 1) * width) {
            notes.add("the gas moves at the nearest end, so the shells stop there, at x = "
                    + Digits.of(shells.size() * width, 4));
        }
        while (isStill && (shells.size() + 1) * width < cells.centre.reach() + width / 4) {
            double[] sums = sum(ring(shells.size() * width), ring((shells.size() + 1) * width));
            shells.add(sums[VOLUME] > 0 ? sums : shells.get(shells.size() - 1));
        }
    }

    private double[] sum(int from, int to) {
        double[] sums = new double[SUMS];
        IntStream.range(from, Math.min(to, rings.length)).forEach(ring -> addTo(sums, rings[ring], 1));
        return sums;
    }

    private static void addTo(double[] sums, double[] ring, double share) {
        Arrays.setAll(sums, k -> sums[k] + share * ring[k]);
    }

    /** The motion that averaging cancels becomes heat. */
    private void setMean(Cells means, int shell, double[] sums, Held held) {
        double velocity = sums[MASS] > 0 ? sums[MOMENTUM] / sums[MASS] : 0;
        double cancelled = held.isAll() ? Math.max(0, sums[MOTION] - sums[MOMENTUM] * velocity / 2) : 0;
        means.density[shell] = sums[MASS] / sums[VOLUME];
        means.velocity[shell] = velocity;
        means.heat[shell] = (sums[HEAT] + heatOfEnergy * cancelled) / sums[VOLUME];
    }
}

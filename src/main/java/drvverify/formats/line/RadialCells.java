package drvverify.formats.line;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.data.Column;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Range;
import drvverify.formats.data.Role;
import drvverify.gas.BadInputException;
import drvverify.gas.Geometry;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cells of a snapshot as seen from a centre. They are worked out a batch at a time, so that no copy of a large file is kept. */
final class RadialCells {
    private static final int BATCH = 1 << 14;
    private static final Axis OUTWARD = new Axis(Role.DISTANCE, 0, true);

    /** Some cells, whose {@link Cells#x} is their radius and whose velocity points outward. */
    static final class Batch {
        final Cells states;
        final double[][] offsets;
        /** 0 for a ghost cell. */
        final double[] volumes;

        final double[] widths;
        /** The speed at right angles to the radius. */
        final double[] swirl;

        Batch(int count, int axes) {
            states = new Cells(count);
            offsets = new double[axes][count];
            volumes = new double[count];
            widths = new double[count];
            swirl = new double[count];
        }
    }

    final Centre centre;
    /** The shape of a shell of cells. On a line that is two points, whatever the flow's geometry. */
    final Geometry shape;

    final Variables variables;
    final List<Piece> blocks;
    private final Hints stated;
    private final List<Role> axes;
    private final List<Role> motion;
    /** In a plane through a sphere, the axis that points away from the line about which the plane turns; else -1. */
    private final int turning;

    RadialCells(List<Piece> blocks, Centre centre, Hints stated) {
        this.blocks = blocks;
        this.centre = centre;
        this.stated = stated;
        axes = centre.box().axes;
        Piece first = blocks.get(0);
        motion = first.first(Role.VELOCITY).isPresent() ? Role.VELOCITY : Role.MOMENTUM;
        for (Role axis : axes) {
            if (!first.has(component(axis))) {
                throw new BadInputException(first.file() + ": the flow is round, but none of the columns "
                        + ColumnNames.listed(first.names()) + " is known as the velocity along " + axis
                        + "; name it, as in --columns x,y,rho,u,v,p");
            }
        }
        boolean turns = axes.size() == 2 && stated.welcome().geometry().equals(Optional.of(Geometry.SPHERICAL));
        turning = !turns ? -1 : centre.isOneSided(1) && !centre.isOneSided(0) ? 1 : 0;
        shape = turns || axes.size() == 3
                ? Geometry.SPHERICAL
                : axes.size() == 2 ? Geometry.CYLINDRICAL : Geometry.PLANAR;
        Piece some = first.between(0, Math.min(BATCH, first.rows()));
        variables = fill(some, new Batch(some.rows(), axes.size()));
    }

    /** In an r-z plane, the second component may be called v. */
    private Role component(Role axis) {
        Role own = motion.get(Role.COORDINATES.indexOf(axis));
        return axis == Role.Z && !axes.contains(Role.Y) && !blocks.get(0).has(own) ? motion.get(1) : own;
    }

    /** How many times the cells cover the radial flow: a half for each mirror, and twice for the two sides of a line or of a turning plane. */
    double share() {
        return (shape == Geometry.PLANAR || turning >= 0 ? 2 : 1)
                * Math.pow(0.5, (double) IntStream.range(0, axes.size())
                        .filter(centre::isOneSided)
                        .count());
    }

    long count() {
        return blocks.stream().mapToLong(Piece::rows).sum();
    }

    void forEach(ObjIntConsumer<Batch> visitor) {
        for (Piece block : blocks) {
            for (int from = 0; from < block.rows(); from += BATCH) {
                Piece rows = block.between(from, Math.min(block.rows(), from + BATCH));
                Batch batch = new Batch(rows.rows(), axes.size());
                fill(rows, batch);
                for (int i = 0; i < rows.rows(); i++) {
                    if (batch.volumes[i] > 0) {
                        visitor.accept(batch, i);
                    }
                }
            }
        }
    }

    private Variables fill(Piece rows, Batch batch) {
        place(rows, batch);
        Variables read = new Variables(turnedOutward(rows, batch), OUTWARD, stated);
        read.fill(batch.states, 0);
        for (int i = 0; motion.equals(Role.MOMENTUM) && i < rows.rows(); i++) {
            batch.swirl[i] = batch.states.density[i] > 0 ? batch.swirl[i] / batch.states.density[i] : 0;
        }
        return read;
    }

    private void place(Piece rows, Batch batch) {
        double[] radii = batch.states.x;
        Arrays.fill(batch.volumes, 1);
        for (int axis = 0; axis < axes.size(); axis++) {
            Column x = rows.get(axes.get(axis));
            Column widths = centre.box().widths(rows, axis);
            double origin = centre.point().get(axis);
            Range kept = centre.beforeMirror(axis);
            for (int i = 0; i < rows.rows(); i++) {
                double position = rows.finite(x.name(), x, i);
                double width = widths.at(i);
                double offset = position - origin;
                batch.offsets[axis][i] = offset;
                radii[i] += offset * offset;
                batch.widths[i] = Math.max(batch.widths[i], width);
                double inside =
                        Math.min(position + width / 2, kept.most()) - Math.max(position - width / 2, kept.least());
                batch.volumes[i] *= inside < width / 4
                        ? 0
                        : axis == turning ? inside * 2 * Math.PI * Math.max(Math.abs(offset), width / 4) : inside;
            }
        }
        Arrays.setAll(radii, i -> Math.sqrt(radii[i]));
    }

    /** The same rows, whose first component of motion is radial and whose second is the rest. */
    private Piece turnedOutward(Piece rows, Batch batch) {
        double[] outward = new double[rows.rows()];
        for (Role role : motion.stream().filter(rows::has).toList()) {
            Column column = rows.get(role);
            int axis = axes.stream().map(this::component).toList().indexOf(role);
            for (int i = 0; i < rows.rows(); i++) {
                double value = rows.finite(column.name(), column, i);
                outward[i] +=
                        axis >= 0 && batch.states.x[i] > 0 ? value * batch.offsets[axis][i] / batch.states.x[i] : 0;
                batch.swirl[i] += value * value;
            }
        }
        Arrays.setAll(batch.swirl, i -> Math.sqrt(Math.max(0, batch.swirl[i] - outward[i] * outward[i])));
        Column first = rows.get(component(axes.get(0)));
        String names = axes.stream()
                .map(axis -> rows.get(component(axis)).name())
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining("\" and \""));
        return rows.without(Role.Kind.MOTION)
                .with(motion.get(0), Column.of(names, first.precision(), outward))
                .with(motion.get(1), Column.of("", first.precision(), batch.swirl));
    }
}

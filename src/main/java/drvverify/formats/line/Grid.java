package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Once;
import drvverify.formats.columns.ColumnNames;
import drvverify.formats.columns.Spellings;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Points, and the cells between them, with data on either. */
@API(status = INTERNAL)
public final class Grid {
    /** An array of the file, which is read only if it is needed. */
    public record Field(String name, int components, Supplier<Column> values) {}

    private final int points;
    private final List<Column> coordinates;
    private final Supplier<CellCorners> corners;

    /** The points along each axis if the grid is rectilinear, and otherwise empty. */
    private final List<Column> ticks;

    private Grid(int points, List<Column> coordinates, Supplier<CellCorners> corners, List<Column> ticks) {
        this.points = points;
        this.coordinates = coordinates;
        this.corners = corners;
        this.ticks = ticks;
    }

    /** {@code xyz} has the three coordinates of one point after another. */
    public static Grid of(Column xyz, Supplier<CellCorners> corners) {
        List<Column> coordinates = IntStream.range(0, 3)
                .mapToObj(axis -> xyz.component(axis, 3).named(name(axis)))
                .toList();
        return new Grid(xyz.size() / 3, coordinates, corners, List.of());
    }

    public static Grid rectilinear(List<Column> ticks) {
        int[] sizes = ticks.stream().mapToInt(Column::size).toArray();
        int points = points(sizes);
        List<Column> coordinates = IntStream.range(0, 3)
                .mapToObj(axis -> spread(ticks.get(axis).named(name(axis)), axis, sizes))
                .toList();
        return new Grid(points, coordinates, () -> CellCorners.ofLattice(sizes), ticks);
    }

    /** Evenly spaced points, of which the first has the index {@code first}. */
    public static Column ticks(int count, double origin, double spacing, int first) {
        return Column.of("", count, i -> origin + ((double) first + i) * spacing);
    }

    /** The number of points of a lattice whose cells are within the limit. */
    public static int points(int[] sizes) {
        if (Arrays.stream(sizes).anyMatch(size -> size < 1)) {
            throw new BadInputException("the grid has " + Arrays.toString(sizes) + " points");
        }
        FileLimits.rows(FileLimits.product(
                Arrays.stream(sizes).mapToLong(size -> Math.max(1, size - 1)).toArray()));
        return sizes[0] * sizes[1] * sizes[2];
    }

    /** Values along one axis, repeated over a lattice whose first axis runs fastest. */
    public static Column spread(Column along, int axis, int[] sizes) {
        int stride = Arrays.stream(sizes, 0, axis).reduce(1, Math::multiplyExact);
        int size = sizes[axis];
        int all = Arrays.stream(sizes).reduce(1, Math::multiplyExact);
        if (size == 1) {
            return Column.constant(along.name(), all, along.at(0));
        }
        return all == size ? along : along.view(all, row -> row / stride % size);
    }

    public static Column centres(Column edges) {
        return edges.size() == 1
                ? edges
                : Column.of(edges.name(), edges.size() - 1, i -> (edges.at(i) + edges.at(i + 1)) / 2);
    }

    public static Column widths(Column edges) {
        return Column.of(
                edges.name(),
                Math.max(1, edges.size() - 1),
                i -> edges.size() == 1 ? 0 : Math.abs(edges.at(i + 1) - edges.at(i)));
    }

    private static String name(int axis) {
        return Role.COORDINATES.get(axis).toString();
    }

    public int points() {
        return points;
    }

    /** The cells, if they hold any of the state that is used; what is only at the points is then averaged onto them. */
    public Piece piece(String file, List<Field> ofCells, List<Field> ofPoints, Hints stated) {
        List<String> names = new ArrayList<>();
        List<Supplier<Column>> columns = new ArrayList<>();
        ofCells.forEach(field -> expand(field, names, columns));
        int cellColumns = names.size();
        ofPoints.stream()
                .filter(field -> ofCells.stream().noneMatch(other -> other.name.equals(field.name)))
                .forEach(field -> expand(field, names, columns));
        ColumnNames.refuseParticles(names);
        Map<Role, Integer> roles = ColumnNames.of(names, stated);
        boolean onCells = Variables.needed(roles.keySet()).stream()
                .anyMatch(role -> roles.getOrDefault(role, cellColumns) < cellColumns);
        Map<Role, Column> named = new EnumMap<>(Role.class);
        Optional<CellCorners> cells = onCells ? Optional.of(corners.get()) : Optional.empty();
        roles.forEach((role, index) -> {
            boolean isOfCells = index < cellColumns;
            if (role.kind != Role.Kind.POSITION && (isOfCells == onCells || (onCells && role.isState()))) {
                Column column = columns.get(index).get().named(names.get(index));
                named.put(
                        role,
                        onCells && !isOfCells
                                ? atCells(column, cells.orElseThrow())
                                : role == Role.GHOST ? Masks.ofVtk(column, onCells) : column);
            }
        });
        for (int axis = 0; axis < 3; axis++) {
            if (cells.isEmpty()) {
                named.put(Role.COORDINATES.get(axis), coordinates.get(axis));
            } else if (ticks.isEmpty()) {
                placeCells(coordinates.get(axis), axis, cells.get(), named);
            } else {
                int[] sizes = ticks.stream()
                        .mapToInt(along -> Math.max(1, along.size() - 1))
                        .toArray();
                named.put(
                        Role.COORDINATES.get(axis),
                        spread(centres(ticks.get(axis).named(name(axis))), axis, sizes));
                named.put(Role.WIDTHS.get(axis), spread(widths(ticks.get(axis)), axis, sizes));
            }
        }
        return Piece.of(file, cells.map(CellCorners::cells).orElse(points), named, names)
                .noting("the " + (onCells ? "cell" : "point") + " data are used");
    }

    /** Components are named as ParaView does. Those of a tensor are of no use. */
    private static void expand(Field field, List<String> names, List<Supplier<Column>> columns) {
        Supplier<Column> values = new Once<>(field.values);
        for (int component = 0; component < field.components && field.components <= 3; component++) {
            int index = component;
            names.add(field.components == 1 ? field.name : field.name + ":" + component);
            columns.add(() -> values.get().component(index, field.components));
        }
    }

    public static Column atCells(Column atPoints, CellCorners corners) {
        double[] means = new double[FileLimits.rows(corners.cells())];
        for (int cell = 0; cell < means.length; cell++) {
            int count = corners.count(cell);
            for (int corner = 0; corner < count; corner++) {
                means[cell] += atCorner(atPoints, corners, cell, corner) / count;
            }
        }
        return Column.of(atPoints.name(), atPoints.precision(), means);
    }

    /** Puts in the centre and the width of the box round each cell. */
    public static void placeCells(Column coordinate, int axis, CellCorners corners, Map<Role, Column> columns) {
        if (coordinate.range().length() == 0) {
            columns.put(
                    Role.COORDINATES.get(axis),
                    Column.constant(
                            coordinate.name(),
                            corners.cells(),
                            coordinate.range().least()));
            columns.put(Role.WIDTHS.get(axis), Column.constant(coordinate.name(), corners.cells(), 0));
            return;
        }
        double[] centres = new double[FileLimits.rows(corners.cells())];
        double[] widths = new double[centres.length];
        for (int cell = 0; cell < centres.length; cell++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int corner = corners.count(cell) - 1; corner >= 0; corner--) {
                double value = atCorner(coordinate, corners, cell, corner);
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
            centres[cell] = (least + most) / 2;
            widths[cell] = most - least;
        }
        columns.put(Role.COORDINATES.get(axis), Column.of(coordinate.name(), coordinate.precision(), centres));
        columns.put(Role.WIDTHS.get(axis), Column.of(coordinate.name(), coordinate.precision(), widths));
    }

    private static double atCorner(Column atPoints, CellCorners corners, int cell, int corner) {
        int point = corners.point(cell, corner);
        if (point < 0 || point >= atPoints.size()) {
            throw new BadInputException(
                    "cell " + (cell + 1) + " has the point " + point + ", but there are " + atPoints.size());
        }
        return atPoints.at(point);
    }

    /** The time among a data set's own fields. */
    public static OptionalDouble time(List<Field> fields) {
        return fields.stream()
                .filter(field -> Spellings.role(field.name).equals(Optional.of(Role.TIME)))
                .map(field -> field.values.get())
                .filter(values -> values.size() == 1)
                .mapToDouble(values -> Require.finite("the time", values.plain(0)))
                .findFirst();
    }
}

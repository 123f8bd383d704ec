package drvverify.formats.array;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import drvverify.formats.line.Axis;
import drvverify.formats.line.Grid;
import drvverify.formats.line.History;
import drvverify.formats.line.LineOfCells;
import drvverify.formats.line.Repeats;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays arrays out as rows, working out from their shapes which dimension is time, and which is x, y or z. */
final class Shapes {
    private static final int SAMPLED_LINES = 1024;

    private final String file;
    private final Hints stated;
    private final List<String> names;
    private final List<String> notes = new ArrayList<>();

    /** The arrays that have a value for each cell. */
    private final Map<Role, NdArray> fields = new EnumMap<>(Role.class);

    /** The coordinates that have a value for each index of one dimension. */
    private final Map<Role, NdArray> vectors = new EnumMap<>(Role.class);

    private OptionalDouble time;

    private Shapes(String file, Map<Role, NdArray> arrays, List<String> names, Hints stated) {
        this.file = file;
        this.names = names;
        this.stated = stated;
        time = time(arrays);
        NdArray reference = reference(arrays);
        FileLimits.rows(reference.size());
        arrays.forEach((role, array) -> sort(role, array, reference));
    }

    static Piece piece(String file, Map<Role, NdArray> arrays, List<String> names, Hints stated) {
        Shapes shapes = new Shapes(file, arrays, names, stated);
        shapes.pickTime();
        return shapes.placed();
    }

    /** The array whose shape is that of the cells. */
    static NdArray reference(Map<Role, NdArray> arrays) {
        return Stream.of(List.of(Role.DENSITY), Role.HEAT, Role.VELOCITY, Role.MOMENTUM)
                .flatMap(List::stream)
                .filter(arrays::containsKey)
                .map(role -> Objects.requireNonNull(arrays.get(role)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("no array holds a density or a pressure" + ColumnNames.HOW));
    }

    static OptionalDouble time(Map<Role, NdArray> arrays) {
        NdArray time = arrays.get(Role.TIME);
        return time == null || time.size() != 1
                ? OptionalDouble.empty()
                : OptionalDouble.of(Require.finite("the time", time.column().plain(0)));
    }

    private void sort(Role role, NdArray array, NdArray reference) {
        boolean isPlace = role.kind == Role.Kind.POSITION;
        List<Role> vector = isPlace
                ? Role.COORDINATES
                : Stream.of(Role.VELOCITY, Role.MOMENTUM, Role.FIELD)
                        .filter(roles -> roles.contains(role))
                        .findFirst()
                        .orElse(List.of());
        OptionalInt components = IntStream.of(array.rank() - 1, 0)
                .filter(d -> !vector.isEmpty()
                        && array.rank() > 1
                        && array.shape().get(d) <= 3
                        && array.slice(d, 0, "").shape().equals(reference.shape()))
                .findFirst();
        if (array.shape().equals(reference.shape())) {
            fields.put(role, array);
        } else if (components.isPresent()) {
            for (int i = 0; i < array.shape().get(components.getAsInt()); i++) {
                fields.put(vector.get(i), array.slice(components.getAsInt(), i, array.path() + ":" + i));
            }
        } else if (array.rank() == 1 && (isPlace || role == Role.TIME)) {
            vectors.put(role, array);
        } else if (role != Role.TIME) {
            throw mismatch(array, reference);
        }
    }

    private static BadInputException mismatch(NdArray array, NdArray reference) {
        return new BadInputException("\"" + array.path() + "\" has the shape " + array.shape() + ", but \""
                + reference.path() + "\" has " + reference.shape()
                + "; write them for the same cells, or skip one with --columns _=" + array.path());
    }

    private List<Long> shape() {
        return reference(fields).shape();
    }

    private void pickTime() {
        NdArray times = vectors.remove(Role.TIME);
        if (times == null || shape().size() < 2 || !shape().contains(times.size())) {
            return;
        }
        int dimension = shape().indexOf(times.size());
        if (dimension != shape().lastIndexOf(times.size())) {
            throw new BadInputException("the arrays have the shape " + shape()
                    + ", so any of two dimensions could be \"" + times.path() + "\"; save one time");
        }
        Column column = times.column();
        List<Double> all =
                IntStream.range(0, column.size()).mapToObj(column::plain).toList();
        History.Choice choice = History.choose(all, stated);
        slice(dimension, all.lastIndexOf(choice.time()));
        time = OptionalDouble.of(choice.time());
        notes.add(choice.note());
    }

    private void slice(int dimension, int index) {
        fields.replaceAll((role, array) -> array.slice(dimension, index, array.path()));
    }

    private Piece flat() {
        Map<Role, Column> columns = new EnumMap<>(Role.class);
        fields.forEach((role, array) -> columns.put(role, array.column()));
        return Piece.of(file, (int) reference(fields).size(), columns, names).at(time);
    }

    private Piece placed() {
        Piece piece = flat();
        if (piece.has(Role.Kind.POSITION) || (shape().size() == 1 && vectors.isEmpty())) {
            return piece.noting(notes);
        }
        List<Integer> byChange = IntStream.range(0, shape().size())
                .boxed()
                .sorted(Comparator.comparingDouble(dimension -> -change(dimension)))
                .toList();
        int along = byChange.get(0);
        Map<Integer, Role> pointing = pointing(piece, byChange);
        Role lengthwise = Objects.requireNonNull(pointing.get(along));
        Map<Integer, Role> roles = matchVectors(along, lengthwise, pointing);
        for (int dimension = 0; dimension < shape().size(); dimension++) {

            boolean isTube = roles.isEmpty() && dimension == along;
            if (!roles.containsKey(dimension)
                    && !isTube
                    && Repeats.isEarlier(layer(dimension, 0), layer(dimension, length(dimension) - 1))) {
                notes.add(Repeats.untimed(length(dimension)));
                slice(dimension, length(dimension) - 1);
                return placed();
            }
        }
        return withCoordinates(piece, roles, along, pointing).noting(notes);
    }

    /** For each dimension, the coordinate whose velocity changes with the pressure along it. */
    private Map<Integer, Role> pointing(Piece flat, List<Integer> dimensions) {
        Map<Integer, Role> roles = new HashMap<>();
        List<Integer> free = new ArrayList<>(List.of(0, 1, 2));
        for (int dimension : dimensions.subList(0, Math.min(free.size(), dimensions.size()))) {
            int length = length(dimension);
            int inner = IntStream.range(dimension + 1, shape().size())
                    .map(this::length)
                    .reduce(1, Math::multiplyExact);
            int lines = flat.rows() / length;
            int every = (lines / SAMPLED_LINES) | 1;
            List<Piece> along = IntStream.iterate(0, line -> line < lines, line -> line + every)
                    .mapToObj(line -> flat.view(length, i -> (line / inner * length + i) * inner + line % inner))
                    .toList();
            Integer direction = Axis.byVelocity(along, free);
            free.remove(direction);
            roles.put(dimension, Role.COORDINATES.get(direction));
        }
        return roles;
    }

    /** Where lengths leave a choice, the flow changes along the dimension whose coordinate its velocity points along. */
    private Map<Integer, Role> matchVectors(int along, Role lengthwise, Map<Integer, Role> pointing) {
        Map<Integer, Role> roles = new HashMap<>();
        List<Role> order = new ArrayList<>(vectors.keySet());
        order.sort(Comparator.comparing(role -> role != lengthwise));
        for (Role role : order) {
            NdArray vector = Objects.requireNonNull(vectors.get(role));
            IntStream.range(0, shape().size())
                    .filter(d -> !roles.containsKey(d)
                            && (vector.size() == shape().get(d) || vector.size() == shape().get(d) + 1))
                    .boxed()
                    .min(Comparator.<Integer>comparingLong(d -> vector.size() - shape().get(d))
                            .thenComparing(d -> vectors.size() > 1 ? pointing.get(d) != role : d != along))
                    .ifPresent(d -> roles.put(d, role));
        }
        if (roles.isEmpty() && !order.isEmpty()) {
            throw mismatch(Objects.requireNonNull(vectors.get(order.get(0))), reference(fields));
        }
        return roles;
    }

    private Piece withCoordinates(Piece flat, Map<Integer, Role> matched, int along, Map<Integer, Role> pointing) {
        Role lengthwise = Objects.requireNonNull(pointing.get(along));
        int rank = shape().size();
        int[] sizes = IntStream.range(0, rank).map(d -> length(rank - 1 - d)).toArray();
        Map<Integer, Role> roles = new HashMap<>(matched);
        roles.replaceAll((dimension, role) -> role == Role.DISTANCE ? lengthwise : role);
        if (matched.isEmpty()) {
            roles.putAll(pointing);
        }
        Piece piece = flat;
        for (int dimension = 0; dimension < rank; dimension++) {
            int axis = rank - 1 - dimension;
            Role role = roles.computeIfAbsent(
                    dimension,
                    d -> Role.COORDINATES.stream()
                            .filter(free -> !roles.containsValue(free))
                            .findFirst()
                            .orElseThrow(() -> new BadInputException("the arrays have the shape " + shape()
                                    + ", and no more than 3 dimensions can be read")));
            Column values = Column.of("the index", sizes[axis], i -> i);
            if (matched.containsKey(dimension)) {
                values = Objects.requireNonNull(vectors.get(matched.get(dimension)))
                        .column();
            } else if (matched.isEmpty()) {
                // The cells are taken for squares or cubes.
                Column even = LineOfCells.evenCells(length(along), stated, "", names);
                values = Column.of(even.name(), sizes[axis], i -> even.at(0) + i * (even.at(1) - even.at(0)));
                if (dimension == along) {
                    values = even;
                    notes.add(LineOfCells.evenCellsNote(sizes[axis]));
                }
            }
            if (values.size() > sizes[axis]) {
                piece = piece.with(
                        Role.WIDTHS.get(Role.COORDINATES.indexOf(role)), Grid.spread(Grid.widths(values), axis, sizes));
                notes.add("\"" + values.name() + "\" has one value more than there are cells, so it gives their edges");
            }
            piece = piece.with(
                    role, Grid.spread(values.size() > sizes[axis] ? Grid.centres(values) : values, axis, sizes));
        }
        return piece;
    }

    /** How far the first slice of a dimension is from the middle one or the last. */
    private double change(int dimension) {
        Column first = layer(dimension, 0);
        return IntStream.of(length(dimension) / 2, length(dimension) - 1)
                .mapToObj(index -> layer(dimension, index))
                .mapToDouble(other -> IntStream.range(0, first.size())
                        .mapToDouble(i -> Math.abs(first.at(i) - other.at(i)))
                        .average()
                        .orElse(0))
                .max()
                .orElseThrow();
    }

    private Column layer(int dimension, int index) {
        return reference(fields).slice(dimension, index, "").column();
    }

    private int length(int dimension) {
        return shape().get(dimension).intValue();
    }
}

package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.text.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Rows whose columns have roles: what a reader makes of a file, a zone or a block.
 *
 * @param names all that the file calls its columns, for messages
 * @param namesGuessed whether those names were worked out from the stated states, for want of a header
 * @param place where a row stands, such as the file and line
 */
@API(status = INTERNAL)
public record Piece(
        String file,
        int rows,
        Map<Role, Column> columns,
        List<String> names,
        boolean namesGuessed,
        OptionalDouble time,
        List<String> notes,
        IntFunction<String> place) {

    public static Piece of(String file, int rows, Map<Role, Column> columns, List<String> names) {
        FileLimits.rows(rows);
        for (Column column : columns.values()) {
            if (column.size() != rows) {
                throw new BadInputException(
                        "\"" + column.name() + "\" has " + column.size() + " values where " + rows + " are expected");
            }
        }
        Map<Role, Column> ordered = new EnumMap<>(Role.class);
        ordered.putAll(columns);
        return new Piece(
                file,
                rows,
                ordered,
                names,
                false,
                OptionalDouble.empty(),
                List.of(),
                row -> file + ", row " + (row + 1));
    }

    public boolean has(Role role) {
        return columns.containsKey(role);
    }

    public boolean has(Role.Kind kind) {
        return columns.keySet().stream().anyMatch(role -> role.kind == kind);
    }

    public Column get(Role role) {
        return Objects.requireNonNull(columns.get(role));
    }

    public Optional<Role> first(List<Role> roles) {
        return roles.stream().filter(this::has).findFirst();
    }

    /** The column that shows best where the waves are. */
    public Optional<Column> waveColumn() {
        return first(List.of(Role.DENSITY))
                .or(() -> first(Role.HEAT))
                .or(() -> first(Role.VELOCITY))
                .map(this::get);
    }

    public Piece with(Role role, Column column) {
        Map<Role, Column> more = new EnumMap<>(Role.class);
        more.putAll(columns);
        more.put(role, column);
        return new Piece(file, rows, more, names, namesGuessed, time, notes, place);
    }

    public Piece without(Role.Kind kind) {
        Map<Role, Column> fewer = new EnumMap<>(Role.class);
        fewer.putAll(columns);
        fewer.keySet().removeIf(role -> role.kind == kind);
        return new Piece(file, rows, fewer, names, namesGuessed, time, notes, place);
    }

    public Piece withNamesGuessed() {
        return new Piece(file, rows, columns, names, true, time, notes, place);
    }

    public Piece at(OptionalDouble other) {
        return new Piece(file, rows, columns, names, namesGuessed, other, notes, place);
    }

    public Piece placed(IntFunction<String> other) {
        return new Piece(file, rows, columns, names, namesGuessed, time, notes, other);
    }

    public Piece noting(String note) {
        return noting(List.of(note));
    }

    public Piece noting(List<String> more) {
        List<String> all = new ArrayList<>(notes);
        all.addAll(more);
        return new Piece(file, rows, columns, names, namesGuessed, time, all, place);
    }

    /** The piece whose row i is this one's row {@code rowOf(i)}. */
    public Piece view(int count, IntUnaryOperator rowOf) {
        Map<Role, Column> views = new EnumMap<>(Role.class);
        columns.forEach((role, column) -> views.put(role, column.view(count, rowOf)));
        return new Piece(
                file, count, views, names, namesGuessed, time, notes, row -> place.apply(rowOf.applyAsInt(row)));
    }

    public Piece between(int from, int to) {
        return to - from == rows ? this : view(to - from, row -> from + row);
    }

    public Piece where(IntPredicate keep) {
        int[] kept = IntStream.range(0, rows).filter(keep).toArray();
        return kept.length == rows ? this : view(kept.length, row -> kept[row]);
    }

    /** A row's value, which must be a finite number; {@code meaning} names it if it is not. */
    public double finite(String meaning, Column column, int row) {
        double value = column.at(row);
        if (!Double.isFinite(value)) {
            throw new BadInputException(place.apply(row) + ": " + meaning + " is " + Text.excerpt(column.written(row))
                    + ", which is not a finite number");
        }
        return value;
    }
}

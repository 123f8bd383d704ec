package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.Column;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Range;
import drvverify.formats.data.Role;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Require;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.apiguardian.api.API;

/** Cuts a file that holds several times down to one: the stated time, or else the last. */
@API(status = INTERNAL)
public final class History {

    /** The time to take, and the note that says so. */
    public record Choice(double time, String note) {}

    private History() {}

    public static Choice choose(Collection<Double> times, Hints stated) {
        TreeSet<Double> all = new TreeSet<>(times);
        all.forEach(time -> Require.finite("the time", time));
        String held = "the file holds " + all.size() + " times, from " + Digits.of(all.first(), 7) + " to "
                + Digits.of(all.last(), 7);
        if (stated.time().isEmpty()) {
            return new Choice(all.last(), held + "; the last is taken, and --time picks another");
        }
        double wanted = stated.time().get();
        double nearest = Collections.min(all, Comparator.comparingDouble(time -> Math.abs(time - wanted)));
        if (!Hints.isSameTime(nearest, wanted)) {
            throw new BadInputException(held + ", but not the stated " + Digits.exact(wanted) + "; the nearest is "
                    + Digits.exact(nearest));
        }
        return new Choice(nearest, held + "; " + Digits.of(nearest, 7) + " is taken");
    }

    /** The pieces of one file that are of one time. */
    public static List<Piece> atOneTime(List<Piece> pieces, Hints stated) {
        List<Piece> timed =
                pieces.stream().map(piece -> byColumn(piece, stated)).toList();
        List<Piece> runs = new ArrayList<>();
        byPiece(timed, stated).forEach(piece -> runs.addAll(Repeats.runs(piece)));
        return Repeats.last(runs);
    }

    private static List<Piece> byPiece(List<Piece> pieces, Hints stated) {
        Set<Double> times = new HashSet<>();
        pieces.forEach(piece -> piece.time().ifPresent(times::add));
        if (pieces.stream().anyMatch(piece -> piece.time().isEmpty()) && !times.isEmpty()) {
            // A time that follows its rows would be taken for that of the next ones.
            throw new BadInputException(
                    "some parts of the file have a time above them and some have none; keep one time");
        }
        if (times.size() < 2) {
            return pieces;
        }
        Choice choice = choose(times, stated);
        return pieces.stream()
                .filter(piece -> piece.time().getAsDouble() == choice.time)
                .map(piece -> piece.noting(choice.note))
                .toList();
    }

    private static Piece byColumn(Piece piece, Hints stated) {
        if (!piece.has(Role.TIME) || piece.rows() == 0) {
            return piece;
        }
        Column column = piece.get(Role.TIME);
        Range range = column.range();
        if (range.length() == 0) {
            boolean gives = piece.time().isEmpty() && Double.isFinite(column.at(0));
            return gives ? piece.at(OptionalDouble.of(column.plain(0))) : piece;
        }
        if (!isClock(piece, column, range)) {
            return piece.noting(
                    "the column \"" + column.name() + "\" varies along the tube, so it is not taken for the time");
        }
        Map<Double, Double> stored = new HashMap<>();
        for (int row = 0; row < piece.rows(); row++) {
            if (row == 0 || column.at(row) != column.at(row - 1)) {
                stored.put(column.plain(row), piece.finite("the time", column, row));
            }
        }
        Choice choice = choose(stored.keySet(), stated);
        double time = Objects.requireNonNull(stored.get(choice.time));
        return piece.where(row -> column.at(row) == time)
                .at(OptionalDouble.of(choice.time))
                .noting(choice.note);
    }

    /** Whether its first and last values each cover the tube, as times do and temperatures do not. */
    private static boolean isClock(Piece piece, Column column, Range range) {
        Piece first = piece.where(row -> column.at(row) == range.least());
        Piece last = piece.where(row -> column.at(row) == range.most());
        return Math.min(first.rows(), last.rows()) >= Repeats.LEAST_RUN
                && (piece.has(Role.Kind.POSITION) ? Repeats.coincide(first, last) : first.rows() == last.rows());
    }
}

package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.Column;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Range;
import drvverify.formats.data.Role;
import drvverify.gas.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Finds profiles that cover the same place again, where nothing gives their times. */
@API(status = INTERNAL)
public final class Repeats {
    static final int LEAST_RUN = 8;

    /** Profiles this far apart, in the mean and over the range, are of different times, and not of different methods. */
    private static final double MOVED = 0.04;

    /** A run whose waves are too slow, followed by its exact solution, must not pass for a history. */
    private static final double SPREAD = 0.6;

    private static final double IDENTICAL = 1e-9;

    private Repeats() {}

    /** Splits a line where its position starts again, if the parts are long. */
    static List<Piece> runs(Piece piece) {
        List<Role> varying = piece.has(Role.WIDTH_X) ? List.of() : Axis.varying(List.of(piece));
        if (varying.size() != 1 || piece.rows() < 2 * LEAST_RUN) {
            return List.of(piece);
        }
        Column x = piece.get(varying.get(0));
        double direction = Math.signum(x.at(LEAST_RUN - 1) - x.at(0));
        List<Piece> runs = new ArrayList<>();
        int start = 0;
        for (int row = 1; row <= piece.rows(); row++) {
            if (row == piece.rows() || direction * (x.at(row) - x.at(row - 1)) < 0) {
                if (row - start < LEAST_RUN) {
                    return List.of(piece);
                }
                runs.add(piece.between(start, row));
                start = row;
            }
        }
        return areInterleaved(runs, varying.get(0)) ? List.of(piece) : runs;
    }

    /** Rows that are only out of order, as when sorted as text, neither repeat a profile nor overlap at their ends. */
    private static boolean areInterleaved(List<Piece> runs, Role position) {
        Set<Double> seen = new HashSet<>();
        boolean repeats = false;
        for (int run = 0; run < runs.size() && runs.size() > 1 && !repeats; run++) {
            Column x = runs.get(run).get(position);
            for (int row = 0; row < x.size() && !repeats; row++) {
                repeats = !seen.add(x.at(row));
            }
        }
        return !repeats && runs.size() > 1 && !coincide(runs.get(0), runs.get(runs.size() - 1));
    }

    /** Keeps the last of several profiles that cover the same place and give no times. */
    static List<Piece> last(List<Piece> pieces) {
        Piece first = pieces.get(0);
        Piece last = pieces.get(pieces.size() - 1);
        if (pieces.size() == 1 || !pieces.stream().allMatch(piece -> coincide(piece, last))) {
            return pieces;
        }
        String held = "the file holds " + pieces.size() + " profiles of the same place";
        Optional<Column> before = first.waveColumn().filter(column -> first.rows() == last.rows());
        Optional<Column> after = last.waveColumn();
        boolean comparable = before.isPresent() && after.isPresent();
        if (comparable && distance(before.get(), after.get()) <= IDENTICAL) {
            return List.of(last.noting(held + ", which are the same"));
        }
        if (!comparable || !isEarlier(before.get(), after.get())) {
            throw new BadInputException(
                    held + ", and nothing says which to take; keep one, or give each its time or its y");
        }
        // A time above the first of them is not that of the last.
        return List.of(last.at(OptionalDouble.empty()).noting(untimed(pieces.size())));
    }

    public static String untimed(long profiles) {
        return "the file holds " + profiles + " profiles whose waves spread, with no time for each; the last is taken";
    }

    /** Whether the waves have moved and spread, as they do in time and do not from one method to another. */
    public static boolean isEarlier(Column first, Column last) {
        return distance(first, last) > MOVED && disturbed(first) < SPREAD * disturbed(last);
    }

    /** The mean difference, over the range. */
    private static double distance(Column first, Column last) {
        double sum = 0;
        for (int row = 0; row < last.size(); row++) {
            sum += Math.abs(first.at(row) - last.at(row));
        }
        return sum == 0
                ? 0
                : sum / last.size() / first.range().union(last.range()).length();
    }

    /** The number of rows whose value is that of neither end. */
    private static long disturbed(Column column) {
        double slack = 0.01 * column.range().length();
        return IntStream.range(0, column.size())
                .filter(row -> Math.abs(column.at(row) - column.at(0)) > slack
                        && Math.abs(column.at(row) - column.at(column.size() - 1)) > slack)
                .count();
    }

    static boolean coincide(Piece one, Piece other) {
        return Role.POSITIONS.stream()
                .filter(role -> one.has(role) && other.has(role))
                .allMatch(role -> {
                    Range range = one.get(role).range();
                    Range otherRange = other.get(role).range();
                    return range.overlap(otherRange)
                            >= 0.8 * range.union(otherRange).length();
                });
    }
}

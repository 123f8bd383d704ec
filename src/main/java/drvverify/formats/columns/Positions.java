package drvverify.formats.columns;

import drvverify.formats.data.Column;
import drvverify.formats.data.Hints;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the position among columns that have no names. */
final class Positions {
    /** This share of the mean step is no step. */
    private static final double HAIR = 0.02;

    private Positions() {}

    /** The columns that run on steadily, and do not merely count the rows; the most even first. */
    static List<Integer> among(List<Column> columns) {
        return IntStream.range(0, columns.size())
                .filter(i -> lastRun(columns.get(i)) > 0 && !counts(columns.get(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> widestStep(columns.get(i))))
                .toList();
    }

    /** The largest step between neighbouring rows at the end of the column, as a share of the column's range. */
    private static double widestStep(Column column) {
        return IntStream.range(column.size() + 1 - lastRun(column), column.size())
                        .mapToDouble(row -> Math.abs(column.at(row) - column.at(row - 1)))
                        .max()
                        .orElse(0)
                / column.range().length();
    }

    /** Where the position starts again and again, the column that steps on each time, if it passes the stated time. */
    static OptionalInt clock(List<Column> columns, int position, double time) {
        int run = lastRun(columns.get(position));
        return IntStream.range(0, columns.size())
                .filter(index -> {
                    Column column = columns.get(index);
                    return run < column.size()
                            && IntStream.range(1, column.size())
                                    .allMatch(row -> row % run == 0
                                            ? column.at(row) > column.at(row - 1)
                                            : column.at(row) == column.at(row - 1))
                            && IntStream.range(0, column.size() / run)
                                    .anyMatch(step -> Hints.isSameTime(column.at(step * run), time));
                })
                .findFirst();
    }

    private static boolean counts(Column column) {
        int last = column.size() - 1;
        return IntStream.range(last + 2 - lastRun(column), last + 1)
                .allMatch(
                        row -> column.at(row) == Math.rint(column.at(row)) && column.at(row) - column.at(row - 1) == 1);
    }

    /** The number of rows over which the column runs on steadily to its end; 0 unless those are all, or repeat. */
    static int lastRun(Column column) {
        int last = column.size() - 1;
        double direction = Math.signum(column.at(last) - column.at(Math.max(0, last - 2)));
        // The two rows of a jump may stand at one position, or a hair apart in either order.
        double least = HAIR * column.range().length() / column.size();
        int start = last;
        for (boolean stood = false; start > 0; start--) {
            double step = direction * (column.at(start) - column.at(start - 1));
            if (!(step > least || (step >= -least && !stood && direction != 0))) {
                break;
            }
            stood = step <= least;
        }
        int run = last + 1 - start;
        return start == 0 || (run >= 8 && column.size() % run == 0 && column.at(0) == column.at(start)) ? run : 0;
    }

    /** The number of rows over which a coordinate runs before it starts again, if the table is a lattice; else 1. */
    static int period(Column column) {
        int period = IntStream.range(1, column.size())
                .filter(row -> column.at(row) <= column.at(row - 1))
                .findFirst()
                .orElse(1);
        return column.size() % period == 0
                        && IntStream.range(period, column.size())
                                .allMatch(row -> column.at(row) == column.at(row - period))
                ? period
                : 1;
    }
}

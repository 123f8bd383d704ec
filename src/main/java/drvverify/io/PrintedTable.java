package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A whole table of expected values, as it is printed.
 *
 * @param key its name as {@link Names#key} gives it, such as "table-3"
 * @param file empty if it stands in a step
 * @param caption the comments above its header, as one line; may be empty
 * @param header the names of the columns; the first one heads the names of the rows
 * @param rows each as long as the header, and beginning with its name
 * @param places the file and line of each row
 */
@API(status = INTERNAL)
public record PrintedTable(
        String key, String file, String caption, List<String> header, List<List<String>> rows, List<String> places) {
    /** What a statement calls a table that stands in its own step. */
    public static final String OF_THE_STEP = "the step's table";

    /** A name that is repeated, as "order" is, is told apart by the column to its left. */
    public PrintedTable {
        List<String> written = header;
        header = IntStream.range(0, written.size())
                .mapToObj(i -> i > 0
                                && written.stream()
                                                .filter(name ->
                                                        Names.signedKey(name).equals(Names.signedKey(written.get(i))))
                                                .count()
                                        > 1
                                && !written.get(i).isEmpty()
                        ? written.get(i) + " (" + written.get(i - 1) + ")"
                        : written.get(i))
                .toList();
    }

    /** A step's own table, whose first row is its header. Two with the same cells are one table. */
    public static PrintedTable ofStep(List<List<String>> cells) {
        List<List<String>> rows = cells.subList(1, cells.size());
        return new PrintedTable(
                "step-" + Integer.toHexString(cells.hashCode()),
                "",
                "",
                cells.get(0),
                rows,
                Collections.nCopies(rows.size(), OF_THE_STEP));
    }

    /** Whether a cell holds nothing, or the dash that printed tables have for that. */
    public static boolean isBlank(String cell) {
        return cell.matches("(?i)[-\u2010-\u2015\u2212]*|n/?a|nan");
    }

    public static boolean isNote(String column) {
        return Names.key(column).equals("note");
    }

    public boolean standsInAStep() {
        return file.isEmpty();
    }

    public Cell cell(int row, int column) {
        return new Cell(
                key, rows.get(row).get(0), header.get(column), rows.get(row).get(column), places.get(row));
    }

    /**
     * One cell, with its row and column spelt as in the file.
     *
     * @param table the key of its table
     * @param place its file and line
     */
    public record Cell(String table, String row, String column, String text, String place) {
        public boolean standsInAStep() {
            return place.equals(OF_THE_STEP);
        }

        /** The cell's file, line, row and column, for a message. */
        public String where() {
            return place + ", row \"" + row + "\", column \"" + column + "\"";
        }
    }
}

package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/**
 * A whole table of expected values, as it is printed.
 *
 * @param key its name as {@link Names#key} gives it, such as "table-3"
 * @param caption the comments above its header, as one line; may be empty
 * @param header the names of the columns; the first one heads the names of the rows
 * @param rows each as long as the header, and beginning with its name
 */
@API(status = INTERNAL)
public record PrintedTable(String key, String file, String caption, List<String> header, List<List<String>> rows) {
    /**
     * One cell, with its row and column spelt as in the file.
     *
     * @param table the key of its table
     * @param place its file and line
     */
    public record Cell(String table, String row, String column, String text, String place) {
        /** The cell's file, line, row and column, for a message. */
        public String where() {
            return place + ", row \"" + row + "\", column \"" + column + "\"";
        }
    }
}

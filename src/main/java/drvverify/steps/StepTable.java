package drvverify.steps;

import drvverify.gas.BadInputException;
import drvverify.io.Names;
import drvverify.io.PrintedTable;
import drvverify.study.UndefinedQuantityException;
import io.cucumber.datatable.DataTable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A step's data table with a header row. Its faults are blamed on their row. */
final class StepTable {
    final List<String> header;
    private final List<List<String>> rows;

    /** {@code example} is a header that would do. */
    StepTable(DataTable table, String example) {
        List<List<String>> cells = cells(table, example);
        header = cells.get(0);
        rows = cells.subList(1, cells.size());
        if (header.stream().map(Names::key).distinct().count() < header.size()) {
            throw new BadInputException(
                    "the table's header repeats a name; its first row names the columns, as in " + example);
        }
    }

    /** The header, and then the rows. */
    static List<List<String>> cells(DataTable table, String example) {
        List<List<String>> cells = table.cells().stream()
                .map(row -> row.stream()
                        .map(cell -> cell == null ? "" : cell.strip())
                        .toList())
                .toList();
        if (cells.size() < 2) {
            throw new BadInputException(
                    "the table needs a header, such as " + example + ", and at least one row under it");
        }
        return cells;
    }

    int size() {
        return rows.size();
    }

    /** The column that has one of these names. */
    OptionalInt column(List<String> names) {
        return IntStream.range(0, header.size())
                .filter(i -> names.contains(Names.key(header.get(i))))
                .findFirst();
    }

    /** A column that nothing reads may hold what its author takes to be checked. */
    void requireOnly(List<OptionalInt> read, String known) {
        for (int i = 0; i < header.size(); i++) {
            if (!read.contains(OptionalInt.of(i)) && !isNote(i)) {
                throw new BadInputException("the table's column \"" + header.get(i)
                        + "\" means nothing here; its first row names the columns, which are " + known);
            }
        }
    }

    boolean isNote(int column) {
        return PrintedTable.isNote(header.get(column));
    }

    /** What the function makes of each row. */
    <T> List<T> map(Function<List<String>, T> function) {
        List<T> results = new ArrayList<>();
        for (List<String> row : rows) {
            String place = "row " + (results.size() + 1) + " of the table";
            try {
                results.add(function.apply(row));
            } catch (BadInputException e) {
                throw e.at(place);
            } catch (UndefinedQuantityException e) {
                throw new UndefinedQuantityException(place + ": " + e.getMessage());
            }
        }
        return results;
    }

    String filled(List<String> row, int column) {
        if (row.get(column).isEmpty()) {
            throw new BadInputException("the cell under \"" + header.get(column) + "\" is empty");
        }
        return row.get(column);
    }
}

package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The problems and printed values that scenarios refer to. "Table 3" is the file {@code table-3.csv}; its first column
 * names the rows. A user's folder lies over the bundled one, file by file.
 */
public final class ExpectedValues {
    /** One cell of a table. {@code place} is its file and line. */
    public record Entry(String text, String place, String column) {}

    private final Map<String, CsvTable> tables = new TreeMap<>();
    private final Set<Entry> unused = ConcurrentHashMap.newKeySet();
    private final Set<String> unusedProblems = ConcurrentHashMap.newKeySet();
    private Problems problems = Problems.bundled();

    private boolean ofAnotherPaper;

    private ExpectedValues() {}

    public static ExpectedValues bundled() {
        ExpectedValues values = new ExpectedValues();
        values.load(Bundled.folder("expected"), false);
        return values;
    }

    public static ExpectedValues from(Path folder) {
        requireFolder(folder);
        ExpectedValues values = bundled();
        values.load(folder, true);
        return values;
    }

    /** As {@link #from}, but without the bundled tables: another paper's Table 3 must never be taken for ours. */
    @API(status = INTERNAL)
    public static ExpectedValues alone(Path folder) {
        requireFolder(folder);
        ExpectedValues values = new ExpectedValues();
        values.ofAnotherPaper = true;
        values.load(folder, true);
        return values;
    }

    /** Whether these are another paper's, to which our readings of the DRV paper's text do not apply. */
    @API(status = INTERNAL)
    public boolean isOfAnotherPaper() {
        return ofAnotherPaper;
    }

    private static void requireFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("the folder of expected values, " + folder + ", does not exist");
        }
    }

    public NamedProblem problem(String name) {
        NamedProblem problem = problems.named(name);
        unusedProblems.remove(problem.name());
        return problem;
    }

    /** One cell of a table. If no column is named, it is the first one after the row names. */
    public Entry lookUp(String source, String row, @Nullable String column) {
        PrintedTable.Cell cell = cell(source, row, column);
        return new Entry(cell.text(), cell.place(), cell.column());
    }

    /** The whole table of that name, such as "Table 3". Reading it does not count as using its values. */
    @API(status = INTERNAL)
    public Optional<PrintedTable> table(String name) {
        return Optional.ofNullable(tables.get(Names.key(name))).map(table -> table.printed(Names.key(name)));
    }

    /** As {@link #lookUp}, with the names of its table and row. */
    @API(status = INTERNAL)
    public PrintedTable.Cell cell(String source, String row, @Nullable String column) {
        CsvTable table = tables.get(Names.key(source));
        if (table == null) {
            throw Names.unknown("table", source, tables.keySet());
        }
        List<String> columns =
                table.header().cells().subList(1, table.header().cells().size());
        if (column == null && columns.stream().filter(name -> !isNote(name)).count() > 1) {
            throw new BadInputException(table.file() + " has several columns; name one, as in \"" + columns.get(0)
                    + "\" of \"" + row + "\"");
        }
        String name = column == null ? columns.get(0) : Names.choose("column of " + table.file(), column, columns);
        if (columns.stream()
                        .filter(other -> Names.signedKey(other).equals(Names.signedKey(name)))
                        .count()
                > 1) {
            throw new BadInputException(table.header().place() + ": the column \"" + name + "\" appears twice");
        }
        CsvTable.Row found = Names.choose("row of " + table.file(), row, table.rows(), candidate -> candidate.cell(0));
        PrintedTable.Cell cell = new PrintedTable.Cell(
                Names.key(source), found.cell(0), name, found.cell(columns.indexOf(name) + 1), found.place());
        if (cell.text().isEmpty()) {
            throw new BadInputException(cell.where() + ": the cell is empty");
        }
        unused.remove(new Entry(cell.text(), cell.place(), name));
        return cell;
    }

    /** The values and problems of the user's folder that no scenario has asked for. */
    public List<String> unused() {
        return Stream.concat(
                        unused.stream().map(entry -> entry.place + ": " + entry.column + " " + entry.text),
                        unusedProblems.stream().map(name -> Problems.FILE + ": " + name))
                .sorted()
                .toList();
    }

    private void load(Path folder, boolean track) {
        for (Path file : csvFiles(folder)) {
            String name = String.valueOf(file.getFileName());
            CsvTable table = CsvTable.parse(track ? file.toString() : "expected/" + name, TextFile.read(file));
            if (name.equalsIgnoreCase(Problems.FILE)) {
                problems = problems.plus(table);
                if (track) {
                    unusedProblems.addAll(Problems.of(table).names());
                }
            } else {
                requireDistinctRows(table);
                tables.put(Names.key(name.substring(0, name.length() - ".csv".length())), table);
                if (track) {
                    unused.addAll(entries(table));
                }
            }
        }
    }

    private static List<Path> csvFiles(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            // Names that begin with a dot or a tilde are the lock and resource files of editors.
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.~].*\\.csv"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw TextFile.cannot("read", folder, e);
        }
    }

    private static void requireDistinctRows(CsvTable table) {
        Set<String> seen = new HashSet<>();
        for (CsvTable.Row row : table.rows()) {
            if (!seen.add(Names.signedKey(row.cell(0)))) {
                throw new BadInputException(row.place() + ": the row \"" + row.cell(0) + "\" appears twice");
            }
        }
    }

    private static List<Entry> entries(CsvTable table) {
        List<Entry> entries = new ArrayList<>();
        for (CsvTable.Row row : table.rows()) {
            for (int column = 1; column < row.cells().size(); column++) {
                if (!row.cell(column).isEmpty() && !isNote(table.header().cell(column))) {
                    entries.add(new Entry(
                            row.cell(column), row.place(), table.header().cell(column)));
                }
            }
        }
        return entries;
    }

    private static boolean isNote(String column) {
        return Names.key(column).equals("note");
    }
}

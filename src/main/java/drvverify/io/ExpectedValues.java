package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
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

    private final Map<String, PrintedTable> tables = new TreeMap<>();
    private final Set<PrintedTable.Cell> unused = ConcurrentHashMap.newKeySet();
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
        return Optional.ofNullable(tables.get(Names.key(name)));
    }

    /** The same; throws {@link BadInputException} if there is none. */
    @API(status = INTERNAL)
    public PrintedTable requireTable(String name) {
        return table(name).orElseThrow(() -> Names.unknown("table", name, tables.keySet()));
    }

    /** One table alone, under this name. */
    @API(status = INTERNAL)
    public static ExpectedValues only(String name, PrintedTable table) {
        ExpectedValues values = new ExpectedValues();
        values.tables.put(Names.key(name), table);
        return values;
    }

    /** For a step that holds all of a table. */
    @API(status = INTERNAL)
    public void markUsed(PrintedTable table) {
        values(table).forEach(unused::remove);
    }

    /** As {@link #lookUp}, with the names of its table and row. */
    @API(status = INTERNAL)
    public PrintedTable.Cell cell(String source, String row, @Nullable String column) {
        PrintedTable table = requireTable(source);
        String file = table.standsInAStep() ? PrintedTable.OF_THE_STEP : table.file();
        List<String> columns = table.header().subList(1, table.header().size());
        if (column == null
                && columns.stream().filter(name -> !PrintedTable.isNote(name)).count() > 1) {
            throw new BadInputException(
                    file + " has several columns; name one, as in \"" + columns.get(0) + "\" of \"" + row + "\"");
        }
        String name = column == null ? columns.get(0) : Names.choose("column of " + file, column, columns);
        if (columns.stream()
                        .filter(other -> Names.signedKey(other).equals(Names.signedKey(name)))
                        .count()
                > 1) {
            throw new BadInputException(file + ": the column \"" + name + "\" appears twice");
        }
        List<String> found = Names.choose("row of " + file, row, table.rows(), candidate -> candidate.get(0));
        PrintedTable.Cell cell = table.cell(table.rows().indexOf(found), columns.indexOf(name) + 1);
        if (cell.text().isEmpty()) {
            throw new BadInputException(cell.where() + ": the cell is empty");
        }
        unused.remove(cell);
        return cell;
    }

    /** The values and problems of the user's folder that no scenario has asked for. */
    public List<String> unused() {
        return Stream.concat(
                        unused.stream().map(cell -> cell.place() + ": " + cell.column() + " " + cell.text()),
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
                PrintedTable printed = table.printed(Names.key(name.substring(0, name.length() - ".csv".length())));
                tables.put(printed.key(), printed);
                if (track) {
                    unused.addAll(values(printed));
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

    private static List<PrintedTable.Cell> values(PrintedTable table) {
        return IntStream.range(0, table.rows().size())
                .boxed()
                .flatMap(row -> IntStream.range(1, table.header().size()).mapToObj(column -> table.cell(row, column)))
                .filter(cell -> !PrintedTable.isBlank(cell.text()) && !PrintedTable.isNote(cell.column()))
                .toList();
    }
}

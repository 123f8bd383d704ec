package drvverify.formats.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.columns.UnnamedColumns;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Format;
import drvverify.formats.data.GrowingList;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Source;
import drvverify.formats.data.TextColumn;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import drvverify.text.Decimals;
import drvverify.text.LineSplitter;
import drvverify.text.Lines;
import drvverify.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Reads Clawpack's ASCII output. Each patch of {@code fort.qNNNN} has "value label" lines for its number, level, size,
 * corner and cell widths, and then the conserved variables with x running fastest; the time heads {@code fort.tNNNN}.
 */
@API(status = INTERNAL)
public final class ClawpackReader implements Format {

    private final LineSplitter splitter = new LineSplitter(' ');
    private final List<TextColumn> values = new ArrayList<>();
    private final GrowingList lineNumbers = new GrowingList();

    public static BadInputException binary() {
        return new BadInputException("Clawpack's binary output cannot be read; set output_format = 'ascii'");
    }

    @Override
    public boolean recognises(Source source) throws IOException {
        return source.lines().head.stream()
                .filter(line -> !line.isBlank())
                .limit(1)
                .anyMatch(line -> line.strip().matches("(?i)\\d+\\s+(patch|grid)_number"));
    }

    @Override
    public List<Piece> read(Source source, Hints stated) throws IOException {
        Lines lines = source.lines();
        List<ClawpackPatch> patches;
        try {
            patches = patches(lines, source.path);
        } catch (BadInputException e) {
            throw e.at(lines.place());
        }
        List<Column> columns = values.stream().map(column -> column.column("")).toList();
        List<String> names =
                stated.columns().isEmpty() ? names(columns, patches.get(0).dimensions()) : stated.columns();
        Piece piece = UnnamedColumns.inOrder(source, columns, Hints.columns(names))
                .placed(row -> lines.file + ":" + (int) lineNumbers.get(row))
                .at(time(source.path))
                .noting("the values are taken as Clawpack's " + String.join(", ", names));
        return List.of(ClawpackPatch.placed(piece, patches));
    }

    /** A fourth equation in one dimension is a tracer after the energy, or a transverse momentum before it. */
    private static List<String> names(List<Column> columns, int dimensions) {
        List<List<String>> layouts = new ArrayList<>();
        for (int momenta = dimensions; momenta <= 3 && momenta + 2 <= columns.size(); momenta++) {
            List<String> names = new ArrayList<>(List.of("rho"));
            names.addAll(
                    momenta == 1
                            ? List.of("mom")
                            : List.of("mom1", "mom2", "mom3").subList(0, momenta));
            names.add("E");
            names.addAll(Collections.nCopies(columns.size() - names.size(), "_"));
            layouts.add(names);
        }
        List<List<String>> possible = layouts.stream()
                .filter(names -> layouts.size() == 1 || hasPressure(columns, names.indexOf("E")))
                .toList();
        if (possible.size() != 1) {
            throw new BadInputException("the file has " + columns.size() + " equations, and does not say which they are"
                    + (layouts.isEmpty()
                            ? ColumnNames.HOW
                            : layouts.stream()
                                    .map(names -> "--columns " + String.join(",", names))
                                    .collect(Collectors.joining(" or ", "; give ", ""))));
        }
        return possible.get(0);
    }

    private static boolean hasPressure(List<Column> columns, int energy) {
        return IntStream.range(0, columns.get(0).size())
                .allMatch(row ->
                        2 * columns.get(0).at(row) * columns.get(energy).at(row)
                                > IntStream.range(1, energy)
                                        .mapToDouble(momentum ->
                                                Math.pow(columns.get(momentum).at(row), 2))
                                        .sum());
    }

    private List<ClawpackPatch> patches(Lines lines, Path file) throws IOException {
        List<ClawpackPatch> patches = new ArrayList<>();
        for (int count = nextFilled(lines); count > 0; ) {
            if (count != 2 || !splitter.text(1).toLowerCase(Locale.ROOT).endsWith("_number")) {
                throw new BadInputException("the patch has more rows than its mx says");
            }
            Map<String, Double> header = new HashMap<>();
            for (count = nextFilled(lines);
                    count == 2 && splitter.text(1).matches("(?i)amr_level|[md][xyz]|[xyz]low");
                    count = nextFilled(lines)) {
                header.put(
                        splitter.text(1).toLowerCase(Locale.ROOT),
                        Require.finite(splitter.text(1), splitter.number(0)));
            }
            ClawpackPatch patch = new ClawpackPatch(header, lineNumbers.size());
            int rows = patch.rows();
            FileLimits.rows((long) lineNumbers.size() + rows);
            if (lineNumbers.size() == 0
                    && count <= 2
                    && Files.exists(sibling(file, "b"))
                    && !sibling(file, "b").equals(file)) {
                throw binary();
            }
            for (int row = 0; row < rows; row++, count = nextFilled(lines)) {
                if (count == 0) {
                    throw new BadInputException("the file ends after " + row + " of the patch's " + rows + " rows");
                }
                addRow(count, lines.number());
            }
            patches.add(patch);
        }
        return patches;
    }

    private void addRow(int count, int line) {
        while (lineNumbers.size() == 0 && values.size() < count) {
            values.add(new TextColumn());
        }
        if (count != values.size()) {
            throw new BadInputException("the row has " + count + " values where " + values.size() + " are expected");
        }
        for (int column = 0; column < count; column++) {
            values.get(column).add(splitter, column);
        }
        lineNumbers.add(line);
    }

    /** Splits the next line that is not blank and returns its number of cells; 0 at the end of the file. */
    private int nextFilled(Lines lines) throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            int count = splitter.split(line);
            if (count > 0) {
                return count;
            }
        }
        return 0;
    }

    /** The file itself if its name is not like fort.qNNNN. */
    public static Path timeFile(Path file) {
        return sibling(file, "t");
    }

    private static Path sibling(Path file, String letter) {
        return file.resolveSibling(
                String.valueOf(file.getFileName()).replaceFirst("\\.q(\\d+)(\\.gz)?$", "." + letter + "$1$2"));
    }

    private static OptionalDouble time(Path file) {
        Path times = Files.exists(timeFile(file))
                ? timeFile(file)
                : file.resolveSibling(Source.unpackedName(timeFile(file)));
        if (times.equals(file) || !Files.exists(times)) {
            return OptionalDouble.empty();
        }
        String first = Source.read(times, source -> String.join(" ", source.lines().head))
                .strip()
                .split("\\s+", 2)[0];
        return OptionalDouble.of(Decimals.value(first)
                .orElseThrow(() -> new BadInputException(
                        times + ":1: the time is " + Text.excerpt(first) + ", which is not a finite number")));
    }
}

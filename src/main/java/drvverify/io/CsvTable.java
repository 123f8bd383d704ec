package drvverify.io;

import drvverify.gas.BadInputException;
import drvverify.text.DecimalMarks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A small table with a header row, as a person or a spreadsheet saved it. */
record CsvTable(String file, String caption, Row header, List<Row> rows) {
    /** Where the parser's message names a line. */
    private static final Pattern LINE = Pattern.compile("line:? (\\d+)");

    /** {@code place} is the file and line. */
    record Row(String place, List<String> cells) {
        /** Empty where the row has no such column. */
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /** The delimiter is the one that splits the most rows. Comments, blank rows and titles are passed over. */
    static CsvTable parse(String file, String text) {
        char delimiter = ',';
        for (char other : new char[] {'|', '\t', ';'}) {
            long lines = linesWith(text, other);
            delimiter = lines > 0 && lines >= linesWith(text, delimiter) ? other : delimiter;
        }
        List<String> caption = new ArrayList<>();
        List<Row> rows = read(file, text, delimiter, caption);
        if (rows.isEmpty()) {
            throw new BadInputException(file + " has no header row of at least two columns");
        }
        Row header = rows.get(0);
        DecimalMarks marks = new DecimalMarks();
        for (Row row : rows) {
            for (int column = 1; column < row.cells.size(); column++) {
                try {
                    if (Numbers.decimal(row.cell(column)).isPresent()) {
                        marks.see(row.cell(column));
                    }
                } catch (BadInputException e) {
                    throw new BadInputException(
                            row.place + ": " + e.getMessage() + " (row \"" + row.cell(0) + "\", column \""
                                    + header.cell(column) + "\")",
                            e);
                }
            }
            if (row.cells.size() > header.cells.size()) {
                throw new BadInputException(
                        row.place + ": the row has " + row.cells.size() + " cells, but the header has "
                                + header.cells.size() + "; put quotes round a cell that holds \"" + delimiter + "\"");
            }
        }
        return new CsvTable(
                file,
                String.join(" ", caption),
                header,
                rows.stream().filter(row -> !row.cells.equals(header.cells)).toList());
    }

    PrintedTable printed(String key) {
        return new PrintedTable(
                key,
                file,
                caption,
                List.copyOf(header.cells),
                rows.stream()
                        .map(row -> IntStream.range(0, header.cells.size())
                                .mapToObj(row::cell)
                                .toList())
                        .toList(),
                rows.stream().map(Row::place).toList());
    }

    private static long linesWith(String text, char delimiter) {
        return text.lines()
                .filter(line -> !line.startsWith("#") && line.indexOf(delimiter) >= 0)
                .count();
    }

    /** The comments above the header go into {@code caption}. */
    private static List<Row> read(String file, String text, char delimiter, List<String> caption) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setCommentMarker('#')
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells =
                        new ArrayList<>(record.stream().map(TextFile::trim).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                // A spreadsheet quotes a comment that holds a comma.
                boolean comment = cells.isEmpty() || cells.get(0).startsWith("#");
                if (rows.isEmpty()) {
                    Stream.concat(
                                    record.hasComment() ? record.getComment().lines() : Stream.empty(),
                                    cells.stream().limit(comment ? 1 : 0))
                            .map(line -> TextFile.trim(line.replaceAll("^#+|[,;\\t]+$", "")))
                            .filter(line -> !line.isEmpty())
                            .forEach(caption::add);
                }
                if (!comment && (cells.size() > 1 || !rows.isEmpty())) {
                    rows.add(new Row(file + ":" + parser.getCurrentLineNumber(), cells));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            String message = String.valueOf(e.getMessage());
            String line = LINE.matcher(message)
                    .results()
                    .map(found -> ":" + found.group(1))
                    .findFirst()
                    .orElse("");
            throw new BadInputException(
                    file
                            + line
                            + (message.contains("EOF")
                                    ? ": a quote is never closed"
                                    : ": text follows a closing quote; put the whole cell in quotes"),
                    e);
        }
        return rows;
    }
}

package drvverify.report.output;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Digits;
import drvverify.io.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.text.CaseUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a command prints, stated once and rendered as JSON or as text. A field has a key for the one and a label for the
 * other. The text is a sequence of lines, and of rows that are aligned with their neighbours.
 */
@API(status = INTERNAL)
public final class Printout {
    private sealed interface Entry {}

    private record Row(List<String> cells) implements Entry {}

    private record Text(String text) implements Entry {}

    /** Ends a table, and gives the title of the next. */
    private record Break(String title) implements Entry {}

    private final Json json = new Json();
    private final List<Entry> entries = new ArrayList<>();

    public Printout field(String key, String label, double value) {
        return field(key, label, value, number(value));
    }

    /** A value that the text words in its own way. */
    public Printout field(String key, String label, @Nullable Object value, String shown) {
        return data(key, value).row(label, shown);
    }

    /** A row for each of the items, under one key. */
    public Printout items(String key, List<String> items) {
        items.forEach(this::row);
        return data(key, items);
    }

    /** A row of numbers, each under a key of its own, as one object. */
    public Printout numbers(String key, String label, List<String> keys, double... values) {
        Json object = new Json();
        for (int i = 0; i < values.length; i++) {
            object.put(keys.get(i), values[i]);
        }
        return data(key, object).row(numberRow(label, values));
    }

    /** A part whose text follows here, and whose fields are one object. */
    public Printout nest(String key, Printout part) {
        return data(key, part).addText(part);
    }

    /** Parts whose text follows here, and whose fields are a list of objects. */
    public Printout list(String key, List<Printout> parts) {
        parts.forEach(this::addText);
        return data(key, parts.stream().map(Printout::json).toList());
    }

    /** A part whose text follows here, and whose fields join these. */
    public Printout add(Printout part) {
        return addData(part.json).addText(part);
    }

    /** A value that only the JSON has. */
    public Printout data(String key, @Nullable Object value) {
        json.put(key, value instanceof Printout part ? part.json : value);
        return this;
    }

    public Printout addData(Json fields) {
        json.putAll(fields);
        return this;
    }

    public Printout addText(Printout part) {
        entries.addAll(part.entries);
        return this;
    }

    /** A row that only the text has, such as a header. */
    public Printout row(String... cells) {
        return row(List.of(cells));
    }

    public Printout row(List<String> cells) {
        entries.add(new Row(cells));
        return this;
    }

    /** Begins a table, after a blank line. Only the HTML report shows its title. */
    public Printout table(String title) {
        entries.add(new Break(title));
        return this;
    }

    /** A line that is neither indented nor aligned. */
    public Printout line(String line) {
        return lines(line + "\n");
    }

    /** Text that has its own line ends. */
    public Printout lines(String text) {
        entries.add(new Text(text));
        return this;
    }

    public Json json() {
        return json;
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < entries.size(); ) {
            List<List<String>> rows = rowsFrom(i);
            if (entries.get(i) instanceof Text plain) {
                text.append(plain.text);
            } else if (entries.get(i) instanceof Break
                    && !text.isEmpty()
                    && !rowsFrom(i + 1).isEmpty()) {
                text.append('\n');
            }
            text.append(columns(rows));
            i += Math.max(1, rows.size());
        }
        return text.toString();
    }

    /** The tables that have rows, by their titles. */
    public Map<String, List<List<String>>> tables() {
        Map<String, List<List<String>>> tables = new LinkedHashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i) instanceof Break start && !rowsFrom(i + 1).isEmpty()) {
                tables.put(start.title, rowsFrom(i + 1));
            }
        }
        return tables;
    }

    private List<List<String>> rowsFrom(int index) {
        return entries.stream()
                .skip(index)
                .takeWhile(Row.class::isInstance)
                .map(row -> ((Row) row).cells)
                .toList();
    }

    /** A name as a JSON key: "left head" becomes "leftHead". */
    public static String key(Object name) {
        return CaseUtils.toCamelCase(name.toString(), false);
    }

    /** What could not be measured shows as a dash. */
    public static String number(double value) {
        return Double.isNaN(value) ? "-" : Digits.of(value, 6);
    }

    /** Writes positions with enough digits to tell these apart, however far from the origin they lie. */
    public static DoubleFunction<String> positionsAmong(DoubleStream positions) {
        DoubleSummaryStatistics range = positions.filter(Double::isFinite).summaryStatistics();
        double offset = Math.max(-range.getMin(), range.getMax()) / (range.getMax() - range.getMin());
        int digits = offset > 10 && offset < 1e10 ? 5 + (int) Math.log10(offset) : 6;
        return x -> Double.isNaN(x) ? number(x) : Digits.of(x, digits);
    }

    public static List<String> numberRow(String label, double... values) {
        return Stream.concat(Stream.of(label), Arrays.stream(values).mapToObj(Printout::number))
                .toList();
    }

    /** Indented lines with the cells aligned. */
    public static String columns(List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                int column = i;
                int width = rows.stream()
                        .filter(other -> column < other.size() - 1)
                        .mapToInt(other -> other.get(column).length())
                        .max()
                        .orElse(0);
                text.append("  ")
                        .append(row.get(i))
                        .append(
                                i == row.size() - 1
                                        ? "\n"
                                        : " ".repeat(width - row.get(i).length()));
            }
        }
        return text.toString();
    }
}

package drvverify.report.page;

import static drvverify.report.page.Html.tag;
import static drvverify.report.page.Html.when;

import drvverify.io.Names;
import drvverify.io.PrintedTable;
import drvverify.report.Check;
import drvverify.report.Claim;
import drvverify.report.PaperPlaces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Each table that a scenario used, whole, with our value beside each printed one. */
final class TablesView {
    /** With more columns of values than this, ours go under the printed ones. */
    private static final int SIDE_BY_SIDE = 4;

    private record Address(String table, String row, String column) {}

    private final Contents contents;
    private final Map<Address, List<CellResult>> results = new HashMap<>();
    private final Map<String, PrintedTable> tables = new TreeMap<>(
            Comparator.comparing((String key) -> !key.startsWith("table")).thenComparing(PaperPlaces.ORDER));

    TablesView(Contents contents) {
        this.contents = contents;
        for (Claim claim : contents.claims()) {
            claim.evidence().printedTables().forEach(table -> tables.put(table.key(), table));
            for (Check check : claim.evidence().checks()) {
                check.basis()
                        .cells()
                        .forEach(cell -> results.computeIfAbsent(
                                        new Address(cell.table(), cell.row(), cell.column()),
                                        address -> new ArrayList<>())
                                .add(new CellResult(claim, check, cell.text(), contents.mark(claim))));
            }
        }
    }

    Html html() {
        return when(
                !tables.isEmpty(),
                Html.of(
                        tag("h1", "Tables"),
                        tag(
                                "p",
                                "Each cell gives the printed value and then ours, which leads to its scenario. Unless the cell says otherwise, they agree if they are within one unit of the last printed digit, or if both are roundoff (below 1e-12). \"none\" means no positive value."),
                        Html.index("#tables/", tables.keySet()),
                        tables.values().stream().map(this::table)));
    }

    private Html table(PrintedTable table) {
        String name = PaperPlaces.title(table.key());
        boolean named = Names.key(table.caption()).startsWith(table.key());
        boolean stacked = table.header().stream()
                        .skip(1)
                        .filter(column -> !isNote(column))
                        .count()
                > SIDE_BY_SIDE;
        Html header = tag(
                "tr",
                IntStream.range(0, table.header().size())
                        .mapToObj(i -> tag(
                                "th",
                                table.header().get(i),
                                when(
                                        i > 0 && !stacked && isChecked(table, i),
                                        tag("div.pair.aside", tag("span", "printed"), tag("span", "ours"))))));
        return Html.of(
                tag("h2", name).with("id", table.key()),
                tag("p", named ? table.caption().replaceFirst("^[^:.]{1,20}[:.] ", "") : table.caption())
                        .with("class", "caption"),
                tag(
                        "div.wide",
                        tag(
                                stacked ? "table.printed.stacked" : "table.printed",
                                header,
                                IntStream.range(0, table.rows().size()).mapToObj(i -> row(table, i)))),
                key(table));
    }

    private static boolean isNote(String column) {
        return Names.key(column).equals("note");
    }

    private boolean isChecked(PrintedTable table, int column) {
        return table.rows().stream()
                .anyMatch(row -> !results(table, row, column).isEmpty());
    }

    private Html row(PrintedTable table, int index) {
        List<String> row = table.rows().get(index);
        return tag(
                beginsBlock(table.rows(), index) ? "tr.block" : "tr",
                tag("th", row.get(0)),
                IntStream.range(1, row.size())
                        .mapToObj(column -> isNote(table.header().get(column))
                                ? tag("td.aside", row.get(column))
                                : tag("td", cell(row.get(column), results(table, row, column)))));
    }

    /** Rows such as "Sod contact" and "Sod shock" are ruled off together, where the whole table is like that. */
    private static boolean beginsBlock(List<List<String>> rows, int index) {
        List<String> first =
                rows.stream().map(row -> row.get(0).split(" ", 2)[0]).toList();
        return index > 0
                && !first.get(index).equals(first.get(index - 1))
                && 2 * first.stream().distinct().count() <= rows.size();
    }

    private Html cell(String printed, List<CellResult> found) {
        return tag(
                "div.pair",
                tag("span.value", printed),
                tag(
                        "div",
                        when(found.isEmpty() && !printed.isEmpty(), tag("span.aside", "not checked")),
                        CellResult.labelled(found).entrySet().stream()
                                .map(entry -> ours(entry.getKey(), entry.getValue()))));
    }

    private Html ours(CellResult result, String label) {
        Check check = result.check();
        String tip = result.claim().name() + "\n" + check.describe();
        return tag(
                "div",
                contents.link(result.claim(), result.mark().sign(), tag("span.value", result.value()))
                        .with("title", tip),
                when(!label.isEmpty(), Html.of(" ", tag("span.aside.how", label))));
    }

    /** The signs that the table uses. */
    private Html key(PrintedTable table) {
        return tag(
                "p.key",
                results.entrySet().stream()
                        .filter(entry -> entry.getKey().table.equals(table.key()))
                        .flatMap(entry -> entry.getValue().stream())
                        .map(CellResult::mark)
                        .distinct()
                        .sorted()
                        .map(mark -> tag("span", mark.sign(), mark.meaning)));
    }

    private List<CellResult> results(PrintedTable table, List<String> row, int column) {
        return results.getOrDefault(
                new Address(table.key(), row.get(0), table.header().get(column)), List.of());
    }
}

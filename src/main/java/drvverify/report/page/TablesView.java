package drvverify.report.page;

import static drvverify.report.page.Html.tag;
import static drvverify.report.page.Html.when;

import drvverify.io.Names;
import drvverify.io.PrintedTable;
import drvverify.report.Check;
import drvverify.report.Claim;
import drvverify.report.PaperPlaces;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each table that a scenario used, whole, with our value beside each printed one. */
final class TablesView {
    /** With more columns of values than this, ours go under the printed ones. */
    private static final int SIDE_BY_SIDE = 4;

    /** A table of more rows may run over the end of a printed page. */
    private static final int KEPT_TOGETHER = 12;

    private static final Html INTRODUCTION = tag(
            "p",
            "Each cell gives the printed value and then ours. Unless a note says otherwise, they agree if they are within one unit of the last printed digit, or if both are roundoff (below 1e-12). \"none\" means no positive value.");

    private record Address(String table, String row, String column) {}

    private final Contents contents;
    private final Map<Address, List<CellResult>> results = new HashMap<>();

    /** Of the tables that stand in a step, by key. Each is named after its scenario. */
    private final Map<String, String> names = new HashMap<>();

    private final Map<String, PrintedTable> tables = new LinkedHashMap<>();

    TablesView(Contents contents) {
        this(contents, contents.claims());
    }

    TablesView(Contents contents, List<Claim> claims) {
        this.contents = contents;
        // Numbered tables come first, and those of steps last, in the order of their scenarios.
        claims.stream()
                .flatMap(claim -> claim.evidence().printedTables().stream())
                .sorted(Comparator.comparing(PrintedTable::standsInAStep)
                        .thenComparing(table -> !table.key().startsWith("table"))
                        .thenComparing(table -> table.standsInAStep() ? "" : table.key(), PaperPlaces.ORDER))
                .forEach(table -> tables.putIfAbsent(table.key(), table));
        for (Claim claim : claims) {
            claim.evidence().printedTables().stream()
                    .filter(PrintedTable::standsInAStep)
                    .forEach(table -> names.putIfAbsent(table.key(), claim.name()));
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
                        INTRODUCTION,
                        Html.index("#tables/", tables.keySet(), this::name),
                        each(tables.values(), "h2")));
    }

    /** For the review: the tables that are more than set-up, without a page's heading. */
    Html section() {
        List<PrintedTable> judged = tables.values().stream()
                .filter(table -> marks(table).anyMatch(mark -> mark != Mark.SET_UP))
                .toList();
        return when(!judged.isEmpty(), Html.of(INTRODUCTION, each(judged, "h3")));
    }

    /** For a scenario's own page: the tables that its steps hold as a whole. */
    Html wholeTables(Claim claim) {
        return Html.of(claim.evidence().wholeTables().stream()
                .map(table -> table(table, when(!table.standsInAStep(), tag("h4", name(table.key()))))));
    }

    private String name(String key) {
        return names.getOrDefault(key, PaperPlaces.title(key));
    }

    private Stream<Html> each(Collection<PrintedTable> shown, String heading) {
        return shown.stream()
                .map(table -> tag(
                        table.rows().size() > KEPT_TOGETHER ? "section" : "section.short",
                        table(table, tag(heading, name(table.key())).with("id", table.key()))));
    }

    private Html table(PrintedTable table, Html heading) {
        List<String> notes = new ArrayList<>();

        boolean named = Names.key(table.caption()).startsWith(table.key());
        boolean stacked = table.header().stream()
                        .skip(1)
                        .filter(column -> !PrintedTable.isNote(column))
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
                                        tag("div.pair.aside", tag("span", "printed"), tag("span", "ours"))),
                                when(i == 0 && stacked, tag("div.aside", "printed, over ours")))));
        return Html.of(
                heading,
                tag("p", named ? table.caption().replaceFirst("^[^:.]{1,20}[:.] ", "") : table.caption())
                        .with("class", "caption"),
                tag(
                        "div.wide",
                        tag(
                                stacked ? "table.printed.stacked" : "table.printed",
                                tag("thead", header),
                                IntStream.range(0, table.rows().size()).mapToObj(i -> row(table, i, notes)))),
                key(table),
                tag(
                        "p.key",
                        IntStream.range(0, notes.size()).mapToObj(i -> tag("span", letter(i), " ", notes.get(i)))));
    }

    private boolean isChecked(PrintedTable table, int column) {
        return table.rows().stream()
                .anyMatch(row -> !results(table, row, column).isEmpty());
    }

    private Html row(PrintedTable table, int index, List<String> notes) {
        List<String> row = table.rows().get(index);
        return tag(
                beginsBlock(table.rows(), index) ? "tr.block" : "tr",
                tag("th", row.get(0)),
                IntStream.range(1, row.size())
                        .mapToObj(column -> PrintedTable.isNote(table.header().get(column))
                                ? tag("td.aside", row.get(column))
                                : tag("td", cell(row.get(column), results(table, row, column), notes))));
    }

    /** Rows such as "Sod contact" and "Sod shock" are ruled off together, where the whole table is like that. */
    private static boolean beginsBlock(List<List<String>> rows, int index) {
        List<String> first =
                rows.stream().map(row -> row.get(0).split(" ", 2)[0]).toList();
        return index > 0
                && !first.get(index).equals(first.get(index - 1))
                && 2 * first.stream().distinct().count() <= rows.size();
    }

    private Html cell(String printed, List<CellResult> found, List<String> notes) {
        return tag(
                "div.pair",
                tag("span.value", printed),
                tag(
                        "div",
                        when(found.isEmpty() && !PrintedTable.isBlank(printed), tag("span.aside", "not checked")),
                        CellResult.labelled(found).entrySet().stream()
                                .map(entry -> ours(entry.getKey(), entry.getValue(), notes))));
    }

    private static Html letter(int index) {
        return tag("sup", index < 26 ? String.valueOf((char) ('a' + index)) : String.valueOf(index + 1));
    }

    /** A label would crowd its cell, so it joins the notes under the table. */
    private Html ours(CellResult result, String label, List<String> notes) {
        if (!label.isEmpty() && !notes.contains(label)) {
            notes.add(label);
        }
        Check check = result.check();
        String tip = result.claim().name() + "\n" + check.describe();
        return tag(
                "div.value",
                contents.link(result.claim(), result.mark().sign(), tag("span.value", result.value()))
                        .with("title", tip),
                label.isEmpty() ? Html.NONE : letter(notes.indexOf(label)).with("title", label));
    }

    /** The signs that the table uses. */
    private Html key(PrintedTable table) {
        return tag("p.key", marks(table).distinct().sorted().map(mark -> tag("span", mark.sign(), mark.meaning)));
    }

    private Stream<Mark> marks(PrintedTable table) {
        return results.entrySet().stream()
                .filter(entry -> entry.getKey().table.equals(table.key()))
                .flatMap(entry -> entry.getValue().stream())
                .map(CellResult::mark);
    }

    private List<CellResult> results(PrintedTable table, List<String> row, int column) {
        return results.getOrDefault(
                new Address(table.key(), row.get(0), table.header().get(column)), List.of());
    }
}

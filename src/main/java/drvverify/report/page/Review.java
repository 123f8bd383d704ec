package drvverify.report.page;

import static drvverify.report.page.Html.tag;
import static drvverify.report.page.Html.when;

import drvverify.report.BuildInfo;
import drvverify.report.Consequence;
import drvverify.report.Judgement;
import drvverify.report.Label;
import drvverify.report.Standing;
import drvverify.report.Tally;
import drvverify.text.Plural;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The verdicts as a short replication article: one page with no script, made to be printed. */
final class Review {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="generator" content="drv-verify">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            """;

    private final Contents contents;
    private final Summary summary;
    private final Tally tally;
    private final FiguresView figures;
    private final List<FindingView> findings = new ArrayList<>();

    Review(Contents contents) {
        this.contents = contents;
        summary = new Summary(contents);
        tally = contents.tallies.get(0);
        figures = new FiguresView(contents);
        contents.findings.values().stream()
                .flatMap(List::stream)
                .forEach(statement -> findings.add(new FindingView(contents, findings.size() + 1, statement)));
    }

    String page() {
        String today = LocalDate.now(ZoneId.systemDefault()).toString();
        Map<String, Html> sections = new LinkedHashMap<>();
        sections.put("The answer", Html.of(summary.answer(tally), summary.mainClaims(tally, "h3"), mostSerious()));
        sections.put("Findings", Html.of(contents.findings.keySet().stream().map(this::findings)));
        sections.put("Suggested corrections", corrections());
        sections.put("Tables", new TablesView(contents).section());
        sections.put("Figures", figures.section());
        sections.put(
                "Readings, repairs and conventions",
                Html.of(
                        Summary.departures(tally, "h3"),
                        passages(Label.CONVENTION, tag("h3", "Conventions"), Stream.empty())));
        sections.put("Every statement", statements());
        sections.put("What is not judged", passages(Label.NOT_JUDGED, Html.NONE, uncounted()));
        sections.put("Reproducing this review", reproduction(today));
        sections.values().removeIf(Html::isEmpty);
        Html body = tag(
                "body.drv",
                tag("p.kind", "A replication review"),
                tag("h1", contents.title()),
                tag("p.aside", "Written by drv-verify " + BuildInfo.version() + " on " + today + "."),
                summary.notices(),
                summary.failures(Integer.MAX_VALUE, Html.NONE),
                under(Label.INTRODUCTION).map(text -> tag("p", text)),
                sections.entrySet().stream().map(section -> Html.of(tag("h2", section.getKey()), section.getValue())));
        return HEAD + tag("title", "Review: " + contents.title()) + "\n<style>\n" + BuildInfo.resource("shared.css")
                + BuildInfo.resource("review.css") + "</style></head>\n" + body.withNumbersUnbroken() + "</html>\n";
    }

    private Html mostSerious() {
        return Summary.list(
                "h3",
                Consequence.USE.heading,
                contents.findings.getOrDefault(Consequence.USE, List.of()).stream()
                        .map(statement -> summary.item(statement, false))
                        .toList());
    }

    private Html findings(Consequence kind) {
        return Html.of(
                when(contents.findings.size() > 1 || kind != Consequence.UNRANKED, tag("h3", kind.heading)),
                findings.stream()
                        .filter(finding ->
                                contents.findings.getOrDefault(kind, List.of()).contains(finding.statement()))
                        .map(finding -> finding.html(figures)));
    }

    /** Those of the findings in their order, and then those of statements that hold. */
    private Html corrections() {
        List<Html> items = Stream.concat(
                        findings.stream().map(FindingView::statement),
                        tally.counted().stream().filter(statement -> !statement.is(Standing.FAILED)))
                .distinct()
                .flatMap(statement -> Label.CORRECTION.in(statement.rule().prose()).stream()
                        .map(text -> tag(
                                "li",
                                text,
                                " ",
                                tag(
                                        "span.aside",
                                        Stream.of(
                                                        statement.where(),
                                                        findingNumber(statement)
                                                                .orElse("on the statement: "
                                                                        + statement
                                                                                .rule()
                                                                                .name()))
                                                .filter(part -> !part.isEmpty())
                                                .collect(Collectors.joining("; "))))))
                .toList();
        return when(!items.isEmpty(), tag("ol", items));
    }

    private Optional<String> findingNumber(Judgement statement) {
        return findings.stream()
                .filter(finding -> finding.statement().equals(statement))
                .findFirst()
                .map(finding -> "finding " + finding.number());
    }

    /** The passages under a label in the prose of the features and of their rules. */
    private Stream<String> under(Label label) {
        return tally.statements().stream()
                .map(Judgement::rule)
                .flatMap(rule -> Stream.of(rule.featureProse(), rule.prose()))
                .distinct()
                .flatMap(prose -> label.in(prose).stream())
                .distinct();
    }

    private Html passages(Label label, Html heading, Stream<String> more) {
        List<Html> items =
                Stream.concat(under(label), more).map(text -> tag("li", text)).toList();
        return when(!items.isEmpty(), Html.of(heading, tag("ul", items)));
    }

    /** One sentence for the scenarios that are shown and not counted, and one for those that did not run. */
    private Stream<String> uncounted() {
        long shown = tally.statements().stream()
                .filter(statement -> statement.standing().isEmpty())
                .count();
        long notRun = tally.statements().stream().mapToLong(Judgement::notRun).sum();
        return Stream.of(
                        shown == 0
                                ? ""
                                : "What only checks our own set-up, or only suggests how a number came about. The full report shows "
                                        + Plural.count(shown, "such item") + ".",
                        notRun == 0 ? "" : "Scenarios of these statements that were not run: " + notRun + ".")
                .filter(text -> !text.isEmpty());
    }

    private Html statements() {
        List<Judgement> all = Stream.concat(
                        tally.counted().stream(), findings.stream().map(FindingView::statement))
                .distinct()
                .toList();
        return when(
                !all.isEmpty(),
                Html.of(
                        tag(
                                "table.statements",
                                tag(
                                        "thead",
                                        tag("tr", tag("th", "Where"), tag("th", "Statement"), tag("th", "Status"))),
                                all.stream().map(this::row)),
                        SmallPrint.meanings("h3")));
    }

    private Html row(Judgement statement) {
        return tag(
                        "tr",
                        tag(
                                "td.aside",
                                statement.owner() == tally.owner() ? statement.where() : Summary.whose(statement)),
                        tag("td", statement.rule().name()),
                        tag(
                                "td",
                                StatementsView.badge(statement),
                                tag("div.aside", findingNumber(statement).orElseGet(() -> restsOn(statement)))))
                .with("id", contents.id(statement));
    }

    private String restsOn(Judgement statement) {
        List<String> all = Summary.departures(tally);
        String numbers = statement.readings().stream()
                .map(reading -> all.indexOf(reading) + 1)
                .filter(number -> number > 0)
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        return numbers.isEmpty() || statement.is(Standing.FAILED) ? "" : "no. " + numbers + " above";
    }

    private Html reproduction(String today) {
        String command = contents.verdicts.command();
        return tag(
                "div.together",
                when(
                        !command.isEmpty(),
                        Html.of(
                                tag(
                                        "p",
                                        "This command writes it again, with the full report (index.html), which has every scenario and plot:"),
                                tag("pre", command))),
                Html.labelled("Date", today),
                SmallPrint.facts());
    }
}

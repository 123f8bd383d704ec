package drvverify.report.page;

import static drvverify.report.page.Html.labelled;
import static drvverify.report.page.Html.tag;
import static drvverify.report.page.Html.when;

import drvverify.gas.Digits;
import drvverify.report.Check;
import drvverify.report.Claim;
import drvverify.report.Evidence;
import drvverify.report.PaperPlaces;
import drvverify.report.Warning;
import java.util.List;
import java.util.stream.Stream;

/** One scenario's evidence. */
final class ScenarioView {
    private ScenarioView() {}

    /** The view for any reader of Allure results, which shows the plots as attachments. */
    static Html plain(Claim claim) {
        return body(claim, Html.NONE, Html.NONE);
    }

    /** For our page: with the way back to its statement, and its plots and whole tables in place. */
    static Html linked(Contents contents, Claim claim) {
        return body(
                claim,
                Html.of(contents.statement(claim)
                        .map(statement -> tag(
                                "p",
                                tag("b", "Statement: "),
                                contents.link(statement),
                                " ",
                                StatementsView.badge(statement)))),
                Html.of(
                        new TablesView(contents, List.of(claim)).wholeTables(claim),
                        claim.evidence().drawings().stream().map(figure -> Html.image(figure))));
    }

    private static Html body(Claim claim, Html statement, Html plots) {
        Evidence evidence = claim.evidence();
        return tag(
                "div.drv",
                statement,
                labelled(
                        "Where the paper says it",
                        PaperPlaces.of(Stream.concat(
                                        claim.rule().stream().flatMap(rule -> rule.tags().stream()),
                                        claim.tags().stream()
                                                .filter(tag -> claim.rule().stream()
                                                        .noneMatch(rule ->
                                                                rule.tags().contains(tag))))
                                .toList())),
                when(claim.isSetUp(), labelled("Set-up", "shown, and not counted")),
                when(
                        claim.isClue(),
                        labelled("Clue", "it suggests how a printed number came about, and confirms nothing")),
                when(!evidence.checks().isEmpty(), checks(evidence.checks())),
                labelled(
                        "Warning",
                        evidence.warnings().stream().map(Warning::toString).toList()),
                labelled(
                        "In full",
                        evidence.checks().stream().map(Check::meaning).toList()),
                labelled("Skipped", evidence.whySkipped()),
                labelled("Reason", evidence.statedReasons()),
                labelled("Left out of the text", evidence.omissions()),
                labelled("Found", evidence.remarks()),
                labelled("Repair", evidence.repairs()),
                labelled(
                        "Under the reading that",
                        evidence.readings().stream()
                                .filter(reading -> !evidence.repairs().contains(reading))
                                .toList()),
                labelled("Note by the scenario's author, which sets nothing", evidence.notes()),
                labelled(
                        "Held against",
                        evidence.checks().stream()
                                .map(check -> check.basis().reference())
                                .distinct()
                                .toList()),
                Html.paragraphs(claim.description()),
                plots,
                evidence.tables().stream().map(table -> Html.of(tag("h4", table.title()), Html.table(table.rows()))),
                labelled("Stated in", claim.place()));
    }

    private static Html checks(List<Check> checks) {
        return Html.table(Stream.<List<?>>concat(
                        Stream.of(List.of("Quantity", "Expected", "Measured", "Tolerance", "Holds")),
                        checks.stream().map(ScenarioView::row))
                .toList());
    }

    private static List<?> row(Check check) {
        return List.of(
                Html.of(check.quantity(), when(!check.note().isEmpty(), tag("div.aside", check.note()))),
                check.expectation(),
                check.measured(),
                check.tolerance() == 0 ? "-" : Digits.of(check.tolerance(), 3),
                check.holds() ? "yes" : tag("b", "no"));
    }
}

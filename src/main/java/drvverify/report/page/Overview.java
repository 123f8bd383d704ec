package drvverify.report.page;

import static drvverify.report.page.Html.tag;
import static drvverify.report.page.Html.when;

import drvverify.report.Claim;
import drvverify.report.Group;
import drvverify.report.Notice;
import drvverify.report.Tally;
import drvverify.report.Verdict;
import drvverify.report.Verdicts;
import drvverify.report.plot.Drawing;
import drvverify.text.Plural;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The first page: failures, the answer, the headline claims beside one picture, then the findings by their rank. */
record Overview(Contents contents) {

    /** The picture of the first page, and the scenario that drew it. */
    record Cover(Claim claim, Drawing figure) {}

    Html html() {
        return Html.of(
                tag("h1", contents.title()),
                summary().notices(),
                hasOwnNotices()
                        ? passedTests()
                        : contents.tallies.isEmpty() || contents.leader() == Group.AUDIT
                                ? checks()
                                : Html.of(
                                        summary()
                                                .failures(
                                                        Summary.LISTED / 2,
                                                        Html.link(
                                                                "#categories",
                                                                "All "
                                                                        + contents.verdicts
                                                                                .failures()
                                                                                .size() + " failures")),
                                        statements(contents.tallies.get(0)),
                                        SmallPrint.meanings("h2"),
                                        SmallPrint.scenarioCounts(contents.verdicts)),
                SmallPrint.run());
    }

    /** From a scenario tagged {@code @cover}, else one of a headline claim, else a failed one, else the first. */
    Optional<Cover> cover() {
        return contents.claims().stream()
                .filter(claim -> claim.owner() == contents.leader()
                        && !claim.evidence().drawings().isEmpty())
                .min(Comparator.comparing((Claim claim) -> !claim.tags().contains("@cover"))
                        .thenComparing(claim -> !claim.tags().contains("@headline"))
                        .thenComparing(claim -> claim.verdict() != Verdict.FAILED))
                .map(claim ->
                        new Cover(claim, claim.evidence().drawings().get(0).detail()));
    }

    private Summary summary() {
        return new Summary(contents);
    }

    private Html statements(Tally tally) {
        Summary summary = summary();
        List<Html> holding = tally.counted().stream()
                .filter(statement -> statement.standing().orElseThrow().holds()
                        && !statement.isInAbstract()
                        && !contents.isFinding(statement))
                .map(statement -> summary.item(statement, true))
                .toList();
        return Html.of(
                summary.answer(tally),
                StatementsView.counts(tally),
                beside(Html.of(
                        summary.mainClaims(tally, "h2"),
                        contents.findings.entrySet().stream()
                                .map(kind -> Summary.list(
                                        "h2",
                                        summary.heading(kind.getKey()),
                                        kind.getValue().stream()
                                                .map(statement -> summary.item(statement, true))
                                                .toList())),
                        when(
                                tally.headlines().isEmpty() && holding.size() <= Summary.LISTED,
                                Summary.list("h2", "What holds", holding)))),
                Summary.departures(tally, "h2"),
                contents.tallies.stream()
                        .skip(1)
                        .filter(other -> other.owner() != Group.AUDIT)
                        .map(other -> Html.of(
                                tag(
                                        "h2",
                                        Html.link("#statements/" + other.owner().id(), other.title()),
                                        ", counted apart"),
                                StatementsView.counts(other),
                                when(other.partial() > 0, tag("p", Answer.of(other))))));
    }

    private Html beside(Html text) {
        return tag(
                "div.beside",
                cover().map(cover -> tag(
                        "figure",
                        contents.link(cover.claim, Html.image(cover.figure)),
                        tag(
                                "figcaption",
                                contents.link(cover.claim, cover.claim.name()),
                                ". ",
                                when(
                                        cover.claim.verdict() != Verdict.CONFIRMED,
                                        contents.mark(cover.claim).badge())))),
                text);
    }

    /** Whether this is an audit whose failures, if there are any, stand under their causes above. */
    private boolean hasOwnNotices() {
        return contents.isAudit()
                && (contents.verdicts.failures().isEmpty()
                        || contents.verdicts.notices().stream().anyMatch(Notice::isFailure));
    }

    private Html passedTests() {
        List<Claim> passed = contents.claims().stream()
                .filter(claim -> claim.verdict() == Verdict.CONFIRMED)
                .toList();
        return tag(
                "details",
                tag("summary", Plural.count(passed.size(), "test") + " passed"),
                tag("ul.plain", passed.stream().map(claim -> tag("li", contents.link(claim, claim.name())))));
    }

    /** The page of a command's own checks, which no feature file states. */
    private Html checks() {
        List<Claim> claims = contents.claims();
        Html list = tag(
                "ul.plain",
                claims.stream()
                        .sorted(Comparator.comparing((Claim claim) -> claim.verdict() != Verdict.FAILED)
                                .thenComparing(Claim::verdict, Comparator.reverseOrder()))
                        .map(summary()::check));
        return claims.size() == 1
                ? Html.of(tag("div.answer", list), ScenarioView.linked(contents, claims.get(0)))
                : Html.of(
                        tag("p.answer", Plural.count(claims.size(), "check") + ": " + Verdicts.tally(claims) + "."),
                        beside(list));
    }
}

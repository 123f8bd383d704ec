package drvverify.report.page;

import static drvverify.report.page.Html.tag;
import static drvverify.report.page.Html.when;

import drvverify.report.Claim;
import drvverify.report.Group;
import drvverify.report.Judgement;
import drvverify.report.Notice;
import drvverify.report.Standing;
import drvverify.report.Tally;
import drvverify.report.Verdict;
import drvverify.report.Verdicts;
import drvverify.report.plot.Drawing;
import drvverify.text.Plural;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The first page: failures, the answer, the headline claims beside one picture, then what does not hold. */
record Overview(Contents contents) {
    /** Longer lists are left to the other pages. */
    private static final int LISTED = 12;

    /** The picture of the first page, and the scenario that drew it. */
    record Cover(Claim claim, Drawing figure) {}

    Html html() {
        return Html.of(
                tag("h1", contents.title()),
                contents.verdicts.notices().stream().map(Overview::notice),
                contents.tallies.isEmpty() || contents.leader() == Group.AUDIT
                        ? checks()
                        : Html.of(
                                failures(),
                                statements(contents.tallies.get(0)),
                                SmallPrint.meanings(),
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

    private static Html notice(Notice notice) {
        return tag(
                notice.isFailure() ? "div.failures" : "div",
                tag(notice.isFailure() ? "p.answer" : "h2", notice.heading()),
                tag("p.lines", String.join("\n", notice.lines())));
    }

    private Html failures() {
        List<Claim> failures = contents.verdicts.failures();
        return when(
                !failures.isEmpty(),
                tag(
                        "div.failures",
                        tag("p.answer", "This run failed in " + Plural.count(failures.size(), "place") + "."),
                        tag("ul.plain", failures.stream().limit(LISTED / 2).map(this::check)),
                        when(
                                failures.size() > LISTED / 2,
                                Html.link("#categories", "All " + failures.size() + " failures"))));
    }

    private Html statements(Tally tally) {
        List<Judgement> headlines = tally.headlines();
        List<Judgement> holding = tally.counted().stream()
                .filter(statement -> statement.standing().orElseThrow().holds())
                .toList();
        return Html.of(
                tag("p.answer", Answer.of(tally)),
                StatementsView.counts(tally),
                beside(Html.of(
                        list("Headline claims", headlines),
                        list("Contradicted", tally.with(Standing.CONTRADICTED)),
                        list("Undecidable", tally.with(Standing.UNDECIDABLE)),
                        when(headlines.isEmpty() && holding.size() <= LISTED, list("What holds", holding)))),
                readings(tally),
                contents.tallies.stream()
                        .skip(1)
                        .map(other -> Html.of(
                                tag(
                                        "h2",
                                        Html.link("#statements/" + other.owner().id(), other.title()),
                                        ", counted apart"),
                                StatementsView.counts(other),
                                when(other.partial() > 0, tag("p", Answer.of(other))))));
    }

    private Html list(String heading, List<Judgement> statements) {
        return when(
                !statements.isEmpty(),
                Html.of(tag("h2", heading), tag("ul.plain", statements.stream().map(this::item))));
    }

    /** A statement in a list. Its prose describes what all its scenarios find, so it is shown only if all of them ran and hold. */
    private Html item(Judgement statement) {
        Standing standing = statement.standing().orElseThrow();
        boolean whole = statement.notRun() == 0;
        Stream<Html> grounds = standing.holds()
                ? Html.paragraphs(statement.rule().prose()).stream().filter(prose -> whole)
                : statement.reasons(standing).stream().map(reason -> tag("p", "but " + reason));
        return tag(
                "li",
                Mark.of(standing).sign(),
                contents.link(statement),
                " ",
                standing == Standing.HOLDS_UNDER_READING || !whole || (statement.isHeadline() && !standing.holds())
                        ? StatementsView.badge(statement)
                        : when(!standing.holds(), tag("span.aside.place", statement.where())),
                grounds.limit(1));
    }

    private static Html readings(Tally tally) {
        List<String> readings = tally.counted().stream()
                .flatMap(statement -> statement.readings().stream())
                .distinct()
                .toList();
        return when(
                !readings.isEmpty(),
                Html.of(
                        tag("h2", "The readings relied on"),
                        tag("ul", readings.stream().map(reading -> tag("li", reading)))));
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
                                cover.figure.title(),
                                ". ",
                                when(
                                        cover.claim.verdict() != Verdict.CONFIRMED,
                                        contents.mark(cover.claim).badge())))),
                text);
    }

    /** The page of a command's own checks, which no feature file states. */
    private Html checks() {
        List<Claim> claims = contents.claims();
        Html list = tag(
                "ul.plain",
                claims.stream()
                        .sorted(Comparator.comparing((Claim claim) -> claim.verdict() != Verdict.FAILED)
                                .thenComparing(Claim::verdict, Comparator.reverseOrder()))
                        .map(this::check));
        return claims.size() == 1
                ? Html.of(tag("div.answer", list), ScenarioView.linked(contents, claims.get(0)))
                : Html.of(
                        tag("p.answer", Plural.count(claims.size(), "check") + ": " + Verdicts.tally(claims) + "."),
                        beside(list));
    }

    private Html check(Claim claim) {
        return tag(
                "li",
                contents.mark(claim).badge(),
                " ",
                contents.link(claim, claim.name()),
                tag(
                        "p.lines",
                        claim.failure().isEmpty()
                                ? claim.evidence().whySkipped()
                                        + String.join("\n", claim.evidence().reasons())
                                : claim.failure()));
    }
}

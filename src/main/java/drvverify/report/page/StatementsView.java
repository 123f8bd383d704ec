package drvverify.report.page;

import static drvverify.report.page.Html.labelled;
import static drvverify.report.page.Html.tag;
import static drvverify.report.page.Html.when;

import drvverify.report.Claim;
import drvverify.report.Group;
import drvverify.report.Judgement;
import drvverify.report.Label;
import drvverify.report.Standing;
import drvverify.report.Tally;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Every statement in the order of its files and lines, with its status, its grounds and its scenarios. */
record StatementsView(Contents contents) {
    Html html() {
        return Html.of(contents.tallies.stream().map(this::section));
    }

    static Html badge(Judgement statement) {
        return Html.of(
                statement
                        .standing()
                        .map(standing -> Mark.of(standing).badge(standing.words(1)))
                        .orElse(Mark.SET_UP.badge("not counted")),
                when(
                        statement.notRun() > 0,
                        Html.of(
                                " ",
                                tag(
                                        "span.badge.partial",
                                        "only " + statement.claims().size() + " of "
                                                + statement.rule().scenarios() + " scenarios ran"))));
    }

    /** The counts, each of which leads to those statements alone. */
    static Html counts(Tally tally) {
        return tag("p.counts", Arrays.stream(Standing.values()).map(standing -> {
            int count = tally.with(standing).size();
            return count == 0
                    ? tag("span.badge.zero", standing.counted(0))
                    : Html.link(
                            "#statements/" + filter(tally.owner(), standing),
                            Mark.of(standing).badge(standing.counted(count)));
        }));
    }

    private static String filter(Group owner, Standing standing) {
        return owner.id() + "-" + standing.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private Html section(Tally tally) {
        List<Judgement> uncounted = tally.statements().stream()
                .filter(statement -> statement.standing().isEmpty())
                .toList();
        return tag(
                "section",
                tag("h1", tally.title()).with("id", tally.owner().id()),
                counts(tally),
                tag("p.filtered", "Only some are shown. ", Html.link("#statements", "Show all")),
                tally.counted().stream()
                        .collect(Collectors.groupingBy(
                                statement -> statement.claims().get(0).feature(),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(feature -> tag(
                                "section",
                                tag("h2", feature.getKey()),
                                feature.getValue().stream().map(this::statement))),
                when(
                        !uncounted.isEmpty(),
                        tag(
                                "section",
                                tag(
                                        "details",
                                        tag(
                                                "summary",
                                                "Set-up, clues and timing, shown and not counted (" + uncounted.size()
                                                        + ")"),
                                        uncounted.stream().map(this::statement)))));
    }

    private Html statement(Judgement statement) {
        List<Claim> claims = statement.claims();
        Html scenarios = tag("ul.plain", claims.stream().map(this::scenario));
        return tag(
                        "article",
                        tag("div.status", badge(statement)),
                        tag(
                                "div",
                                tag("h3", statement.rule().name(), " ", tag("span.aside", statement.where())),
                                // The prose says what a sound run finds.
                                when(
                                        !statement.is(Standing.FAILED),
                                        Html.of(Html.paragraphs(statement.rule().prose()))),
                                labelled(
                                        "Failed",
                                        claims.stream()
                                                .map(Claim::failure)
                                                .distinct()
                                                .toList()),
                                labelled("Why not", statement.reasons(Standing.CONTRADICTED)),
                                labelled("Left out of the text", statement.reasons(Standing.UNDECIDABLE)),
                                labelled("Repair", statement.repairs()),
                                labelled("Under the reading that", statement.gapsFilled()),
                                labelled("To the letter", statement.reasons(Standing.HOLDS_UNDER_READING)),
                                when(
                                        !statement.is(Standing.FAILED),
                                        Html.of(labelled(
                                                Label.CORRECTION.toString(),
                                                Label.CORRECTION.in(
                                                        statement.rule().prose())))),
                                claims.size() == 1
                                        ? scenarios
                                        : tag("details", tag("summary", claims.size() + " scenarios"), scenarios)))
                .with("id", contents.id(statement))
                .with(
                        "data-filter",
                        statement
                                .standing()
                                .map(standing -> filter(statement.owner(), standing))
                                .orElse(""));
    }

    /** A discrepancy says at once what was measured. */
    private Html scenario(Claim claim) {
        return tag(
                "li",
                contents.mark(claim).sign(),
                contents.link(claim, claim.name()),
                claim.evidence().checks().stream()
                        .filter(check -> !check.holds())
                        .map(check -> tag(
                                "div.aside",
                                check.quantity() + ": expected " + check.relation() + ", measured "
                                        + check.measured())));
    }
}

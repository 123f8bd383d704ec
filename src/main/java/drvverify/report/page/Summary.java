package drvverify.report.page;

import static drvverify.report.page.Html.tag;
import static drvverify.report.page.Html.when;

import drvverify.report.Claim;
import drvverify.report.Consequence;
import drvverify.report.Group;
import drvverify.report.Judgement;
import drvverify.report.Notice;
import drvverify.report.Standing;
import drvverify.report.Tally;
import drvverify.text.Plural;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts that the first page and the review share. */
record Summary(Contents contents) {
    /** Longer lists are left to the other pages. */
    static final int LISTED = 12;

    Html notices() {
        return Html.of(Stream.concat(contents.verdicts.notices().stream(), contents.verdicts.warnings().stream())
                .map(Summary::notice));
    }

    private static Html notice(Notice notice) {
        return tag(
                notice.isFailure() ? "div.failures" : "div",
                tag(notice.isFailure() ? "p.answer" : "h2", notice.heading()),
                tag("p.lines", String.join("\n", notice.lines())),
                notice.figures().stream().map(Html::image));
    }

    /** The first of the failures, in a box that cannot be missed. */
    Html failures(int most, Html whereTheRestAre) {
        List<Claim> failures = contents.verdicts.failures();
        return when(
                !failures.isEmpty(),
                tag(
                        "div.failures",
                        tag("p.answer", "This run failed in " + Plural.count(failures.size(), "place") + "."),
                        tag("ul.plain", failures.stream().limit(most).map(this::check)),
                        when(failures.size() > most, whereTheRestAre)));
    }

    Html check(Claim claim) {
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

    /** The tally in sentences, and the findings that bear on using the method by their names. */
    Html answer(Tally tally) {
        List<Judgement> serious = contents.findings.getOrDefault(Consequence.USE, List.of());
        return tag(
                "p.answer",
                Answer.of(tally),
                when(
                        !serious.isEmpty(),
                        tag(
                                "b",
                                " " + Plural.count(serious.size(), "finding")
                                        + (serious.size() == 1 ? " bears" : " bear") + " on using the method.")));
    }

    /** The headline claims, then the abstract's others. One that is only an erratum says so at once. */
    Html mainClaims(Tally tally, String heading) {
        return Html.of(
                list(
                        heading,
                        "Headline claims",
                        tally.headlines().stream()
                                .map(statement -> item(statement, true))
                                .toList()),
                list(
                        heading,
                        "The abstract's other claims",
                        tally.counted().stream()
                                .filter(statement -> statement.isInAbstract() && !statement.isHeadline())
                                .map(statement -> item(
                                        statement,
                                        contents.findings
                                                .getOrDefault(Consequence.ERRATUM, List.of())
                                                .contains(statement)))
                                .toList()));
    }

    static Html list(String heading, String title, List<Html> items) {
        return when(!items.isEmpty(), Html.of(tag(heading, title), tag("ul.plain", items)));
    }

    /** A statement in a list, with its grounds or with its status alone. */
    Html item(Judgement statement, boolean withGrounds) {
        Standing standing = statement.standing().orElseThrow();
        boolean ours = statement.owner() != contents.leader();
        return tag(
                "li",
                ours ? tag("span.sign", "\u2022") : Mark.of(standing).sign(),
                contents.link(statement),
                " ",
                when(
                        (ours ? !standing.holds() : standing != Standing.HOLDS) || statement.notRun() > 0,
                        StatementsView.badge(statement)),
                " ",
                when(
                        ours || contents.isFinding(statement),
                        tag("span.aside", ours ? whose(statement) : statement.where())),
                when(withGrounds, Html.of(grounds(statement).limit(1))),
                when(
                        withGrounds && standing == Standing.HOLDS_AFTER_REPAIR,
                        Html.of(Html.labelled("Repair", statement.repairs()))));
    }

    static String whose(Judgement statement) {
        return statement.owner() == Group.OURS ? "our own experiment" : "your own statement";
    }

    /**
     * The prose of a statement that holds, or that was ranked as a finding, and otherwise the reasons of its discrepancies.
     * The prose describes what all its scenarios find, so it is shown only if all of them ran and none failed.
     */
    private static Stream<Html> grounds(Judgement statement) {
        Standing standing = statement.standing().orElseThrow();
        boolean described = standing.holds()
                || (standing != Standing.FAILED && Consequence.of(statement.rule()) != Consequence.UNRANKED);
        List<Html> prose = described && statement.notRun() == 0
                ? Html.paragraphs(statement.rule().prose())
                : List.of();
        return prose.isEmpty() && !standing.holds()
                ? statement.reasons(standing).stream().map(reason -> tag("p", "but " + reason))
                : prose.stream();
    }

    /** The repairs and then the readings that some statement holds by. Their places in this list number them. */
    static List<String> departures(Tally tally) {
        return Stream.concat(reliedOn(tally, Judgement::repairs), reliedOn(tally, Judgement::gapsFilled))
                .distinct()
                .toList();
    }

    /** The same as two numbered lists, each item with the number of statements that rest on it. */
    static Html departures(Tally tally, String heading) {
        return Html.of(
                departures(tally, Judgement::repairs, tag(heading, "Repairs, which change what the text says")),
                departures(tally, Judgement::gapsFilled, tag(heading, "Readings, which fill a gap in the text")));
    }

    private static Stream<String> reliedOn(Tally tally, Function<Judgement, List<String>> which) {
        return tally.counted().stream()
                .filter(statement -> statement.standing().orElseThrow().holds())
                .flatMap(statement -> which.apply(statement).stream());
    }

    private static Html departures(Tally tally, Function<Judgement, List<String>> which, Html heading) {
        List<String> all = departures(tally);
        Map<String, Long> uses = reliedOn(tally, which)
                .collect(Collectors.groupingBy(text -> text, LinkedHashMap::new, Collectors.counting()));
        return when(
                !uses.isEmpty(),
                Html.of(
                        heading,
                        tag(
                                "ol",
                                uses.entrySet().stream()
                                        .map(use -> tag(
                                                        "li",
                                                        use.getKey(),
                                                        " ",
                                                        tag(
                                                                "span.aside",
                                                                "in " + Plural.count(use.getValue(), "statement")))
                                                .with("value", String.valueOf(all.indexOf(use.getKey()) + 1))))));
    }

    /** The findings' heading, where none has a rank to set the others apart from. */
    String heading(Consequence kind) {
        return kind == Consequence.UNRANKED && contents.findings.size() == 1 ? "Findings" : kind.heading;
    }
}

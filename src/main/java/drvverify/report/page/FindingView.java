package drvverify.report.page;

import static drvverify.report.page.Html.tag;
import static drvverify.report.page.Html.when;

import drvverify.gas.Digits;
import drvverify.io.Numbers;
import drvverify.io.Printed;
import drvverify.report.Check;
import drvverify.report.Claim;
import drvverify.report.Group;
import drvverify.report.Judgement;
import drvverify.report.PaperPlaces;
import drvverify.report.Standing;
import drvverify.study.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One finding of the review: the statement, what we found, and the measurements behind that. */
record FindingView(Contents contents, int number, Judgement statement) {
    /** More rows than this are left to the tables and the Allure report. */
    private static final int MOST_ROWS = 8;

    private static final Pattern LONG_NUMBER = Pattern.compile("\\d+\\.\\d{4,}(?:e-?\\d+)?");

    private static final int MOST_CLUES = 4;

    private record Row(Claim claim, Check check) {}

    Html html(FiguresView figures) {
        Standing standing = statement.standing().orElseThrow();
        boolean leaders = statement.owner() == contents.leader();
        return tag(
                "section.finding",
                tag(
                        "h4",
                        number + ". ",
                        when(statement.owner() == Group.PAPER, tag("span.says", "The paper: ")),
                        statement.rule().name()),
                tag(
                        "p.standing",
                        when(leaders || !standing.holds() || statement.notRun() > 0, StatementsView.badge(statement)),
                        " ",
                        tag("span.aside", leaders ? statement.where() : Summary.whose(statement))),
                when(
                        statement.notRun() == 0,
                        Html.of(Html.paragraphs(statement.rule().prose()))),
                Html.labelled(
                        standing == Standing.UNDECIDABLE ? "Why it cannot be decided" : "Why",
                        statement.reasons(standing)),
                Html.labelled("Some of these numbers depend on our repair", repairs()),
                evidence(),
                clues(),
                figures.firstOf(statement));
    }

    private List<String> repairs() {
        return statement.claims().stream()
                .filter(claim -> !claim.isClue())
                .flatMap(claim -> claim.evidence().repairs().stream())
                .distinct()
                .toList();
    }

    /** A long list is left to the tables, which mark each clue. */
    private Html clues() {
        List<String> names = statement.claims().stream()
                .filter(Claim::isClue)
                .map(Claim::name)
                .toList();
        return when(
                names.size() <= MOST_CLUES, Html.labelled("Clues, which confirm nothing", String.join("; ", names)));
    }

    private Html evidence() {
        List<Claim> claims = statement.standing().orElseThrow().holds() ? statement.claims() : statement.deciding();
        List<Row> rows = claims.stream()
                .flatMap(claim -> keyChecks(claim).map(check -> new Row(claim, check)))
                .toList();
        List<String> tables = rows.stream()
                .flatMap(row -> row.check.basis().cells().stream())
                .map(cell -> PaperPlaces.title(cell.table()))
                .distinct()
                .toList();
        if (rows.size() > MOST_ROWS
                && rows.stream().noneMatch(row -> row.check.basis().cells().isEmpty())) {
            return Html.labelled(
                    "Evidence",
                    "the " + rows.size() + " numbers that differ are marked in " + String.join(" and ", tables)
                            + " below");
        }
        List<List<?>> table =
                new ArrayList<>(List.<List<?>>of(List.of("Scenario", "Quantity", "If the claim held", "Measured")));
        for (int i = 0; i < Math.min(MOST_ROWS, rows.size()); i++) {
            Row row = rows.get(i);
            boolean continued = i > 0 && rows.get(i - 1).claim.equals(row.claim);

            table.add(List.of(
                    continued ? "" : row.claim.name(),
                    row.check.quantity(),
                    test(row.check),
                    tag("span.value", measured(row.check))));
        }
        return when(
                !rows.isEmpty(),
                tag(
                        "div.evidence",
                        Html.table(table),
                        when(
                                rows.size() > MOST_ROWS,
                                tag("p.aside", "The full report has " + (rows.size() - MOST_ROWS) + " more."))));
    }

    /** The checks that do not hold or, if all do, the last. */
    private static Stream<Check> keyChecks(Claim claim) {
        List<Check> checks = claim.evidence().checks();
        return checks.stream().allMatch(Check::holds) || claim.group() == Group.TIMING
                ? checks.stream().skip(Math.max(0, checks.size() - 1))
                : checks.stream().filter(check -> !check.holds());
    }

    /** What the value was compared with. A number that was itself measured is cut to four digits. */
    private static String test(Check check) {
        if (!check.basis().cells().isEmpty()) {
            return check.relation();
        }
        String relation = check.basis().measurements().size() > 1
                ? LONG_NUMBER
                        .matcher(check.relation())
                        .replaceAll(found -> Digits.brief(Double.parseDouble(found.group())))
                : check.relation();
        boolean bare = Numbers.tryParse(relation).isPresent() && check.tolerance() > Printed.ROUNDOFF;
        return relation + (bare ? " \u00b1 " + Digits.of(check.tolerance(), 2) : "");
    }

    private static String measured(Check check) {
        if (check.basis().cells().size() == 1) {
            return CellResult.valueLike(check.basis().cells().get(0).text(), check);
        }
        if (!(check.measured() instanceof Value.Amount amount)) {
            return check.measured().toString();
        }
        if (check.relation().endsWith("%") && check.tolerance() == 0) {
            return Digits.of(100 * amount.number(), 3) + "%";
        }
        // Enough digits to show the difference from what is claimed.
        boolean close = check.expected() instanceof Value.Amount expected
                && Math.abs(amount.number() - expected.number()) < 0.01 * Math.abs(expected.number());
        return Digits.of(amount.number(), close || amount.number() == Math.rint(amount.number()) ? 7 : 3);
    }
}

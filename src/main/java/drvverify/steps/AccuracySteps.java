package drvverify.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.io.ExpectedValues;
import drvverify.io.Numbers;
import drvverify.io.Printed;
import drvverify.io.PrintedTable;
import drvverify.report.Check;
import drvverify.scheme.BreakdownException;
import drvverify.study.Series;
import drvverify.study.Subject;
import drvverify.study.UndefinedQuantityException;
import drvverify.study.Value;
import drvverify.text.Plural;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Steps that hold a whole accuracy table against runs on its grids. */
@API(status = INTERNAL)
public final class AccuracySteps {
    private final World world;
    private final ClaimSteps claims;

    public AccuracySteps(World world, ClaimSteps claims) {
        this.world = world;
        this.claims = claims;
    }

    @Sentence(
            form = "the PROFILE VARIABLE errors match [within P%] [and the orders within T], with a table",
            meaning =
                    "an accuracy table: a column of cells or dx, and columns of errors and of orders between neighbouring rows; every cell is measured",
            example =
                    "Then the baseline density errors match\n| cells | L1 error | order |\n| 50 | 1.1e-2 | |\n| 100 | 6.0e-3 | 0.9 |")
    @Then(
            "^(we cannot confirm that |instead )?the (?:([^\"]*) )?(?:errors(?: and orders)?|(?:accuracy|convergence) table) match(?:es)?(?:,? (?:to )?within (\\S+?(?: ?%)?))?(?:,? (?:and|with) (?:the )?orders (?:to )?within (\\S+?))?:?$")
    public void inTheStep(
            @Nullable String stance,
            @Nullable String subject,
            @Nullable String errors,
            @Nullable String orders,
            DataTable cells) {
        hold(
                stance,
                subject,
                PrintedTable.ofStep(StepTable.cells(cells, AccuracyTable.EXAMPLE)),
                PrintedTable.OF_THE_STEP,
                new Tolerances(errors, orders));
    }

    @Sentence(
            form = "the PROFILE VARIABLE errors match TABLE [within P%] [and the orders within T]",
            meaning = "an accuracy table, from a file in the folder expected/",
            example = "Then the baseline density errors match Table 2")
    @Then(
            "^(we cannot confirm that |instead )?the (?:([^\"]*) )?(?:errors(?: and orders)?|(?:accuracy|convergence) table) match(?:es)? (?!(?:to )?within |(?:and|with) (?:the )?orders )(?:those (?:of|in) )?(.+?)(?:,? (?:to )?within (\\S+?(?: ?%)?))?(?:,? (?:and|with) (?:the )?orders (?:to )?within (\\S+?))?$")
    public void inAFile(
            @Nullable String stance,
            @Nullable String subject,
            String name,
            @Nullable String errors,
            @Nullable String orders) {
        hold(stance, subject, world.workspace.expected().requireTable(name), name, new Tolerances(errors, orders));
    }

    /** Each is null where the printed digits set it. */
    private record Tolerances(
            @Nullable String errors, @Nullable String orders) {
        Tolerances {
            if (errors != null && !errors.endsWith("%")) {
                throw new BadInputException(
                        "the errors of a table differ in size, so their tolerance is a percentage, as in: within 5%");
            }
            if (errors != null && Numbers.parse(errors) >= 1) {
                throw new BadInputException(
                        "within " + errors + " of a printed error, any smaller one would match; give less than 100%");
            }
        }

        String relation(AccuracyTable.Column column) {
            String tolerance = column.holds() == AccuracyTable.Holds.ORDER && orders != null ? orders : errors;
            return tolerance == null ? "matches" : "is within " + tolerance + " of";
        }
    }

    private void hold(
            @Nullable String words,
            @Nullable String subject,
            PrintedTable written,
            String name,
            Tolerances tolerances) {
        PrintedTable printed = AccuracyTable.withOrdersApart(written);
        Stance stance = Stance.of(words);
        AccuracyTable table = AccuracyTable.read(printed, Objects.requireNonNullElse(subject, ""), this::domainLength);
        ExpectedValues values = ExpectedValues.only(name, printed);
        world.workspace.expected().markUsed(written);
        world.evidence.addWhole(printed);
        List<String> mismatches = new ArrayList<>();
        List<String> unmeasured = new ArrayList<>();
        List<String> hints = new ArrayList<>();
        int cells = 0;
        for (AccuracyTable.Column column : table.columns()) {
            Subject measured = column.scheme()
                    .map(scheme -> world.subjectWith(SchemeSteps.choices(scheme)))
                    .orElseGet(world::subject);
            int before = mismatches.size();
            for (int row : table.filledRows(column)) {
                cells++;
                Statement statement =
                        world.statement(table.statement(column, row, tolerances.relation(column), name), values);
                PrintedTable.Cell cell = printed.cell(row, column.index());
                String where = "\"" + cell.column() + "\" on " + table.grids().get(row) + " cells: ";
                try {
                    Check check = statement.check(measured);
                    claims.recordCell(stance, statement, measured, check);
                    if (isOnlyRoundoffAlike(check)) {
                        world.warn(
                                where + "printed " + cell.text() + " and measured " + check.measured()
                                        + " match only in that both are below 1e-12, which counts as roundoff; leave the cell empty, or give a tolerance");
                    }
                    if (!check.holds()) {
                        mismatches.add(where + "printed " + cell.text() + ", measured " + check.measured()
                                + ", tolerance " + Digits.of(check.tolerance(), 3));
                    }
                } catch (BreakdownException | UndefinedQuantityException noValue) {
                    unmeasured.add(where + noValue.getMessage());
                }
            }
            if (mismatches.size() > before && column.isError() && stance != Stance.DISPUTED) {
                OtherConventions.matching(
                                column.quantity(),
                                measured,
                                (quantity, other) -> table.filledRows(column).stream()
                                        .allMatch(row -> world.statement(
                                                        table.statement(
                                                                column.of(quantity),
                                                                row,
                                                                tolerances.relation(column),
                                                                name),
                                                        values)
                                                .check(other)
                                                .holds()))
                        .ifPresent(convention -> hints.add("The column \""
                                + printed.header().get(column.index()) + "\" would match " + convention + "."));
            }
        }
        if (!unmeasured.isEmpty() || (stance != Stance.DISPUTED && !mismatches.isEmpty())) {
            throw new AssertionError(Stream.of(
                            List.of((mismatches.size() + unmeasured.size()) + " of the table's "
                                    + Plural.count(cells, "value") + " did not match:"),
                            mismatches,
                            unmeasured,
                            hints)
                    .flatMap(List::stream)
                    .collect(Collectors.joining("\n    ")));
        }
        if (stance == Stance.DISPUTED && mismatches.isEmpty()) {
            throw new AssertionError("the discrepancy has vanished: every value of the table matches");
        }
    }

    /** A table of high order reaches below 1e-12, where "matches" takes any value for any other. */
    private static boolean isOnlyRoundoffAlike(Check check) {
        return check.holds()
                && check.expected() instanceof Value.Amount printed
                && check.measured() instanceof Value.Amount ours
                && printed.number() != 0
                && check.tolerance() == Printed.ROUNDOFF
                && Math.abs(Math.log(ours.number() / printed.number())) > Math.log(2);
    }

    private double domainLength() {
        Subject subject = world.subject();
        return Statement.number(
                (subject instanceof Series series ? series.members().get(0).subject() : subject)
                        .measure("domain length"));
    }
}

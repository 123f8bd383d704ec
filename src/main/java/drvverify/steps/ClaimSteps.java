package drvverify.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.io.Names;
import drvverify.io.Printed;
import drvverify.io.PrintedTable;
import drvverify.report.Check;
import drvverify.report.Warning;
import drvverify.steps.runner.ClaimRecorder;
import drvverify.study.Subject;
import drvverify.study.Value;
import drvverify.study.quantity.Input;
import drvverify.study.quantity.Measurement;
import drvverify.text.Plural;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.After;
import io.cucumber.java.Scenario;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Steps that state a claim or record a discrepancy. */
public final class ClaimSteps {
    /** What stands between an "instead" statement and its copy of the disputed cell. */
    static final String COPY = ",? where the paper has ";

    private final World world;
    private final ScenarioReadings readings;
    private final List<Check> instead = new ArrayList<>();
    private final Set<PrintedTable.Cell> copied = new HashSet<>();
    private boolean namesAnOmission;
    private String lastInstead = "";

    public ClaimSteps(World world) {
        this.world = world;
        readings = new ScenarioReadings(world);
    }

    @Sentence(
            form = "the STATEMENT",
            meaning = "a claim; statements are listed below",
            example = "Then the refined contact error is below 1e-3")
    @Then(
            "^the (?!reading that |report plots |quantities match|(?:[^\"]* )?(?:errors(?: and orders)?|(?:accuracy|convergence) table) match|(?:.* )?(?:breaks? down|blows? up|reaches the final time)(?: on .+)?$|(?:interface|diaphragm|domain) (?:at|from) |[^\"]* set to )([^\"]*?(?:\"[^\"]*\"[^\"]*?){0,20}?(?: (?:is|are|match|matches|equals|should|must|stays|remains|lies|exceeds|does|never|decreases|increases|falls|rises|grows|converges|varies|differs|agrees|vanishes)\\b|[<>=≤≥≈]).*)$")
    public void holds(String statement) {
        confirm(statement);
    }

    @Sentence(
            form = "twice | half | N times | N% of | (...) STATEMENT",
            meaning = "a claim that begins with arithmetic needs no \"the\"",
            example = "Then twice the star pressure is below the left pressure")
    @Then(
            "^((?:twice |half |\\S*\\d\\S* (?:times|of|\\*) |\\()[^\"]*\\bthe .*(?: is | matches | exceeds | equals |[<>=]).*)$")
    @API(status = INTERNAL)
    public void holdsOfArithmetic(String statement) {
        confirm(statement);
    }

    @Sentence(
            form = "the quantities match, with a table",
            meaning =
                    "a claim for each row, under the columns quantity, value and perhaps tolerance; or a column x or cells, and one for each quantity",
            example = "Then the quantities match\n| quantity | value |\n| star pressure | 0.30313 |")
    @Then("^the quantities match:?$")
    public void allHold(DataTable cells) {
        StepTable table = ValueTable.of(cells);
        Function<List<String>, List<String>> statements = ValueTable.statements(table);
        table.map(row -> statements.apply(row).stream().map(this::confirm).toList());
    }

    @Sentence(
            form = "the WAVE moves at X | the PROFILE VARIABLE overshoots by less than X | has no overshoot",
            meaning = "a claim about a speed or an overshoot, in other words",
            example = "Then the contact moves at 0.9275 ± 0.001")
    @Then(
            "^the (?!reading that |report plots |.*(?: set to | (?:is|are|match|matches|equals|should|must|stays|remains|lies|exceeds|does|never|decreases|increases|falls|rises|grows|converges|varies|differs|agrees|vanishes)\\b|[<>=≤≥≈]))((?:[\\w-]+ ){0,5}(?:(?:shock|contact|discontinuity|rarefaction|fan|head|tail|wave) (?:moves|travels|propagates) |(?:density|velocity|pressure|energy) (?:overshoots by |undershoots by |has no (?=overshoot|undershoot))|solution (?:consists of|has) two ).+)$")
    @API(status = INTERNAL)
    public void holdsInOtherWords(String statement) {
        confirm(statement);
    }

    private Statement read(String text) {
        try {
            return world.claim(text);
        } catch (BadInputException unread) {
            throw Suggestions.adding(unread, text);
        }
    }

    /** A name is unknown only once the subject has been asked, and a line of prose must not be told that it has no subject. */
    private Check check(String text, Statement statement) {
        boolean isUnderstood = statement.proposition().isUnderstood();
        Subject subject;
        try {
            subject = world.subject();
        } catch (BadInputException noSubject) {
            throw isUnderstood || Suggestions.lacksOnlyAProfile(statement.proposition())
                    ? noSubject
                    : Suggestions.adding(
                            new BadInputException("\"the " + text + "\" names nothing that we measure"), text);
        }
        try {
            return statement.check(subject);
        } catch (BadInputException unread) {
            throw isUnderstood || statement.proposition().hasMeaningFor(subject)
                    ? unread
                    : Suggestions.adding(unread, text);
        }
    }

    private Check confirm(String text) {
        Statement statement = read(text);
        try {
            Check check = check(text, statement);
            world.record(check);
            readings.derive(statement, world.subject(), check);
            if (!check.holds() && !check.isTimed()) {
                throw new AssertionError(Stream.concat(Stream.of(check.describe()), world.evidence.remarks().stream())
                        .collect(Collectors.joining("\n  ")));
            }
            return check;
        } catch (RuntimeException | AssertionError failure) {
            world.workspace.mine().failedOn(world.evidence, statement.proposition());
            throw failure;
        }
    }

    @Sentence(
            form = "we cannot confirm that the STATEMENT",
            meaning = "a discrepancy: fails if the statement holds, and needs the next two steps",
            example = "Then we cannot confirm that the step count matches \"time steps\" of \"Sod\" in Table 8")
    @Then(
            "^we cannot confirm that the (?!(?:[^\"]* )?(?:errors(?: and orders)?|(?:accuracy|convergence) table) match|(?:.* )?(?:breaks? down|blows? up|reaches the final time)(?: on .+)?$)(.+)$")
    public void doesNotHold(String text) {
        Statement statement = read(text);
        Check check = check(text, statement).asDisputed();
        if (check.basis().undecided()) {
            world.evidence.addOmission("the fine-grid reference is too uncertain to decide it");
        }
        world.record(check);
        readings.derive(statement, world.subject(), check);
        if (check.holds() && !check.isTimed()) {
            throw new AssertionError("the discrepancy has vanished. " + check.describe());
        }
    }

    @Sentence(
            form = "instead the STATEMENT [, where the paper has X]",
            meaning =
                    "what is measured in place of the disputed statement; X repeats the disputed cell, so that an edit of its table fails the scenario",
            example = "But instead the step count is 493, where the paper has ~270")
    @Then(
            "^instead the (?!(?:[^\"]* )?(?:errors(?: and orders)?|(?:accuracy|convergence) table) match|(?:.* )?(?:breaks? down|blows? up|reaches the final time)(?: on .+)?$)(.+)$")
    public void instead(String statement) {
        String[] parts = statement.split(COPY, 2);
        if (parts.length > 1) {
            requirePrinted(parts[1].replaceFirst("\\.$", ""));
        }
        instead.add(confirm(parts[0]));
        lastInstead = world.workspace.step().get().fileAndLine();
    }

    /** For the steps of other classes that come to one statement. */
    void state(Stance stance, String text) {
        switch (stance) {
            case CONFIRMED -> holds(text);
            case DISPUTED -> doesNotHold(text);
            case INSTEAD -> instead(text);
        }
    }

    /** Records one cell of a table that a step holds as a whole. Where the table is disputed, only the cells that differ are. */
    void recordCell(Stance stance, Statement statement, Subject subject, Check found) {
        Check check = stance == Stance.DISPUTED && !found.holds() ? found.asDisputed() : found;
        world.record(check);
        readings.derive(statement, subject, check);
        // The whole table that follows "instead" takes the place of a copy of each cell.
        copied.addAll(check.basis().cells());
        if (stance == Stance.INSTEAD) {
            instead.add(check);
            lastInstead = world.workspace.step().get().fileAndLine();
        }
    }

    /** A disputed cell still differs from our value after almost any edit, so only a copy of it can notice one. */
    private void requirePrinted(String copies) {
        List<PrintedTable.Cell> cells = world.evidence.checks().stream()
                .filter(Check::disputed)
                .reduce((earlier, later) -> later)
                .map(check -> check.basis().cells())
                .orElse(List.of());
        List<String> expected = List.of(copies.split(" and ", -1));
        if (cells.size() != expected.size()) {
            throw new BadInputException("\"where the paper has\" gives " + Plural.count(expected.size(), "value")
                    + ", but the last \"we cannot confirm\" before it names " + Plural.count(cells.size(), "cell")
                    + " of a table");
        }
        for (int i = 0; i < cells.size(); i++) {
            if (!isSame(cells.get(i).text(), expected.get(i))) {
                throw new AssertionError(
                        "the disputed value has changed: " + cells.get(i).where() + " has "
                                + cells.get(i).text() + ", and the step has " + expected.get(i));
            }
        }
        copied.addAll(cells);
    }

    /** However a spreadsheet has spelt the number. */
    private static boolean isSame(String cell, String copy) {
        return Printed.parse(cell)
                .flatMap(number -> Printed.parse(copy).map(other -> other.value() == number.value()))
                .orElseGet(() -> Names.key(cell).equals(Names.key(copy)));
    }

    @Sentence(
            form = "this is because TEXT",
            meaning = "the reason for a discrepancy",
            example = "And this is because the gas speeds up")
    @Then("^this is because (.+)$")
    public void because(String reason) {
        world.evidence.addReason(reason);
    }

    @Sentence(
            form = "this cannot be decided because TEXT",
            meaning =
                    "in place of \"this is because\": what the text leaves out, so that the discrepancy contradicts nothing",
            example = "And this cannot be decided because the text gives no limiter")
    @Then("^this cannot be decided because (.+)$")
    public void undecidable(String omission) {
        namesAnOmission = true;
        world.evidence.addOmission(omission);
    }

    @Sentence(
            form = "the reading that TEXT",
            meaning = "a note of yours, which sets nothing; a scenario's readings are derived from its settings",
            example = "Given the reading that errors use point values")
    @Given("^the reading that (.+)$")
    public void reading(String reading) {
        world.evidence.addNote(reading);
    }

    /** A scenario that cannot fail, or a discrepancy without its measurement and reason, must not pass. */
    @After
    public void requireComplete(Scenario scenario) {
        if (scenario.getStatus() != io.cucumber.java.Status.PASSED) {
            return;
        }
        List<Check> checks = world.evidence.checks();
        if (checks.isEmpty()) {
            throw new AssertionError(ClaimRecorder.NOTHING_CHECKED);
        }
        boolean disputes = checks.stream().anyMatch(Check::disputed);
        if (disputes == instead.isEmpty()
                || (disputes && world.evidence.reasons().isEmpty())) {
            throw new AssertionError(
                    "a discrepancy needs all of \"we cannot confirm that ...\", \"instead ...\" and \"this is because ...\"");
        }
        checks.stream()
                .filter(Check::disputed)
                .flatMap(check -> check.basis().cells().stream())
                .filter(cell -> !copied.contains(cell))
                .findFirst()
                .ifPresent(cell -> warnOfInstead("an edit of the disputed " + cell.text()
                        + " would go unnoticed; end \"instead ...\" with: , where the paper has " + cell.text()));
        if (namesAnOmission && !disputes && checks.stream().noneMatch(Check::isTimed)) {
            throw new AssertionError(
                    "\"this cannot be decided because ...\" needs a discrepancy or a timing to explain");
        }
        if (checks.stream().anyMatch(check -> check.disputed() && !check.isTimed())
                && instead.stream().noneMatch(check -> check.basis().pins())) {
            // No failure: the disputed statement is still checked, and such a discrepancy passed in 1.0.0.
            warnOfInstead(
                    "\"instead ...\" pins nothing: it would still hold if the value moved tenfold, or it is a timing; give the value, as in: instead the "
                            + checks.stream()
                                    .filter(check -> check.disputed() && !check.isTimed())
                                    .map(CounterexampleFeature::pinned)
                                    .findFirst()
                                    .orElseThrow());
        }
        requireFallbacksNamed(checks);
        readings.conclude();
    }

    private void warnOfInstead(String cause) {
        world.evidence.add(new Warning(lastInstead, cause));
    }

    /** After a fallback the refined positions are the detected ones, and say nothing of the closure. */
    private static void requireFallbacksNamed(List<Check> checks) {
        Set<Subject> named = checks.stream()
                .filter(check -> check.measured() instanceof Value.Word word
                        && Set.of("fallback", "none").contains(word.word())
                        && check.basis().pins())
                .flatMap(check -> check.basis().measurements().stream())
                .map(Measurement::subject)
                .collect(Collectors.toSet());
        checks.stream()
                .filter(Check::holds)
                .flatMap(check -> check.basis().measurements().stream())
                .filter(one -> one.uses(Input.REFINED_WAVES) && one.isOfFallback() && !named.contains(one.subject()))
                .findFirst()
                .ifPresent(one -> {
                    throw new AssertionError("the closure fell back, so nothing was refined and the " + one.quantity()
                            + " is the initial one; if that is meant, add: the outcome is fallback");
                });
    }
}

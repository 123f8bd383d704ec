package drvverify.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import drvverify.Fixtures;
import drvverify.drv.Closure;
import drvverify.drv.DrvSettings;
import drvverify.gas.BadInputException;
import drvverify.gas.IdealGas;
import drvverify.io.ExpectedValues;
import drvverify.io.ProfileCsv;
import drvverify.io.SnapshotReader;
import drvverify.report.Claim;
import drvverify.report.Verdict;
import drvverify.scheme.Scheme;
import drvverify.study.Lab;
import drvverify.study.Method;
import drvverify.study.Quantities;
import drvverify.study.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a person who writes claims sees. */
class ClaimRunnerIT {
    private static final Lab LAB = new Lab();
    private static final ExpectedValues EXPECTED = ExpectedValues.bundled();

    @TempDir
    Path folder;

    private List<Claim> run(String feature) {
        return new ClaimRunner(LAB, EXPECTED)
                .run(List.of(Fixtures.write(folder.resolve("mine.feature"), feature)), "")
                .claims();
    }

    /** Each row is the steps of a scenario on Sod, split at "/", and a part of its verdict or failure. One run serves all. */
    private Stream<DynamicTest> scenarios(String table) {
        List<List<String>> rows =
                table.lines().map(line -> List.of(line.split("\\s*=>\\s*"))).toList();
        List<Claim> claims = run("Feature: Mine\n"
                + rows.stream()
                        .map(row -> "Scenario: S\nGiven the Sod problem\nAnd "
                                + row.get(0).replace(" / ", "\nAnd ") + "\n")
                        .collect(Collectors.joining()));
        return IntStream.range(0, rows.size())
                .mapToObj(i -> DynamicTest.dynamicTest(
                        rows.get(i).get(0),
                        () -> assertThat(claims.get(i).verdict() + " "
                                        + claims.get(i).failure())
                                .contains(rows.get(i).get(1))));
    }

    @TestFactory
    Stream<DynamicTest> everyComparisonCanHoldAndCanFail() {
        return scenarios("""
                the star pressure matches 0.30313 => confirmed
                the star pressure matches 0.30315 => star pressure: expected 0.30315, measured 0.3031302, tolerance 1e-5
                the star pressure is 0.3 within 2% => confirmed
                the star pressure is 0.3 within 1% => tolerance 0.003
                the star pressure is 3/10 within 4E\u22123 => confirmed
                the star pressure is 0.303 to 3 digits => confirmed
                the star pressure is 0.303 to 4 digits => failed
                the star pressure is between 0,3 and 0,31 => confirmed
                the star pressure is between 0.31 and 0.4 => failed
                the step count is at most 493 => confirmed
                the step count is below 493 => failed
                the step count is at least 493 => confirmed
                the step count is above 493 => failed
                the step count is not 493 => failed
                the pattern is r-c-s => confirmed
                the pattern is not R-C-S => expected not R-C-S, measured R-C-S
                this is called "fine" / 300 cells / the step count is 0.5 times that of "fine" within 2 => confirmed
                this is called "fine" / 300 cells / the step count is above that of "fine" => expected above 493
                the solve time is below 0 => discrepancy
                """);
    }

    @TestFactory
    Stream<DynamicTest> aDiscrepancyMustBeCompleteAndMustNotMoveOrVanish() {
        return scenarios("""
                we cannot confirm that the step count is 270 / instead the step count is 493 / this is because I say so => discrepancy
                we cannot confirm that the step count is 270 / instead the step count is 492 / this is because I say so => failed
                we cannot confirm that the step count is 493 / instead the step count is 493 / this is because I say so => has vanished
                we cannot confirm that the step count is 270 / instead the step count is 493 => a discrepancy needs all of
                we cannot confirm that the step count is 270 / this is because I say so => a discrepancy needs all of
                the Toro 123 problem / we cannot confirm that the baseline contact width is 1 => has no value here
                200 cells => the scenario checks nothing
                """);
    }

    @TestFactory
    Stream<DynamicTest> aMistakeNamesItsLineAndTheNearestRightThing() {
        return scenarios("""
                the refined contct error is 0 => mine.feature:4: unknown quantity of a run "refined contct error"; did you mean "refined contact error"?
                the Leblnc problem => mine.feature:7: unknown problem "Leblnc"; did you mean "leblanc"?
                200 cels => mine.feature:10: undefined step "200 cels"; did you mean "200 cells"
                the Lax problm => did you mean "the lax problem"
                the refined contact error shuld be below 1 => did you mean "the refined contact error should be below 1"
                the step count is belw 500 => did you mean "below"?
                the exakt closure => did you mean "exact"?
                the spike treshold set to 0.1 => did you mean "spike threshold"?
                the spike threshold set to 7 => spike threshold must be from 0 to 1, but is 7
                the outcome is not degarded => did you mean "degraded"?
                the step count matches "time steps" of "Sodd" in Table 8 => did you mean "Sod"?
                the step count matches "steps" of "Sod" in Tabel 8 => did you mean "table-8"?
                the step count is that of "other" => unknown run "other"
                the step count is the step count => compared with itself
                the CFL set to 5 / the step count is 1 => the solve broke down
                for 5 random problems with seed 1 the pattern is R-V-R => counterexample count: expected 0
                for 5 random problems with seed 1 the Newton step count is below the baseline shock location error of "x" => unknown run
                the checked closure / for 5 random problems with seed 1 the Newton residual is below 1 => applies to none
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Scenario: A/Gven 200 cells/And the Sod problem/Then the step count is 1     | mine.feature:3: unknown keyword "Gven"
            Scenaro: A/Given the Sod problem/Scenario: B/Then the step count is 1       | mine.feature:2: unknown keyword "Scenaro:"
            Scenario: A/Given the Sod problem/Thn the step count is 1                   | mine.feature:4: cannot read "Thn the step count is 1"; should it begin with "Then"?
            Scenario: A/Then the step count is 1/Scenario Outline: B/Given <n> cells/Examples: | mine.feature:6: the outline has no rows
            Only prose                                                                  | holds no scenario
            """)
    void aFileThatWouldLoseAStepIsRefused(String lines, String message) {
        assertThatThrownBy(() -> run("Feature: Mine\n" + lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aFeatureSavedOnWindowsGivesTheSameVerdictInAnyLocale(String charset) throws IOException {
        String text =
                "\ufeffFeature: F\r\nScenario: S\r\nGiven the Sod problem\r\nAnd the gamma set to 7/5\r\nThen the exact contact position matches \u201cexact position\u201d of \u201cSod contact\u201d in Table\u00a03\r\n";
        Path file = Files.writeString(folder.resolve("windows.feature"), text, Charset.forName(charset));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(new ClaimRunner(LAB, EXPECTED).run(List.of(file), "").claims())
                    .extracting(Claim::verdict)
                    .containsExactly(Verdict.CONFIRMED);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aSnapshotCanGateABuildAndBeSharpened() {
        ProfileCsv.write(folder.resolve("out/sod.csv"), Fixtures.baseline("sod", 200), IdealGas.AIR);
        Path sharp = folder.resolve("sharp.csv");
        List<Claim> claims = run("""
                Feature: My solver
                  Background:
                    Given the snapshot "out/sod.csv"
                    And the Sod problem
                  Scenario: Sound
                    Then the check verdict is consistent
                    And the shock error in cells is below 1
                    When it is sharpened into "%s"
                  Scenario: Late
                    Given the time set to 0.17
                    Then the check verdict is consistent
                """.formatted(sharp));
        assertThat(claims.get(0).verdict()).isEqualTo(Verdict.CONFIRMED);
        assertThat(claims.get(1).failure()).contains("the data fit time = 0.15, not 0.17");
        assertThat(SnapshotReader.read(sharp).profile(IdealGas.AIR).densities())
                .containsExactly(
                        Fixtures.run(Fixtures.tube("sod", 200), Scheme.WENO5)
                                .exactProfile()
                                .densities(),
                        within(1e-12));
    }

    @Test
    void everyListedExampleIsExactlyOneDefinedStep() {
        List<Claim> claims = run("Feature: F\n"
                + Vocabulary.sentences().stream()
                        .map(sentence -> "Scenario: S\n" + sentence.example() + "\n")
                        .collect(Collectors.joining()));
        assertThat(claims)
                .hasSameSizeAs(Vocabulary.sentences())
                .extracting(Claim::failure)
                .noneMatch(failure -> failure.contains("undefined step") || failure.contains("Exception"));
    }

    @Test
    void everyListedQuantityOfARunHasAValue() {
        Run sod = LAB.run(Fixtures.tube("sod", 200), Method.of(Scheme.WENO5, DrvSettings.of(Closure.ONE_STEP), false));
        assertThat(Quantities.all().get(0).namesByMeaning().values().stream().flatMap(List::stream))
                .allSatisfy(name ->
                        assertThat(sod.measure(name).toString()).as(name).isNotEqualTo("NaN"))
                .allMatch(Vocabulary.text()::contains);
    }
}

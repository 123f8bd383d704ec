package drvverify.language;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Fixtures;
import drvverify.io.ExpectedValues;
import drvverify.report.Check;
import drvverify.report.Claim;
import drvverify.report.Verdict;
import drvverify.steps.Scenarios;
import drvverify.steps.Statement;
import drvverify.study.Subject;
import drvverify.study.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sentences that could come out green though what their author meant is false, beside true ones like them. */
class TrapsIT {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> signs() {
        return Scenarios.table(folder, "the Sod problem", """
                the mass defect is below 1e-12 => failed => expected below 1e-12 in size => means its size
                the mass defect is at most 1e-4 => confirmed => means its size
                the mass defect is below 0 / the mass defect is below -9e-5 / the mass defect is above -1e-4 / the mass defect is negative => confirmed
                the mass defect is not above 1e-12 => failed
                the mass defect is below the momentum defect => failed
                the momentum defect is above the mass defect => failed
                the refined shock error is above the mass defect => failed
                the mass defect plus the momentum defect is below 1e-12 => failed
                the mass defect matches <1e-8 => failed => bounds the size
                the mass defect matches none => failed
                the fan head speed matches <1e-8 => failed
                the fan head speed is below 1 => confirmed => the size of the fan head speed is below 1
                the baseline density error at x = 0.137 is below 1e-6 => failed => in size
                the exact density at x = 0.2 minus the exact density at x = 0 is below 1e-3 => failed => say which is meant
                the exact density at x = 0.2 minus the exact density at x = 0 is below -0.1 => confirmed
                the LeBlanc problem / 200 cells / the reconstructed overshoot is below -1e-6 / the reconstructed overshoot is below 1e-12 / the reconstructed overshoot matches none => confirmed
                """);
    }

    @TestFactory
    Stream<DynamicTest> comparisonsThatCannotFailOrCannotHold() {
        return Scenarios.table(folder, "the Sod problem", """
                the star pressure is not 0.30313 => failed => differ only by rounding
                the star pressure is not 0.31 / the step count is not 492 / the star velocity is not 1 => confirmed
                the refined contact error is not 0 => failed => differ only by roundoff
                the star pressure is 0.30313 => failed => "matches 0.30313" would allow for rounding
                we cannot confirm that the star pressure is between 0.31 and 0.3 => failed => wrong order
                the star pressure is 0.5 to 0 digits => failed => the number of digits must be
                we cannot confirm that the mass defect is 0 within 1% => failed => 0 has no percentages
                the left velocity is 0 within 1% => confirmed
                the star pressure is at most the pressure of the star region => failed => compared with itself
                the baseline density L1 error is at most 2 times the computed density L1 error => failed => compared with itself
                the star pressure minus the star pressure is 0 => failed => compared with itself
                this is called "same" / the step count is at most that of "same" => failed => compared with itself
                this is called "same" / 600 cells / the step count is that of "same" => confirmed
                the 1 is below 2 => failed => measures nothing
                the star pressure is 5 within the solve time => failed => is no time
                the star pressure is below 0 times the solve time => failed => is no time
                the solve time is below 0 / the star pressure is 5 ± 1 => failed
                the still contact problem / 50 cells / the velocity error ratio is below 1 => failed => has no value here
                the Noh problem / the post-shock density is the shock Mach number within 1% => failed => is infinite here
                """);
    }

    @TestFactory
    Stream<DynamicTest> aDiscrepancyThatPinsNoValueIsRemarkedOn() {
        return Scenarios.table(
                folder,
                "the Sod problem / we cannot confirm that the step count is 270 / this is because I say so",
                """
                instead the step count is above 0 => discrepancy => pins nothing
                instead the step count is not 270 => discrepancy => pins nothing
                instead the step count is between 1 and 1e6 => discrepancy => pins nothing
                instead the pattern is not S-C-S => discrepancy => pins nothing
                instead the solve time is 5 ± 1 => discrepancy => pins nothing
                instead the step count is above 400 => discrepancy
                instead the step count is above 0 / instead the step count is 493 => discrepancy
                """);
    }

    @TestFactory
    Stream<DynamicTest> aFallbackRefinesNothing() {
        return Scenarios.table(folder, "the Toro 123 problem / 200 cells / the Newton step limit set to 1", """
                the refined contact error is below 1e-2 => failed => the outcome is fallback
                the refined contact error is below 1e-2 / the outcome is fallback => confirmed => the closure fell back
                the largest defect matches 0 => confirmed => the closure fell back
                """);
    }

    @TestFactory
    Stream<DynamicTest> everyStepBearsOnAClaim() {
        return Scenarios.table(folder, "", """
                the Sod problem / the pattern is R-C-S / its mirror image => failed => no claim follows the mirror image
                the Sod problem / the pattern is R-C-S / the Collision problem / this is called "other" => failed => no claim follows the problem (Collision)
                the Sod problem / the pattern is R-C-S / 100 cells / the report plots the density => confirmed
                the Sod problem / the pattern is R-C-S / 5 random problems with seed 1 => failed => no claim follows a search
                the time set to 10 / for 3 random problems with seed 1 the star pressure is non-negative => failed => the time (10) has no effect on a search
                the Sod problem / the checked closure / for 3 random problems with seed 1 the star pressure is non-negative => confirmed
                the first-order scheme / 5 random smooth flows with seed 1 / the eigenvector residual matches 0 => failed => no effect on random smooth flows
                the Sod problem / the columns set to x, rho, u, p / the pattern is R-C-S => failed => no effect on a run
                the states (1, 0, 1) and (1/8, 0, 0.1) / the pattern is R-C-S / the Collision problem / the pattern is R-C-S => failed => in place of those of Collision
                """);
    }

    @Test
    void aBackgroundNeedNotBearOnEveryScenario() {
        assertThat(Scenarios.run(folder, """
                        Feature: Mixed
                        Background:
                        Given the exact closure
                        And 100 cells
                        Scenario: Flows
                        Given 5 random smooth flows with seed 1
                        Then the eigenvector residual matches 0
                        Scenario: The same, with a setting of its own
                        Given 200 cells
                        And 5 random smooth flows with seed 1
                        Then the eigenvector residual matches 0
                        """))
                .extracting(Claim::verdict)
                .containsExactly(Verdict.CONFIRMED, Verdict.FAILED);
    }

    @TestFactory
    Stream<DynamicTest> aBadCellIsBlamedOnItsTable() {
        Fixtures.write(
                folder.resolve("expected/errors over time.csv"), "run,p,pattern\nSod,0.3O3,R-C-Z\nLax,0.303,R-C-S\n");
        return Scenarios.table(folder, "the Sod problem", """
                the star pressure matches "p" of "sod" in errors over time => failed => errors over time.csv:2, row "Sod", column "p": "0.3O3" is not a number
                the star pressure is below 2 times "p" of "sod" in errors over time => failed => errors over time.csv:2, row "Sod", column "p"
                the pattern is not "pattern" of "sod" in errors over time => failed => errors over time.csv:2, row "Sod", column "pattern"
                the star pressure is "p" of "Lax" in errors over time within 1% => confirmed
                """);
    }

    /** The values against a fine grid, and against two coarser ones. */
    private record Rough(double value, List<Subject> againstCoarser) implements Subject {
        @Override
        public Value measure(String quantity) {
            return new Value.Amount(quantity.equals("step count") ? 7 : value);
        }

        @Override
        public String heldAgainst() {
            return "a fine grid";
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            maximum exact density is 6.46 within 0.1     | true  | false
            maximum exact density is above 6.4           | true  | false
            maximum exact density is 6.46 within 0.02    | false | true
            maximum exact density matches 6.46           | false | true
            maximum exact density is above 6.45          | false | true
            maximum exact density is not 6.47            | false | true
            maximum exact density is above 7             | false | false
            step count is 7                              | true  | false
            """)
    void aClaimFinerThanTheUncertaintyIsNotConfirmed(String text, boolean holds, boolean tooFine) {
        Subject subject = new Rough(6.46, List.of(new Rough(6.45, List.of()), new Rough(6.44, List.of())));
        Check check = Statement.parse(text, ExpectedValues.bundled(), Map.of()).check(subject);
        assertThat(check.holds()).isEqualTo(holds);
        assertThat(check.describe().contains("finer than the uncertainty of its fine-grid reference, 0.024"))
                .isEqualTo(tooFine);
        assertThat(check.basis().reference()).isEqualTo(text.contains("exact") ? "a fine grid" : "");
    }
}

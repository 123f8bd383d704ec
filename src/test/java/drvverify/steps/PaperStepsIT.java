package drvverify.steps;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The sentences that the verdict on a paper needs: parts taken away, orders of magnitude and disputed cells. */
class PaperStepsIT {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> onlyAPartThatTheMethodHasCanBeTakenAway() {
        return Scenarios.table(folder, "the Sod problem on 100 cells", """
                the method without the shock marker / the initial shock position is 0.5 within 1e-12 => confirmed
                the method without the DRV stage and its filter / the initial contact position is 0 => confirmed
                the method without the DRV stage / the removed parts set to none / the initial contact position is above 0.1 => confirmed
                the method without the guard / the refined contact error is below 1 => failed => has no guard to take away
                the adaptive closure / the method without the fan marker / the refined contact error is below 1 => failed => has no fan marker
                the method without the fan markr / the refined contact error is below 1 => failed => fan marker
                """);
    }

    /** The star pressure is 0.303, and the fan head is at -0.177. */
    @TestFactory
    Stream<DynamicTest> anOrderOfMagnitudeIsAnExponent() {
        return Scenarios.table(folder, "the Sod problem", """
                the star pressure is of order 1e-1 => confirmed
                the star pressure is of order 1 => failed
                the star pressure is of order 1 or less => confirmed
                the star pressure is of order 1e-2 or less => failed
                the left pressure is of order 0.1 or less => failed
                the exact fan head position is of order 1e-2 or less => failed
                the star pressure is of order 2 => failed => takes a power of ten
                """);
    }

    @TestFactory
    Stream<DynamicTest> aDisputedCellIsHeldToItsCopy() {
        return Scenarios.table(
                folder,
                "the Sod problem / we cannot confirm that the step count matches \"time steps\" of \"Sod\" in Table 8 / this is because it is so",
                """
                instead the step count is 493, where the paper has ~270 => discrepancy
                instead the step count is 493 where the paper has 2.7e2. => discrepancy
                instead the step count is 493, where the paper has 280 => failed => has ~270, and the step has 280
                instead the step count is 493, where the paper has 270 and 3 => failed => gives 2 values
                instead the step count is 400, where the paper has 270 => failed => measured 493
                instead the step count is 493 => discrepancy => would go unnoticed
                """);
    }

    @Test
    void theLintKnowsEverySentence() {
        assertThat(Vocabulary.sentences())
                .map(sentence ->
                        sentence.example().lines().findFirst().orElseThrow().split(" ", 2)[1])
                .allMatch(StepPatterns.GLUE::understand);
    }
}

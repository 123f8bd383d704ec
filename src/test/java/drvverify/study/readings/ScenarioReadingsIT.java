package drvverify.study.readings;

import static drvverify.study.readings.Reading.CHAIN_RULE;
import static drvverify.study.readings.Reading.FITTED;
import static drvverify.study.readings.Reading.HLLC_TEST;
import static drvverify.study.readings.Reading.LOCATION;
import static drvverify.study.readings.Reading.NEWTON_EXIT;
import static drvverify.study.readings.Reading.TORO_DIGITS;
import static drvverify.study.readings.Reading.TWO_SIDED;
import static drvverify.study.readings.Reading.UPWINDED_HLL;
import static drvverify.study.readings.Reading.WIDTH;
import static drvverify.study.readings.Reading.WINDOW;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import drvverify.Fixtures;
import drvverify.Release;
import drvverify.io.ExpectedValues;
import drvverify.steps.ClaimRunner;
import drvverify.study.Lab;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A scenario's readings, and its statement's status, follow from what it ran and never from what it says. */
class ScenarioReadingsIT {
    private static final Lab LAB = new Lab();
    private static final String TORO = "the Toro 123 problem / ";
    private static final String LAX_AS_WRITTEN = "the Lax problem / the Newton exit residual set to 1e-2 / ";
    private static final String MISSES = "we cannot confirm that the largest refined error is below 1e-5 / ";
    private static final String LAX_HOLDS = "the Lax problem / the largest refined error is below 1e-5";

    @TempDir
    Path folder;

    private record Case(String steps, List<Reading> readings) {}

    private static Case relies(String steps, Reading... readings) {
        return new Case(steps, List.of(readings));
    }

    @TestFactory
    Stream<DynamicTest> onlyTheReadingsThatDecideAVerdictAreListed() throws IOException {
        List<Case> cases = List.of(
                relies("the Sod problem / the largest refined error matches 0"),
                relies(TORO + "the star pressure matches 0.002"),
                relies(
                        TORO + "the largest refined error is below 1e-5",
                        NEWTON_EXIT,
                        TWO_SIDED,
                        HLLC_TEST,
                        UPWINDED_HLL),
                relies(
                        TORO + "the fitted detector / the largest refined error is below 1e-2",
                        FITTED,
                        HLLC_TEST,
                        UPWINDED_HLL),
                relies(TORO + "the one-sided detector / the outcome is degraded", HLLC_TEST, UPWINDED_HLL),
                relies(LAX_HOLDS, NEWTON_EXIT),
                relies(
                        "the Sod problem / the robust scheme / 2001 cells / the time set to 0.002 / the step count is above 1"),
                relies("the LeBlanc problem / the initial contact error matches 0.11", CHAIN_RULE),
                relies("the Sod problem / the initial shock error matches 1.063e-3", HLLC_TEST),
                relies("the Collision problem / the exact contact position matches 0.704142", TORO_DIGITS),
                relies(
                        "the Collision problem / its mirror image / the exact contact position matches 0.295858",
                        TORO_DIGITS),
                relies("the LeBlanc problem / the reconstructed overshoot matches none"),
                relies("the severe expansion problem / the reconstructed contact energy error matches 6.00e-4", WINDOW),
                relies("the Sod problem / the reconstructed contact width matches 1.33e-3", WIDTH),
                relies(
                        "the severe expansion problem / 600 cells / the reconstructed profile-based contact error matches 8.23e-5",
                        LOCATION),
                relies(
                        TORO
                                + "this is called \"fans\" / the Sod problem / the cell width is above the largest refined error of \"fans\"",
                        TWO_SIDED,
                        HLLC_TEST,
                        UPWINDED_HLL),
                relies(TORO + "this is called \"unused\" / the Sod problem / the outcome is improved"),
                relies("the Sod problem / 3000 cells / the star pressure matches 0.303"),
                relies("the Sod problem / 3000 cells / the outcome is improved", HLLC_TEST, UPWINDED_HLL),
                relies(
                        "the one-sided detector / 8 random problems with seed 1 / the improved count is above 0",
                        HLLC_TEST,
                        UPWINDED_HLL),
                relies("the Sod problem / the reading that pigs fly / the outcome is improved"));
        JsonNode scenarios = verdicts(cases.stream().map(Case::steps).toList()).get("claims");
        return IntStream.range(0, cases.size())
                .mapToObj(i -> DynamicTest.dynamicTest(cases.get(i).steps, () -> {
                    assertThat(scenarios.get(i).get("verdict").asText())
                            .as(scenarios.get(i).get("failure").asText())
                            .isEqualTo("confirmed");
                    assertThat(texts(scenarios.get(i).get("readings")))
                            .containsExactlyInAnyOrderElementsOf(cases.get(i).readings.stream()
                                    .map(Reading::toString)
                                    .toList());
                }));
    }

    @Test
    void aTypedReadingIsANote() throws IOException {
        JsonNode verdicts = verdicts(List.of("the Sod problem / the reading that pigs fly / the outcome is improved"));
        assertThat(texts(verdicts.at("/claims/0/notes"))).containsExactly("pigs fly");
        assertThat(verdicts.at("/statements/0/status").asText()).isEqualTo("holds");
    }

    @Test
    void theLetterOfTheTextContradictsNothingThatAReadingMends() throws IOException {
        assertThat(status(
                        LAX_HOLDS,
                        LAX_AS_WRITTEN + MISSES
                                + "instead the largest refined error matches 1.2e-3 / this is because x"))
                .isEqualTo("holds-under-reading");
    }

    @Test
    void theLetterOfTheTextExcusesNoMissThatTheReadingSharesToo() throws IOException {
        assertThat(status(
                        LAX_HOLDS,
                        LAX_AS_WRITTEN + MISSES
                                + "we cannot confirm that the step count is 790 / instead the step count is 923"
                                + " / instead the largest refined error matches 1.2e-3 / this is because x"))
                .isEqualTo("contradicted");
    }

    @Test
    void anotherDetectorExcusesNothing() throws IOException {
        assertThat(status(
                        LAX_HOLDS,
                        TORO + "the one-sided detector / " + MISSES
                                + "instead the largest refined error matches 0.085 / this is because x"))
                .isEqualTo("contradicted");
    }

    @Test
    void anOmissionMakesAStatementUndecidable() throws IOException {
        assertThat(status(
                        "the Lax problem / we cannot confirm that the step count is 790 / instead the step count is 923"
                                + " / this cannot be decided because the text is silent"))
                .isEqualTo("undecidable");
    }

    @Test
    void anOmissionNeedsSomethingToExplain() throws IOException {
        assertThat(status(LAX_HOLDS + " / this cannot be decided because the text is silent"))
                .isEqualTo("failed");
    }

    @Test
    void theClockDoesNotDecideAStatement() throws IOException {
        for (String bound : List.of("1e-30", "1e30")) {
            assertThat(status("the Sod problem / 50 cells / the cost ratio is below " + bound
                            + " / this cannot be decided because the machine is another"))
                    .isEqualTo("undecidable");
        }
    }

    private String status(String... scenarios) throws IOException {
        return verdicts(List.of(scenarios)).at("/statements/0/status").asText();
    }

    /** Of one rule, with each scenario's steps split at "/". */
    private JsonNode verdicts(List<String> scenarios) throws IOException {
        StringBuilder feature = new StringBuilder("@paper\nFeature: F\nRule: R\n");
        scenarios.forEach(steps -> feature.append("Scenario: S\nGiven ")
                .append(steps.replace(" / ", "\nAnd "))
                .append('\n'));
        new ClaimRunner(LAB, ExpectedValues.from(Release.V1_0_0.folder().resolve("expected")))
                .run(List.of(Fixtures.write(folder.resolve("mine.feature"), feature.toString())), "")
                .write(folder.resolve("out"));
        return new ObjectMapper().readTree(folder.resolve("out/verdicts.json").toFile());
    }

    private static List<String> texts(JsonNode array) {
        List<String> texts = new ArrayList<>();
        array.forEach(text -> texts.add(text.asText()));
        return texts;
    }
}

package drvverify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import drvverify.Fixtures;
import drvverify.Processes;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wave groups and feedback, as a user meets them. */
class GroupsIT {
    private static final String FACING =
            "--states 1,0,1;0.125,0,0.1;1,0,1 --interfaces 0.3,0.7 --domain 0,1 --cells 200 ";

    @TempDir
    Path folder;

    private Path snapshot(double time) {
        Path file = folder.resolve("snapshot.csv");
        Processes.Result result = Commands.run("run " + FACING + "--time {} --baseline-out {}", time, file);
        assertThat(result.exit()).as(result.err()).isZero();
        return file;
    }

    private static JsonNode json(Processes.Result result, int exit) throws IOException {
        assertThat(result.exit()).as(result.out() + result.err()).isEqualTo(exit);
        return new ObjectMapper().readTree(result.out());
    }

    @Test
    void sharpenIsToldOnlyGammaAndTheTimeAndAgreesWithRun() throws IOException {
        Path sharp = folder.resolve("sharp.csv");
        Path plot = folder.resolve("groups.svg");
        JsonNode groups = json(
                        Commands.run(
                                "sharpen {} --groups auto --gamma 1.4 --time 0.06 --out {} --plot {} --json",
                                snapshot(0.06),
                                sharp,
                                plot),
                        0)
                .get("groups");
        assertThat(groups).hasSize(2);
        assertThat(groups.get(1).get("interface").asDouble()).isCloseTo(0.7, within(1e-6));
        assertThat(groups.get(1).get("pattern").asText()).isEqualTo("S-C-R");
        assertThat(groups.get(0).get("refined").get("contact").asDouble())
                .isCloseTo(0.3 + 0.92745262 * 0.06, within(1e-6));
        assertThat(plot).content().contains("group 2");

        JsonNode run = json(Commands.run("run " + FACING + "--time 0.06 --groups auto --json"), 0);
        assertThat(run.get("fellBack").asBoolean()).isFalse();
        assertThat(run.get("groups").get(1).get("interface").asDouble())
                .isCloseTo(groups.get(1).get("interface").asDouble(), within(1e-12));
        assertThat(run.get("densityL1").asDouble())
                .isLessThan(1e-3 * run.get("baselineDensityL1").asDouble());

        Path named = folder.resolve("named.csv");
        Commands.run("sharpen {} --groups auto --problem lax --time 0.06 --out {}", snapshot(0.06), named);
        assertThat(named).hasSameBinaryContentAs(sharp);
    }

    @Test
    void groupsThatHaveMetComeBackAsTheyAreAndAreNotCounted() throws IOException {
        Path snapshot = snapshot(0.2);
        Path out = folder.resolve("out.csv");
        JsonNode result =
                json(Commands.run("sharpen {} --groups auto --gamma 1.4 --time 0.2 --out {} --json", snapshot, out), 0);
        assertThat(result.get("groups")).isEmpty();
        assertThat(result.get("refused").get(0).get("reason").asText()).contains("met");
        assertThat(out).hasSameBinaryContentAs(snapshot);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--gamma 1.4 --time 0.066 | 1 | at time 0.06, not 0.066",
                "--gamma 5/3 --time 0.06 | 1 | fits gamma 1.4",
                "--gamma 1.4 | 2 | gives no time",
                "--time 0.06 | 2 | need gamma",
                "--gamma 1.4 --time 0.06 --geometry spherical | 2 | spherical",
                "--problem water-air | 2 | a stiffened gas",
                "--gamma 1.4 --time 0.06 --closure adaptive | 2 | checked closure",
                "--gamma 1.4 --time 0.06 --detector fitted | 2 | own detector"
            })
    void aMistakeWritesNothing(String options, int exit, String message) {
        Path out = folder.resolve("out.csv");
        Processes.Result result = Commands.run("sharpen {} --groups auto --out {} " + options, snapshot(0.06), out);
        assertThat(result.exit()).isEqualTo(exit);
        assertThat(result.out() + result.err()).contains(message);
        assertThat(out).doesNotExist();
    }

    @Test
    void runSaysWhereAnInterfaceInsideACellStarts() {
        assertThat(Commands.run("run --problem sod --cells 100 --interface 0.003 --groups auto")
                        .out())
                .contains("the interface 0.003 is inside a cell, so the run starts with it at 0;");
    }

    @Test
    void feedbackReplacesGroupsUntilTheyMeet() throws IOException {
        JsonNode feedback = json(Commands.run("run " + FACING + "--time 0.2 --feedback 0.04,0.08,0.15 --json"), 0)
                .get("feedback");
        assertThat(feedback).extracting(one -> one.get("replaced").asInt()).containsExactly(2, 2, 0);
        assertThat(feedback).allMatch(one -> one.get("largestDefect").asDouble() < 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1,0.05 | must increase",
                "0.15 | not before the final time",
                "0 | must be positive",
                "soon | --feedback"
            })
    void badFeedbackTimesAreRefused(String times, String message) {
        Processes.Result result = Commands.run("run --problem sod --cells 100 --feedback " + times);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"separate", "unrestricted"})
    void theCounterexamplesOfASearchRunAsTheyStand(String set) throws IOException {
        JsonNode search = json(
                Commands.run(
                        "search --groups auto --problems {} --cases 3 --seed 4 --claim {} --out {} --json",
                        set,
                        "the group count is 9",
                        folder),
                1);
        assertThat(search.get("problems").asText()).isEqualTo(set);
        assertThat(search.get("features")).isNotEmpty();
        Processes.Result verified = Commands.run("verify {} --out {}", folder, folder.resolve("report"));
        assertThat(verified.exit()).as(verified.out() + verified.err()).isZero();
    }

    @Test
    void aScenarioSharpensASnapshotsGroups() {
        Path sharp = folder.resolve("sharp.csv");
        Path feature = Fixtures.write(folder.resolve("mine.feature"), """
                Feature: Mine
                  Scenario: Two tubes
                    Given the snapshot "%s"
                    And the groups set to auto
                    And gamma = 1.4
                    And t = 0.06
                    Then the group count is 2
                    And the last group interface is 0.7 within 1e-6
                    And the first group pattern is R-C-S
                    When it is sharpened into "%s"
                    Given the states (1, 0, 1), (0.125, 0, 0.1) and (1, 0, 1) split at 0.3 and 0.7
                    Then the reconstructed density L1 error is below 1e-6
                    And the density L1 error is above 1e-3
                """.formatted(snapshot(0.06), sharp));
        Processes.Result result = Commands.run("verify {} --out {}", feature, folder.resolve("report"));
        assertThat(result.exit()).as(result.out() + result.err()).isZero();
        assertThat(sharp).exists();
    }
}

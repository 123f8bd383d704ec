package drvverify.cli;

import static drvverify.cli.Commands.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import drvverify.Fixtures;
import drvverify.Processes.Result;
import drvverify.gas.IdealGas;
import drvverify.io.ProfileCsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsIT {
    private static final List<String> WAVES = List.of("leftHead", "leftTail", "contact", "rightTail", "rightHead");

    @TempDir
    Path folder;

    @Test
    void exactGivesTheStarStateAndTheWaves() throws IOException {
        JsonNode json = run("exact --problem sod --time 0.3 --json").json();
        assertThat(json.get("pattern").asText()).isEqualTo("R-C-S");
        assertThat(json.get("star").fieldNames())
                .toIterable()
                .containsExactly("pressure", "velocity", "densityLeft", "densityRight");
        assertThat(json.at("/star/pressure").asDouble()).isCloseTo(0.30313, within(1e-5));
        assertThat(json.get("waves").fieldNames()).toIterable().isEqualTo(WAVES);
        assertThat(json.at("/waves/contact").asDouble()).isCloseTo(2 * 0.139118, within(2e-6));
    }

    @Test
    void runGivesThePapersNumbersAndWritesItsFiles() throws IOException {
        JsonNode json = run("run --problem sod --json --out {}", folder.resolve("sod.csv"))
                .json();
        assertThat(json.get("steps").asInt()).isEqualTo(493);
        assertThat(json.get("path").asText()).isEqualTo("vector");
        assertThat(json.get("baselineDensityL1").asDouble()).isCloseTo(8.65e-4, within(1e-6));
        assertThat(json.at("/defects/energy").asDouble()).isCloseTo(1.94e-4, within(1e-6));
        assertThat(json.fieldNames())
                .toIterable()
                .contains("solveSeconds", "densityL1", "fellBack", "detected", "refined", "exact");
        assertThat(Files.readAllLines(folder.resolve("sod.csv")))
                .hasSize(601)
                .first()
                .isEqualTo("x,rho,u,p,e");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exact --problem sod --left -1,0,1         | density must not be negative, but is -1
            exact --problem sod --left 1,0            | "1,0" should be 3 numbers
            exact --problem sod --gamma 1             | gamma must be greater than 1, but is 1
            exact --problem sod --time NaN            | "NaN" is not a finite number
            exact --problem sod --interface 0.7       | the interface 0.7 is outside the domain [-0.5, 0.5]
            exact --problem sod --domain 1,0          | [1, 0]
            exact --left 0,0,0 --right 0,0,0          | both states are a vacuum
            exact --left 1,0,1e-300 --right 1,0,1e300 | beyond the range
            exact --left 1,0,1                        | the right state is missing
            run --problem sod --cells 2000000         | cells must be from 8 to 1000000, but is 2000000
            run --problem sod --right 1e-24,0,1e-12   | below the paper's floor of 1e-14
            run --problem sod --cfl 0                 | CFL must be positive, but is 0
            run --problem sodd                        | did you mean "sod"?
            run --problem sod --closure exakt         | did you mean "exact"?
            run --problem sod --plot sod.bmp          | must end in .png or .svg
            run --problem sod --closure exact --conservative | need the checked closure
            run --problme sod                         | did you mean --problem?
            check missing.csv                         | cannot read missing.csv: no such file
            search --cases 0                          | cases must be from 1
            search --cases 4 --claim nonsense         | is no statement
            verify --tags @tabel-3                    | select no scenario; did you mean "@table-3"?
            verify --expected nowhere                 | nowhere, does not exist
            ''                                        | Missing required subcommand
            """)
    void badInputGetsExit2AndOneLineThatNamesIt(String line, String message) {
        // By default, verify would clear this build's own report.
        Result result = line.startsWith("verify") ? run(line + " --out {}", folder) : run(line);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(message).hasLineCount(1);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void aBreakdownGetsExit1WithItsTimeAndCell() {
        Result result = run("run --problem sod --cfl 5");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("broke down at t = ", "in cell ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"verify", "steps", "exact", "run", "check", "sharpen", "search"})
    void everyHelpHasAnExample(String command) {
        assertThat(run(command + " --help").out()).containsSubsequence("Example:", "drv-verify " + command);
    }

    @Test
    void aWrongExpectedNumberFailsAndStillGetsItsReport() throws IOException {
        Fixtures.write(folder.resolve("expected/table-4.csv"), "benchmark,mass\nSod,-9.53e-5\n");
        Fixtures.write(
                folder.resolve("features/a.feature"),
                "Feature: F\nScenario: S\nGiven the Sod problem\nThen the mass defect matches \"Sod\" in Table 4\n");
        Result result = run("verify {} --out {} --json", folder.resolve("features"), folder);
        assertThat(result.exit()).isEqualTo(1);
        JsonNode claim = result.json().at("/claims/0");
        assertThat(claim.get("verdict").asText()).isEqualTo("failed");
        assertThat(claim.at("/checks/0/expected").asDouble()).isEqualTo(-9.53e-5);
        assertThat(claim.at("/checks/0/measured").asDouble()).isCloseTo(-9.51e-5, within(1e-7));
        assertThat(claim.at("/checks/0/tolerance").asDouble()).isEqualTo(1e-7);
        assertThat(folder.resolve("verdicts.json")).hasContent(result.out());
        assertThat(folder.resolve("index.html"))
                .content()
                .doesNotContain("googletagmanager", "src=\"http", ".csv'")
                .contains("Content-Security-Policy");
    }

    @Test
    void anUndefinedStepAndAnEmptyFolderAreNotGreen() throws IOException {
        assertThat(run("verify {} --out {}", Files.createDirectory(folder.resolve("empty")), folder)
                        .exit())
                .isEqualTo(2);
        Result undefined = run(
                "verify {} --out {}",
                Fixtures.write(folder.resolve("a.feature"), "Feature: F\nScenario: S\nGiven a unicorn\n"),
                folder);
        assertThat(undefined.exit()).isEqualTo(1);
        assertThat(undefined.out())
                .contains("a.feature:3: undefined step")
                .endsWith("Your claims: 0 confirmed, 0 discrepancies, 1 failed\nReport: " + folder.resolve("index.html")
                        + "\n");
    }

    @Test
    void checkAndSharpenTakeASoundSnapshot() throws IOException {
        Result check = run("check {} {} --problem lax --json", lax(200), lax(100));
        assertThat(check.exit()).isZero();
        assertThat(check.json().get("observedOrder").asDouble()).isBetween(0.6, 1.2);
        assertThat(check.json().get("measured").fieldNames()).toIterable().isEqualTo(WAVES);

        JsonNode sharp = run("sharpen {} --problem lax --out {} --json", lax(200), folder.resolve("sharp.csv"))
                .json();
        assertThat(sharp.get("fellBack").asBoolean()).isFalse();
        assertThat(sharp.at("/refined/contact").asDouble()).isCloseTo(0.198734, within(1e-6));
        assertThat(run("check {} --problem lax --json", folder.resolve("sharp.csv"))
                        .json()
                        .get("densityL1")
                        .asDouble())
                .isLessThan(1e-12);
    }

    @Test
    void anInconsistentSnapshotIsNotSharpened() {
        Result result = run("sharpen {} --problem lax --gamma 5/3 --out {}", lax(200), folder.resolve("sharp.csv"));
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains("the data fit gamma = 1.4");
        assertThat(folder.resolve("sharp.csv")).doesNotExist();
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        Path input = lax(100);
        String before = Files.readString(input);
        assertThat(run("sharpen {} --problem lax --out {}", input, folder.resolve("./" + input.getFileName()))
                        .err())
                .contains("would overwrite");
        assertThat(input).hasContent(before);
    }

    @Test
    void searchWritesCounterexamplesThatRunAsTheyStand() throws IOException {
        JsonNode json = run("search --cases 12 --seed 1 --closure one-step --json --out {}", folder)
                .json();
        assertThat(Stream.of("improved", "unchanged", "degraded", "fellBack", "brokeDown")
                        .mapToInt(key -> json.get(key).asInt())
                        .sum())
                .isEqualTo(12);
        assertThat(json.get("degraded").asInt()).isPositive();
        Result rerun = run("verify {} --out {} --json", folder, folder.resolve("rerun"));
        assertThat(rerun.json().get("claims").findValuesAsText("verdict"))
                .hasSize(json.get("features").size())
                .containsOnly("discrepancy");
    }

    private Path lax(int cells) {
        Path file = folder.resolve("lax-" + cells + ".csv");
        ProfileCsv.write(file, Fixtures.baseline("lax", cells), IdealGas.AIR);
        return file;
    }
}

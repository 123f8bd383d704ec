package drvverify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import drvverify.Processes;
import drvverify.Release;
import drvverify.gas.IdealGas;
import drvverify.io.ExpectedValues;
import drvverify.io.ProfileCsv;
import drvverify.io.SnapshotReader;
import drvverify.report.Claim;
import drvverify.report.Group;
import drvverify.report.ReportFolder;
import drvverify.report.Verdict;
import drvverify.report.Verdicts;
import drvverify.steps.ClaimRunner;
import drvverify.study.Lab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What users stored with a release opens whole, and its commands keep their flags and keys. */
class ReleasedFilesIT {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"V1_0_0, 240, 60", "V1_1_0, 406, 51"})
    void itsFeaturesAndTablesGiveTheVerdictsThatTheyGave(Release release, int scenarios, int discrepancies) {
        ExpectedValues expected = ExpectedValues.from(release.folder().resolve("expected"));
        Verdicts verdicts = new ClaimRunner(new Lab(), expected).run(List.of(release.folder()), "");
        assertThat(verdicts.failures()).extracting(Claim::failure).isEmpty();
        assertThat(verdicts.claims()).hasSize(scenarios);
        assertThat(verdicts.claims().stream().filter(claim -> claim.group() == Group.PAPER))
                .filteredOn(claim -> claim.verdict() == Verdict.DISCREPANCY)
                .hasSize(discrepancies);
        assertThat(expected.unused()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Release.class)
    void itsCommandsStillWriteEveryKeyAndColumn(Release release) throws IOException {
        Path written = release.folder().resolve("written");
        List<String> commands = Files.readAllLines(written.resolve("commands.txt"));
        for (int i = 0; i < commands.size(); i++) {
            Processes.Result result = run(commands.get(i) + " --json", written, folder);

            assertThat(result.exit()).as(commands.get(i) + result.err()).isZero();
            assertThat(keys(result.json())).as(commands.get(i)).containsAll(keys(written.resolve((i + 1) + ".json")));
        }
        assertThat(keys(folder.resolve("search/search.json"))).containsAll(keys(written.resolve("search.json")));
        assertThat(keys(folder.resolve("claims/verdicts.json"))).containsAll(keys(written.resolve("8.json")));
        assertThat(folder.resolve("exact.csv"))
                .content()
                .startsWith("x,rho,u,p,e\n")
                .hasLineCount(21);
    }

    /** A line of commands.txt, in which {written} and {out} stand for the two folders. */
    static Processes.Result run(String command, Path written, Path out) {
        Object[] paths = Arrays.stream(command.split(" "))
                .filter(word -> word.startsWith("{"))
                .map(word -> word.replace("{out}", out.toString()).replace("{written}", written.toString()))
                .toArray();
        return Commands.run(command.replaceAll("\\{\\S+", "{}"), paths);
    }

    @ParameterizedTest
    @EnumSource(Release.class)
    void itsProfilesAreReadToTheLastBitAndKnownAsOurs(Release release) throws IOException {
        for (String name : List.of("exact.csv", "baseline.csv", "sharp.csv")) {
            Path file = release.folder().resolve("written").resolve(name);

            ProfileCsv.write(folder.resolve(name), SnapshotReader.read(file).profile(IdealGas.AIR), IdealGas.AIR);

            assertThat(withoutX(folder.resolve(name))).isEqualTo(withoutX(file));
            assertThat(ProfileCsv.isOurs(file)).isTrue();
        }
    }

    @ParameterizedTest
    @EnumSource(Release.class)
    void itsReportIsKnownAsOurs(Release release) throws IOException {
        Path written = release.folder().resolve("written");
        Files.copy(written.resolve("index.html"), folder.resolve("index.html"));
        Files.copy(written.resolve("8.json"), folder.resolve("verdicts.json"));
        ReportFolder.clear(folder);
        assertThat(folder).isEmptyDirectory();
    }

    /** A mesh is rebuilt from its centres, which may move them by a rounding. */
    private static List<String> withoutX(Path csv) throws IOException {
        return Files.readAllLines(csv).stream()
                .map(line -> line.substring(line.indexOf(',')))
                .toList();
    }

    private static Set<String> keys(Path json) throws IOException {
        return keys(new ObjectMapper().readTree(json.toFile()));
    }

    /** The path of each value, with its type. */
    private static Set<String> keys(JsonNode node) {
        Set<String> keys = new TreeSet<>();
        if (node.isObject()) {
            node.properties().forEach(field -> {
                keys.add("." + field.getKey());
                keys(field.getValue()).forEach(key -> keys.add("." + field.getKey() + key));
            });
        } else if (node.isArray()) {
            node.forEach(item -> keys(item).forEach(key -> keys.add("[]" + key)));
        } else if (!node.isNull()) {
            keys.add(": " + node.getNodeType());
        }
        return keys;
    }
}

package drvverify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import drvverify.cli.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of docs/adding-claims.md, run as a newcomer would. A block is a file if the line before names it. */
class DocsIT {
    private static final Pattern FILE =
            Pattern.compile("`((?:features|expected)/[\\w.-]+)`:\\s*```\\w+\\n(.*?)```", Pattern.DOTALL);

    @Test
    void theListOfStepsIsTheGeneratedOne() throws IOException {
        assertThat(Files.readString(Path.of("docs/steps.md")))
                .as("run: drv-verify steps --markdown > docs/steps.md")
                .isEqualToNormalizingNewlines(Commands.run("steps --markdown").out());
    }

    @Test
    void theContributorsMapHasEveryPackageInItsOrder() throws IOException {
        String guide = Files.readString(Path.of("docs/contributing.md"));
        assertThat(guide.substring(guide.indexOf("| Values |"), guide.indexOf("Two released classes"))
                        .lines()
                        .filter(line -> line.startsWith("|"))
                        .flatMap(row -> Pattern.compile("`(.+?)`")
                                .matcher(row.split("\\|", -1)[2])
                                .results())
                        .map(name -> name.group(1)))
                .containsExactlyElementsOf(ArchitectureTest.ORDER);
    }

    @Test
    void theListCanBeSearched() {
        assertThat(Commands.run("steps shock speed").out())
                .contains("left shock speed")
                .doesNotContain("contact speed", "SENTENCES");
        assertThat(Commands.run("steps WALL").out())
                .contains("Given a wall on the right")
                .doesNotContain("mirror");
        Processes.Result misspelt = Commands.run("steps overshot");
        assertThat(misspelt.exit()).isEqualTo(2);
        assertThat(misspelt.err()).contains("did you mean \"overshoot\"?");
    }

    @Test
    void theReadmeAndTheFindingsGiveThePapersTally(@TempDir Path folder) throws IOException {
        Processes.Result result = Commands.run("verify features/paper --expected expected --out {}", folder);
        assertThat(Files.readString(Path.of("README.md")))
                .contains(result.out().lines().limit(2).collect(Collectors.joining("\n")));
        List<String> statuses = new ArrayList<>();
        for (JsonNode statement : new ObjectMapper()
                .readTree(folder.resolve("verdicts.json").toFile())
                .get("statements")) {
            String status = statement.get("status").asText();
            statuses.add(
                    status.equals("holds-under-reading")
                                    && !statement.get("repairs").isEmpty()
                            ? "repaired"
                            : status);
        }
        assertThat(Pattern.compile("(?m)^\\| (?:holds[a-z ]*|undecidable|contradicted) \\| (\\d+) ")
                        .matcher(Files.readString(Path.of("docs/findings.md")))
                        .results()
                        .map(row -> Integer.valueOf(row.group(1))))
                .containsExactlyElementsOf(
                        Stream.of("holds", "holds-under-reading", "repaired", "undecidable", "contradicted")
                                .map(status -> Collections.frequency(statuses, status))
                                .toList());
    }

    @Test
    void theReadmesClaimHolds(@TempDir Path folder) throws IOException {
        Path feature = FILE.matcher(Files.readString(Path.of("README.md")))
                .results()
                .map(block -> Fixtures.write(folder.resolve(block.group(1)), block.group(2)))
                .findFirst()
                .orElseThrow();
        Processes.Result result = Commands.run("verify {} --out {}", feature, folder);
        assertThat(result.exit()).as(result.out() + result.err()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/adding-claims.md", "docs/comparing-schemes.md"})
    void aTutorialsFilesGiveGreenClaims(String page, @TempDir Path folder) throws IOException {
        String tutorial = Files.readString(Path.of(page));
        List<Path> files = FILE.matcher(tutorial)
                .results()
                .map(block -> Fixtures.write(folder.resolve(block.group(1)), block.group(2)))
                .toList();
        assertThat(files)
                .as("every example is a named file")
                .hasSize((int) Pattern.compile("```(gherkin|csv)")
                        .matcher(tutorial)
                        .results()
                        .count())
                .isNotEmpty();

        Processes.Result result = Commands.run("verify {} --out {}", folder.resolve("features"), folder);
        assertThat(result.exit()).as(result.out() + result.err()).isZero();
        assertThat(tutorial)
                .contains(result.out()
                        .lines()
                        .filter(line -> line.startsWith("Your statements"))
                        .findFirst()
                        .orElseThrow());
    }
}

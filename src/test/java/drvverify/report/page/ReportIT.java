package drvverify.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import drvverify.Fixtures;
import drvverify.io.ExpectedValues;
import drvverify.report.Claim;
import drvverify.report.Evidence;
import drvverify.report.Verdicts;
import drvverify.steps.ClaimRunner;
import drvverify.study.Lab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** What a run of features leaves in its folder. */
class ReportIT {
    static final String MARKUP = "<img src=x onerror=document.title=1>";

    private static final String TABLE = """
            # Table 30: MARKUP
            problem,pattern,star pressure,note
            Sod,R-C-S,0.303,MARKUP
            Lax,S-C-S,2.47,
            """;

    private static final String FEATURE = """
            @paper
            Feature: MARKUP
              Background:
                Given the Sod problem
                And 50 cells
              @setup
              Scenario: The grid
                Then the cell width matches 0.02
              @headline @table-30
              Rule: Zeta MARKUP
                MARKUP
                @figure-2 @quick
                Scenario: Sod's pressure
                  Then the star pressure matches "star pressure" of "Sod" in Table 30
                  And the report plots the density
                Scenario: Sod's pattern
                  Given the MUSCL scheme
                  Then the pattern is "pattern" of "Sod" in Table 30
                  Given the WENO-Z scheme
                  Then the pattern is "pattern" of "Sod" in Table 30
                @ours
                Scenario: An experiment of ours
                  Then the star pressure is 7
              @section-7.2
              Rule: Alpha
                Scenario: Lax MARKUP
                  Given the Lax problem
                  Then we cannot confirm that the pattern is "pattern" of "Lax" in Table 30
                  But instead the pattern is R-C-S
                  And this is because MARKUP
            """;

    @TempDir
    Path folder;

    static Verdicts run(Path folder, String tags) {
        Fixtures.write(folder.resolve("expected/table-30.csv"), TABLE.replace("MARKUP", MARKUP));
        Path feature = Fixtures.write(folder.resolve("a.feature"), FEATURE.replace("MARKUP", MARKUP));
        return new ClaimRunner(new Lab(), ExpectedValues.from(folder.resolve("expected"))).run(List.of(feature), tags);
    }

    @Test
    void rulesAreStatementsInTheOrderOfTheFile() throws IOException {
        JsonNode json = new ObjectMapper().readTree(run(folder, "").toJson().toString());
        assertThat(json.get("statements").findValuesAsText("status")).containsExactly("holds", "contradicted");
        assertThat(json.get("statements").findValuesAsText("where")).containsExactly("Table 30", "Section 7.2");
        assertThat(json.at("/statements/0/scenarios"))
                .extracting(JsonNode::asText)
                .containsExactly("Sod's pressure", "Sod's pattern");
        assertThat(json.get("ourStatements").findValuesAsText("status")).containsExactly("failed");
    }

    @Test
    void severalChecksOfOneCellAreLabelledByWhatDiffers() {
        assertThat(new TablesView(new Contents(run(folder, ""))).html().toString())
                .containsSubsequence(">R-C-S<", ">a<", ">b<", " muscl<", " weno-z<")
                .doesNotContain("closure");
    }

    @Test
    void aPartialRunSaysSoEverywhere() {
        Verdicts verdicts = run(folder, "@quick");
        Path page = verdicts.write(folder);
        assertThat(verdicts.summary(page)).contains("1 judged in part");
        assertThat(folder.resolve("verdicts.json")).content().contains("\"scenariosNotRun\" : 1");
        assertThat(page).content().contains("partial run", "only 1 of 2 scenarios ran", "not checked");
    }

    @Test
    void thePageLeadsWithFailuresUnderItsOwnTitleAndContactsNothing() throws IOException {
        String page = Files.readString(run(folder, "").titled("$1 " + MARKUP).write(folder));
        assertThat(page.indexOf("This run failed")).isPositive().isLessThan(page.indexOf("Headline claims"));
        assertThat(page.contains("<title>$1 &lt;img")).isTrue();
        assertThat(Stream.of("Shkoller", MARKUP, "https:", "gtag(").filter(page::contains))
                .isEmpty();
    }

    @Test
    void resultsReplaceOursKeepTheirHistoryAndLeaveOthersAlone() throws IOException {

        run(folder, "").write(folder);
        List<JsonNode> all = results();
        assertThat(all)
                .extracting(result -> result.get("status").asText())
                .containsExactlyInAnyOrder("passed", "passed", "passed", "failed", "unknown");
        Path foreign = Fixtures.write(folder.resolve("allure-results/other-result.json"), "{\"name\": \"Other\"}");

        run(folder, "@quick").write(folder);
        assertThat(foreign).exists();
        assertThat(results()).singleElement().satisfies(result -> {
            assertThat(all).extracting(earlier -> earlier.get("historyId")).contains(result.get("historyId"));
            assertThat(result.get("stop").asLong())
                    .isGreaterThan(result.get("start").asLong());
            assertThat(folder.resolve("allure-results")
                            .resolve(result.at("/attachments/0/source").asText()))
                    .isNotEmptyFile();
        });
    }

    @Test
    void junitXmlIsWellFormedAndCountsFailures() throws Exception {
        List<Claim> claims = new ArrayList<>(run(folder, "").claims());
        claims.add(new Claim("A bell \u0007 & more", "Odd", "", "", List.of(), List.of(), new Evidence(), "]]> \""));
        new Verdicts(claims).write(folder);
        Element suites = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile())
                .getDocumentElement();
        assertThat(Stream.of("tests", "failures", "skipped").map(suites::getAttribute))
                .containsExactly("6", "2", "");
        assertThat(Stream.of("testcase", "failure", "skipped")
                        .map(tag -> suites.getElementsByTagName(tag).getLength()))
                .containsExactly(6, 2, 1);
    }

    private List<JsonNode> results() throws IOException {
        List<JsonNode> results = new ArrayList<>();
        try (var files = Files.newDirectoryStream(folder.resolve("allure-results"), "drv-verify-*-result.json")) {
            for (Path file : files) {
                results.add(new ObjectMapper().readTree(file.toFile()));
            }
        }
        return results;
    }
}

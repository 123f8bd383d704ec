package drvverify.steps;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.report.Claim;
import drvverify.report.Notice;
import drvverify.report.Verdict;
import drvverify.report.Verdicts;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What does not refuse a file or fail a scenario, but must not go unsaid. */
class WarningsIT {
    @TempDir
    Path folder;

    private static final String SOD = """
      Scenario: Sod
        Given the Sod problem
        Then the pattern is R-C-S
      """;

    private List<String> warnings(String feature) {
        List<Claim> claims = Scenarios.run(folder, feature);
        assertThat(claims).allMatch(claim -> claim.verdict() == Verdict.CONFIRMED);
        return new Verdicts(claims).warnings().map(Notice::lines).orElse(List.of());
    }

    @Test
    void aMisspeltTagOrLabelIsPointedOut() {
        assertThat(warnings("""
        @papr @clu @rank-usage-1 @rnak-use-1 @secton-4.4 @table3 @Headline @appendix-b @table-3 @slow @rank-use-2
        Feature: Mine
          Sugested correction: Say less.
        """ + SOD))
                .map(line -> line.replaceFirst(".* did you mean ", ""))
                .containsExactly(
                        "@paper?",
                        "@clue?",
                        "@rank-use-1?",
                        "@rank-use-1?",
                        "@section-4.4?",
                        "@table-3?",
                        "@headline?",
                        "\"Suggested correction:\"?");
    }

    @Test
    void aRuleThatIsNotCountedIsPointedOut() {
        assertThat(warnings("Feature: Mine\nRule: Empty\nRule: A clue\n@clue\n" + SOD + "Rule: Counted\n" + SOD))
                .map(line -> line.replaceFirst(".*feature:(\\d+): the rule has no scenario.*", "$1"))
                .containsExactly("2", "3");
    }
}

package drvverify.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.report.Claim;
import drvverify.report.Judgement;
import drvverify.report.ReportFolder;
import drvverify.report.Rule;
import drvverify.report.Standing;
import drvverify.report.Verdicts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviewTest {
    @TempDir
    Path folder;

    private static Rule rule(String name, String prose, String... tags) {
        return new Rule(name, "a.feature:3", prose, "Not judged: The proofs.", List.of(tags), 1);
    }

    private static String review(Claim... claims) {
        return new Review(new Contents(new Verdicts(List.of(claims)).madeBy("drv-verify verify <mine>")).forPrint())
                .page();
    }

    @Test
    void findingsStandInTheOrderOfTheirRanks() {
        assertThat(review(
                        Claims.contradicting().under(rule("Unranked", "")),
                        Claims.contradicting().under(rule("Slip", "", "@rank-erratum")),
                        Claims.contradicting().under(rule("Tenth", "", "@rank-use-10")),
                        Claims.confirmed().tagged("@ours").under(rule("Second", "", "@rank-use-2")),
                        Claims.contradicting().tagged("@ours").under(rule("Not about the paper", ""))))
                .containsSubsequence(
                        "<h2>Findings",
                        "1. Second",
                        "2. ",
                        "Tenth",
                        "Errata",
                        "3. ",
                        "Slip",
                        "Other findings",
                        "4. ",
                        "Unranked",
                        "Every statement")
                .doesNotContain("Not about the paper");
    }

    @Test
    void labelledPassagesMoveToTheirSections() {
        assertThat(review(Claims.contradicting()
                        .under(rule(
                                "A claim",
                                "It is off.\n\nSuggested correction: Print\n  less.\nConvention: Far is tenfold.",
                                "@section-2",
                                "@paragraph-3"))))
                .containsSubsequence(
                        "Section 2 (paragraph 3)",
                        "It is off.",
                        "Suggested corrections",
                        "Print less.",
                        "Conventions",
                        "Far is tenfold.",
                        "What is not judged",
                        "The proofs.",
                        "drv-verify verify &lt;mine&gt;")
                .containsOnlyOnce("tenfold");
    }

    @Test
    void aFailedStatementIsShownFirstAndItsProseNotAtAll() {
        assertThat(review(Claims.confirmed()
                        .failing("it moved")
                        .under(rule("A claim", "All is well. Suggested correction: None.", "@rank-use", "@headline"))))
                .containsSubsequence("This run failed", "it moved", "The answer")
                .doesNotContain("All is well", "None.", "<h2>Findings");
    }

    @Test
    void textStaysTextAndThereIsNoScript() {
        assertThat(review(Claims.contradicting()
                        .under(rule("<script>x</script> $1 1e-3", "<svg onload=x> Suggested correction: <img src=x>"))))
                .contains("&lt;script&gt;x&lt;/script&gt; $1 <span class=\"value\">1e-3</span>")
                .doesNotContain("<script", "<img", "<svg");
    }

    @Test
    void aRankMakesNoFindingOfWhatHolds() {
        assertThat(review(Claims.confirmed().under(rule("A claim", "", "@rank-use"))))
                .doesNotContain("on using the method");
    }

    @Test
    void aClueConfirmsNothing() {
        Rule rule = Claims.rule("A claim", 1);
        assertThat(new Judgement(
                                rule, List.of(Claims.confirmed().tagged("@clue").under(rule)))
                        .standing())
                .isEmpty();
        assertThat(new Judgement(
                                rule,
                                List.of(Claims.confirmed()
                                        .tagged("@clue")
                                        .failing("it moved")
                                        .under(rule)))
                        .standing())
                .contains(Standing.FAILED);
    }

    @Test
    void aReviewOfOursIsClearedAndAUsersOwnFileIsLeftAlone() throws IOException {
        Verdicts verdicts = new Verdicts(List.of(Claims.confirmed().under(rule("A claim", ""))));
        Path review = folder.resolve("review.html");
        verdicts.write(folder);
        assertThat(review).content().contains("A claim");
        ReportFolder.clear(folder);
        assertThat(review).doesNotExist();

        Files.writeString(review, "mine");
        assertThat(verdicts.summary(verdicts.write(folder))).contains("No review was written");
        assertThat(review).hasContent("mine");
    }

    @Test
    void theRootOfTheJUnitFileHasOnlyWhatJenkinsAllows() {
        assertThat(new JUnitXml(new Contents(
                                new Verdicts(List.of(Claims.contradicting().under(rule("A claim", ""))))))
                        .text())
                .contains(
                        "<testsuites name=\"drv-verify\" tests=\"1\" failures=\"0\" errors=\"0\" time=\"0.250\">",
                        "errors=\"0\" skipped=\"1\"");
    }
}

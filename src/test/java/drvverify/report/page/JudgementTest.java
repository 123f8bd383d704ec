package drvverify.report.page;

import static drvverify.report.page.Claims.confirmed;
import static drvverify.report.page.Claims.contradicting;
import static drvverify.report.page.Claims.differing;
import static drvverify.report.page.Claims.rule;
import static drvverify.report.page.Claims.timed;
import static org.assertj.core.api.Assertions.assertThat;

import drvverify.report.Claim;
import drvverify.report.Evidence;
import drvverify.report.Judgement;
import drvverify.report.Rule;
import drvverify.report.Standing;
import drvverify.report.Verdicts;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JudgementTest {
    @Test
    void theWorstScenarioSetsTheStatus() {
        assertThat(standing(confirmed(), confirmed())).contains(Standing.HOLDS);
        assertThat(standing(confirmed(), read())).contains(Standing.HOLDS_UNDER_READING);
        assertThat(standing(read(), omitted())).contains(Standing.UNDECIDABLE);
        assertThat(standing(read(), omitted(), contradicting())).contains(Standing.CONTRADICTED);
        assertThat(standing(contradicting(), confirmed().failing("why"))).contains(Standing.FAILED);
    }

    @Test
    void neitherAnOmissionNorANoteSoftensAnOrdinaryReason() {
        assertThat(standing(omitted().with(evidence -> evidence.addReason("it is wrong"))))
                .contains(Standing.CONTRADICTED);
        assertThat(standing(confirmed().with(evidence -> evidence.addNote("a note"))))
                .contains(Standing.HOLDS);
    }

    @Test
    void theLetterIsExcusedOnlyBesideAScenarioConfirmedUnderAReading() {
        assertThat(standing(letter(), read())).contains(Standing.HOLDS_UNDER_READING);
        assertThat(standing(letter(), confirmed())).contains(Standing.CONTRADICTED);
        assertThat(standing(letter(), read().tagged("@paper", "@setup"))).contains(Standing.CONTRADICTED);
    }

    @Test
    void setUpCountsOnlyWhenItFails() {
        assertThat(standing(confirmed().tagged("@setup"))).isEmpty();
        assertThat(standing(confirmed().tagged("@setup").failing("why"))).contains(Standing.FAILED);
    }

    @Test
    void noStatusDependsOnTheClock() {
        for (boolean fast : List.of(true, false)) {
            assertThat(standing(timed(fast))).isEmpty();
            assertThat(standing(timed(fast), confirmed())).contains(Standing.HOLDS);
            assertThat(standing(timed(fast).with(evidence -> evidence.addOmission("the machine"))))
                    .contains(Standing.UNDECIDABLE);
            assertThat(standing(contradicting().with(evidence -> evidence.add(Claims.check(fast, true))), confirmed()))
                    .contains(Standing.CONTRADICTED);
        }
    }

    @Test
    void eachOwnerIsTalliedApartAboveTheScenarios() {
        Verdicts verdicts = new Verdicts(List.of(
                confirmed().tagged("@ours").under(rule("Ours", 1)),
                contradicting().tagged().under(rule("Yours", 1)),
                confirmed().under(rule("The paper's", 3)),
                confirmed().under(rule("The paper's", 3)),
                confirmed().tagged("@paper", "@setup").under(rule("Constants", 1))));
        assertThat(verdicts.summary(Path.of("index.html"))).isEqualTo("""
                The paper's statements: 1 holds, 0 hold under a reading, 0 undecidable, 0 contradicted, 0 failed \
                (1 judged in part: some scenarios were not run)
                Your statements: 0 hold, 0 hold under a reading, 0 undecidable, 1 contradicted, 0 failed
                Our own statements: 1 holds, 0 hold under a reading, 0 undecidable, 0 contradicted, 0 failed
                By scenario:
                The paper's claims: 2 confirmed, 0 discrepancies, 0 failed
                Your claims: 0 confirmed, 1 discrepancy, 0 failed
                Our own claims: 1 confirmed, 0 discrepancies, 0 failed
                Set-up, not counted: 1 confirmed, 0 discrepancies, 0 failed
                Report: index.html
                """);
    }

    @Test
    void theAnswerFollowsTheVerdicts() {
        Claim other = omitted().under(rule("Other", 1));
        Rule headline = rule("Headline", 1, "@headline");
        assertThat(answer(read().under(headline), other))
                .contains("headline claim, it holds under a stated reading", "1 cannot be decided");
        assertThat(answer(contradicting().under(headline), other))
                .contains("it is contradicted")
                .doesNotContain("hold");
        assertThat(answer(confirmed().failing("why").under(headline), other)).contains("it failed");
        assertThat(answer(confirmed().under(rule("Half", 2)))).contains("partial run");
    }

    @Test
    void aHeadlinesProseIsShownOnlyWhileItIsTrue() {
        Rule rule = new Rule("Headline", "a.feature:3", "All is reproduced.", "", List.of("@headline"), 1);
        assertThat(overview(confirmed().under(rule))).contains("All is reproduced.");
        assertThat(overview(confirmed().failing("why").under(rule))).doesNotContain("All is reproduced.");
        assertThat(overview(contradicting().under(rule)))
                .contains("but the gas speeds up")
                .doesNotContain("All is reproduced.");
    }

    private static String overview(Claim claim) {
        return new Overview(new Contents(new Verdicts(List.of(claim)))).html().toString();
    }

    private static String answer(Claim... claims) {
        return Answer.of(new Verdicts(List.of(claims)).tallies().get(0));
    }

    private static Claims read() {
        return confirmed().with(evidence -> evidence.addReading("the chain rule"));
    }

    private static Claims omitted() {
        return differing().with(evidence -> evidence.addOmission("the rule"));
    }

    private static Claims letter() {
        return contradicting().with(Evidence::followsTheLetter).with(evidence -> evidence.addReading("the chain rule"));
    }

    private static Optional<Standing> standing(Claims... scenarios) {
        Rule rule = rule("A statement", scenarios.length);
        return new Judgement(
                        rule,
                        Stream.of(scenarios).map(claim -> claim.under(rule)).toList())
                .standing();
    }
}

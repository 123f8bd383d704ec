package drvverify.language;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.report.Claim;
import drvverify.report.Verdict;
import drvverify.steps.Scenarios;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Claims as new users word them. */
class NaturalWordingIT {
    private static final String NATURAL = Scenarios.resource("natural.feature");

    /** Each makes one claim of natural.feature false, by a number or a direction. */
    private static final String CHANGES = """
            x = 0.05 => x = -0.05
            within 0.1% => within 0.0001%
            0.42632 => 0.42732
            x = 0.2 is => x = 0.3 is
            0.303 ± => 0.305 ±
            ± 0.001 => ± 0.00001
            is greater than 0.1 => is less than 0.1
            greater than 0.1 => greater than 0.13
            shock position minus the exact contact => contact position minus the exact shock
            right star density to the right density => right density to the right star density
            right star density => left star density
            of 2.125 => of 2.15
            within 1% => within 0.001%
            1.7522 => 1.7523
            never increases => never decreases
            less than 0.95 => greater than 0.95
            less than 0.95 => less than 0.92
            between 0.875 and 0.9 => between 0.89 and 0.9
            between 0.875 and 0.9 => between 0.875 and 0.876
            is positive => is negative
            between 0.8 and 1.1 => between 1.05 and 1.1
            between 0.8 and 1.1 => between 0.8 and 0.85
            100, 200, 400 => 100, 900, 400
            error decreases => error increases
            | left  | 1       | => | left  | 2       |
            | 0.125   | 0  => | 0.125   | 1
            0.30313 => 0.30315
            0.92745 => 0.92747
            at least 4.5 => at most 4.5
            at least 4.5 => at least 5.5
            sin(2 pi x) => sin(3 pi x)
            above 5 => below 5
            above 5 => above 7
            (1, 0, 0.01) => (1, 0, 500)
            drift is below 1e-12 => drift is above 1e-12
            at most 1.001 => at least 1.001
            at most 1.001 => at most 0.5
            set to 0.35 => set to 0.25
            above 0.7 => below 0.7
            above 0.7 => above 0.8
            wall on the right => wall on the left
            """;

    /** The first tries that are not confirmed, each with a part of what its author is told. */
    private static final Map<String, String> ANSWERED = Map.of(
            "07", "largest rise of the baseline pressure: expected at most 0, measured 0.001",
            "18", "did you mean \"the baseline shock width in cells is at most 4\"",
            "24", "cannot be said of a quantity; a number can be below");

    @TempDir
    Path folder;

    @Test
    void theyAreConfirmedWordForWord() {
        assertThat(Scenarios.run(folder, NATURAL))
                .extracting(claim -> claim.verdict() + claim.failure())
                .hasSize(9)
                .containsOnly("confirmed");
    }

    @Test
    void aWrongNumberOrDirectionFails() {
        List<String> scenarios = List.of(NATURAL.split("(?=  Scenario:)", -1));
        List<String> changed = CHANGES.lines()
                .map(line -> line.split(" => ", -1))
                .map(change -> scenarios.stream()
                        .filter(scenario -> scenario.contains(change[0]))
                        .findFirst()
                        .orElseThrow()
                        .replace(change[0], change[1])
                        .replaceFirst("Scenario: .*", "Scenario: " + change[1]))
                .toList();
        assertThat(Scenarios.run(folder, "Feature: Changed\n" + String.join("", changed)))
                .extracting(claim -> claim.name() + " " + claim.failure())
                .hasSameSizeAs(changed)
                .filteredOn(failure -> !failure.matches("(?s).*: expected .*, measured .*"))
                .isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> aFirstTryIsConfirmedOrGetsAnAnswer() {
        List<Claim> claims = Scenarios.run(folder, Scenarios.resource("first-tries.feature"));
        assertThat(claims).hasSize(30);
        return claims.stream()
                .map(claim -> DynamicTest.dynamicTest(claim.name(), () -> {
                    String answer = ANSWERED.get(claim.name().substring(0, 2));
                    assertThat(claim.verdict())
                            .as(claim.failure())
                            .isEqualTo(answer == null ? Verdict.CONFIRMED : Verdict.FAILED);
                    assertThat(claim.failure()).contains(answer == null ? "" : answer);
                    Scenarios.assertPlain(claim.failure().replace(folder.toString(), ""));
                }));
    }
}

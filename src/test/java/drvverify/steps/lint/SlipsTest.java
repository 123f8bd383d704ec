package drvverify.steps.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drvverify.gas.BadInputException;
import drvverify.steps.StepPatterns;
import drvverify.steps.runner.FeatureFile;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** In each row "/" ends a line, $S is a whole true scenario, $T its steps, and $O an outline without its examples. */
class SlipsTest {
    private static FeatureFile parse(String row) {
        String text = (row.matches("(#|!).*") ? row.replaceFirst("^!", "") : "Feature: F/" + row)
                .replace("$S", "Scenario: S/$T")
                .replace("$T", "Given the Sod problem/Then the pattern is R-C-S")
                .replace("$O", "Scenario Outline: O/Given the <p> problem/Then the pattern is R-C-S");
        return FeatureFile.parse("f", text.replace('/', '\n') + "\n", Path.of(""), StepPatterns.GLUE);
    }

    private static Stream<DynamicTest> refused(String table) {
        return table.lines()
                .map(row -> row.split("\\s+=> ", 2))
                .map(row -> DynamicTest.dynamicTest(
                        row[0],
                        () -> assertThatThrownBy(() -> parse(row[0]), row[0])
                                .isInstanceOf(BadInputException.class)
                                .hasMessageStartingWith("f:" + row[1])));
    }

    @TestFactory
    Stream<DynamicTest> aStepTakenForProseIsRefused() {
        return refused("""
                Scenario: A/then the pattern is S-C-S/$T          => 3: unknown keyword "then"; did you mean "Then"?
                Scenario: A/GIVEN 200 cells/$T                    => 3: unknown keyword "GIVEN"
                Scenario: A/Thn the pattern is S-C-S/$T           => 3: unknown keyword "Thn"; did you mean "Then"?
                Scenario: A/Tehn the pattern is S-C-S/$T          => 3: unknown keyword "Tehn"; did you mean "Then"?
                Scenario: A/Adn the gamma set to 1.6/$T           => 3: unknown keyword "Adn"; did you mean "And"?
                Scenario: A/Given: 200 cells/$T                   => 3: "Given" must be followed by a plain space
                Scenario: A/Given200 cells/$T                     => 3: "Given" must be followed by a plain space
                Scenario: A/Giventhe Lax problem/$T               => 3: "Given" must be followed by a plain space
                Scenario: A/Given\tthe Lax problem/$T             => 3: "Given" must be followed by a plain space
                Scenario: A/Given\u00a0the Lax problem/$T         => 3: "Given" must be followed by a plain space
                Scenario: A/\u200bGiven the Lax problem/$T        => 3: unknown keyword
                Scenario: A/1. Given the Lax problem/$T           => 3: unknown keyword "1. Given"
                Scenario: A/Some prose/and 200 cells/$T           => 4: unknown keyword "and"
                Scenario: A/then the pattern is S-C-S./$T         => 3: unknown keyword "then"
                Scenario: A/then the patern is S-C-S/$T           => 3: unknown keyword "then"
                Scenario: A/Thn the patern is S-C-S/$T            => 3: unknown keyword "Thn"
                Scenario: A/Gven the Lax problm/$T                => 3: unknown keyword "Gven"
                Scenario: A/given 200 cells/then the pattern is S-C-S/$T => 3: unknown keyword "given"
                Scenario: A/the gamma set to 1.6/$T               => 3: the step has no keyword
                Scenario: A/CFL = 0.9/$T                          => 3: the step has no keyword
                Scenario: A/The the pattern is S-C-S/$T           => 3: unknown keyword "The"
                Scenario: A/the star pressure matches "p" of "x" in my table/$T => 3: the step has no keyword
                Scenario: A/Prose/and the star pressure matches "p" of "x" in my table/$T => 4: unknown keyword "and"
                Scenario: A/the star pressure is below that of "coarse"/$T => 3: the step has no keyword
                Scenario: A/The pattern is S-C-S/$T               => 3: the step has no keyword
                Scenario: A/*200 cells/$T                         => 3: the step has no keyword
                Scenario: A/given <n> cells/$T/Examples:/|n|/|9|  => 3: unknown keyword "given"
                Background:/given 200 cells/$S                    => 3: unknown keyword "given"
                Background: Given 200 cells/$S                    => 2: "Given 200 cells" would be taken for a title
                $T/$S                                             => 2: the step stands outside any scenario
                Rule: R/Prose.//Then the pattern is S-C-S/$S      => 5: the step stands outside any scenario
                * the Sod problem/* the pattern is S-C-S/$S       => 2: the step stands outside any scenario
                Given a thing/When it runs/Then it works/$S       => 2: the step stands outside any scenario
                Given the gama set to 1.6/$S                      => 2: the step stands outside any scenario
                $O/Examples:/And 200 cells/|p|/|Sod|              => 6: the step stands outside any scenario
                """);
    }

    @TestFactory
    Stream<DynamicTest> aHeadingTakenForProseIsRefused() {
        return refused("""
                Scenario no colon/$T/$S                           => 2: unknown keyword "Scenario"; did you mean "Scenario:"?
                scenario: A/$T/$S                                 => 2: unknown keyword "scenario:"
                Scenario : A/$T/$S                                => 2: unknown keyword "Scenario :"
                Scenaro: A/Prose./$T/$S                           => 2: unknown keyword "Scenaro:"
                Scenario Outlne: A/$T/$S                          => 2: unknown keyword "Scenario Outlne:"; did you mean "Scenario Outline:"?
                Scenario outline: A/$T/$S                         => 2: unknown keyword "Scenario outline:"
                Background/Given 200 cells/$S                     => 2: unknown keyword "Background"; did you mean "Background:"?
                Backgruond:/Given 200 cells/$S                    => 2: unknown keyword "Backgruond:"
                Test: A/$T/$S                                     => 3: the step stands outside any scenario
                rule: R/$S                                        => 2: unknown keyword "rule:"
                /  Rule R/    $S                                  => 3: unknown keyword "Rule"; did you mean "Rule:"?
                /  Rlue: R/    $S                                 => 3: unknown keyword "Rlue:"
                Background:/Scenario A/$T/$S                      => 3: unknown keyword "Scenario"
                Rule: R/Background:/$T/Rule: Q/$S                 => 3: no scenario follows the background
                Background:/$T                                    => 2: no scenario follows the background
                paper @table-3/$S                                 => 2: every tag must begin with "@"
                @paper, @table-3/$S                               => 2: the tag "@paper," would never be selected
                """);
    }

    @TestFactory
    Stream<DynamicTest> aRowThatWouldNotRunIsRefused() {
        return refused("""
                $O/Examples:/|p|/|Sod|/Examples:/|Lax|            => 9: the outline has no rows of examples
                $O/Examples:/|p|/|Sod|/Examples:                  => 8: the outline has no rows of examples
                $O/Examples:/|p|/|Sod|/Examples:/|Lax|/|Sod|      => 9: no step uses the column "Lax"
                $O/Examples:/|p|pattern|/|Sod|S-C-S|              => 6: no step uses the column "pattern"
                $O/Examples:/|p|p|/|Sod|Lax|                      => 6: the column "p" appears twice
                Scenario Outline: <n> cells/$T/Examples:/|n|/|100|/|200| => 6: no step uses the column "n"
                $O/Examples:/Lax |/|p|/|Sod|                      => 6: the row must begin with "|"
                $O/Examples:/|p|/|Sod| Lax                        => 7: "Lax" would be dropped
                $O/Examples: | Lax |/|p|/|Sod|                    => 5: "| Lax |" would be taken for a title
                $O/Example:/| p |/| Sod |                         => 6: the table belongs to nothing
                $O/| p |/| Sod |                                  => 5: the step above takes no table
                $S/```/Then the pattern is S-C-S/```              => 5: the step above takes no doc string
                """);
    }

    @TestFactory
    Stream<DynamicTest> whatGherkinRefusesIsExplained() {
        return refused("""
                $S/Thn the step count is 1                        => 5: cannot read "Thn the step count is 1"; should it begin with "Then"?
                $S/the step count is 1                            => 5: cannot read "the step count is 1"; the step has no keyword
                $S/The fan is wide.                               => 5: cannot read "The fan is wide."; it begins with no keyword
                $O/examples:/|p|/|Sod|                            => 5: cannot read "examples:"; should it begin with "Examples:"?
                $O/Examples:/|p|/|Sod|/Lax |                      => 8: cannot read "Lax |"; a row must begin with "|"
                $O/Examples:/|p|/|Sod|/| Lax                      => 8: the row has not as many cells
                $O/Examples:/|p|/|Sod|/$T                         => 8: "Given" cannot stand here; is a line "Scenario:" missing
                $S/Background:/Given 200 cells                    => 5: "Background:" cannot stand here
                $S/```/$S                                         => 5: the doc string is never closed
                $S/@tag                                           => 5: no scenario follows the tags
                !feature: F/$S                                    => 1: cannot read "feature: F"; should it begin with "Feature:"?
                !$S                                               => 1: "Scenario:" cannot stand here; a file begins with "Feature:"
                """);
    }

    @TestFactory
    Stream<DynamicTest> slipsAreJudgedInTheLanguageOfTheFile() {
        return refused("""
                # language: de/Funktion: F/Szenario: A/angenommen 200 cells/Dann the pattern is R-C-S => 4: unknown keyword "angenommen"; did you mean "Angenommen"?
                # language: de/Funktion: F/Szenario: A/Gegeben sie 200 cells/Dann the pattern is R-C-S => 4: unknown keyword "Gegeben sie"; did you mean "Gegeben sei"?
                # language: de/Funktion: F/Szenario: A/Given 200 cells/Dann the pattern is R-C-S => 4: unknown keyword "Given"; did you mean "Angenommen"?
                # language: de/Funktion: F/Szenario: A/Angenommen 200 cells/Dan the pattern is R-C-S => 5: cannot read "Dan the pattern is R-C-S"; should it begin with "Dann"?
                # language: fr/Fonctionnalit\u00e9: F/Scenario: A/Soit 200 cells/Sc\u00e9nario: B/Soit 200 cells => 3: unknown keyword "Scenario:"; did you mean "Sc\u00e9nario:"?
                # language: ja/\u6a5f\u80fd: F/\u30b7\u30ca\u30ea\u30aa\uff1aA/\u524d\u63d0200 cells/\u30b7\u30ca\u30ea\u30aa: B/\u524d\u63d0200 cells => 3: unknown keyword
                """);
    }

    @TestFactory
    Stream<DynamicTest> ordinaryProseAndTablesAreLeftAlone() {
        return """
                $O/Examples:/|p|why it is here|/|Sod|the mildest|/|Lax|moving gas|
                Scenario: A/The tolerance is the one/given in Table 3./$T
                Scenario: A/The tolerance is one digit/$T
                Scenario: A/The fan is wide/and the tolerance is one digit/$T
                Scenario: A/The fan is wide/and the pattern is R-C-S./$T
                Scenario: A/We take/the Lax problem/as Toro does./$T
                Scenario: A/The Sod problem/$T
                Scenario: A/This is because the fan is wide./$T
                Scenario: A/Gives the same answer as Toro/$T
                Scenario: A/gamma = 1.6/Given the gamma set to 1.6/$T
                Scenario: A/p = (gamma - 1) rho e/$T
                Scenario: A/The time = 0.15/$T
                Scenario: A/Transmissive boundaries/$T
                gamma = 1.4/$S
                Scenario: A/Even so/$T
                Scenario: A/They agree/$T
                Scenario: A/Thence the result/$T
                Scenario: A/Background: the paper leaves this open./$T
                Scenario: A/Two cases:/- when the gas is cold/- when it is hot/$T
                Scenario: A/As in the last/scenario: the fan is wide./$T
                Scenario: A/|u| stays below |c|/$T
                Scenario: A/# Given 200 cells/$T
                Scenario: Given the Sod problem/$T
                Scenario: When the gas is cold the shock is strong/$T
                When the gas is cold, the shock is strong./But the paper says otherwise./And so we check./$S
                When the gas is cold the shock is strong/$S
                Given a smeared profile, the method finds the waves./$S
                The Lax problem/$S
                We try:/* the Lax problem/* the LeBlanc problem/$S
                * fast/* accurate/$S
                Examples: Sod and Lax./Rule of thumb: refine twice./$S
                /  Rules of the game/  $S
                Scenarios below follow Toro./See @table-3/$S
                | grid | error |/|---|---|/| 100 | 0.1 |/$S
                Rule: To come/Rule: R/$S
                Background:/Given 200 cells/Rule: R/$S
                $S//Given the Lax problem/Then the pattern is R-C-S
                $O/Examples: Toro's/From his book./|p|note|/|Sod|easy| # the first
                Scenario Outline: <name>/Given the <p> problem/Examples:/|name|p|/|easy|Sod|/|hard|Lax|
                # language: de/Funktion: F/Wenn das Gas kalt ist, gilt das./Szenario: A/Angenommen 200 cells
                """.lines().map(row -> DynamicTest.dynamicTest(
                row, () -> assertThat(parse(row).feature().getPickles()).isNotEmpty()));
    }
}

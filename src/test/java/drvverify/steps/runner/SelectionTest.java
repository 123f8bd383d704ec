package drvverify.steps.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drvverify.Fixtures;
import drvverify.gas.BadInputException;
import drvverify.steps.StepPatterns;
import io.cucumber.core.gherkin.Pickle;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    private static final String FEATURE = """
            # 1
            Feature: F
              Scenario: a
                Given 200 cells

              Rule: R
                Background:
                  Given 100 cells
                @slow
                Scenario: b
                  Prose.
                  Given 200 cells
                Scenario Outline: <n>
                  Given <n> cells
                  Examples:
                    | n |
                    | 1 |
                    | 2 |
                  Examples:
                    | n |
                    | 3 |
              Rule: Q
                @quick
                Scenario: c
                  Given 200 cells
            """;

    @TempDir
    Path folder;

    private String chosen(String places, String tags) {
        Path file = Fixtures.write(folder.resolve("f.feature"), FEATURE);
        Selection selection = Selection.parse(
                Arrays.stream(places.split(" ")).map(place -> file + place).toList(), tags);
        return selection.among(selection.files(StepPatterns.GLUE)).stream()
                .map(Pickle::getName)
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        ":2, ab123c",
        ":3, a",
        ":4, a",
        ":6, b123",
        ":8, b123",
        ":9, b",
        ":11, b",
        ":12:, b",
        ":13, 123",
        ":14, 123",
        ":16, 12",
        ":18, 2",
        ":19, 3",
        ":22, c",
        ":25, c",
        ":3:21, a3",
        ":25 :4 :3, ac",
        "'', ab123c"
    })
    void aLineSelectsTheSmallestThingThatItStandsIn(String places, String names) {
        assertThat(chosen(places, "")).isEqualTo(names);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            :0     | ''              | f.feature:0: there is no scenario at this line; the nearest is at line 3
            :1     | ''              | f.feature:1: there is no scenario at this line
            :5     | ''              | f.feature:5: there is no scenario at this line
            :3:26  | ''              | f.feature:26: there is no scenario at this line; the nearest is at line 24
            :3     | @slow           | select no scenario at the lines given
            ''     | @slow or @quikc | no scenario has the tag "@quikc"; did you mean "@quick"?
            ''     | @slwo           | select no scenario; did you mean "@slow"?
            """)
    void whatSelectsNothingIsRefused(String places, String tags, String message) {
        assertThatThrownBy(() -> chosen(places, tags))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTagThatIsOnlyExcludedNeedNotExist() {
        assertThat(chosen(":6", "not @slow and not @absent")).isEqualTo("123");
    }
}

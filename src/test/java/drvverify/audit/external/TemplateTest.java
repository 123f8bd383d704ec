package drvverify.audit.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drvverify.gas.BadInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            problem/dl={rho_left}         | problem/dl=<rho_left>
            {gamma},{time}                | <gamma>,<time>
            {"gamma": {gamma}}            | {"gamma": <gamma>}
            {{gamma}} {{other}}           | {gamma} {other}
            ${HOME} {} { type wall; } {1} | ${HOME} {} { type wall; } {1}
            { time = 3 }                  | { time = 3 }
            """)
    void onlyPlaceholdersAreFilled(String text, String filled) {
        assertThat(new Template(text).filled(placeholder -> "<" + placeholder.word() + ">"))
                .isEqualTo(filled);
    }

    @ParameterizedTest
    @CsvSource({
        "{gama}, {gamma}",
        "{Time}, {time}",
        "{rho-left}, {rho_left}",
        "{ cells }, {cells}",
        "{time:.3f}, {time}",
        "t={time, {time}"
    })
    void aMistypedPlaceholderIsRefusedWithTheRightOne(String text, String meant) {
        assertThatThrownBy(() -> new Template(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(meant);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1.0",
        "-1e-5, -0.00001",
        "1e7, 10000000.0",
        "1e-30, 1.0e-30",
        "1e30, 1.0e+30",
        "1.6666666666666667, 1.6666666666666667"
    })
    void numbersHaveAPointAndSeldomAnExponent(double value, String text) {
        assertThat(Placeholder.number(value)).isEqualTo(text);
    }

    @Test
    void onlyQuotesAreSpecialInALine() {
        List<String> words = CommandWords.split(" C:\\my\\solver  'a b' x=\"it's\" $HOME; '' ");
        assertThat(words).containsExactly("C:\\my\\solver", "a b", "x=it's", "$HOME;", "");
        assertThat(CommandWords.join(List.of("a=1", "it's $HOME"))).isEqualTo("a=1 'it'\\''s $HOME'");
        assertThatThrownBy(() -> CommandWords.split("a 'b")).hasMessageContaining("never closed");
    }

    @Test
    void fortransSuffixGivesOneExponent() {
        assertThat(new Template("{p_left}d0").filled(any -> "3.75e-10")).isEqualTo("3.75d-10");
        assertThat(new Template("{p_left}d0,").filled(any -> "0.5")).isEqualTo("0.5d0,");
    }
}

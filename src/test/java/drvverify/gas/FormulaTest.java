package drvverify.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 0.2 sin(2 pi x)     | 1.2
            1+0.2*SIN(2*pi*x)       | 1.2
            1 \u2212 0.2 sin(2\u03c0x) | 0.8
            2(1 + x)(1 - x)         | 1.875
            exp(-x^2 * 16)          | 0.36787944117144233
            x**2 + 2e-3x            | 0.063
            ln(4 x) + log10(400 x)  | 2
            2^3^x^0                 | 8
            """)
    void itIsReadAsItIsWrittenOnPaper(String text, double atAQuarter) {
        assertThat(Formula.parse(text).at(0.25)).isCloseTo(atAQuarter, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + sin 5x         | sin needs brackets
            1 + sin(x          | brackets do not match
            1) + (x            | brackets do not match
            1 + y              | "y" is unknown
            log(x)             | "log" is unknown
            System.exit(1)     | "system" is unknown
            1 / 2x             | "2 x" is ambiguous
            1 / x^2x           | "2 x" is ambiguous
            1 / (1 + x) x      | ") x" is ambiguous
            x 2                | "x 2" is ambiguous
            1 +                | an operator or a number is missing
            1 + * x            | an operator or a number is missing
            sin()              | an operator or a number is missing
            """)
    void whatCannotBeReadIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Formula.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("cannot read the formula \"" + text + "\"", cause);
    }

    @Test
    void gammaIsThatOfTheProblem() {
        Region region = new Region(Formula.of(1), Formula.of(0), Formula.parse("1 / gamma"));
        Problem problem = Problem.of(
                new InitialData(List.of(region), List.of(), 0), new IdealGas(2), Domain.of(0, 1, Boundary.PERIODIC), 1);
        assertThat(problem.initial().states()).contains(List.of(new State(1, 0, 0.5)));
    }
}

package drvverify.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.report.Check;
import drvverify.study.Value;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellResultTest {
    @ParameterizedTest
    @CsvSource({
        "2.315e-3, 0.00231549, 2.3155e-3",
        "1.13e-14, 1.1e-14, 1.100e-14",
        "1e10, 2.5e10, 2.50e10",
        "2.0e0, 2.01, 2.01e0",
        "0.90, 0.9, 0.90",
        "-0.177482, -0.17748239, -0.1774824",
        "0.000000, 3e-17, 3e-17",
        "0, 6.3312e-14, 6.33e-14",
        "~2800, 2798, 2798",
        "0.22%, 0.012345, 1.23%",
        "none, -2.0712e-4, -2.07e-4"
    })
    void ourValueIsWrittenAsThePrintedOneIs(String printed, double measured, String shown) {
        assertThat(result(printed, measured, true, false, Mark.CONFIRMED).value())
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "true, false, FAILED, CONFIRMED",
        "true, false, DISCREPANCY, CONFIRMED",
        "false, false, FAILED, FAILED",
        "true, true, FAILED, FAILED",
        "false, true, FAILED, FAILED",
        "false, true, UNDECIDABLE, UNDECIDABLE"
    })
    void aCellIsMarkedByItsOwnCheck(boolean holds, boolean disputed, Mark scenario, Mark cell) {
        assertThat(result("1", 1, holds, disputed, scenario).mark()).isEqualTo(cell);
    }

    private static CellResult result(String printed, double measured, boolean holds, boolean disputed, Mark scenario) {
        Check check =
                new Check("error", printed, "", new Value.Amount(0), new Value.Amount(measured), 0, holds, disputed);
        return new CellResult(Claims.confirmed().under(Claims.rule("A statement", 1)), check, printed, scenario);
    }
}

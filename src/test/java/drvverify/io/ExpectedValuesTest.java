package drvverify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import drvverify.Fixtures;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpectedValuesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run,error,width\nSod,1.50e-3,2\n",
                "\ufeffrun;error;width\r\nSod;1,50E-03;2\r\n",
                "sep=;\nMy table;;\n;;\nrun;error;width\n\nSod ; 1,50e-3 ;2;\n",
                "\"# a comment, quoted\",,\n\"run\",\"Error\",\"width\"\n\"sod\",\"1,50e-3\",\"2\"",
                "run\terror\twidth\rSod\t1.50e\u22123\t2\r"
            })
    void aTableReadsTheSameHoweverItWasSaved(String text) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            Files.writeString(folder.resolve("My Table.csv"), text, charset);
            Printed printed = Printed.parse(ExpectedValues.from(folder)
                            .lookUp("my table", "Sod", "error")
                            .text())
                    .orElseThrow();
            assertThat(List.of(printed.value(), printed.tolerance())).containsExactly(1.5e-3, 1e-5);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"# Errors, as printed.\n# On Sod.\n", "\"# Errors, as printed.\",,\r\n\r\n# On Sod.,,\r\n"})
    void showsAWholeTableWithoutUsingIt(String comments) {
        Fixtures.write(
                folder.resolve("My Table.csv"), comments + "run,error,width\nSod,1.50\n# Not a caption.\nLax,3,4\n");
        ExpectedValues values = ExpectedValues.from(folder);
        PrintedTable table = values.table("my table").orElseThrow();
        assertThat(table.caption()).isEqualTo("Errors, as printed. On Sod.");
        assertThat(table.rows()).containsExactly(List.of("Sod", "1.50", ""), List.of("Lax", "3", "4"));
        assertThat(values.unused()).hasSize(3);
        assertThatThrownBy(() -> values.cell("my table", "sod", "WIDTH"))
                .hasMessageEndingWith("My Table.csv:" + (comments.lines().count() + 2)
                        + ", row \"Sod\", column \"width\": the cell is empty");
    }

    @Test
    void aRepeatedColumnIsToldApartByItsLeftNeighbour() {
        Fixtures.write(folder.resolve("mine.csv"), "run,order,error,Order\nSod,1,2,3\n");
        ExpectedValues values = ExpectedValues.from(folder);
        assertThat(values.lookUp("mine", "Sod", "error").text()).isEqualTo("2");
        assertThatThrownBy(() -> values.lookUp("mine", "Sod", "order"))
                .hasMessageEndingWith("Known: order (run), error, Order (error)");
        assertThat(values.lookUp("mine", "Sod", "order (error)").text()).isEqualTo("3");
    }

    @Test
    void namesTheValuesThatNobodyAskedFor() {
        Fixtures.write(folder.resolve("mine.csv"), "run,error,width,note\nSod,1,2,from a notebook\n");
        ExpectedValues values = ExpectedValues.from(folder);
        values.lookUp("mine", "Sod", "error");
        assertThat(values.unused()).singleElement().asString().endsWith("mine.csv:2: width 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mine.csv     | run,error/Sod,1/sod,2 | mine.csv:3: the row "sod" appears twice
            mine.csv     | run,p/a,1/b,"2/c,3     | mine.csv:3: a quote is never closed
            mine.csv     | run,p/a,"1"0          | mine.csv:2: text follows a closing quote
            mine.csv     | run,error/Sod,1,5     | mine.csv:2: the row has 3 cells
            mine.csv     | run;p/a;0,5/b;1.000   | mine.csv:3: "1.000" is ambiguous
            problems.csv | name,gamma/mine,1.4   | problems.csv:1: the column "rho_left" is missing
            """)
    void aBadTableIsRefusedWithItsLine(String name, String lines, String message) {
        Fixtures.write(folder.resolve(name), lines.replace('/', '\n'));
        assertThatThrownBy(() -> ExpectedValues.from(folder)).hasMessageContaining(message);
    }

    @Test
    void aMinusSignTellsRowsAndColumnsApart(@TempDir Path folder) {
        Fixtures.write(
                folder.resolve("signs.csv"),
                "x,1e3,1e-3\n-0.4,1,2\n0.4,3,4\nx = -1,5,6\nx = 1,7,8\n-2,9,9\n12,10,10\n1-2,11,11\n");
        ExpectedValues values = ExpectedValues.from(folder);
        assertThat(Stream.of("-0.4", "\u22120.4", "0.4", "x = -1", "x=1", "12", "1-2")
                        .map(row -> values.lookUp("signs", row, "1e-3").text()))
                .containsExactly("2", "2", "4", "6", "8", "10", "11");
        assertThatThrownBy(() -> values.lookUp("signs", "2", "1e3")).hasMessageContaining("unknown row");
    }
}

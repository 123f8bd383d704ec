package drvverify.report.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PrintoutTest {
    private final Printout printout = new Printout()
            .table("First")
            .field("time", "final time", 0.25)
            .nest("state", new Printout().field("density", "rho", Double.NaN))
            .table("Empty")
            .table("Second")
            .items("notes", List.of("a note"))
            .line("done")
            .data("hidden", true);

    @Test
    void theTextAlignsRowsAndLeavesOutEmptyTables() {
        assertThat(printout.text()).isEqualTo("  final time  0.25\n  rho         -\n\n  a note\ndone\n");
        assertThat(printout.tables()).containsOnlyKeys("First", "Second");
    }

    @Test
    void theJsonHasTheSameFieldsByTheirKeys() {
        assertThat(printout.json().toString())
                .isEqualToIgnoringWhitespace(
                        "{\"time\": 0.25, \"state\": {\"density\": null}, \"notes\": [\"a note\"], \"hidden\": true}");
    }

    @Test
    void positionsFarFromTheOriginAreToldApart() {
        assertThat(Printout.positionsAmong(DoubleStream.of(1000, 1000.01)).apply(1000.005))
                .isEqualTo("1000.005");
        assertThat(Printout.positionsAmong(DoubleStream.of(0, 1)).apply(1 / 3.0))
                .isEqualTo("0.333333");
    }
}

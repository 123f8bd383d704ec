package drvverify.report.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
}

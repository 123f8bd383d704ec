package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.report.plot.Drawing;
import java.util.List;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * What a reader must see before any tally.
 *
 * @param lines plain text, each shown on a line of its own
 * @param figures some of a scenario's, which a page shows below the lines
 */
@API(status = INTERNAL)
public record Notice(String heading, List<String> lines, boolean isFailure, List<Drawing> figures) {
    public Notice(String heading, List<String> lines, boolean isFailure) {
        this(heading, lines, isFailure, List.of());
    }

    @Override
    public String toString() {
        return heading + "\n" + lines.stream().map(line -> line.indent(2)).collect(Collectors.joining());
    }
}

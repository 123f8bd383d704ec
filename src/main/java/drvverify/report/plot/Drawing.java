package drvverify.report.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What a figure shows: panels laid out two to a row, or stacked over one x axis.
 *
 * @param subject the problem or the file that it is of; may be empty
 * @param content what is drawn, beginning in lower case
 */
@API(status = INTERNAL)
public record Drawing(String subject, String content, List<Panel> panels, Optional<Stack> stack) {
    /** How a series is drawn. They are drawn in this order, each narrower than those under it, so that none is hidden. */
    public enum Stroke {
        /** A wide, pale band, for the solution that the others should follow. */
        REFERENCE,
        SOLID,
        /** A scheme's cells: a thin line, with markers where there is room for them. */
        CELLS,
        JOINED_POINTS,
        DASHED,
        POINTS
    }

    /** Named points. */
    @SuppressWarnings("ArrayRecordComponent") // The arrays are never changed, so comparing them by identity is enough.
    public record Series(String name, double[] x, double[] y, Color colour, Stroke stroke) {}

    /** One pair of axes. */
    public record Panel(String title, String xLabel, String yLabel, boolean logX, boolean logY, List<Series> series) {}

    /** A stretch of x that is marked in every panel; a line if it has no width. */
    public record Band(double from, double to, String label, Color colour) {}

    /** The x axis that stacked panels share. */
    public record Stack(double start, double end, List<Band> bands) {}

    public Drawing(String content, List<Panel> panels) {
        this("", content, panels, Optional.empty());
    }

    public Drawing of(String other) {
        return new Drawing(other, content, panels, stack);
    }

    public String title() {
        return subject.isEmpty() ? "The " + content : subject + ": " + content;
    }

    /** One panel, for where there is little room: the enlargement if it is a whole view and its enlargement. */
    public Drawing detail() {
        return new Drawing(content, List.of(panels.get(panels.size() == 2 ? 1 : 0))).of(subject);
    }
}

package drvverify.report.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** What a figure shows: panels laid out two to a row, or stacked over one x axis. */
@API(status = INTERNAL)
public record Drawing(String title, List<Panel> panels, Optional<Stack> stack) {
    /** How a series is drawn. */
    public enum Stroke {
        SOLID,
        DASHED,
        DOTTED,
        POINTS,
        JOINED_POINTS
    }

    /** Named points. */
    @SuppressWarnings("ArrayRecordComponent") // Only drawn, never compared.
    public record Series(String name, double[] x, double[] y, Color colour, Stroke stroke) {}

    /** One pair of axes. */
    public record Panel(String title, String xLabel, String yLabel, boolean logX, boolean logY, List<Series> series) {}

    /** A stretch of x that is marked in every panel; a line if it has no width. */
    public record Band(double from, double to, String label, Color colour) {}

    /** The x axis that stacked panels share. */
    public record Stack(double start, double end, List<Band> bands) {}

    public Drawing(String title, List<Panel> panels) {
        this(title, panels, Optional.empty());
    }

    /** One panel, for where there is little room: the enlargement if it is a whole view and its enlargement. */
    public Drawing detail() {
        return new Drawing(title, List.of(panels.get(panels.size() == 2 ? 1 : 0)));
    }
}

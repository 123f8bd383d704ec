package drvverify.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The names of a figure's series, centred under its panels and wrapped to its width. */
final class Legend {
    private static final Canvas.Lettering NAME = new Canvas.Lettering(11.5, Canvas.Anchor.START);
    private static final double LINE = 19;
    private static final double SAMPLE = 30;
    private static final double GAP = 10;

    private record Entry(Look look, String name) {
        double width() {
            return SAMPLE + NAME.width(name) + GAP;
        }
    }

    private final double width;
    private final List<List<Entry>> lines = new ArrayList<>();

    /** Panels that share a legend have the same series, so it is made from one. */
    Legend(Drawing.Panel panel, double width) {
        this.width = width;
        for (Look look : Look.of(panel.series())) {
            Entry entry = new Entry(look, look.series().name() + unshown(look.series(), panel));
            if (look.series().x().length > 0) {
                if (lines.isEmpty() || width(lines.get(lines.size() - 1)) + entry.width() > width) {
                    lines.add(new ArrayList<>());
                }
                lines.get(lines.size() - 1).add(entry);
            }
        }
    }

    /** Says so if points are missing, as an error of zero or a negative velocity is on a logarithmic axis. */
    private static String unshown(Drawing.Series series, Drawing.Panel panel) {
        long missing = Arrays.stream(series.y())
                .filter(value -> !Ruler.shows(value, panel.logY()))
                .count();
        String why =
                panel.logY() && Arrays.stream(series.y()).anyMatch(value -> value <= 0) ? "not above 0" : "undefined";
        if (missing == 0) {
            return "";
        }
        return series.stroke() == Drawing.Stroke.JOINED_POINTS
                ? " (" + missing + " of " + series.y().length + " " + why + ")"
                : " (not drawn where " + why + ")";
    }

    double height() {
        return LINE * lines.size() + 4;
    }

    void draw(Canvas canvas, double top) {
        double y = top + LINE / 2;
        for (List<Entry> line : lines) {
            double x = Math.max(0, width - width(line) + GAP) / 2;
            for (Entry entry : line) {
                entry.look.sample(canvas, x, x + SAMPLE - 6, y);
                canvas.text(x + SAMPLE, y + 4, entry.name, NAME);
                x += entry.width();
            }
            y += LINE;
        }
    }

    private static double width(List<Entry> line) {
        return line.stream().mapToDouble(Entry::width).sum();
    }
}

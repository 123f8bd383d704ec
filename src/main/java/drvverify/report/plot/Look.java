package drvverify.report.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The pen and the marker of a series. Series of one stroke may lie on one another, so each has a marker of its own.
 *
 * @param index its place among the panel's series of the same stroke
 * @param count how many of those there are
 * @param layersAbove how many later ones coincide with it. It is drawn that much wider, so that it shows round them
 */
record Look(Drawing.Series series, int index, int count, int layersAbove) {
    /** The corners of the markers' outlines; the first is taken for a circle. */
    private static final int[] CORNERS = {16, 4, 3, 5};

    private static final double[] DASHES = {5, 2, 9};

    /** A lone profile has a marker on every cell if they are this many pixels apart. */
    private static final double ROOM_FOR_A_DOT = 2.5;

    /** Several profiles take turns, with a marker every so many pixels. */
    private static final double BETWEEN_MARKERS = 9;

    /** In the order in which they are drawn. */
    static List<Look> of(List<Drawing.Series> all) {
        List<Look> looks = new ArrayList<>();
        for (Drawing.Stroke stroke : Drawing.Stroke.values()) {
            List<Drawing.Series> alike =
                    all.stream().filter(series -> series.stroke() == stroke).toList();
            IntStream.range(0, alike.size())
                    .forEach(i -> looks.add(new Look(alike.get(i), i, alike.size(), (int) alike.stream()
                            .skip(i + 1L)
                            .filter(later -> coincide(alike.get(i), later))
                            .limit(3)
                            .count())));
        }
        return looks;
    }

    /** Draws an unbroken run of points, given in pixels. */
    void draw(Canvas canvas, double[] x, double[] y) {
        line(canvas, x, y);
        double spacing = Math.abs(x[x.length - 1] - x[0]) / x.length;
        boolean cells = series.stroke() == Drawing.Stroke.CELLS;
        if (cells && count == 1 && x.length > 1 && spacing < ROOM_FOR_A_DOT) {
            return;
        }
        int turn = cells && count > 1 ? (int) Math.min(x.length, Math.ceil(BETWEEN_MARKERS / spacing)) : 0;
        for (int i = index * turn; i < x.length; i += Math.max(1, count * turn)) {
            marker(canvas, x[i], y[i]);
        }
    }

    /** Draws a short piece for the legend. */
    void sample(Canvas canvas, double from, double to, double y) {
        line(canvas, new double[] {from, to}, new double[] {y, y});
        marker(canvas, 0.5 * (from + to), y);
    }

    private void line(Canvas canvas, double[] x, double[] y) {
        double width = switch (series.stroke()) {
            case REFERENCE -> 6;
            case SOLID -> 1.8;
            case CELLS -> 0.7;
            case JOINED_POINTS -> 1 + 1.1 * layersAbove;
            case DASHED -> 1;
            case POINTS -> 0;
        };
        if (width > 0) {
            canvas.line(
                    x,
                    y,
                    new Canvas.Pen(
                            series.colour(),
                            width,
                            series.stroke() == Drawing.Stroke.DASHED ? DASHES[index % DASHES.length] : 0));
        }
    }

    private void marker(Canvas canvas, double x, double y) {
        switch (series.stroke()) {
            case POINTS -> canvas.dot(x, y, 2, series.colour());
            case JOINED_POINTS -> outline(canvas, x, y, 3.5 + 2.5 * layersAbove);
            case CELLS -> {
                if (count == 1) {
                    canvas.dot(x, y, 1.2, series.colour());
                } else {
                    outline(canvas, x, y, 3);
                }
            }
            default -> {}
        }
    }

    /** Whether they have a point in common, as far as a plot can show. */
    private static boolean coincide(Drawing.Series one, Drawing.Series other) {
        return one.stroke() == Drawing.Stroke.JOINED_POINTS
                && Arrays.equals(one.x(), other.x())
                && IntStream.range(0, one.x().length)
                        .anyMatch(i -> Math.abs(one.y()[i] - other.y()[i]) <= 0.05 * Math.abs(one.y()[i]));
    }

    private void outline(Canvas canvas, double x, double y, double radius) {
        int corners = CORNERS[index % CORNERS.length];
        double[] angles = IntStream.rangeClosed(0, corners)
                .mapToDouble(i -> 2 * Math.PI * i / corners)
                .toArray();
        canvas.line(
                Arrays.stream(angles).map(angle -> x + radius * Math.sin(angle)).toArray(),
                Arrays.stream(angles).map(angle -> y - radius * Math.cos(angle)).toArray(),
                new Canvas.Pen(series.colour(), 1.1, 0));
    }
}

package drvverify.report.plot;

import java.awt.Color;
import java.util.Arrays;

/** One panel in its place: the box of its data, with the two axes. */
record Frame(Drawing.Panel panel, Ruler x, Ruler y, double left, double top, double width, double height) {
    private static final Canvas.Pen EDGE = new Canvas.Pen(Color.BLACK, 0.8, 0);
    private static final Canvas.Pen GRID = new Canvas.Pen(new Color(0xE6E6E6), 0.6, 0);
    private static final Canvas.Lettering X_TICK = new Canvas.Lettering(11, Canvas.Anchor.MIDDLE);
    private static final Canvas.Lettering Y_TICK = new Canvas.Lettering(11, Canvas.Anchor.END);
    private static final Canvas.Lettering CENTRED = new Canvas.Lettering(12, Canvas.Anchor.MIDDLE);
    private static final double TICK = 4;

    /** Where separate runs are plotted, each has a tick. */
    static Ruler xRuler(Drawing.Panel panel) {
        double[] values = panel.series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.x()))
                .toArray();
        boolean ofRuns = panel.series().stream().anyMatch(series -> series.stroke() == Drawing.Stroke.JOINED_POINTS);
        return ofRuns ? Ruler.through(values, panel.logX()) : Ruler.around(values, panel.logX(), 5);
    }

    static Ruler yRuler(Drawing.Panel panel, int ticks) {
        return Ruler.around(
                panel.series().stream()
                        .flatMapToDouble(series -> Arrays.stream(series.y()))
                        .toArray(),
                panel.logY(),
                ticks);
    }

    /** The room that an axis needs on the left of its box, for its labels and its name. */
    static double indent(Ruler y) {
        return 30
                + y.ticks().stream()
                        .map(y::label)
                        .mapToDouble(Y_TICK::width)
                        .max()
                        .orElse(0);
    }

    double pixelX(double value) {
        return left + width * x.share(value);
    }

    private double pixelY(double value) {
        return top + height * (1 - y.share(value));
    }

    /** Draws all but the labels of the x axis. {@code outerLeft} is where the name of the y axis goes. */
    void draw(Canvas canvas, double outerLeft) {
        double bottom = top + height;
        for (double tick : x.ticks()) {
            canvas.line(pixelX(tick), top, pixelX(tick), bottom, GRID);
            canvas.line(pixelX(tick), bottom, pixelX(tick), bottom + TICK, EDGE);
        }
        for (double tick : y.ticks()) {
            canvas.line(left, pixelY(tick), left + width, pixelY(tick), GRID);
            canvas.line(left - TICK, pixelY(tick), left, pixelY(tick), EDGE);
            canvas.text(left - TICK - 3, pixelY(tick) + 4, y.label(tick), Y_TICK);
        }
        Look.of(panel.series()).forEach(look -> draw(canvas, look));
        canvas.line(
                new double[] {left, left + width, left + width, left, left},
                new double[] {top, top, bottom, bottom, top},
                EDGE);
        double size = Math.min(CENTRED.size(), CENTRED.size() * (height + 30) / CENTRED.width(panel.yLabel()));
        canvas.text(
                outerLeft + 15,
                top + height / 2,
                panel.yLabel(),
                new Canvas.Lettering(size, Canvas.Anchor.MIDDLE, true, Color.BLACK));
        if (!panel.title().isEmpty()) {
            canvas.text(left + width / 2, top - 7, panel.title(), CENTRED);
        }
    }

    /** A label that would run into the one before it, or into the last, is left out. */
    void labelX(Canvas canvas) {
        double last = x.ticks().get(x.ticks().size() - 1);
        double reached = Double.NEGATIVE_INFINITY;
        for (double tick : x.ticks()) {
            double half = X_TICK.width(x.label(tick)) / 2 + 3;
            if (tick == last
                    || (pixelX(tick) - half > reached
                            && pixelX(tick) + half < pixelX(last) - X_TICK.width(x.label(last)) / 2)) {
                canvas.text(pixelX(tick), top + height + 17, x.label(tick), X_TICK);
                reached = pixelX(tick) + half;
            }
        }
        canvas.text(left + width / 2, top + height + 33, panel.xLabel(), CENTRED);
    }

    /** A point that the axes cannot show breaks the line. */
    private void draw(Canvas canvas, Look look) {
        double[] xs = look.series().x();
        double[] ys = look.series().y();
        int from = 0;
        for (int i = 0; i <= xs.length; i++) {
            if (i == xs.length || !Ruler.shows(xs[i], x.logarithmic()) || !Ruler.shows(ys[i], y.logarithmic())) {
                if (i > from) {
                    look.draw(
                            canvas,
                            Arrays.stream(xs, from, i).map(this::pixelX).toArray(),
                            Arrays.stream(ys, from, i).map(this::pixelY).toArray());
                }
                from = i + 1;
            }
        }
    }
}

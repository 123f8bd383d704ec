package drvverify.report.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.function.DoubleUnaryOperator;
import org.knowm.xchart.XYChart;

/** Draws panels one under another over one x axis, with bands through all of them. */
final class StackPainter {
    static final int WIDTH = 1040;

    // Heights, in pixels.
    private static final int LABELS = 30;
    private static final int FIRST = 240;
    private static final int OTHERS = 135;
    private static final int AXIS = 45;
    private static final int LEGEND = 22;

    /** XChart fits each y axis to its own labels. All are moved to end here, so that the panels line up. */
    private static final int Y_AXIS = 100;

    private static final int BAND_ALPHA = 34;

    private final Drawing figure;
    private final Drawing.Stack stack;

    StackPainter(Drawing figure, Drawing.Stack stack) {
        this.figure = figure;
        this.stack = stack;
    }

    int height() {
        return bottom() + AXIS + LEGEND;
    }

    private int bottom() {
        return top(figure.panels().size());
    }

    private static int top(int panel) {
        return LABELS + (panel == 0 ? 0 : FIRST + OTHERS * (panel - 1));
    }

    void paint(Graphics2D canvas) {
        int last = figure.panels().size() - 1;
        for (int i = 0; i <= last; i++) {
            Drawing.Panel panel = figure.panels().get(i);
            double unit = Painter.unit(panel, Drawing.Series::x);
            XYChart chart = Painter.chart(panel);
            chart.getStyler()
                    .setXAxisMin(stack.start() / unit)
                    .setXAxisMax(stack.end() / unit)
                    .setXAxisTicksVisible(i == last)
                    .setXAxisTitleVisible(i == last)
                    .setYAxisTickMarkSpacingHint(30)
                    .setChartPadding(5);
            int height = top(i + 1) - top(i) + (i == last ? AXIS : 0);
            chart.paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), WIDTH, height);
            int indent = (int) Math.round(Y_AXIS - chart.getYAxisLeftWidth());
            Graphics2D cell = (Graphics2D) canvas.create();
            cell.translate(indent, top(i));
            chart.paint(cell, WIDTH - indent, height);
            cell.dispose();
            if (i == last) {
                bands(canvas, x -> indent + chart.getScreenXFromChart(x / unit));
            }
        }
        new Legend(canvas, figure.panels().get(0).series(), WIDTH).paint(height() - LEGEND);
    }

    private void bands(Graphics2D canvas, DoubleUnaryOperator screen) {
        canvas.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        // Labels take the lower of two lines where there is room, and are left out where there is none.
        int[] reached = {0, 0};
        for (Drawing.Band band : stack.bands()) {
            int from = (int) screen.applyAsDouble(Math.max(stack.start(), band.from()));
            int to = (int) screen.applyAsDouble(Math.min(stack.end(), band.to()));
            Color colour = band.colour();
            boolean line = to - from < 2;
            canvas.setColor(new Color(
                    colour.getRed(), colour.getGreen(), colour.getBlue(), line ? 3 * BAND_ALPHA : BAND_ALPHA));
            canvas.fillRect(from, LABELS, Math.max(1, to - from - 1), bottom() - LABELS);
            int width = canvas.getFontMetrics().stringWidth(band.label());
            int left = Math.min(WIDTH - width, (from + to - width) / 2);
            int row = left > reached[0] ? 0 : 1;
            if (left > reached[row]) {
                canvas.setColor(colour.darker());
                canvas.drawString(band.label(), left, LABELS - 3 - 14 * row);
                reached[row] = left + width + 6;
            }
        }
    }
}

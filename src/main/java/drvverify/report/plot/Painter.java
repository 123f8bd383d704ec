package drvverify.report.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import drvverify.gas.Digits;
import drvverify.io.AtomicFile;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apiguardian.api.API;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws figures with XChart. */
@API(status = INTERNAL)
public final class Painter {
    public static final String NO_FONTS = "Java finds no fonts on this machine (install fontconfig and any font)";

    private static final int WIDTH = 520;
    private static final int HEIGHT = 380;
    private static final boolean CAN_DRAW = hasFonts();

    private Painter() {}

    public static boolean canDraw() {
        return CAN_DRAW;
    }

    private static boolean hasFonts() {
        if (System.getProperty("java.awt.headless") == null) {
            System.setProperty("java.awt.headless", "true");
        }
        try {
            return new Font(Font.SANS_SERIF, Font.PLAIN, 12)
                            .getStringBounds("x", new FontRenderContext(null, true, true))
                            .getWidth()
                    > 0;
        } catch (RuntimeException | Error noFonts) {
            // Which of several errors it is depends on the Java version and on what is missing.
            return false;
        }
    }

    public static byte[] png(Drawing figure) {
        BufferedImage image = new BufferedImage(width(figure), height(figure), BufferedImage.TYPE_INT_RGB);
        paint(figure, image.createGraphics());
        return bytes(out -> ImageIO.write(image, "png", out));
    }

    public static byte[] svg(Drawing figure) {
        VectorGraphics2D canvas = new VectorGraphics2D();
        paint(figure, canvas);
        return bytes(new SVGProcessor()
                .getDocument(canvas.getCommands(), new PageSize(0, 0, width(figure), height(figure)))::writeTo);
    }

    private static byte[] bytes(AtomicFile.Content content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static int width(Drawing figure) {
        return figure.stack().isPresent()
                ? StackPainter.WIDTH
                : WIDTH * Math.min(2, figure.panels().size());
    }

    private static int height(Drawing figure) {
        return figure.stack()
                .map(stack -> new StackPainter(figure, stack).height())
                .orElse(HEIGHT * ((figure.panels().size() + 1) / 2));
    }

    private static void paint(Drawing figure, Graphics2D canvas) {
        canvas.setColor(Color.WHITE);
        canvas.fillRect(0, 0, width(figure), height(figure));
        figure.stack()
                .ifPresentOrElse(stack -> new StackPainter(figure, stack).paint(canvas), () -> inRows(figure, canvas));
    }

    private static void inRows(Drawing figure, Graphics2D canvas) {
        for (int i = 0; i < figure.panels().size(); i++) {
            Graphics2D cell = (Graphics2D) canvas.create();
            cell.translate(i % 2 * WIDTH, i / 2 * HEIGHT);
            XYChart chart = chart(figure.panels().get(i));
            if (!chart.getSeriesMap().isEmpty()) {
                List<Drawing.Series> drawn = figure.panels().get(i).series().stream()
                        .filter(series -> chart.getSeriesMap().containsKey(series.name()))
                        .toList();
                Legend legend = new Legend(cell, drawn, WIDTH);
                int top = HEIGHT - Math.min(HEIGHT / 2, legend.height());
                chart.paint(cell, WIDTH, top);
                legend.paint(top);
            }
            cell.dispose();
        }
    }

    static XYChart chart(Drawing.Panel panel) {
        XYChart chart = new XYChart(WIDTH, HEIGHT);
        chart.setTitle(panel.title());
        chart.setXAxisTitle(panel.xLabel());
        chart.setYAxisTitle(panel.yLabel());
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(Color.WHITE).setLegendVisible(false).setMarkerSize(5);
        style.setXAxisLogarithmic(panel.logX())
                .setYAxisLogarithmic(panel.logY())
                .setPlotGridLinesColor(new Color(0xE8E8E8))
                .setLocale(Locale.ROOT);
        double xUnit = panel.logX() ? 1 : unit(panel, Drawing.Series::x);
        double yUnit = panel.logY() ? 1 : unit(panel, Drawing.Series::y);
        // With a formatting function, XChart would put evenly spaced, and so wrong, labels on a logarithmic axis.
        if (panel.logX()) {
            style.setXAxisLogarithmicDecadeOnly(false)
                    .setXAxisDecimalPattern(unit(panel, Drawing.Series::x) >= 1 ? "0.###" : "0.#E0")
                    .setXAxisLabelRotation(90);
        } else {
            style.setxAxisTickLabelsFormattingFunction(x -> tick(x * xUnit));
        }
        if (!panel.logY()) {
            style.setyAxisTickLabelsFormattingFunction(y -> tick(y * yUnit));
        }
        panel.series().forEach(series -> add(chart, panel, series, xUnit, yUnit));
        return chart;
    }

    /** XChart draws only one tick on an axis of tiny numbers, so it is given them in units of a power of ten. */
    static double unit(Drawing.Panel panel, Function<Drawing.Series, double[]> axis) {
        double largest = panel.series().stream()
                .map(axis)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .filter(Double::isFinite)
                .reduce(0, Math::max);
        return largest >= Double.MIN_NORMAL ? Math.pow(10, Math.floor(Math.log10(largest))) : 1;
    }

    /** Rounded, so that a tick at 0.30000000000000004 reads 0.3. */
    private static String tick(double value) {
        return Digits.of(value, 6);
    }

    private static void add(XYChart chart, Drawing.Panel panel, Drawing.Series series, double xUnit, double yUnit) {
        int[] shown = IntStream.range(0, series.x().length)
                .filter(i -> fits(series.x()[i], panel.logX()) && fits(series.y()[i], panel.logY()))
                .toArray();
        if (shown.length == 0) {
            return;
        }
        XYSeries drawn = chart.addSeries(
                series.name(),
                Arrays.stream(shown).mapToDouble(i -> series.x()[i] / xUnit).toArray(),
                Arrays.stream(shown).mapToDouble(i -> series.y()[i] / yUnit).toArray());
        drawn.setMarker(isMarked(series.stroke()) ? SeriesMarkers.CIRCLE : SeriesMarkers.NONE)
                .setMarkerColor(series.colour())
                .setLineColor(series.colour());
        drawn.setLineStyle(pen(series.stroke()));
        // XChart starts the dashes afresh at each point unless the line is smooth, which bends nothing within a pixel.
        drawn.setSmooth(series.stroke() == Drawing.Stroke.DASHED && shown.length > WIDTH);
        if (series.stroke() == Drawing.Stroke.POINTS) {
            drawn.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        }
    }

    static boolean isMarked(Drawing.Stroke stroke) {
        return stroke == Drawing.Stroke.POINTS || stroke == Drawing.Stroke.JOINED_POINTS;
    }

    static BasicStroke pen(Drawing.Stroke stroke) {
        float[] dashes = switch (stroke) {
            case DASHED -> new float[] {7, 6};
            case DOTTED -> new float[] {2, 2};
            default -> null;
        };
        return new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    private static boolean fits(double value, boolean logarithmic) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }
}

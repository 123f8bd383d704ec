package drvverify.report.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.apiguardian.api.API;

/** Lays a drawing out, and draws it as SVG or as PNG. The layout uses no font, so SVG can be written on any machine. */
@API(status = INTERNAL)
public final class Painter {
    public static final String NO_FONTS =
            "Java finds no fonts on this machine (install fontconfig and any font, or ask for .svg)";

    private static final Canvas.Lettering TITLE = new Canvas.Lettering(13, Canvas.Anchor.MIDDLE);
    private static final double LINE = 17;

    // A panel in a row, and the margins of its box.
    private static final double PANEL_WIDTH = 380;
    private static final double PANEL_HEIGHT = 250;
    private static final double ABOVE = 22;
    private static final double BELOW = 40;
    private static final double RIGHT = 16;

    // Stacked panels.
    private static final double BAND_LABELS = 42;
    private static final double FIRST_HEIGHT = 150;
    private static final double OTHER_HEIGHT = 90;
    private static final double BETWEEN = 12;
    private static final int BAND_ALPHA = 34;

    private final Drawing figure;
    private final double width;
    private final List<String> title;
    private final Legend legend;
    private final List<Frame> frames;

    private Painter(Drawing figure) {
        this.figure = figure;
        width = PANEL_WIDTH
                * (figure.stack().isPresent() ? 2 : Math.min(2, figure.panels().size()));
        title = WordUtils.wrap(figure.title(), (int) (0.95 * width / TITLE.width("x")), "\n", true)
                .lines()
                .toList();
        legend = new Legend(figure.panels().get(0), width);
        frames = figure.stack().map(this::stacked).orElseGet(this::inRows);
    }

    public static boolean canWritePng() {
        return PngCanvas.hasFonts();
    }

    public static void writePng(Drawing figure, OutputStream out) throws IOException {
        Painter painter = new Painter(figure);
        PngCanvas canvas = new PngCanvas(painter.width, painter.height());
        painter.paint(canvas);
        canvas.write(out);
    }

    public static String svg(Drawing figure) {
        Painter painter = new Painter(figure);
        SvgCanvas canvas = new SvgCanvas();
        painter.paint(canvas);
        return canvas.document(figure.title(), painter.width, painter.height());
    }

    private double top() {
        return LINE * title.size() + 4;
    }

    private double bottom() {
        Frame last = frames.get(frames.size() - 1);
        return last.top() + last.height();
    }

    private double height() {
        return bottom() + BELOW + legend.height();
    }

    private List<Frame> inRows() {
        List<Frame> all = new ArrayList<>();
        for (Drawing.Panel panel : figure.panels()) {
            Ruler y = Frame.yRuler(panel, 5);
            double indent = Frame.indent(y);
            int row = all.size() / 2;
            all.add(new Frame(
                    panel,
                    Frame.xRuler(panel),
                    y,
                    all.size() % 2 * PANEL_WIDTH + indent,
                    top() + row * PANEL_HEIGHT + ABOVE,
                    PANEL_WIDTH - indent - RIGHT,
                    PANEL_HEIGHT - ABOVE - BELOW));
        }
        return all;
    }

    private List<Frame> stacked(Drawing.Stack stack) {
        Ruler x = Ruler.around(new double[] {stack.start(), stack.end()}, false, 8);
        List<Ruler> ys =
                figure.panels().stream().map(panel -> Frame.yRuler(panel, 3)).toList();
        double indent = ys.stream().mapToDouble(Frame::indent).reduce(0, Math::max);
        List<Frame> all = new ArrayList<>();
        double top = top() + BAND_LABELS;
        for (Drawing.Panel panel : figure.panels()) {
            double height = all.isEmpty() ? FIRST_HEIGHT : OTHER_HEIGHT;
            all.add(new Frame(panel, x, ys.get(all.size()), indent, top, width - indent - RIGHT, height));
            top += height + BETWEEN;
        }
        return all;
    }

    private void paint(Canvas canvas) {
        canvas.rectangle(0, 0, width, height() + 1, Color.WHITE);
        IntStream.range(0, title.size()).forEach(i -> canvas.text(width / 2, LINE * (i + 1) - 2, title.get(i), TITLE));
        figure.stack().ifPresent(stack -> bands(canvas, stack));
        for (int i = 0; i < frames.size(); i++) {
            frames.get(i).draw(canvas, figure.stack().isPresent() ? 0 : i % 2 * PANEL_WIDTH);
            if (figure.stack().isEmpty() || i == frames.size() - 1) {
                frames.get(i).labelX(canvas);
            }
        }
        legend.draw(canvas, bottom() + BELOW);
    }

    /** A band's label takes the lowest of three lines where there is room, and is left out where there is none. */
    private void bands(Canvas canvas, Drawing.Stack stack) {
        Frame first = frames.get(0);
        double[] reached = new double[3];
        for (Drawing.Band band : stack.bands()) {
            double from = first.pixelX(Math.max(stack.start(), band.from()));
            double to = first.pixelX(Math.min(stack.end(), band.to()));
            if (to < from) {
                continue;
            }
            Color colour = band.colour();
            int alpha = to - from < 2 ? 4 * BAND_ALPHA : BAND_ALPHA;
            canvas.rectangle(
                    from - 0.5,
                    first.top(),
                    Math.max(1, to - from),
                    bottom() - first.top(),
                    new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha));
            Canvas.Lettering label = new Canvas.Lettering(11, Canvas.Anchor.MIDDLE, false, colour.darker());
            double half = label.width(band.label()) / 2;
            double middle = Math.min(width - half, 0.5 * (from + to));
            int row = IntStream.range(0, reached.length)
                    .filter(line -> middle - half > reached[line])
                    .findFirst()
                    .orElse(-1);
            if (row >= 0) {
                canvas.text(middle, first.top() - 4 - 13 * row, band.label(), label);
                reached[row] = middle + half;
            }
        }
    }
}

package drvverify.report.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.List;

/** The names of a panel's series, centred under it. XChart's own legend neither wraps nor leaves gaps. */
final class Legend {
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final int LINE = 16;
    private static final int SAMPLE = 26;
    private static final int GAP = 16;

    private final Graphics2D canvas;
    private final FontMetrics metrics;
    private final int width;
    private final List<List<Drawing.Series>> lines = new ArrayList<>();

    Legend(Graphics2D canvas, List<Drawing.Series> series, int width) {
        this.canvas = canvas;
        this.width = width;
        metrics = canvas.getFontMetrics(FONT);
        for (Drawing.Series one : series) {
            if (lines.isEmpty() || width(lines.get(lines.size() - 1)) + width(List.of(one)) > width) {
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(one);
        }
    }

    int height() {
        return LINE * lines.size() + LINE / 4;
    }

    void paint(int top) {
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setFont(FONT);
        int y = top + LINE / 2;
        for (List<Drawing.Series> line : lines) {
            int x = (width - width(line) + GAP) / 2;
            for (Drawing.Series series : line) {
                entry(series, x, y);
                x += width(List.of(series));
            }
            y += LINE;
        }
    }

    private void entry(Drawing.Series series, int x, int y) {
        canvas.setColor(series.colour());
        canvas.setStroke(Painter.pen(series.stroke()));
        if (series.stroke() != Drawing.Stroke.POINTS) {
            canvas.drawLine(x, y, x + SAMPLE - 6, y);
        }
        if (Painter.isMarked(series.stroke())) {
            canvas.fillOval(x + 7, y - 3, 6, 6);
        }
        canvas.setColor(Color.BLACK);
        canvas.drawString(series.name(), x + SAMPLE, y + 4);
    }

    private int width(List<Drawing.Series> line) {
        return line.stream()
                .mapToInt(series -> SAMPLE + metrics.stringWidth(series.name()) + GAP)
                .sum();
    }
}

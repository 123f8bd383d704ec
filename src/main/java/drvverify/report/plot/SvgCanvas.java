package drvverify.report.plot;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringJoiner;
import org.apache.commons.text.StringEscapeUtils;

/** Writes SVG. Text stays text, so the reader's fonts draw it. It uses no ids, so several figures can share a page. */
final class SvgCanvas implements Canvas {
    private final StringBuilder body = new StringBuilder();

    String document(String title, double width, double height) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + number(width) + "\" height=\""
                + number(height) + "\" viewBox=\"0 0 " + number(width) + " " + number(height)
                + "\" font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\"><title>"
                + StringEscapeUtils.escapeXml10(title) + "</title>\n" + body + "</svg>\n";
    }

    @Override
    public void line(double[] x, double[] y, Pen pen) {
        StringJoiner points = new StringJoiner(" ");
        for (int i = 0; i < x.length; i++) {
            boolean onPlateau = i > 0
                    && i + 1 < x.length
                    && rounded(y[i - 1]) == rounded(y[i])
                    && rounded(y[i]) == rounded(y[i + 1])
                    && x[i - 1] <= x[i]
                    && x[i] <= x[i + 1];
            if (!onPlateau) {
                points.add(number(x[i]) + "," + number(y[i]));
            }
        }
        body.append("<polyline fill=\"none\"" + paint("stroke", pen.colour()) + attribute("stroke-width", pen.width())
                + (pen.dash() > 0 ? attribute("stroke-dasharray", pen.dash()) : "") + " points=\"" + points + "\"/>\n");
    }

    @Override
    public void rectangle(double left, double top, double width, double height, Color fill) {
        body.append("<rect" + attribute("x", left) + attribute("y", top) + attribute("width", width)
                + attribute("height", height) + paint("fill", fill) + "/>\n");
    }

    @Override
    public void dot(double x, double y, double radius, Color fill) {
        body.append("<circle" + attribute("cx", x) + attribute("cy", y) + attribute("r", radius) + paint("fill", fill)
                + "/>\n");
    }

    @Override
    public void text(double x, double y, String text, Lettering lettering) {
        String turn = lettering.upward() ? " transform=\"rotate(-90 " + number(x) + " " + number(y) + ")\"" : "";
        body.append("<text" + attribute("x", x) + attribute("y", y) + attribute("font-size", lettering.size())
                + " text-anchor=\"" + lettering.anchor().name().toLowerCase(Locale.ROOT) + "\""
                + paint("fill", lettering.colour()) + turn + ">" + StringEscapeUtils.escapeXml10(text) + "</text>\n");
    }

    private static String paint(String name, Color colour) {
        return " " + name + "=\"rgb(" + colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue() + ")\""
                + (colour.getAlpha() < 255 ? attribute(name + "-opacity", colour.getAlpha() / 255.0) : "");
    }

    private static String attribute(String name, double value) {
        return " " + name + "=\"" + number(value) + "\"";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(rounded(value), 2).stripTrailingZeros().toPlainString();
    }

    /** In hundredths of a pixel. */
    private static long rounded(double value) {
        return Math.round(100 * value);
    }
}

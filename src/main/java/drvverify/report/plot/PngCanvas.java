package drvverify.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Draws into an image with Java 2D, which needs a font on this machine. */
final class PngCanvas implements Canvas {
    /** Pixels of the image to one of the layout. */
    private static final int SCALE = 2;

    private final BufferedImage image;
    private final Graphics2D graphics;

    PngCanvas(double width, double height) {
        image = new BufferedImage(
                (int) Math.ceil(SCALE * width), (int) Math.ceil(SCALE * height), BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.scale(SCALE, SCALE);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    static boolean hasFonts() {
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

    void write(OutputStream out) throws IOException {
        ImageIO.write(image, "png", out);
    }

    @Override
    public void line(double[] x, double[] y, Pen pen) {
        Path2D path = new Path2D.Double();
        path.moveTo(x[0], y[0]);
        IntStream.range(1, x.length).forEach(i -> path.lineTo(x[i], y[i]));
        graphics.setColor(pen.colour());
        graphics.setStroke(new BasicStroke(
                (float) pen.width(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                pen.dash() > 0 ? new float[] {(float) pen.dash()} : null,
                0));
        graphics.draw(path);
    }

    @Override
    public void rectangle(double left, double top, double width, double height, Color fill) {
        graphics.setColor(fill);
        graphics.fill(new Rectangle2D.Double(left, top, width, height));
    }

    @Override
    public void dot(double x, double y, double radius, Color fill) {
        graphics.setColor(fill);
        graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void text(double x, double y, String text, Lettering lettering) {
        Graphics2D placed = (Graphics2D) graphics.create();
        placed.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) lettering.size()));
        placed.setColor(lettering.colour());
        placed.translate(x, y);
        placed.rotate(lettering.upward() ? -Math.PI / 2 : 0);
        placed.drawString(
                text,
                (float) (-lettering.anchor().share * placed.getFontMetrics().stringWidth(text)),
                0);
        placed.dispose();
    }
}

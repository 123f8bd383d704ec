package drvverify.report.plot;

import java.awt.Color;

/** What a figure is drawn on. Lengths are in CSS pixels from the top left corner. */
interface Canvas {
    /** A line's look. A dash of 0 gives an unbroken line. */
    record Pen(Color colour, double width, double dash) {}

    /** Which point of a text lies at its position. */
    enum Anchor {
        START(0),
        MIDDLE(0.5),
        END(1);

        /** The share of the text's width that lies before the position. */
        final double share;

        Anchor(double share) {
            this.share = share;
        }
    }

    /** A text's look. An upward text is turned to read from bottom to top. */
    record Lettering(double size, Anchor anchor, boolean upward, Color colour) {
        Lettering(double size, Anchor anchor) {
            this(size, anchor, false, Color.BLACK);
        }

        /** An estimate on the wide side, so that the layout needs no font. */
        double width(String text) {
            return size
                    * text.chars()
                            .mapToDouble(letter -> Character.isUpperCase(letter) || Character.isIdeographic(letter)
                                    ? 0.8
                                    : Character.isDigit(letter) ? 0.64 : 0.56)
                            .sum();
        }
    }

    void line(double[] x, double[] y, Pen pen);

    void rectangle(double left, double top, double width, double height, Color fill);

    void dot(double x, double y, double radius, Color fill);

    /** {@code y} is that of the baseline. */
    void text(double x, double y, String text, Lettering lettering);

    default void line(double x1, double y1, double x2, double y2, Pen pen) {
        line(new double[] {x1, x2}, new double[] {y1, y2}, pen);
    }
}

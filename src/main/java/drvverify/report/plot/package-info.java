/**
 * Draws figures.
 *
 * <p>{@link ProfilePlot}, {@link SpikePlot} and {@link SearchMap} each say what a figure shows, as a {@link Drawing}.
 * The {@link Painter} turns a drawing into a picture.
 */
@NullMarked
package drvverify.report.plot;

import org.jspecify.annotations.NullMarked;

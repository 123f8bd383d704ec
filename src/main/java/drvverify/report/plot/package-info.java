/**
 * Draws figures.
 *
 * <p>{@link ProfilePlot}, {@link SpikePlot} and {@link SearchMap} each say what a figure shows, as a {@link Drawing}.
 * The {@link Painter} gives each panel a {@link Frame}, and draws it on a {@link Canvas} for SVG or for PNG.
 */
@NullMarked
package drvverify.report.plot;

import org.jspecify.annotations.NullMarked;

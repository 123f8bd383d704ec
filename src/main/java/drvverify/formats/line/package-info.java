/**
 * Turns the pieces that a reader returns into one line of cells, whatever the format.
 *
 * <p>Start with {@link LineOfCells}. Before it, {@link History} keeps one time, and {@link Siblings} and {@link Blocks}
 * join files. It then finds the tube's {@link Axis}, averages across it with {@link Slabs}, joins blocks at their
 * {@link Seams}, and leaves density, velocity and pressure to {@link Variables}.
 *
 * <p>A flow about a {@link Centre} is averaged into {@link Shells} instead, and {@link RoundFlow} keeps its cells.
 */
@NullMarked
package drvverify.formats.line;

import org.jspecify.annotations.NullMarked;

/**
 * Measures of a profile against a reference. They never see the problem, so the reconstruction may use them.
 *
 * <p>{@link Norms}, {@link Totals} and {@link WaveWindows} give the numbers of the paper's tables, and
 * {@link MeasuredFronts} reads waves off a profile. {@link ObservedOrder} and {@link ConvergenceIndex} compare grids. {@link Agreement} says whether a profile can be a sound
 * approximation, in the cells of a {@link Yardstick}; {@code check} and the checked closure share it.
 */
@NullMarked
package drvverify.measure;

import org.jspecify.annotations.NullMarked;

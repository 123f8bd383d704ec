/**
 * The paper's method: Steps 2-7 of its Algorithm 4.1. It sees a snapshot, gamma, the interface and the time, and never
 * the initial states or the exact solution.
 *
 * <p>Start with {@link Reconstructor}, which calls the steps in order: {@link Surrogates} and {@link WaveSensor} (Step
 * 2), {@link GaussianFilter} (3), {@link OneSidedDetector} (4), {@link Plateaus} (5), {@link NewtonClosures} (6) and
 * {@link Rebuilder} (7). {@link Constant} holds Table 2. {@link TwoSidedDetector}, {@link FittedDetector} and
 * {@link CheckedClosure} are ours.
 */
@NullMarked
package drvverify.drv;

import org.jspecify.annotations.NullMarked;

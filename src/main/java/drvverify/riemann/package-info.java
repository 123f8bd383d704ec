/**
 * The exact solution of a Riemann problem.
 *
 * <p>Start with {@link ExactRiemannSolver}, which finds the root of a {@link PressureEquation} and returns the
 * {@link WaveFan} of that star pressure. A {@link SelfSimilarSolution} places a fan in space and time. The
 * reconstruction builds its own fans from the same pressure functions.
 */
@NullMarked
package drvverify.riemann;

import org.jspecify.annotations.NullMarked;

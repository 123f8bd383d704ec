/**
 * MUSCL's piecewise-linear reconstruction, with one class for each limiter of its slope.
 *
 * <p>Start with {@link Muscl}. A limiter's {@code Vector} twin gives the same bits.
 */
@NullMarked
package drvverify.scheme.limiter;

import org.jspecify.annotations.NullMarked;

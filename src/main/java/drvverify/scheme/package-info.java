/**
 * The finite-volume solver, and the schemes that are put together from parts.
 *
 * <p>Start with {@link FiniteVolumeSolver}, which holds the time loop. {@link ComposedStepper} takes one step with a reconstruction, a {@link Flux} and an {@link Integrator}, and {@link Kernels} makes those for the {@link SchemeSettings}. A
 * class whose name begins with {@code Vector} does its plain parent's arithmetic on the Vector API, to the same bits,
 * so read the plain class for the method.
 */
@NullMarked
package drvverify.scheme;

import org.jspecify.annotations.NullMarked;

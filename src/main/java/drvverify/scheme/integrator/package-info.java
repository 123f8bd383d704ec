/**
 * The methods that advance the cells through one time step.
 *
 * <p>Start with {@link TimeIntegrator}. Each stage is one {@link CellUpdate}, and the methods differ in its weights.
 */
@NullMarked
package drvverify.scheme.integrator;

import org.jspecify.annotations.NullMarked;

/**
 * Our own scheme, which is of fifth order, keeps density and pressure positive, and has no constant with a unit.
 * Fine-grid references are computed with it.
 *
 * <p>Start with {@link RobustStepper}. Each stage reconstructs by {@link CharacteristicWeno}, takes a
 * {@link PointValueFlux}, and lets the {@link PositivityLimiter} lower the order where a cell would turn unphysical.
 */
@NullMarked
package drvverify.scheme.robust;

import org.jspecify.annotations.NullMarked;

/**
 * What every scheme needs in order to take a step: arrays, ghost cells, and the speed that sets the time step.
 *
 * <p>Start with {@link Stepper}, which each family of schemes extends. It keeps the cells in {@link Rows}, laid out by
 * a {@link RowLayout}, and {@link ActiveCells} lets it skip the gas that no wave has reached.
 */
@NullMarked
package drvverify.scheme.stepping;

import org.jspecify.annotations.NullMarked;

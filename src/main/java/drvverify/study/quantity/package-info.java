/**
 * The catalogue of everything that a claim can name.
 *
 * <p>Start with {@link Catalogue}, and then read one table, such as {@link EffortQuantities}. Each {@link Quantity}
 * declares its {@link Nature}, which decides how a claim about it is judged, the {@link Facet} of a subject that it is
 * measured on, and each {@link Input} that it needs. Nothing is inferred from its name. A {@link ProfileQuery} covers
 * the names that combine a measure, a profile and a variable.
 */
@NullMarked
package drvverify.study.quantity;

import org.jspecify.annotations.NullMarked;

/**
 * The tests that {@code check} puts to a snapshot, and their limits.
 *
 * <p>Start with {@link Criterion}, which lists them. An {@link Examination} holds one snapshot against one fully stated
 * problem, and computes what they need. docs/verdicts.md gives the limits.
 */
@NullMarked
package drvverify.diagnosis.criteria;

import org.jspecify.annotations.NullMarked;

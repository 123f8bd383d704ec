/**
 * Audits a user's solver. The tests themselves are Gherkin, in {@code features/audit}.
 *
 * <p>Start with {@link Audit}. It runs those tests, the {@link RandomTest} and the {@link WorkingLimits}.
 * {@link Causes} groups the failures by their likely cause, and the {@link Simplifier} finds the smallest problem that
 * shows each.
 */
@NullMarked
package drvverify.audit;

import org.jspecify.annotations.NullMarked;

/**
 * Selects scenarios, runs them with Cucumber, and records a claim for each.
 *
 * <p>Start with {@link Verification}. It reads each {@link FeatureFile} of a {@link Selection}, takes what it can from
 * the {@link ClaimCache}, and gives the rest to the {@link ScenarioRunner}. The steps themselves are known here only as
 * {@link Glue}.
 */
@NullMarked
package drvverify.steps.runner;

import org.jspecify.annotations.NullMarked;

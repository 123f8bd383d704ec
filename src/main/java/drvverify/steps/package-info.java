/**
 * The Cucumber steps. They hold no numerics.
 *
 * <p>{@link SetupSteps} choose a problem and a method, one {@link Setting} at a time, and {@link ClaimSteps} state
 * claims about the result. Both work on a scenario's {@link World}. {@link Vocabulary} lists every sentence, and
 * {@link ClaimRunner} runs features from Java.
 */
@NullMarked
package drvverify.steps;

import org.jspecify.annotations.NullMarked;

/**
 * Finds the lines of a feature file that would go unrun, since Gherkin takes a mistyped step for prose and a scenario
 * would pass without it.
 *
 * <p>Start with {@link Slips}, which gathers the {@link ProseSlips} and the {@link StructureSlips}.
 */
@NullMarked
package drvverify.steps.lint;

import org.jspecify.annotations.NullMarked;

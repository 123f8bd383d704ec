/**
 * Draws the random problems of a search, and shrinks a counterexample.
 *
 * <p>A {@link ProblemFamily} gives the problem for a seed and an index, so that no result depends on the order of the
 * threads. {@link Shrinker} rounds a problem's numbers for as long as it still fails.
 */
@NullMarked
package drvverify.study.search;

import org.jspecify.annotations.NullMarked;

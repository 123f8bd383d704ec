/**
 * The solutions that profiles are held against: exact where one is known, and otherwise from a fine grid.
 *
 * <p>Start with {@link Reference}, the interface that every measure uses. {@link References} lists the exact solutions,
 * each of which recognises its own problems; {@link Noh} is the shortest example. {@link FineGrid} stands in for the
 * rest, with an {@link Uncertainty}.
 */
@NullMarked
package drvverify.reference;

import org.jspecify.annotations.NullMarked;

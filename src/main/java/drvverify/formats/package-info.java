/**
 * Reads the files of other solvers.
 *
 * <p>Start with {@link Snapshots}, which names every stage from a file to a line of cells. {@link Formats} is the list
 * of readers, and the readers themselves are in the sub-packages.
 */
@NullMarked
package drvverify.formats;

import org.jspecify.annotations.NullMarked;

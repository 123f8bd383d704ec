/**
 * Decides which column of a file holds what.
 *
 * <p>Start with {@link ColumnNames}, which goes by a file's own names and the {@link Spellings} that solvers use.
 * {@link UnnamedColumns} handles a file without names, for which {@link ColumnGuess} tries the columns against the
 * stated states.
 */
@NullMarked
package drvverify.formats.columns;

import org.jspecify.annotations.NullMarked;

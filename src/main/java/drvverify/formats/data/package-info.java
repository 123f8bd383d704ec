/**
 * What the readers of all formats share.
 *
 * <p>A reader implements {@link Format}. It is given a {@link Source} and the user's {@link Hints}, and returns each
 * block of the file as a {@link Piece}, which has a {@link Column} for each {@link Role}. {@link FileLimits} bounds
 * what a file may make us allocate.
 */
@NullMarked
package drvverify.formats.data;

import org.jspecify.annotations.NullMarked;

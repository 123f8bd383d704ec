/**
 * The readers of files that hold arrays: {@link NpyReader}, {@link NpzReader}, {@link MatReader} and {@link Hdf5Reader}.
 *
 * <p>Each lists its file's contents as {@link NdArray} values. {@link NamedArrays} then picks the arrays that make up a
 * snapshot, in the same way for all of them.
 */
@NullMarked
package drvverify.formats.array;

import org.jspecify.annotations.NullMarked;

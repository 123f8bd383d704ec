/**
 * Decodes text however it was saved, and reads its lines and numbers.
 *
 * <p>{@link Text} opens a file and finds its encoding, {@link Lines} hands out the lines, {@link LineSplitter} cuts one
 * into fields, and {@link Decimals} reads a number.
 */
@NullMarked
package drvverify.text;

import org.jspecify.annotations.NullMarked;

/**
 * The readers of text tables. {@link TableReader} takes any delimited text, once {@link TableLayout} has worked out its
 * shape. {@link TecplotReader} and {@link ClawpackReader} read tables that have headers of their own.
 */
@NullMarked
package drvverify.formats.table;

import org.jspecify.annotations.NullMarked;

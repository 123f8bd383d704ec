/**
 * What the commands print.
 *
 * <p>Start with {@link Printout}, in which a field is stated once and rendered as text or as JSON. Each other class
 * fills a printout for one kind of result.
 */
@NullMarked
package drvverify.report.output;

import org.jspecify.annotations.NullMarked;

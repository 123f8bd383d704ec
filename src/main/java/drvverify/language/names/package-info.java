/**
 * Finds the quantity that some words name.
 *
 * <p>Start with {@link QuantityNames}. {@link PlaceWords} takes off a place such as "at x = 0.2", and {@link NameWords}
 * makes the order of the remaining words irrelevant. {@link NameAdvice} words the message when nothing is found.
 */
@NullMarked
package drvverify.language.names;

import org.jspecify.annotations.NullMarked;

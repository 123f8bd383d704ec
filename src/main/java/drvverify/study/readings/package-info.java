/**
 * Finds which readings of the paper's text a verdict depends on.
 *
 * <p>{@link Reading} lists the places where we depart from the text or fill a gap in it. {@link Readings} tries a
 * comparison again on {@link Variants} of its run, which {@link LetterOfTheText} turns back to what is printed.
 */
@NullMarked
package drvverify.study.readings;

import org.jspecify.annotations.NullMarked;

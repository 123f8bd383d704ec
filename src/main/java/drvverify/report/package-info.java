/**
 * Verdicts, and the evidence for them.
 *
 * <p>From the smallest up: a {@link Check} is one comparison, a {@link Claim} is one scenario with its
 * {@link Evidence}, a {@link Judgement} is one statement of the paper with its {@link Standing}, and {@link Verdicts}
 * holds a whole verification. Start with the last.
 */
@NullMarked
package drvverify.report;

import org.jspecify.annotations.NullMarked;

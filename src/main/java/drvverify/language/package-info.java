/**
 * The grammar of claims, and how a claim is judged.
 *
 * <p>Start with {@link Proposition}. The {@link StatementParser} makes each {@link Comparison} of a sentence from an
 * {@link Expression}, such as a {@link Name} or {@link Arithmetic}, and a {@link Relation}, such as a {@link Bound} or
 * {@link Near}. A {@link Trial} then evaluates one comparison on one subject.
 */
@NullMarked
package drvverify.language;

import org.jspecify.annotations.NullMarked;

package drvverify.steps;

import org.jspecify.annotations.Nullable;

/** What a step says of its statement. */
enum Stance {
    CONFIRMED,
    /** "We cannot confirm that". */
    DISPUTED,
    /** It holds in place of one that is disputed. */
    INSTEAD;

    /** From the words before the statement, if there are any. */
    static Stance of(@Nullable String words) {
        return words == null ? CONFIRMED : words.startsWith("instead") ? INSTEAD : DISPUTED;
    }
}

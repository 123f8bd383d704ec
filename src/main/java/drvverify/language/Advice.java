package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.io.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The messages for a statement that cannot be read. */
final class Advice {
    private static final String COMPARISONS =
            "a number can be below, above, at most, at least, between A and B, within T of X, X \u00b1 T,"
                    + " positive or negative; \"drv-verify steps statement\" lists the forms";
    private static final List<String> WORDS = List.of(
            "below",
            "above",
            "most",
            "least",
            "between",
            "within",
            "less",
            "greater",
            "than",
            "positive",
            "negative",
            "times",
            "minus",
            "plus",
            "digits",
            "approximately",
            "monotone",
            "conserved",
            "symmetric");
    private static final List<String> VERBS = List.of(
            "matches", "equals", "should", "exceeds", "decreases", "increases", "converges", "remains", "never");

    private Advice() {}

    static BadInputException notANumber(String text) {
        String start = "\"" + text + "\" is not a number";
        if (text.matches(".*\\b(?:at|until|by) (?:t|time)\\b.*")) {
            return new BadInputException(
                    start + "; a claim is about the final time, so set that first: Given the time set to T");
        }
        if (text.matches("\\S+% (?:above|below|(?:larger|smaller|more|less|higher|lower) than) .*")) {
            return new BadInputException(start + "; write a multiple, as in: is at most 1.01 times X");
        }
        if (text.matches("\\S*\\d (?:[kM]?Pa|bar|atm|k?m/s|[cmk]?m|[mu]?s|K|kg/m\\^?3)\\b.*")) {
            return new BadInputException(start + "; numbers have no units here, so give it in those of the problem");
        }
        Optional<String> slip = slip(text, WORDS);
        return new BadInputException(start
                + slip.map(word -> "; did you mean \"" + word + "\"?")
                        .orElse(
                                text.matches("\\S*\\d\\S*")
                                        ? ""
                                        : ", a quantity or a comparison that is known; " + COMPARISONS));
    }

    static BadInputException unknownPredicate(String text) {
        String start = text.isEmpty()
                ? "nothing is said of the quantity; "
                : "\"" + text + "\" cannot be said of a quantity; ";
        if (text.startsWith("converges")) {
            return new BadInputException(
                    start
                            + "say how fast, as in: converges at a rate of at least 0.8; or to what, as in: the extrapolated value of QUANTITY is within 1% of X");
        }
        if (text.matches("(?:never )?(?:decreases|increases|falls|rises|grows) .*")) {
            return new BadInputException(
                    start
                            + "a trend is plain \"decreases\" or \"never increases\"; for how much, bound the ratio of two values");
        }
        return new BadInputException(start
                + slip(text.replaceFirst(" .*", ""), VERBS)
                        .map(word -> "did you mean \"" + word + "\"?")
                        .orElse(COMPARISONS));
    }

    static BadInputException noPredicate(String text) {
        return new BadInputException("\"" + text + "\" is no statement; "
                + slip(text, VERBS)
                        .map(word -> "did you mean \"" + word + "\"?")
                        .orElse("write one like: the refined contact error is below 1e-3"));
    }

    /** A timing claim never fails, so nothing else may shelter in one. */
    static BadInputException mixedTiming(Expression untimed) {
        return new BadInputException("the " + untimed.text() + " is no time, and cannot be set against one");
    }

    /** The expression's text, in brackets if words put after it would otherwise go with its last part only. */
    static String enclosed(Expression expression) {
        return expression instanceof Name || expression instanceof Refining
                ? "the " + expression.text()
                : expression instanceof Bracketed ? expression.text() : "(" + expression.text() + ")";
    }

    static boolean isKnown(String word) {
        return WORDS.contains(word) || VERBS.contains(word);
    }

    static Optional<String> respelling(String word) {
        return slip(word, WORDS).or(() -> slip(word, VERBS));
    }

    private static Optional<String> slip(String text, List<String> known) {
        return Arrays.stream(text.split(" "))
                .filter(word -> !known.contains(word) && !word.equals("that"))
                .flatMap(word -> Names.respelling(word, known).stream())
                .findFirst();
    }
}

package drvverify.language;

import drvverify.language.names.PlaceWords;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A piece of a statement, in which patterns see nothing of what is in quotes or brackets, or names a place in x. */
final class Phrase {
    private static final char HIDDEN = '#';

    final String text;
    private final String visible;

    Phrase(String text) {
        this.text = text.strip();
        this.visible = hide(this.text);
    }

    /** What stands before and after a separator, and the separator itself. */
    record Split(String before, String separator, String after) {}

    static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }

    /** The groups of a pattern that matches all of it, from 0; one that took no part is empty. */
    Optional<List<String>> match(Pattern pattern) {
        Matcher found = pattern.matcher(visible);
        return found.matches()
                ? Optional.of(IntStream.rangeClosed(1, found.groupCount())
                        .mapToObj(group ->
                                found.start(group) < 0 ? "" : text.substring(found.start(group), found.end(group)))
                        .toList())
                : Optional.empty();
    }

    /** Every way to cut the phrase at the separator, from left to right. */
    List<Split> splits(Pattern separator) {
        return separator
                .matcher(visible)
                .results()
                .map(found -> new Split(
                        text.substring(0, found.start()).strip(),
                        text.substring(found.start(), found.end()).strip(),
                        text.substring(found.end()).strip()))
                .filter(split -> !split.before.isEmpty())
                .toList();
    }

    private static String hide(String text) {
        char[] letters = text.toCharArray();
        PlaceWords.WORDING
                .matcher(text)
                .results()
                .forEach(place -> Arrays.fill(letters, place.start(), place.end(), HIDDEN));
        boolean quoted = false;
        int depth = 0;
        for (int i = 0; i < letters.length; i++) {
            char letter = text.charAt(i);
            boolean wasInside = quoted || depth > 0;
            quoted ^= letter == '"';
            depth += quoted ? 0 : letter == '(' ? 1 : letter == ')' && depth > 0 ? -1 : 0;
            if (wasInside && (quoted || depth > 0)) {
                letters[i] = HIDDEN;
            }
        }
        return new String(letters);
    }
}

package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.apiguardian.api.API;

/** Looks up names as people spell them, and suggests the nearest for a misspelt one. */
public final class Names {
    private static final int LISTED = 12;
    private static final int NEAREST = 3;
    private static final Pattern SEPARATORS = Pattern.compile("[\\h_\u2010-\u2015-]+");

    private static final Pattern MINUS = Pattern.compile("(?:(?<![\\p{L}\\d])|(?<=\\d[eE]))[-\u2013](?=[.,]?\\d)");

    private Names() {}

    /** The name in lower case, with runs of spaces, hyphens and underscores as one hyphen. */
    public static String key(String name) {
        return SEPARATORS.matcher(TextFile.trim(name).toLowerCase(Locale.ROOT)).replaceAll("-");
    }

    /** As {@link #key}, but a minus sign is no hyphen: the rows "-0.4" and "0.4" of a table are different rows. */
    static String signedKey(String name) {
        return key(MINUS.matcher(name).replaceAll("\u2212"));
    }

    /** The choice whose {@code toString()} is the name. */
    public static <T> T choose(String kind, String name, Collection<T> choices) {
        return choose(kind, name, choices, String::valueOf);
    }

    public static <T> T choose(String kind, String name, Collection<T> choices, Function<T, String> nameOf) {
        String wanted = signedKey(name);
        return choices.stream()
                .filter(choice ->
                        signedKey(nameOf.apply(choice)).replace("-", "").equals(wanted.replace("-", "")))
                .min(Comparator.comparing(
                        choice -> !signedKey(nameOf.apply(choice)).equals(wanted)))
                .orElseThrow(
                        () -> unknown(kind, name, choices.stream().map(nameOf).toList()));
    }

    public static BadInputException unknown(String kind, String name, Collection<String> known) {
        String message = "unknown " + kind + " \"" + name + "\"";
        if (known.isEmpty()) {
            return new BadInputException(message + "; there are none");
        }
        Optional<String> respelling = respelling(name, known);
        message += respelling.map(meant -> "; did you mean \"" + meant + "\"?").orElse(".");
        if (known.size() <= LISTED) {
            return new BadInputException(
                    known.size() == 1 && respelling.isPresent()
                            ? message
                            : message + " Known: " + String.join(", ", known));
        }
        List<String> nearest = known.stream()
                .sorted(Comparator.comparing((String other) -> !key(other).contains(key(name)))
                        .thenComparingInt(other -> distance(name, other)))
                .limit(NEAREST)
                .toList();
        return new BadInputException(
                respelling.isPresent()
                        ? message
                        : message + " The nearest of the " + known.size() + " known: " + either(nearest));
    }

    /** The candidate that the name is a slip of a letter or two for. Other digits make another name, not a slip. */
    @API(status = INTERNAL)
    public static Optional<String> respelling(String name, Collection<String> candidates) {
        int slips = name.length() < 3 ? 0 : name.length() < 8 ? 1 : 2;
        String digits = name.replaceAll("\\D", "");
        return candidates.stream()
                .filter(other -> other.replaceAll("\\D", "").equals(digits) && slips(name, other) <= slips)
                .min(Comparator.comparingInt(other -> slips(name, other)));
    }

    /** Two letters in the wrong order are one slip. */
    private static int slips(String name, String other) {
        int distance = distance(name, other);
        boolean swapped = distance == 2
                && Arrays.equals(
                        key(name).chars().sorted().toArray(),
                        key(other).chars().sorted().toArray());
        return swapped ? 1 : distance;
    }

    /** "a", "b" or "c" */
    @API(status = INTERNAL)
    public static String either(List<String> names) {
        int last = names.size() - 1;
        return "\"" + (last == 0 ? "" : String.join("\", \"", names.subList(0, last)) + "\" or \"") + names.get(last)
                + "\"";
    }

    /** There must be at least one candidate. */
    public static String nearest(String name, Collection<String> candidates) {
        return Collections.min(candidates, Comparator.comparingInt(candidate -> distance(name, candidate)));
    }

    public static int distance(String first, String second) {
        return LevenshteinDistance.getDefaultInstance().apply(key(first), key(second));
    }
}

package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** The tags that say where a paper says something, such as {@code @table-3}. */
@API(status = INTERNAL)
public final class PaperPlaces {
    private static final Pattern TAG = Pattern.compile("@(?:abstract|introduction|conclusion"
            + "|(?:table|section|figure|lemma|proposition|theorem|corollary|remark|equation|appendix)-.+)");

    /** Narrows the place whose tag stands last before it. */
    private static final Pattern PART = Pattern.compile("@(?:paragraph|sentence)-\\d+|@caption");

    /** Table 2 comes before Table 10. */
    public static final Comparator<String> ORDER = Comparator.comparing(name -> Pattern.compile("\\d+")
            .matcher(name)
            .replaceAll(digits -> "0".repeat(Math.max(0, 9 - digits.group().length())) + digits.group()));

    private PaperPlaces() {}

    /** The places that the tags name, as in "Section 6.1 (paragraph 2), Table 3"; empty if there are none. */
    public static String of(List<String> tags) {
        Map<String, Set<String>> parts = new LinkedHashMap<>();
        Set<String> ofLast = new HashSet<>();
        for (String tag : tags) {
            if (TAG.matcher(tag).matches()) {
                ofLast = parts.computeIfAbsent(title(tag.substring(1)), place -> new LinkedHashSet<>());
            } else if (PART.matcher(tag).matches()) {
                ofLast.add(tag.substring(1).replace('-', ' '));
            }
        }
        return parts.entrySet().stream()
                .map(place -> place.getKey()
                        + (place.getValue().isEmpty() ? "" : " (" + String.join(", ", place.getValue()) + ")"))
                .collect(Collectors.joining(", "));
    }

    /** "table-3" becomes "Table 3". */
    public static String title(String name) {
        return Arrays.stream(name.split("-", -1))
                .map(word -> word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining(" "));
    }
}

package drvverify.steps.lint;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.cucumber.gherkin.GherkinDialect;
import io.cucumber.gherkin.GherkinDialects;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.apiguardian.api.API;

/** The keywords of one of Gherkin's languages, and the ways in which a line can nearly begin with one. */
final class Keywords {
    @API(status = INTERNAL)
    public enum Kind {
        GIVEN(GherkinDialect::getGivenKeywords),
        WHEN(GherkinDialect::getWhenKeywords),
        THEN(GherkinDialect::getThenKeywords),
        AND(GherkinDialect::getAndKeywords),
        BUT(GherkinDialect::getButKeywords),
        FEATURE(GherkinDialect::getFeatureKeywords),
        RULE(GherkinDialect::getRuleKeywords),
        BACKGROUND(GherkinDialect::getBackgroundKeywords),
        SCENARIO(GherkinDialect::getScenarioKeywords),
        OUTLINE(GherkinDialect::getScenarioOutlineKeywords),
        EXAMPLES(GherkinDialect::getExamplesKeywords);

        @SuppressWarnings("ImmutableEnumChecker") // A method reference.
        private final Function<GherkinDialect, List<String>> keywords;

        Kind(Function<GherkinDialect, List<String>> keywords) {
            this.keywords = keywords;
        }

        boolean isStep() {
            return compareTo(BUT) <= 0;
        }
    }

    /**
     * One way to read the start of a line.
     *
     * @param written the line's attempt at the keyword
     * @param keyword what it should be, with its colon or space
     * @param gap what stands between the attempt and the rest
     * @param typos wrong letters; case, accents and punctuation do not count
     */
    record Opening(Kind kind, String written, String keyword, String gap, String rest, int typos) {
        boolean isRight() {
            return (written + gap).startsWith(keyword);
        }

        boolean hasColon() {
            return gap.contains(":") || gap.contains("\uff1a");
        }

        /** Whether letters were only left out or swapped, which seldom makes another word of a long keyword. */
        boolean isGarbled() {
            return letters(keyword).length() > SHORT
                    && (letters(written).length() == letters(keyword).length() - typos
                            || isAnagram(letters(written), letters(keyword)));
        }

        String complaint() {
            String wanted = keyword.strip();
            if (kind.isStep() && (written.equals(wanted) || gap.isEmpty())) {
                return "\"" + wanted + "\" must be followed by a plain space, and then the step";
            }
            return "unknown keyword \"" + written + gap.stripTrailing() + "\"; did you mean \"" + wanted + "\"?";
        }
    }

    private record Keyword(Kind kind, String text) {}

    private static final int SHORT = 4;
    private static final int LONGEST = 32;
    private static final Pattern NO_LETTER = Pattern.compile("\\P{L}");
    private static final Pattern GAP = Pattern.compile("[\\h\\p{Cf}:\uff1a;,.\u2013\u2014-]*");
    private static final Pattern WORD_PART = Pattern.compile("[\\p{L}\\p{M}]");

    private final GherkinDialect dialect;

    /** By their letters. An English keyword in another language's file stands for that language's own. */
    private final Map<String, List<Keyword>> keywords = new LinkedHashMap<>();

    /** English if the language is unknown, which Gherkin itself refuses. */
    Keywords(String language) {
        GherkinDialect english = GherkinDialects.getDialect("en").orElseThrow();
        dialect = GherkinDialects.getDialect(language).orElse(english);
        for (Kind kind : Kind.values()) {
            words(dialect, kind).forEach(word -> add(word, kind, word));
        }
        for (Kind kind : Kind.values()) {
            words(english, kind).stream()
                    .filter(word -> !keywords.containsKey(letters(word)))
                    .forEach(word -> add(word, kind, usual(kind)));
        }
    }

    /** With its colon or space. The first keyword for a scenario is a word for "example" in most languages. */
    String usual(Kind kind) {
        List<String> words = words(dialect, kind);
        return words.get(kind == Kind.SCENARIO ? words.size() - 1 : 0);
    }

    /** Every reading of the stripped line as a keyword and a rest, the likeliest first. */
    List<Opening> openings(String line) {
        List<Opening> openings = new ArrayList<>();
        for (int end = 1; end <= Math.min(line.length(), LONGEST); end++) {
            if (isWordPart(line, end - 1) || line.charAt(end - 1) == '\'') {
                openings.addAll(openingsUpTo(line, end));
            }
        }
        openings.sort(Comparator.comparing((Opening opening) -> !opening.isRight())
                .thenComparing(opening -> opening.gap.isEmpty() && !opening.rest.isEmpty())
                .thenComparing(opening -> !opening.kind.isStep() && !opening.hasColon())
                .thenComparing(Opening::typos)
                .thenComparing(opening -> -opening.written.length()));
        return openings;
    }

    /** The likeliest reading as a heading such as "Scenario:". */
    Optional<Opening> heading(String line) {
        return openings(line).stream().filter(opening -> !opening.kind.isStep()).findFirst();
    }

    private List<Opening> openingsUpTo(String line, int end) {
        String written = line.substring(0, end);
        String attempt = letters(written);
        String rest = GAP.matcher(line.substring(end)).replaceFirst("");
        String gap = line.substring(end, line.length() - rest.length());
        boolean wholeWord = end == line.length() || !isWordPart(line, end);
        List<Opening> openings = new ArrayList<>();
        keywords.forEach((letters, meanings) -> {
            int typos = attempt.equals(letters) ? 0 : wholeWord ? typos(attempt, letters) : -1;
            if (typos >= 0) {
                meanings.forEach(meant -> openings.add(new Opening(meant.kind, written, meant.text, gap, rest, typos)));
            }
        });
        return openings;
    }

    /** Negative if there are too many for a slip. */
    private static int typos(String attempt, String keyword) {
        return isAnagram(attempt, keyword)
                ? 1
                : new LevenshteinDistance(keyword.length() > SHORT ? 2 : 1).apply(attempt, keyword);
    }

    private static boolean isAnagram(String first, String second) {
        return first.length() == second.length()
                && Arrays.equals(
                        first.chars().sorted().toArray(),
                        second.chars().sorted().toArray());
    }

    private void add(String word, Kind kind, String meant) {
        keywords.computeIfAbsent(letters(word), letters -> new ArrayList<>()).add(new Keyword(kind, meant));
    }

    private static List<String> words(GherkinDialect dialect, Kind kind) {
        return kind.keywords.apply(dialect).stream()
                .filter(word -> !word.equals("* "))
                .map(word -> kind.isStep() ? word : word + ":")
                .toList();
    }

    private static boolean isWordPart(String line, int index) {
        return WORD_PART.matcher(line.substring(index, index + 1)).matches();
    }

    private static String letters(String text) {
        String plain = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
        String letters = NO_LETTER.matcher(plain).replaceAll("");
        // One language's keywords are all emoji.
        return letters.isEmpty() ? text.strip() : letters;
    }
}

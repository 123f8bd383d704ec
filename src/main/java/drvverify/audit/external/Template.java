package drvverify.audit.external;

import drvverify.gas.BadInputException;
import drvverify.io.Names;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An argument or a template, with placeholders. Braces round anything but one word are ordinary text. */
record Template(String text, boolean isFile) {
    /** In a file, a word this near to a placeholder is a slip, and any other belongs to the file's own language. */
    private static final int SLIP = 2;

    /** {{word}} stands for {word}. */
    private static final Pattern BRACED = Pattern.compile("\\{\\{(\\w+)}}|\\{([A-Za-z][\\w-]*)}(d0\\b)?");

    private static final String WORDS =
            Stream.of(Placeholder.values()).map(Placeholder::word).collect(Collectors.joining("|"));

    /** A placeholder with spaces, a format, or a brace missing. Left as it is, the solver would read a 0. */
    private static final Pattern MALFORMED = Pattern.compile(
            "\\{ *(" + WORDS + ")(?: +}|[:!][^\\s}]*}|(?![\\w-]|[^\\n]*}) *$)|\\{ +(" + WORDS + ")}",
            Pattern.MULTILINE);

    /** Throws {@link BadInputException} for a mistyped placeholder. */
    Template {
        Matcher malformed = MALFORMED.matcher(text);
        if (malformed.find()) {
            throw new BadInputException("\"" + malformed.group().strip() + "\" is no placeholder; write {"
                    + malformed.group(malformed.group(1) == null ? 2 : 1) + "}");
        }
        BRACED.matcher(text).results().forEach(found -> named(text, isFile, found));
    }

    Template(String argument) {
        this(argument, false);
    }

    Set<Placeholder> placeholders() {
        return BRACED.matcher(text)
                .results()
                .flatMap(found -> named(text, isFile, found).stream())
                .collect(Collectors.toSet());
    }

    String filled(Function<Placeholder, String> values) {
        return BRACED.matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(named(text, isFile, found)
                        .map(values)
                        .map(value -> found.group(3) == null ? value : inDoublePrecision(value))
                        .orElse(found.group(1) == null ? found.group() : "{" + found.group(1) + "}")));
    }

    /** Fortran's {gamma}d0, for a number that may have an exponent of its own. */
    private static String inDoublePrecision(String number) {
        return number.contains("e") ? number.replace('e', 'd') : number + "d0";
    }

    /** The placeholder that was matched; empty for doubled braces, and for a shell's ${VARIABLE}. */
    private static Optional<Placeholder> named(String text, boolean isFile, MatchResult found) {
        String word = found.group(2);
        Optional<Placeholder> known = Stream.of(Placeholder.values())
                .filter(placeholder -> placeholder.word().equals(word))
                .findFirst();
        if (word == null || known.isPresent() || text.startsWith("$", found.start() - 1)) {
            return known;
        }
        String nearest = Names.nearest(word, List.of(WORDS.split("\\|")));
        if (isFile && (word.length() <= SLIP || Names.distance(word.toLowerCase(Locale.ROOT), nearest) > SLIP)) {
            return Optional.empty();
        }
        throw new BadInputException("{" + word + "} is no placeholder; did you mean {" + nearest
                + "}? To pass it on as it stands, write {{" + word + "}}");
    }
}

package drvverify.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.language.names.NameAdvice;
import drvverify.language.names.QuantityNames;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Guesses at the claims that a sentence which cannot be read may have been meant as. The caller keeps those that parse. */
@API(status = INTERNAL)
public final class Rewording {
    /** A number that stands by itself, and so is not the 1 of "L1". */
    public static final Pattern NUMBER =
            Pattern.compile("(?<![\\w.^-])-?\\d(?:[\\d./]|,(?=\\d))*(?:[eE][-+]?\\d+)?%?(?<!\\.)(?![\\w])");

    /** A guess must keep these, or it would say something else. */
    private static final Pattern WEIGHTY = Phrase.pattern(
            "strictly|always|smaller|larger|less|more|greater|lower|higher|that|not|no|never|nowhere|neither|nor|none|or|without|non-.*|.*\\d.*|exact|baseline|computed|reconstructed|refined|initial|left|right|relative|error|order|above|below|times|minus|plus|than|for|x|t");

    /** Another quantity, a place or a unit, which a guess from the numbers alone would lose. */
    private static final Pattern SAYS_MORE = Pattern.compile(
            "\\b(?:the(?! (?:grid|mesh|resolution|same|order|range|interval|value))|that|times|x|t)\\b|\\d (?!and|to|or|with|within|give)[A-Za-z]");

    private static final Pattern VERB = Phrase.pattern(
            " (?:has|have|gives?|reaches|sits|comes?|goes|tends|approaches|becomes|gets|drops|shrinks|improves|will|was|shows|can|cannot|keeps)\\b.*");
    private static final Map<Pattern, String> BOUNDS = bounds();

    private Rewording() {}

    /** {@code text} has no leading "the", and nor have the results. The likeliest come first. */
    public static Stream<String> of(String text) {
        String spelt = Arrays.stream(text.split(" ")).map(Rewording::respelt).collect(Collectors.joining(" "));
        Stream<String> recut = cuts(spelt)
                .flatMap(cut -> subjects(cut.before())
                        .flatMap(subject -> predicates(cut.after()).map(predicate -> subject + " " + predicate)));
        return Stream.of(
                        Stream.of(spelt),
                        Stream.of(text, spelt)
                                .distinct()
                                .flatMap(Paraphrases::of)
                                .flatMap(plain -> Stream.concat(Stream.of(plain), withNames(plain))),
                        withNames(spelt),
                        recut,
                        withoutAWord(spelt),
                        withoutAWord(spelt).flatMap(Rewording::withoutAWord))
                .flatMap(guesses -> guesses);
    }

    private static String respelt(String word) {
        return word.length() < 5 || !word.matches("[a-z]+") || Advice.isKnown(word) || NameAdvice.isKnown(word)
                ? word
                : Advice.respelling(word).or(() -> NameAdvice.respelling(word)).orElse(word);
    }

    /** With the first name that is unknown replaced. */
    private static Stream<String> withNames(String text) {
        return Grammar.unknownName(text).stream()
                .flatMap(name -> names(name)
                        .map(other -> text.replaceFirst(Pattern.quote(name), Matcher.quoteReplacement(other))));
    }

    private static Stream<String> names(String unknown) {
        return Stream.concat(
                        NameAdvice.meant(unknown).stream(),
                        withoutAWord(unknown)
                                .flatMap(shorter ->
                                        QuantityNames.resolve(shorter).isListed()
                                                ? Stream.of(shorter)
                                                : NameAdvice.meant(shorter).stream()
                                                        .filter(name -> keepsWeight(shorter, name))))
                // A name that is mostly ours is no rewording of theirs.
                .filter(name -> name.split(" ", -1).length <= unknown.split(" ", -1).length + 2);
    }

    private static boolean keepsWeight(String written, String name) {
        return Arrays.stream(written.split(" "))
                .filter(WEIGHTY.asMatchPredicate())
                .allMatch(word -> name.contains(word.replace("computed", "baseline")));
    }

    private static Stream<Phrase.Split> cuts(String text) {
        Phrase phrase = new Phrase(text);
        return Stream.concat(
                phrase.splits(PredicateParser.START).stream().limit(1),
                phrase.splits(VERB).stream().map(cut -> new Phrase.Split(cut.before(), "", cut.separator())));
    }

    private static Stream<String> subjects(String written) {
        return Grammar.unknownName(written + " is 0").isEmpty()
                ? Stream.of(written)
                : withNames(written + " is 0").map(text -> text.replaceFirst(" is 0$", ""));
    }

    /** From its numbers, and from the words that say how they bound the subject. */
    private static Stream<String> predicates(String written) {
        if (SAYS_MORE.matcher(written).find()) {
            return Stream.empty();
        }
        List<String> numbers =
                NUMBER.matcher(written).results().map(MatchResult::group).toList();
        Optional<String> bound = BOUNDS.entrySet().stream()
                .filter(entry -> entry.getKey().matcher(written).find())
                .map(Map.Entry::getValue)
                .findFirst();
        if (written.matches(".* or (?!more|less|better|higher|lower).*")) {
            return Stream.empty();
        }
        if (numbers.size() == 1) {
            String is = written.matches(".*\\b(?:not|never|nowhere|no|cannot)\\b.*") ? "is not " : "is ";
            String verb = written.matches(".*\\b(?:order|rate)\\b.*") ? "converges at a rate of " : is;
            return bound.map(words -> Stream.of(verb + words + " " + numbers.get(0)))
                    .orElseGet(() ->
                            Stream.of(verb + "about " + numbers.get(0)).filter(any -> !written.contains("within")));
        }
        if (numbers.size() == 2 && !written.matches(".*(?:below|above|than).*")) {
            boolean isTolerance = numbers.stream().anyMatch(number -> number.endsWith("%"))
                    || written.matches(".*(?:\u00b1|\\+/?-|toleran|error|accura|within|give or take).*");
            int centre = numbers.get(0).endsWith("%") ? 1 : 0;
            return Stream.of(
                    isTolerance
                            ? "is " + numbers.get(centre) + " within " + numbers.get(1 - centre)
                            : "is between " + numbers.get(0) + " and " + numbers.get(1));
        }
        return numbers.isEmpty() ? trends(written) : Stream.empty();
    }

    private static Stream<String> trends(String written) {
        String never = written.matches(".*\\b(?:not|never|no|cannot)\\b.*") ? "never " : "";
        if (written.matches(".*\\b(?:than|strictly)\\b.*")) {
            return Stream.empty();
        }
        if (written.matches(".*(?:smaller|lower|shrink|improv|decreas|drop|down|converg).*")) {
            return Stream.of(never + "decreases");
        }
        if (written.matches(".*(?:larger|higher|bigger|increas|grow|\\bup\\b).*")) {
            return Stream.of(never + "increases");
        }
        return Stream.of("is constant")
                .filter(any -> never.isEmpty() && written.matches(".*(?:same|flat|unchanged|constant).*"));
    }

    private static Stream<String> withoutAWord(String text) {
        List<String> words = List.of(text.split(" "));
        return IntStream.range(0, words.size())
                .filter(i -> !WEIGHTY.matcher(words.get(i)).matches()
                        && !(i > 0 && NUMBER.matcher(words.get(i - 1)).matches())
                        && !Advice.isKnown(words.get(i))
                        && !NameAdvice.isKnown(words.get(i)))
                .mapToObj(i -> IntStream.range(0, words.size())
                        .filter(other -> other != i)
                        .mapToObj(words::get)
                        .collect(Collectors.joining(" ")));
    }

    private static Map<Pattern, String> bounds() {
        Map<Pattern, String> bounds = new LinkedHashMap<>();
        bounds.put(Phrase.pattern("at most|up to|or less|bounded by|maximum|<="), "at most");
        bounds.put(Phrase.pattern("at least|or more|or higher|or better|minimum|>="), "at least");
        bounds.put(Phrase.pattern("below|beneath|under|less|smaller|lower|<"), "below");
        bounds.put(Phrase.pattern("above|beyond|over|more|greater|larger|higher|exceed|>"), "above");
        return bounds;
    }
}

package drvverify.language.names;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Once;
import drvverify.gas.BadInputException;
import drvverify.io.Names;
import drvverify.measure.FlowVariable;
import drvverify.study.Subject;
import drvverify.study.quantity.Catalogue;
import drvverify.study.quantity.Measurement;
import drvverify.study.quantity.ProfileKind;
import drvverify.study.quantity.ProfileQuery;
import drvverify.study.quantity.QuantityTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Says what an unknown quantity may have meant. Only a respelling is put as "did you mean": it keeps the meaning. */
@API(status = INTERNAL)
public final class NameAdvice {
    private static final int MOST_CHOICES = 6;
    private static final int MOST_RELATED = 3;

    /** The share of the words of two names that they must have in common to be related. */
    private static final double LEAST_LIKENESS = 0.7;

    /** The closure gives refined positions and a reconstructed profile; either word may be said for the other. */
    private static final Map<String, String> TWINS =
            Map.of("refined", "reconstructed", "reconstructed", "refined", "sharpened", "reconstructed");

    /** A suggested name must not swap one word of a set for another, since that would change the meaning. */
    private static final List<Set<String>> RIVALS = List.of(
            Set.of("exact", "baseline", "reconstructed", "refined", "initial", "measured"),
            Set.of("left", "right"),
            Set.of("shock", "post-shock", "pre-shock", "contact", "fan"),
            Arrays.stream(FlowVariable.values())
                    .map(variable -> NameWords.words(variable.toString()).get(0))
                    .collect(Collectors.toSet()));

    private static final Once<Set<String>> VOCABULARY = new Once<>(NameAdvice::vocabulary);

    private NameAdvice() {}

    /** The complaint that one of our subjects has no such quantity. */
    static BadInputException unknown(Measurement measurement) {
        Subject subject = measurement.subject();
        String name = measurement.quantity().name();
        List<QuantityTable> own = Catalogue.tablesOf(subject);
        String advice = advice(candidates(name, Catalogue.namesOf(subject), Catalogue.hasProfiles(subject)));
        String elsewhere = Catalogue.TABLES.stream()
                .filter(table -> !own.contains(table) && table.names().contains(name))
                .findFirst()
                .map(table -> " (\"" + name + "\" is a quantity of " + table.subject() + ")")
                .orElse("");
        return new BadInputException(
                "unknown quantity of " + Catalogue.describe(subject) + " \"" + name + "\"; " + advice + elsewhere);
    }

    /** The names of a run's quantities that an unknown one may have been meant as, the likeliest first. */
    public static List<String> meant(String name) {
        return candidates(
                        name,
                        Catalogue.TABLES.stream()
                                .limit(2)
                                .flatMap(table -> table.names().stream())
                                .toList(),
                        true)
                .names;
    }

    private enum Likeness {
        RESPELT,
        FULLER,
        RELATED
    }

    /** {@code spelt} is the unknown name with its slips put right. */
    private record Candidates(Likeness likeness, List<String> names, String spelt) {}

    private static String advice(Candidates found) {
        return switch (found.likeness) {
            case RESPELT -> "did you mean " + Names.either(found.names) + "?";
            case FULLER ->
                (found.names.size() == 1
                                ? "the only name with these words is "
                                : NameWords.words(found.spelt).size() == 1
                                        ? "\"drv-verify steps " + found.spelt
                                                + "\" lists the names with that word, such as "
                                        : "say which: ")
                        + Names.either(found.names);
            case RELATED ->
                "no such thing is measured"
                        + (found.names.isEmpty() ? "" : ", but there is " + Names.either(found.names))
                        + "; \"drv-verify steps WORD\" searches the quantities";
        };
    }

    /** {@code withProfiles} adds the measures of profiles to the known names. */
    private static Candidates candidates(String name, List<String> known, boolean withProfiles) {
        Matcher place = PlaceWords.WORDING.matcher(name.replaceFirst(" at (?=[-+]?[\\d.]+$)", " at x = "));
        String where = place.find() ? " " + place.group() : "";
        Map<List<String>, String> names = new LinkedHashMap<>();
        Stream.concat(
                        known.stream().filter(one -> where.isEmpty()),
                        ProfileQuery.all()
                                .filter(query -> withProfiles
                                        && query.source()
                                                .filter(one -> one != ProfileKind.SNAPSHOT)
                                                .isPresent())
                                .map(ProfileQuery::toString)
                                .filter(one ->
                                        QuantityNames.resolve(one + where).isListed()))
                .forEach(one -> names.putIfAbsent(NameWords.words(one), one + where));
        String spelt = respelt(place.replaceFirst(""));
        List<String> words = NameWords.words(spelt);
        List<String> twin = words.stream()
                .map(word -> TWINS.getOrDefault(word, word))
                .sorted()
                .toList();

        String meant = names.getOrDefault(words, names.get(twin));
        if (meant != null) {
            return new Candidates(Likeness.RESPELT, List.of(meant), spelt);
        }
        List<String> fuller = fuller(words, names);
        if (!fuller.isEmpty()) {
            return new Candidates(Likeness.FULLER, fuller, spelt);
        }
        // A whole profile is no quantity to offer in place of another.
        names.values()
                .removeIf(one -> QuantityNames.resolve(one)
                        .query()
                        .filter(query ->
                                query.measure().needsPoint() && !query.place().isPoint())
                        .isPresent());
        return new Candidates(Likeness.RELATED, related(words, names), spelt);
    }

    /** The shortest names that have all the words. */
    private static List<String> fuller(List<String> words, Map<List<String>, String> names) {
        List<List<String>> all = names.keySet().stream()
                .filter(other -> !words.isEmpty() && other.containsAll(words))
                .toList();
        int shortest = all.stream().mapToInt(List::size).min().orElse(0);
        // For a single word, longer names are as likely to be meant as the shortest.
        return all.stream()
                .filter(other -> other.size() == shortest || words.size() == 1)
                .sorted(Comparator.comparingInt(List::size))
                .limit(MOST_CHOICES)
                .map(names::get)
                .toList();
    }

    private static List<String> related(List<String> words, Map<List<String>, String> names) {
        ToDoubleFunction<List<String>> likeness =
                other -> 2.0 * other.stream().filter(words::contains).count() / (words.size() + other.size());
        return names.keySet().stream()
                .filter(other -> likeness.applyAsDouble(other) >= LEAST_LIKENESS
                        && RIVALS.stream().noneMatch(rivals -> trades(rivals, words, other)))
                .sorted(Comparator.comparingDouble(likeness).reversed())
                .limit(MOST_RELATED)
                .map(names::get)
                .toList();
    }

    private static boolean trades(Set<String> rivals, List<String> words, List<String> other) {
        return words.stream()
                .anyMatch(word -> rivals.contains(word)
                        && !other.contains(word)
                        && !other.contains(TWINS.getOrDefault(word, word)));
    }

    /** With each slip of a letter or two put right. A word that some name has is never changed. */
    private static String respelt(String name) {
        return Arrays.stream(Names.key(name).split("-"))
                .map(word -> isKnown(word) ? word : respelling(word).orElse(word))
                .collect(Collectors.joining(" "));
    }

    /** Whether some name has the word. */
    public static boolean isKnown(String word) {
        return VOCABULARY.get().contains(word.toLowerCase(Locale.ROOT));
    }

    public static Optional<String> respelling(String word) {
        return Names.respelling(word, VOCABULARY.get());
    }

    private static Set<String> vocabulary() {
        return Stream.concat(
                        Stream.concat(
                                        Catalogue.TABLES.stream().flatMap(table -> table.names().stream()),
                                        ProfileQuery.all().map(ProfileQuery::toString))
                                .flatMap(one -> Arrays.stream(Names.key(one).split("-"))),
                        NameWords.otherWords())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}

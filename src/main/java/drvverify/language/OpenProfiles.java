package drvverify.language;

import drvverify.language.names.QuantityNames;
import drvverify.study.Run;
import drvverify.study.Series;
import drvverify.study.Subject;
import drvverify.study.quantity.Measurement;
import drvverify.study.quantity.Quantity;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the sentences that a statement may stand for when it names no profile, as in "the maximum density". */
final class OpenProfiles {
    private OpenProfiles() {}

    /** The scheme's comes first. There are none if every name is complete, or if one cannot be the scheme's. */
    static List<List<String>> meanings(
            String text, List<Comparison> comparisons, Subject subject, boolean withReconstruction) {
        Subject first =
                subject instanceof Series series ? series.members().get(0).subject() : subject;
        List<Name> names =
                comparisons.stream().flatMap(Comparison::names).distinct().toList();
        List<Name> open = names.stream()
                .filter(name -> new Measurement(first, name.quantity()).lacksAProfile())
                .toList();
        if (open.isEmpty()
                || !(first instanceof Run run)
                || completed(open, names, List.of("baseline"), run).isEmpty()) {
            return List.of();
        }
        Stream<List<String>> profiles =
                Stream.of(List.of("baseline"), List.of("exact"), List.of("reconstructed", "refined"));
        return profiles.limit(withReconstruction && run.isReconstructed() ? 3 : 2)
                .flatMap(words -> completed(open, names, words, run).stream())
                .map(completed -> sentences(text, comparisons, names, completed))
                .toList();
    }

    /** Each open name with its word. Empty if one has no such version, or if that is already another side of the comparison. */
    private static Optional<Map<Name, String>> completed(List<Name> open, List<Name> all, List<String> words, Run run) {
        Map<Name, String> chosen = new HashMap<>();
        for (Name name : open) {
            words.stream()
                    .filter(word -> {
                        Quantity quantity = QuantityNames.resolve(word + " " + name.text());
                        return !new Measurement(run, quantity).lacksAProfile()
                                && all.stream().map(Name::quantity).noneMatch(quantity::equals);
                    })
                    .findFirst()
                    .ifPresent(word -> chosen.put(name, word));
        }
        return Optional.of(chosen).filter(found -> found.size() == open.size());
    }

    /** In the writer's own words where the names stand in them whole, and otherwise a sentence for each comparison. */
    private static List<String> sentences(
            String text, List<Comparison> comparisons, List<Name> names, Map<Name, String> words) {
        Map<String, String> pieces =
                new TreeMap<>(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()));
        names.forEach(name -> pieces.putIfAbsent(
                name.written(),
                words.containsKey(name)
                        ? listed(
                                words.get(name) + " " + name.written(),
                                name.written().equals(name.text()))
                        : name.written()));
        Pattern any = Pattern.compile("(?<=^|the |\\()(?:"
                + pieces.keySet().stream().map(Pattern::quote).collect(Collectors.joining("|")) + ")(?![\\w-])");
        List<String> found = any.matcher(text).results().map(MatchResult::group).toList();
        if (words.keySet().stream().allMatch(name -> found.contains(name.written()))) {
            return List.of(any.matcher(text)
                    .replaceAll(piece -> Matcher.quoteReplacement(pieces.getOrDefault(piece.group(), piece.group()))));
        }
        Map<Expression, String> instead = new HashMap<>();
        words.forEach((name, word) -> instead.put(name, "the " + listed(word + " " + name.text(), true)));
        return comparisons.stream().map(new Wording(instead)::of).toList();
    }

    /** Only a whole name can be put in its listed words: "total mass" is also a part of "total mass drift". */
    private static String listed(String name, boolean isWhole) {
        Quantity quantity = QuantityNames.resolve(name);
        // "The error in the maximum" must keep its order of words, and its doubt.
        return isWhole && quantity.isListed() && !name.matches(".*\\b(?:error (?:in|of)|peak)\\b.*")
                ? quantity.name()
                : name;
    }
}

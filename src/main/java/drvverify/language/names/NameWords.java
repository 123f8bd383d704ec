package drvverify.language.names;

import drvverify.io.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reduces a name to its words, so that "the L1 error of the baseline density" meets "baseline density L1 error". */
final class NameWords {
    private static final Set<String> FILLERS =
            Set.of("the", "of", "in", "across", "solution", "profile", "value", "norm");

    /** Applied in order. A hyphen in a replacement makes one word of several. */
    private static final List<Map.Entry<Pattern, String>> SYNONYMS = List.of(
            same(
                    "total (?=(?:\\w+ )?(?:mass|momentum|energy) (?:drift|defect|relative change))|(?<=(?:drift|relative change) (?:of|in) the )total ",
                    ""),
            same("total ((?:\\w+ )?)mass", "$1integral density"),
            same("total ((?:\\w+ )?)momentum", "$1integral momentum"),
            same("(?:numerical|simulated|calculated)", "computed"),
            same("slope", "gradient"),
            same("on the (left|right)(?: side)?", "$1"),
            same("l ?(?:infinity|inf)|l ?\u221e", "max"),
            same("maximum|largest|greatest|highest|peak", "max"),
            same("minimum|smallest|least|lowest", "min"),
            same("average", "mean"),
            same("mean absolute", "mean l1"),
            same("rms|root mean square", "mean l2"),
            same("analytic(?:al)?|reference", "exact"),
            same("computed", "baseline"),
            same("reconstruction", "reconstructed"),
            same("location|radius", "position"),
            same("rarefaction(?: fan| wave)?|expansion (?:fan|wave)", "fan"),
            same("shock (?:wave|front)", "shock"),
            same("contact (?:discontinuity|wave|surface)", "contact"),
            same("between the (?:contact and the shock|shock and the contact)", "post shock"),
            same(
                    "between the (?:contact and the fan(?: tail)?|fan(?: tail)? and the contact)|behind the fan|post fan",
                    "post-fan"),
            same("behind the ((?:left |right )?)shock", "$1post shock"),
            same("ahead of the ((?:left |right )?)shock", "$1pre shock"),
            same("(post|pre) ?shock", "$1-shock"),
            same("(?<!-)(shock|contact|head|tail) velocity", "$1 speed"),
            same("compression ratio", "density ratio"),
            same("star (?:region|state)", "star"),
            same("number of (?:time )?steps", "step count"),
            same("([rs]) c ([rs])", "$1-c-$2"),
            same("total variation|tv", "total-variation"),
            same("sound speed|speed of sound", "sound-speed"),
            same("mach(?: number)?", "mach-number"),
            same("(?:specific )?internal energy", "internal-energy"),
            same("total energy", "total-energy"));

    private NameWords() {}

    /** The name's words in alphabetical order, with synonyms replaced and fillers dropped. */
    static List<String> words(String name) {
        String text = Names.key(name).replace('-', ' ');
        for (Map.Entry<Pattern, String> synonym : SYNONYMS) {
            text = synonym.getKey().matcher(text).replaceAll(synonym.getValue());
        }
        return Arrays.stream(text.split(" "))
                .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                .sorted()
                .toList();
    }

    /** The words that are understood though no name has them. */
    static Stream<String> otherWords() {
        return Stream.concat(
                        FILLERS.stream(),
                        SYNONYMS.stream()
                                .flatMap(synonym ->
                                        Arrays.stream(synonym.getKey().pattern().split("[^a-z]+"))))
                .filter(word -> word.length() > 1);
    }

    private static Map.Entry<Pattern, String> same(String wordings, String word) {
        return Map.entry(Pattern.compile("(?<![^ ])(?:" + wordings + ")(?:(?<= )|(?![^ ]))"), word);
    }
}

package drvverify.steps;

import drvverify.gas.BadInputException;
import drvverify.io.Numbers;
import drvverify.io.SchemeText;
import drvverify.language.Grammar;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A setting with the values that it takes in turn. */
record Sweep(Setting setting, List<String> values) {
    /** Reads "the CFL set to 0.2 and 0.4", "the schemes A and B" or "the HLL and HLLC fluxes". */
    static Sweep parse(String text) {
        String[] words = text.replaceFirst("^the ", "").split(" ", -1);
        // The longest name of a setting wins, at the start of the text or else at its end.
        for (int size = words.length - 1; size > 0; size--) {
            int rest = words.length - size;
            String head = String.join(" ", Arrays.copyOfRange(words, 0, size));
            String afterHead = String.join(" ", Arrays.copyOfRange(words, size, words.length));
            String tail = String.join(" ", Arrays.copyOfRange(words, rest, words.length));
            String beforeTail = String.join(" ", Arrays.copyOfRange(words, 0, rest));
            Optional<Sweep> sweep = Setting.find(head)
                    .map(setting -> of(setting, head, afterHead.replaceFirst("^(?:set to|of|=) ", "")))
                    .or(() -> Setting.find(tail).map(setting -> of(setting, tail, beforeTail)));
            if (sweep.isPresent()) {
                return sweep.get();
            }
        }
        if (text.contains(" set to ")) {
            Setting.named(text.replaceFirst("^the ", "").replaceFirst(" set to .*", ""));
        }
        throw new BadInputException(
                "\"" + text
                        + "\" names no setting; write, for example: 100 and 200 cells, the HLL and HLLC fluxes, or the CFL set to 0.2 and 0.4");
    }

    private static Sweep of(Setting setting, String name, String listed) {
        return new Sweep(
                setting, setting.equals(Setting.SCHEME) ? schemes(listed, name.endsWith("s")) : Grammar.listed(listed));
    }

    /** "And" may also join the parts of one scheme, so a list of such schemes has semicolons. */
    private static List<String> schemes(String listed, boolean isPlural) {
        if (listed.contains(";")) {
            return List.of(listed.strip().split(" ?; ?(?:and )?"));
        }
        if (!isPlural && listed.contains(" with ") && SchemeText.isSchemeOrParts(listed)) {
            return List.of(listed);
        }
        List<String> items = Grammar.listed(listed);
        for (int i = 1; i < items.size(); i++) {
            String joined = items.get(i - 1) + " and " + items.get(i);
            if (items.get(i - 1).contains(" with ") && SchemeText.isSchemeOrParts(joined)) {

                throw new BadInputException(
                        "\"" + joined + "\" may be one scheme or two; put semicolons between the schemes");
            }
        }
        return items;
    }

    /** What a legend calls the member with this value. */
    String label(String value) {
        if (Numbers.tryParse(value).isPresent()) {
            return isOfGrids() ? value + " cells" : setting.name() + " " + value;
        }
        // Alone, "none" would say nothing, and "exact" would be taken for the solution.
        return switch (value) {
            case "none", "no" -> "no " + setting.name();
            case "on", "off" -> setting.name() + " " + value;
            case "exact" -> value + " " + setting.name();
            default -> value;
        };
    }

    boolean isOfNumbers() {
        return values.stream().allMatch(value -> Numbers.tryParse(value).isPresent());
    }

    boolean isOfGrids() {
        return setting.equals(Setting.CELLS);
    }
}

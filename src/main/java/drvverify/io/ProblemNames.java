package drvverify.io;

import drvverify.gas.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that the field has for the bundled problems. */
final class ProblemNames {
    private static final Pattern TORO = Pattern.compile("toro(?:-test)?-?(\\d)");
    private static final Map<String, String> OTHERS = Map.of(
            "123",
            "toro-123",
            "double-rarefaction",
            "toro-123",
            "einfeldt",
            "toro-123",
            "blast",
            "woodward-colella",
            "interacting-blast",
            "woodward-colella",
            "two-interacting-blast",
            "woodward-colella",
            "woodward-colella-blast",
            "woodward-colella",
            "modified-sod",
            "sonic-sod",
            "stationary-contact",
            "still-contact");

    /** Toro's book numbers its tests in one way in Chapter 4, and in another from Chapter 6 on. */
    private static final Map<String, List<String>> BY_TOROS_NUMBER = Map.of(
            "1",
            List.of("sod", "sonic-sod"),
            "2",
            List.of("toro-123", "toro-123"),
            "3",
            List.of("left-blast", "left-blast"),
            "4",
            List.of("", "collision"),
            "5",
            List.of("collision", "still-blast"),
            "6",
            List.of("still-contact", "still-contact"),
            "7",
            List.of("moving-contact", "moving-contact"));

    private ProblemNames() {}

    /** Our name for one that no table has. Throws {@link BadInputException} if the field has it for two problems. */
    static String ours(String name) {
        String key = Names.key(name.replaceAll("['\u2019]s\\b", ""))
                .replace("-and-", "-")
                .replaceFirst("-(?:shock-tube|tube|test|problem)$", "")
                .replaceFirst("(?<=blast)-waves?$", "-wave");
        Matcher toro = TORO.matcher(key);
        List<String> tests = toro.matches() ? BY_TOROS_NUMBER.get(toro.group(1)) : null;
        if (tests == null) {
            String bare = key.replaceFirst("(?<=blast)-wave$", "");
            return key.equals("blast")
                    ? key
                    : OTHERS.getOrDefault(bare, bare.replaceFirst("(?<=sedov|noh)-blast$", ""));
        }
        if (!tests.get(0).equals(tests.get(1))) {
            throw new BadInputException("Toro's book has two tests of that number; write " + step(tests.get(0))
                    + " for that of Chapter 4, or " + step(tests.get(1)) + " for that of the later chapters");
        }
        return tests.get(0);
    }

    private static String step(String name) {
        return name.isEmpty() ? "\"the states (1, 0, 0.01) and (1, 0, 100)\"" : "\"the " + name + " problem\"";
    }
}

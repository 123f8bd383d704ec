package drvverify.steps;

import drvverify.drv.Closure;
import drvverify.gas.BadInputException;
import drvverify.io.Names;
import drvverify.io.Problems;
import drvverify.language.Rewording;
import drvverify.scheme.Flux;
import drvverify.scheme.Integrator;
import drvverify.scheme.Limiter;
import drvverify.scheme.Scheme;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the problem, the scheme and the settings that a sentence mentions, and words a step for each. */
final class SetupGuesses {
    private static final String VALUE = "(?:" + Rewording.NUMBER + "|[(\\[][^)\\]]*[)\\]])";
    private static final Pattern VALUES =
            Pattern.compile(VALUE + "(?:(?:,? and |, ?| to | then )(?:x ?= ?)?" + VALUE + ")*");
    private static final Pattern BOUNDARY =
            Pattern.compile("\\b(?:periodic|transmissive|reflecti(?:ng|ve)|outflow|fixed)\\b");
    private static final int LONGEST_NAME = 4;

    private SetupGuesses() {}

    static List<String> in(String step) {
        Optional<String> problem = phrases(step).filter(SetupGuesses::isProblem).findFirst();
        String rest = problem.map(name -> step.replace(name, " ")).orElse(step);
        return Stream.of(
                        problem
                                .map(name ->
                                        "the " + Problems.bundled().named(name).name() + " problem")
                                .stream(),
                        named(rest, List.of(Scheme.values()), "scheme"),
                        named(
                                rest,
                                Stream.of(Flux.values())
                                        .filter(flux -> flux != Flux.EXACT)
                                        .toList(),
                                "flux"),
                        named(
                                rest,
                                Stream.of(Limiter.values())
                                        .filter(limiter -> limiter != Limiter.NONE)
                                        .toList(),
                                "limiter"),
                        named(
                                rest,
                                Stream.of(Integrator.values())
                                        .filter(one -> one != Integrator.HANCOCK && !rest.contains("Euler equations"))
                                        .toList(),
                                "integrator"),
                        named(rest, rest.contains("closure") ? List.of(Closure.values()) : List.of(), "closure"),
                        BOUNDARY.matcher(rest.toLowerCase(Locale.ROOT))
                                .results()
                                .limit(1)
                                .map(kind -> kind.group() + " boundaries"),
                        VALUES.matcher(rest).results().flatMap(values -> setting(rest, values).stream()))
                .flatMap(steps -> steps)
                .toList();
    }

    private static boolean isProblem(String words) {
        try {
            return Problems.bundled().known(words).isPresent();
        } catch (BadInputException ambiguous) {
            return false;
        }
    }

    private static Stream<String> named(String text, List<?> choices, String kind) {
        Set<String> said =
                phrases(text).map(words -> Names.key(words).replace("-", "")).collect(Collectors.toSet());
        List<String> found = choices.stream()
                .map(String::valueOf)
                .filter(name -> said.contains(Names.key(name).replace("-", "")))
                .toList();
        List<String> whole = found.stream()
                .filter(name -> found.stream().noneMatch(other -> !other.equals(name) && other.contains(name)))
                .toList();
        return whole.isEmpty()
                ? Stream.empty()
                : Stream.of(
                        whole.size() == 1
                                ? "the " + whole.get(0) + " " + kind
                                : "it is run with the " + kind + " set to " + String.join(" and ", whole));
    }

    /** The values go with a setting that follows them at once, as "cells" does, or else with the last one named before them. */
    private static Optional<String> setting(String text, MatchResult values) {
        String before = text.substring(0, values.start());
        Optional<Setting> setting =
                text.substring(values.end()).matches("[ -](?:grid |uniform )?(?:cel+s?|points|zones|elements)\\b.*")
                        ? Optional.of(Setting.CELLS)
                        : phrases(before)
                                .filter(words -> Setting.find(words).isPresent())
                                .max(Comparator.comparingInt(
                                        words -> 100 * (before.lastIndexOf(words) + words.length()) + words.length()))
                                .flatMap(Setting::find);
        String listed = values.group().replace(" then ", " and ").replaceAll("x ?= ?", "");
        boolean isSeries = listed.matches("[^(\\[]*(?:,| and ).*");
        return setting.map(found -> isSeries && !found.values().startsWith("[")
                ? found.equals(Setting.CELLS)
                        ? "it is run on " + listed + " cells"
                        : "it is run with the " + found.name() + " set to " + listed
                : found.equals(Setting.CELLS) ? listed + " cells" : "the " + found.name() + " set to " + listed);
    }

    /** Every run of a few words, the longer first. */
    private static Stream<String> phrases(String text) {
        List<String> words = List.of(text.strip().split("[\\s,;:=]+"));
        return IntStream.iterate(LONGEST_NAME, size -> size > 0, size -> size - 1)
                .boxed()
                .flatMap(size -> IntStream.rangeClosed(0, words.size() - size)
                        .mapToObj(first -> String.join(" ", words.subList(first, first + size))));
    }
}

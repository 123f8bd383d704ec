package drvverify.steps;

import drvverify.io.Names;
import drvverify.language.Grammar;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what an undefined step may have been meant as. */
final class Suggestions {
    /** Beyond this unlikeness a sentence is no respelling of the step. */
    private static final double NEAR = 1.25;

    /** The rest of a longer step does not help to place it. */
    private static final int LONGEST = 300;

    private static final String PLOTS = "the report plots ";

    private static final String SEARCH = "\"drv-verify steps WORD\" searches the sentences and quantities";

    private Suggestions() {}

    static String forStep(String whole) {
        String step = whole.substring(0, Math.min(whole.length(), LONGEST));
        String lower = step.isEmpty() ? step : step.substring(0, 1).toLowerCase(Locale.ROOT) + step.substring(1);
        Optional<String> mended = Stream.of(
                        lower,
                        "the " + step,
                        "the " + lower,
                        step.replaceFirst("[.:;]$", ""),
                        step.replaceAll("[\\s\\h]+", " "),
                        step.replaceFirst("^(?:that|an?) ", "the "))
                .filter(StepPatterns.GLUE::understand)
                .findFirst();
        if (mended.isPresent()) {
            return "did you mean \"" + mended.get() + "\"?";
        }
        Optional<String> unsaid = Grammar.adviceOn(step);
        if (unsaid.isPresent()) {
            return unsaid.get();
        }
        if (lower.startsWith(PLOTS)) {
            return "the report can plot: "
                    + Vocabulary.sentences().stream()
                            .map(Sentence::form)
                            .filter(form -> form.startsWith(PLOTS))
                            .map(form -> form.substring(PLOTS.length()))
                            .collect(Collectors.joining("; "));
        }
        Sentence nearest = Collections.min(
                Vocabulary.sentences(), Comparator.comparingDouble(sentence -> unlikeness(step, sentence)));
        if (unlikeness(step, nearest) <= NEAR) {
            return "did you mean \"" + nearest.form() + "\", as in \"" + example(nearest) + "\"? " + SEARCH;
        }
        return "no sentence says that. A step sets something, as in \"Given the time set to 0.2\", or compares a quantity, as in"
                + " \"Then the shock speed is above the contact speed\"; " + SEARCH;
    }

    private static String example(Sentence sentence) {
        return sentence.example().lines().findFirst().orElseThrow();
    }

    /** By the form's fixed words, each against the nearest word of the step, and then by the example as a whole. */
    private static double unlikeness(String step, Sentence sentence) {
        List<String> words = List.of(step.split("\\s+"));
        String example = example(sentence).split(" ", 2)[1];
        double fixed = Arrays.stream(sentence.form().split("[\\s,]+"))
                .filter(word -> word.matches("[a-z]+") && !word.equals("the") && example.contains(word))
                .mapToDouble(word -> (double) Names.distance(word, Names.nearest(word, words)) / word.length())
                .average()
                .orElseGet(() -> !step.startsWith("the ")
                        ? 1
                        : Stream.of("is", "matches")
                                .mapToDouble(verb ->
                                        (double) Names.distance(verb, Names.nearest(verb, words)) / (verb.length() + 2))
                                .min()
                                .orElseThrow());
        return 2 * fixed + (double) Names.distance(step, example) / Math.max(step.length(), example.length());
    }
}

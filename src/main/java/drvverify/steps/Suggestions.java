package drvverify.steps;

import drvverify.cache.Once;
import drvverify.drv.Closure;
import drvverify.gas.BadInputException;
import drvverify.io.Names;
import drvverify.io.Problems;
import drvverify.language.Grammar;
import drvverify.language.Proposition;
import drvverify.language.Rewording;
import drvverify.study.Lab;
import drvverify.study.Run;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what a step that is not understood may have been meant as, in whole sentences that are, and that keep its numbers. */
final class Suggestions {
    private static final int MOST = 3;

    /** How many guesses are tried, so that the answer comes at once. */
    private static final int MOST_TRIED = 200;

    /** The rest of a longer step does not help to place it. */
    private static final int LONGEST = 300;

    private static final String TWO_SUBJECTS =
            "^(?:[Tt]he )?((?:\\w+ )*?)(\\w+) and (?:the )?(\\w+) (?:both )?(?:are|is|remain|stay)s? (.+)$";

    private static final String PLOTS = "the report plots ";

    private static final String SEARCH = "\"drv-verify steps WORD\" searches the sentences and quantities";

    private static final String IF_PROSE = "if the line is prose, begin it with another word or with #";

    /** It is never solved, and only tells which names a run has. */
    private static final Once<Run> ANY_TUBE = new Once<>(Suggestions::anyTube);

    private Suggestions() {}

    /** For a step that no sentence takes. */
    static String forStep(String whole) {
        String step = whole.substring(0, Math.min(whole.length(), LONGEST));
        if (lowerFirst(step).startsWith(PLOTS)) {
            return "the report can plot: "
                    + Vocabulary.sentences().stream()
                            .map(Sentence::form)
                            .filter(form -> form.startsWith(PLOTS))
                            .map(form -> form.substring(PLOTS.length()))
                            .collect(Collectors.joining("; "));
        }
        return offer(step)
                .orElseGet(() -> Grammar.adviceOn(step)
                        .map(advice -> "this cannot be said as it stands: " + advice)
                        .orElseGet(() -> cannotBeSaid(step)));
    }

    /** For a claim, without its "the", that is taken for one and cannot be read. */
    static BadInputException adding(BadInputException fault, String claim) {
        String step = "the " + claim.substring(0, Math.min(claim.length(), LONGEST));
        return new BadInputException(
                fault.getMessage()
                        + offer(step)
                                .or(() -> Optional.of(IF_PROSE).filter(any -> readsAsProse(step)))
                                .map(more -> "\n    " + more)
                                .orElse(""),
                fault);
    }

    private static Optional<String> offer(String step) {
        String tidy = step.replaceAll("[\\s\\h]+", " ").strip().replaceFirst("[.:;]$", "");
        String bare = tidy.replaceFirst("(?i)^(?:(?:we|I) (?:\\w+ )?that |that )?(?:the |an? |its )?", "");
        List<String> sentences =
                firstOf(step, Stream.of(tidy, lowerFirst(tidy), bare, "the " + bare, "the " + lowerFirst(bare)), 1);
        List<String> claims = List.of(tidy.replaceFirst(TWO_SUBJECTS, "the $1$2 is $4 and the $1$3 is $4")
                .split(",? (?:and|but) (?=the )", -1));
        if (claims.size() > 1 && claims.stream().allMatch(StepPatterns.GLUE::understand)) {
            return Optional.of(inTurn(claims));
        }

        if (sentences.isEmpty()) {
            sentences = firstOf(step, Rewording.of(lowerFirst(bare)).map(claim -> "the " + claim), MOST);
        }
        if (sentences.isEmpty()) {
            return asSetUp(step, tidy).map(Suggestions::inTurn);
        }
        return Optional.of(sentences.stream()
                        .flatMap(Suggestions::withProfiles)
                        .distinct()
                        .limit(MOST)
                        .toList())
                .filter(found -> !found.isEmpty())
                .map(found -> "did you mean " + Names.either(found) + "?");
    }

    /** The steps that would choose what the sentence mentions, unless it compares something. */
    private static Optional<List<String>> asSetUp(String step, String tidy) {
        if (tidy.matches(".*\\b(?:than|error|order|below|above|matches|within)\\b.*|.*(?:\u00b1|\\+/-).*")) {
            return Optional.empty();
        }
        List<String> steps = SetupGuesses.in(tidy);
        long settings = steps.stream()
                .map(one -> one.replaceFirst(" set to .*", ""))
                .distinct()
                .count();
        boolean fits = !steps.isEmpty()
                && settings == steps.size()
                && steps.stream().allMatch(StepPatterns.GLUE::understand)
                && keepsNumbers(step, String.join(" ", steps));
        return fits ? Optional.of(steps) : Optional.empty();
    }

    private static String inTurn(List<String> steps) {
        return "did you mean " + steps.stream().map(one -> "\"" + one + "\"").collect(Collectors.joining(" and then "))
                + "?";
    }

    static boolean lacksOnlyAProfile(Proposition claim) {
        return claim.hasMeaningFor(ANY_TUBE.get());
    }

    /** A suggestion must not lead to a second question. */
    private static Stream<String> withProfiles(String step) {
        try {
            List<String> complete = Proposition.parse(step.replaceFirst("^the ", ""), Grammar.bundledTables(), Map.of())
                    .completions(ANY_TUBE.get());
            return complete.isEmpty() ? Stream.of(step) : complete.stream();
        } catch (BadInputException noClaim) {
            return Stream.of(step);
        }
    }

    private static Run anyTube() {
        Setup setup = new Setup();
        setup.problem.named(Problems.bundled().named("sod"));
        return new Lab().run(setup.simulation(), setup.method(Closure.ADAPTIVE));
    }

    private static List<String> firstOf(String step, Stream<String> guesses, int most) {
        return guesses.limit(MOST_TRIED)
                .distinct()
                .filter(guess -> !guess.equals(step)
                        && keepsNumbers(step, guess)
                        && withProfiles(guess).anyMatch(StepPatterns.GLUE::understand))
                .limit(most)
                .toList();
    }

    private static boolean keepsNumbers(String step, String guess) {
        return Rewording.NUMBER.matcher(step).results().allMatch(number -> guess.contains(number.group()));
    }

    private static boolean readsAsProse(String step) {
        return step.matches(".*(?:\\p{L}, \\p{L}.*|\\p{L}[.,])");
    }

    private static String cannotBeSaid(String step) {
        return "this cannot be said as it stands. A step sets something, as in \"Given the time set to 0.2\", or compares a quantity, as in \"Then the shock speed is above the contact speed\"; "
                + SEARCH + (readsAsProse(step) ? "; " + IF_PROSE : "");
    }

    private static String lowerFirst(String text) {
        return text.isEmpty() || text.matches("\\p{Lu}\\p{Lu}.*")
                ? text
                : text.substring(0, 1).toLowerCase(Locale.ROOT) + text.substring(1);
    }
}

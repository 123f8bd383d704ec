package drvverify.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.io.ExpectedValues;
import drvverify.report.Check;
import drvverify.study.Series;
import drvverify.study.Subject;
import drvverify.study.quantity.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A parsed sentence of a claim. On a series it must hold for every member, unless it speaks of the whole series, as an order of convergence does. */
@API(status = INTERNAL)
public final class Proposition {
    private static final int MAX_LENGTH = 1000;
    private static final Pattern GRIDS =
            Phrase.pattern(",? (?:on|over|with) ((?:\\d[^ ]*,? )+?(?:and )?\\d[^ ]*) cells\\b");
    private static final Pattern OVER_TIME = Phrase.pattern(" (?:stays?|remains?|always) ");

    private final String text;
    private final List<Comparison> comparisons;

    /** The cell counts that the sentence itself lists, as they are written; empty if it lists none. */
    private final String grids;

    /** Whether a named run may turn out to be the present one. */
    private final boolean mayRepeat;

    private Proposition(String text, List<Comparison> comparisons, String grids, boolean mayRepeat) {
        this.mayRepeat = mayRepeat;
        this.text = text;
        this.comparisons = comparisons;
        this.grids = grids;
    }

    /** {@code named} holds the earlier subjects that the statement may refer to. */
    public static Proposition parse(String written, ExpectedValues expected, Map<String, Subject> named) {
        if (written.length() > MAX_LENGTH) {
            throw new BadInputException(
                    "a statement may have up to " + MAX_LENGTH + " characters, and this has " + written.length());
        }
        String text = written.strip().replaceAll("[\\s\\h]+", " ").replaceFirst("(?<=[^.])\\.$", "");
        Optional<Phrase.Split> grids = new Phrase(text).splits(GRIDS).stream().findFirst();
        String rest = grids.map(split -> split.before() + " " + split.after()).orElse(text);
        List<Comparison> comparisons = new StatementParser(new ExpressionParser(expected, named)).parse(rest);
        return new Proposition(
                text,
                comparisons,
                grids.map(found -> found.separator().replaceAll("^\\D+| cells$", ""))
                        .orElse(""),
                false);
    }

    /** For a scenario that did change a setting after naming a run, as a sweep through the default value does. */
    public Proposition allowingRepeats() {
        return new Proposition(text, comparisons, grids, true);
    }

    /** Every quantity that it names. */
    public Stream<Quantity> quantities() {
        return comparisons.stream()
                .flatMap(Comparison::expressions)
                .flatMap(Expression::all)
                .flatMap(part -> part instanceof Name name ? Stream.of(name.quantity()) : Stream.empty());
    }

    /** Whether every word of it is known. */
    boolean isUnderstood() {
        return comparisons.stream().flatMap(Comparison::expressions).allMatch(expression -> expression.unread() == 0);
    }

    public Check check(Subject subject) {
        return check(subject, UnaryOperator.identity());
    }

    /** The first comparison that fails, or else the last. Each subject is measured through its replacement. */
    public Check check(Subject subject, UnaryOperator<Subject> replacement) {
        List<Trial> trials = new ArrayList<>();
        for (Subject one : subjects(subject)) {
            comparisons.forEach(comparison -> trials.addAll(Trial.all(comparison, one, grids, replacement)));
        }
        if (!mayRepeat && trials.stream().allMatch(Trial::isCircular)) {
            throw new BadInputException(
                    "the " + comparisons.get(0).subject().text()
                            + " is compared with itself; change a setting after \"this is called\", and name the other run, as in: that of \"coarse\"");
        }
        Trial shown =
                trials.stream().filter(trial -> !trial.holds()).findFirst().orElse(trials.get(trials.size() - 1));
        return shown.check(
                trials, OVER_TIME.matcher(text).find() ? List.of("it is judged at the final time only") : List.of());
    }

    private List<Subject> subjects(Subject subject) {
        if (grids.isEmpty()) {
            return List.of(subject);
        }
        Stream<Subject> singles = subject instanceof Series series
                ? series.members().stream()
                        .map(Series.Member::subject)
                        .limit(series.isOfGrids() ? 1 : Series.MAX_MEMBERS)
                : Stream.of(subject);
        return singles.<Subject>map(single -> Series.ofGrids(single, Grammar.listed(grids)))
                .toList();
    }
}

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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A parsed sentence of a claim. On a series it must hold for every member, unless it speaks of the whole series, as an order of convergence does. */
@API(status = INTERNAL)
public final class Proposition {
    private static final int MAX_LENGTH = 1000;
    private static final Pattern GRIDS =
            Phrase.pattern(",? (?:on|over|with) ((?:\\d[^ ]*,? )+?(?:and )?\\d[^ ]*) cells\\b");
    private static final Pattern NEVER_BEYOND = Phrase.pattern(" never (?!(?:de|in)crease)");
    private static final Pattern OVER_TIME = Phrase.pattern(" (?:stays?|remains?|always) ");

    /** One sentence, unless it is another's meaning spelt out in several. */
    private final List<String> sentences;

    private final StatementParser parser;
    private final List<Comparison> comparisons;

    /** The cell counts that the sentence itself lists, as they are written; empty if it lists none. */
    private final String grids;

    /** Whether a named run may turn out to be the present one. */
    private final boolean mayRepeat;

    /** Whether a name with no profile may mean the reconstruction. */
    private final boolean mayMeanReconstruction;

    private Proposition(
            List<String> sentences,
            StatementParser parser,
            List<Comparison> comparisons,
            String grids,
            boolean mayRepeat,
            boolean mayMeanReconstruction) {
        this.mayMeanReconstruction = mayMeanReconstruction;
        this.mayRepeat = mayRepeat;
        this.sentences = sentences;
        this.parser = parser;
        this.comparisons = comparisons;
        this.grids = grids;
    }

    /** {@code named} holds the earlier subjects that the statement may refer to. */
    public static Proposition parse(String written, ExpectedValues expected, Map<String, Subject> named) {
        if (written.length() > MAX_LENGTH) {
            throw new BadInputException(
                    "a statement may have up to " + MAX_LENGTH + " characters, and this has " + written.length());
        }
        String text = written.strip()
                .replaceAll("[\\s\\h]+", " ")
                .replaceFirst("(?<=[^.])\\.$", "")
                .replaceAll("(?<=\\d) ?(?:%|per ?cent\\b)(?=(?:[^\"]*\"[^\"]*\"){0,20}[^\"]*$)", "%");
        Optional<Phrase.Split> grids = new Phrase(text).splits(GRIDS).stream().findFirst();
        String rest = grids.map(split -> split.before() + " " + split.after()).orElse(text);
        StatementParser parser = new StatementParser(new ExpressionParser(expected, named));
        String plain = Paraphrases.certain(rest.strip())
                .filter(parser::reads)
                .findFirst()
                .orElse(rest.strip());
        return new Proposition(
                List.of(plain),
                parser,
                parser.parse(plain),
                grids.map(found -> found.separator().replaceAll("^\\D+| cells$", ""))
                        .orElse(""),
                false,
                true);
    }

    /** For a scenario that did change a setting after naming a run, as a sweep through the default value does. */
    public Proposition allowingRepeats() {
        return new Proposition(sentences, parser, comparisons, grids, true, mayMeanReconstruction);
    }

    /** For a scenario that has said nothing of a reconstruction. */
    public Proposition ofTheSchemeOrExact() {
        return new Proposition(sentences, parser, comparisons, grids, mayRepeat, false);
    }

    /** Every quantity that it names. */
    public Stream<Quantity> quantities() {
        return comparisons.stream().flatMap(Comparison::names).map(Name::quantity);
    }

    /** Whether every word of it is known. */
    public boolean isUnderstood() {
        return comparisons.stream().allMatch(Comparison::isUnderstood);
    }

    /** The same grids, with other sentences. */
    Proposition reworded(List<String> others) {
        return new Proposition(
                others,
                parser,
                others.stream()
                        .flatMap(sentence -> parser.parse(sentence).stream())
                        .toList(),
                grids,
                mayRepeat,
                mayMeanReconstruction);
    }

    /** What it may stand for if it names no profile; nothing otherwise. */
    List<Proposition> withProfiles(Subject subject) {
        return OpenProfiles.meanings(sentences.get(0), comparisons, subject, mayMeanReconstruction).stream()
                .map(this::reworded)
                .toList();
    }

    /** Whether names that are not listed can all be completed with a profile of this subject. */
    public boolean hasMeaningFor(Subject subject) {
        return withProfiles(subject).stream().anyMatch(Proposition::isUnderstood);
    }

    Optional<String> unknownName() {
        return comparisons.stream()
                .flatMap(Comparison::names)
                .filter(name -> name.unread() > 0)
                .map(Name::written)
                .findFirst();
    }

    /** Itself with each profile that it may mean of such a subject, as steps; none if it leaves no profile open. */
    public List<String> completions(Subject subject) {
        return withProfiles(subject).stream()
                .filter(one -> one.sentences.size() == 1)
                .map(one -> one.quoted().replaceAll("^\"|\"$", ""))
                .toList();
    }

    List<Doubt> doubts() {
        return comparisons.stream().flatMap(Doubt::of).toList();
    }

    /** As a step would have it. */
    String quoted() {
        return sentences.stream()
                .map(sentence -> "\"" + (sentence.matches("(?:the |twice |half |[(\\d]).*") ? "" : "the ") + sentence
                        + (grids.isEmpty() ? "" : " on " + grids + " cells") + "\"")
                .collect(Collectors.joining(" and "));
    }

    /** Throws {@link BadInputException} if it has several meanings that differ here, and the manual gives none of them. */
    public Check check(Subject subject) {
        return Meanings.judge(this, subject);
    }

    /** By its first meaning alone. Each subject is measured through its replacement. */
    public Check check(Subject subject, UnaryOperator<Subject> replacement) {
        return withProfiles(subject).stream().findFirst().orElse(this).checkAsTaken(subject, replacement);
    }

    /** The first comparison that fails, or else the last. */
    Check checkAsTaken(Subject subject, UnaryOperator<Subject> replacement) {
        List<Trial> trials = new ArrayList<>();
        for (Subject one : subjects(subject)) {
            comparisons.forEach(comparison -> trials.addAll(Trial.all(comparison, one, grids, replacement)));
        }
        boolean isCircular = trials.stream().allMatch(Trial::isCircular);
        if (isCircular && !mayRepeat) {
            throw new BadInputException(
                    "the " + comparisons.get(0).subject().text()
                            + " is compared with itself; name another scheme or grid on one side, or change a setting after \"this is called\", and name the other run, as in: that of \"coarse\"");
        }
        List<String> warnings = new ArrayList<>();
        if (isCircular) {
            warnings.add("the named run is the present one, so the "
                    + comparisons.get(0).subject().text() + " is compared with itself");
        }
        if (speaksOfAllTimes()) {
            warnings.add(
                    "this is judged at the final time only, and not throughout the run; to say so, write \"is\" or \"is not\"");
        }
        return Trial.deciding(trials).check(trials).warning(warnings);
    }

    /** "Never" is said along x of a whole profile, but of one point it can only be said of time. */
    private boolean speaksOfAllTimes() {
        return quantities()
                .flatMap(quantity -> quantity.query().stream())
                .anyMatch(query -> OVER_TIME.matcher(sentences.get(0)).find()
                        || (query.place().isPoint()
                                && NEVER_BEYOND.matcher(sentences.get(0)).find()));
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

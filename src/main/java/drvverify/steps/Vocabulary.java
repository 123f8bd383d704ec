package drvverify.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.MethodPart;
import drvverify.io.Problems;
import drvverify.language.Grammar;
import drvverify.measure.FlowVariable;
import drvverify.study.Quantities;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Everything that a scenario can say, read from the step classes themselves. */
public final class Vocabulary {
    static final List<Class<?>> STEP_CLASSES = List.of(
            SetupSteps.class,
            SchemeSteps.class,
            SeriesSteps.class,
            SubjectSteps.class,
            SolverSteps.class,
            ClaimSteps.class,
            AccuracySteps.class,
            PlotSteps.class,
            SeriesPlotSteps.class);

    private static final Pattern WITH_SETTING = Pattern.compile(
            "(?:the (.+?) (?:is )?set to|(?:an? (?!Burgers|wall)|(?!the |for |we |instead |this |it )(?=[^\\d][^=]*=))(.+?)(?: of| ?=)) ?.+");
    private static final Pattern WITH_STATEMENT = Pattern.compile(
            "(?:we cannot confirm that |instead |.* random problems with seed \\S+ (?:searched .*?: )?)?the (?!reading that |report plots |results [-+\\d]|snapshots? |quantities match|states?\\b|density .* with velocity |\\S+ (?:scheme|closure|detector)$|(?!.* (?:is|matches) ).* problem(?: \\S+ \\S+ cells)?$)(.+)");

    private Vocabulary() {}

    public static String text() {
        return text(List.of());
    }

    /** The listing of the entries that have all these words; empty if there are none. */
    @API(status = INTERNAL)
    public static String text(List<String> words) {
        return Listing.text(Stream.concat(sections().stream(), Stream.of(problems()))
                .map(section -> section.about(words))
                .toList());
    }

    /** The page docs/steps.md. */
    @API(status = INTERNAL)
    public static String markdown() {
        return Listing.markdown(sections());
    }

    private static List<Listing.Section> sections() {
        List<String> fields =
                Arrays.stream(FlowVariable.values()).map(String::valueOf).toList();
        Stream<Listing.Section> grammar = Stream.of(
                new Listing.Section(
                        "Sentences",
                        "After Given, When, Then, And or But.",
                        sentences().stream()
                                .map(sentence -> new Listing.Entry(
                                        List.of(sentence.form()), sentence.meaning(), sentence.example()))
                                .toList()),
                Listing.Section.of(
                        "Statements",
                        "Q is a quantity or an expression. Of a series, a statement must hold for each member.",
                        Grammar.STATEMENTS),
                Listing.Section.of("Expressions", "What Q and X can be.", Grammar.EXPRESSIONS),
                Listing.Section.of(
                        "Measures of a profile",
                        "PROFILE is exact, baseline (or computed), reconstructed or initial. A snapshot takes the baseline's place, and may go unnamed."
                                + " VARIABLE is one of: " + String.join(", ", fields) + "."
                                + " A measure may be confined: between x = A and x = B, for x < A, for x > A, left of x = A, right of x = A."
                                + " An error or an overshoot may be \"relative\": divided by the same measure of the size of the exact solution.",
                        Grammar.PROFILE_MEASURES),
                Listing.Section.of(
                        "Settings",
                        "",
                        Setting.ALL.stream()
                                .map(setting -> List.of(setting.name(), setting.values()))
                                .toList()));
        return Stream.concat(
                        grammar,
                        Quantities.all().stream()
                                .map(quantities -> new Listing.Section(
                                        "Quantities of " + quantities.subject(),
                                        "",
                                        quantities.namesByMeaning().entrySet().stream()
                                                .map(entry -> new Listing.Entry(entry.getValue(), entry.getKey(), ""))
                                                .toList())))
                .toList();
    }

    private static Listing.Section problems() {
        return new Listing.Section(
                "Problems",
                "",
                List.of(new Listing.Entry(
                        List.copyOf(Problems.bundled().names()), "and those of your own problems.csv", "")));
    }

    /** Whether a text that fits the pattern of a step also names only what we know, as prose would not. */
    static boolean understands(String step) {
        if (StepPatterns.isOf(SchemeSteps.class, step)) {
            return step.matches(".*(?:cell.average.*|point values|proportional to .*|time step .*d[xt].*)")
                    || SchemeSteps.namesAScheme(step);
        }
        if (StepPatterns.isOf(AccuracySteps.class, step)) {
            return step.matches(".* (?:density|velocity|pressure|energy|momentum|table)\\b.* match.*");
        }
        if (step.matches(
                        "the (?:domain|interface|diaphragm|(?:final |end )?time|gamma|CFL(?: number)?) (?:of|at|from|[-\\[\\d]).*|.* shock tube(?: \\S+ \\S+ cells)?|the Toro\\S* test \\d.*")
                && !step.matches(".* (?:is|matches) .*")) {
            return true;
        }
        if (step.matches("(?:twice |half |\\S*\\d\\S* (?:times|of|\\*) |\\().*")) {
            return Grammar.isStatement(step, Grammar.bundledTables());
        }
        if (step.startsWith("the method without ")) {
            return Stream.of(MethodPart.values()).anyMatch(part -> step.endsWith(part.toString()));
        }
        Matcher found = WITH_SETTING.matcher(step);
        if (found.matches()) {
            return Setting.find(found.group(1) != null ? found.group(1) : found.group(2))
                    .isPresent();
        }
        if (found.usePattern(WITH_STATEMENT).matches()) {
            return Grammar.isStatement(found.group(1).split(ClaimSteps.COPY, 2)[0], Grammar.bundledTables());
        }
        return !step.matches("\\D+ cells")
                && (!step.matches("(?:it is (?:run|solved)|we (?:run|solve) it) .*")
                        || step.matches(".*(?:\\d|schemes|closures|these).*"));
    }

    static List<Sentence> sentences() {
        return STEP_CLASSES.stream()
                .flatMap(glue -> Arrays.stream(glue.getMethods())
                        .filter(method -> method.isAnnotationPresent(Sentence.class))
                        .sorted(Comparator.comparing(Vocabulary::order)))
                .map(method -> method.getAnnotation(Sentence.class))
                .toList();
    }

    /** Reflection lists methods in no fixed order; the short, basic sentences come first. */
    private static String order(Method step) {
        String form = step.getAnnotation(Sentence.class).form();
        return String.format(Locale.ROOT, "%03d%s", form.length(), form);
    }
}

package drvverify.steps.lint;

import drvverify.steps.lint.Keywords.Kind;
import drvverify.steps.lint.Keywords.Opening;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gherkin takes any line that it does not know, under a heading, for prose. This finds the steps, headings, rows and
 * tags among such lines. Prose is told from them by what it says and by its shape: it runs on from line to line, and
 * ends in punctuation.
 */
final class ProseSlips {
    private static final String IF_PROSE = " (If the line is prose, reword it or begin it with #.)";

    private static final Pattern SETTING = Pattern.compile("(?!the )[^=]+= ?([^\\s,]+).*");

    private final Prose prose;
    private final Keywords keywords;
    private final KnownSteps steps;
    private final Set<String> stepsRun;
    private final boolean holdsSteps;

    /** {@code stepsRun} are the texts of the real steps that the prose may merely repeat. */
    ProseSlips(Prose prose, Keywords keywords, KnownSteps steps, Set<String> stepsRun) {
        this.steps = steps;
        this.prose = prose;
        this.keywords = keywords;
        this.stepsRun = stepsRun;
        holdsSteps = prose.section().holdsSteps();
    }

    Stream<Slip> all() {
        return Stream.concat(first().stream(), table().stream());
    }

    private Optional<Slip> first() {
        Optional<Slip> first = Optional.empty();
        boolean slipBelow = false;
        // From the end, since a line runs on into the next only if that one is prose.
        for (int i = prose.lines().size() - 1; i >= 0; i--) {
            Optional<String> cause = prose.text(i).isEmpty()
                    ? Optional.empty()
                    : cause(i, !slipBelow && prose.isContinued(i), first.isPresent());
            long line = prose.lines().get(i).number();
            slipBelow = cause.isPresent();
            first = slipBelow ? Optional.of(new Slip(line, cause.orElseThrow() + IF_PROSE)) : first;
        }
        return first;
    }

    private Optional<String> cause(int i, boolean runsOn, boolean swallowsMore) {
        return row(i).or(() -> heading(i, swallowsMore))
                .or(() -> runsOn
                        ? Optional.empty()
                        : step(i).or(() -> bareStep(i)).or(() -> tags(i)))
                .or(() -> unknownSteps(i));
    }

    private Optional<String> row(int i) {
        String text = prose.text(i);
        return Optional.of("the row must begin with \"|\".")
                .filter(cause -> prose.section().kind() == Kind.EXAMPLES
                        && text.matches(".*(\\s\\|\\s.*|\\|)")
                        && !text.startsWith("|"));
    }

    /** A table in a description is for people, unless it stands under what was meant as a heading of examples. */
    private Optional<Slip> table() {
        boolean markdown = prose.lines().stream().anyMatch(line -> line.text().matches("\\|[\\s:|]*--[-\\s:|]*"));
        boolean amongSteps =
                holdsSteps || IntStream.range(0, prose.lines().size()).anyMatch(i -> opensWith(i, Kind.THEN));
        return IntStream.range(
                        0,
                        markdown || prose.section().kind() == Kind.EXAMPLES
                                ? 0
                                : prose.lines().size())
                .filter(i -> isRow(prose.text(i)) && (prose.text(i).matches("\\|\\s.*") || isRow(prose.text(i + 1))))
                .mapToObj(i -> new Slip(
                        prose.lines().get(i).number(),
                        "the table belongs to nothing, so its rows do not run; to run, it must follow a step or \""
                                + keywords.usual(Kind.EXAMPLES) + "\"",
                        (holdsSteps && prose.section().steps().isEmpty())
                                || (amongSteps
                                        && keywords.heading(prose.text(i - 1)).isPresent())))
                .findFirst();
    }

    private static boolean isRow(String text) {
        return text.matches("\\|.+\\|");
    }

    private Optional<String> heading(int i, boolean swallowsMore) {
        return keywords.heading(prose.text(i))
                .filter(heading -> !heading.isRight())
                .filter(heading -> (swallowsMore && (heading.hasColon() || !prose.continues(i)))
                        || (!prose.continues(i) && (isScenario(heading) || isRule(heading, i))))
                .map(Opening::complaint);
    }

    /** "Example" also opens a scenario, but is too common a word to judge by. */
    private boolean isScenario(Opening heading) {
        return (heading.kind() == Kind.OUTLINE || heading.keyword().equals(keywords.usual(Kind.SCENARIO)))
                && (heading.hasColon() || (prose.section().kind() == Kind.BACKGROUND && heading.typos() == 0));
    }

    /** Whether the line is a mistyped Rule heading. No step would be lost, but the scenarios would count towards the wrong statement. */
    private boolean isRule(Opening heading, int i) {
        long column = prose.lines().get(i).indent() + 1L;
        boolean setOutAsRule =
                column > column(prose.section()) - (prose.section().kind() == Kind.RULE ? 1 : 0)
                        && prose.next()
                                .filter(next -> next.kind() != Kind.RULE && column(next) > column)
                                .isPresent();
        return heading.kind() == Kind.RULE
                && !holdsSteps
                && (setOutAsRule || (heading.hasColon() && heading.typos() == 0));
    }

    private static long column(Section section) {
        return section.heading().getColumn().orElse(1L);
    }

    private Optional<String> step(int i) {
        return stepOpenings(i).stream()
                .filter(opening -> isStep(opening, i))
                .findFirst()
                .map(this::complaint);
    }

    private boolean isStep(Opening opening, int i) {
        String text = prose.section().filledIn(opening.rest());
        if (opening.written().equalsIgnoreCase("the") && !text.matches("(the|we|for|instead|this) .*")) {
            // One letter from "Then", but the article.
            return false;
        }
        if (prose.lines().get(i).isPunctuated()) {
            return steps.understand(text.replaceFirst("[.;,]$", ""))
                    && holdsSteps
                    && opening.typos() == 0
                    && !prose.continues(i);
        }
        if (steps.understand(text)) {
            return true;
        }
        // A second mistake, in the step itself, must not hide the first.
        if (prose.continues(i)
                || opening.gap().isEmpty()
                || !Character.isLetter(opening.written().charAt(0))) {
            return false;
        }
        return holdsSteps
                ? opening.typos() == 0 || (opening.isGarbled() && opening.typos() == 1) || steps.match(text)
                : opening.kind() == Kind.GIVEN && opening.typos() == 0 && steps.match(text);
    }

    /** A step with no keyword, or with a bullet for one. */
    private Optional<String> bareStep(int i) {
        String text = prose.section().filledIn(prose.text(i)).replaceFirst("^[-*\u2022\\h\\p{Cf}]+", "");
        boolean capital = text.startsWith("The ");
        String step = capital ? "t" + text.substring(1) : text;
        boolean repeats = (capital || prose.continues(i)) && stepsRun.contains(step);
        if (prose.lines().get(i).isPunctuated()
                || repeats
                || isRemarkOnSetting(step)
                || (!holdsSteps && (capital || prose.isListed(i)))
                || !steps.understand(step)) {
            return Optional.empty();
        }
        return Optional.of(holdsSteps ? noKeyword(keywords) : outside());
    }

    /** "gamma = 5/3" is a step, but is also how one describes a feature, or a scenario whose steps give that value. */
    private boolean isRemarkOnSetting(String text) {
        Matcher setting = SETTING.matcher(text);
        if (!setting.matches()) {
            return false;
        }
        Pattern value = Pattern.compile("(?<!\\S)" + Pattern.quote(setting.group(1)) + "(?!\\S)");
        return !holdsSteps || text.contains(" the ") || stepsRun.stream().anyMatch(value.asPredicate());
    }

    /** "Given" with a "Then" under it is a scenario, whatever its steps say. */
    private Optional<String> unknownSteps(int i) {
        boolean scenario = !prose.continues(i)
                && opensWith(i, Kind.GIVEN)
                && IntStream.iterate(
                                i + 1,
                                below -> stepOpenings(below).stream().anyMatch(Opening::isRight),
                                below -> below + 1)
                        .anyMatch(below -> opensWith(below, Kind.THEN));
        return scenario ? Optional.of(outside()) : Optional.empty();
    }

    /** A first tag without its "@" takes the others with it, and then a selection by tags misses the scenario. */
    private Optional<String> tags(int i) {
        return Optional.of("every tag must begin with \"@\".")
                .filter(cause -> !holdsSteps
                        && !prose.continues(i)
                        && i == prose.lines().size() - 1
                        && prose.text(i).matches("[\\p{Ll}\\d][\\w.-]*(\\h+@\\S*[^\\s.])+"));
    }

    private boolean opensWith(int i, Kind kind) {
        return stepOpenings(i).stream().anyMatch(opening -> opening.isRight() && opening.kind() == kind);
    }

    private List<Opening> stepOpenings(int i) {
        return keywords.openings(prose.text(i)).stream()
                .filter(opening -> opening.kind().isStep())
                .toList();
    }

    private String complaint(Opening step) {
        return step.isRight() ? outside() : step.complaint();
    }

    static String noKeyword(Keywords keywords) {
        return "the step has no keyword; begin it with \""
                + keywords.usual(Kind.GIVEN).strip() + "\", \""
                + keywords.usual(Kind.THEN).strip() + "\" or \""
                + keywords.usual(Kind.AND).strip() + "\".";
    }

    private String outside() {
        return "the step stands outside any scenario, so it would not run; is a line \"" + keywords.usual(Kind.SCENARIO)
                + "\" or \"" + keywords.usual(Kind.BACKGROUND) + "\" missing above it?";
    }
}

package drvverify.steps.lint;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.steps.lint.Keywords.Kind;
import drvverify.steps.lint.Keywords.Opening;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.Tag;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Nothing that looks like a step, a scenario or a row may go unrun. This finds the lines that would. */
@API(status = INTERNAL)
public final class Slips {
    private static final Pattern LANGUAGE = Pattern.compile("\\s*#\\s*language\\s*:\\s*([\\w-]+)\\s*");
    private static final Pattern PARSER_ERROR = Pattern.compile("\\((\\d+):\\d+\\): (.*)");

    private Slips() {}

    /** The slips in a file that Gherkin accepts, in its order. */
    public static List<Slip> in(Feature feature, List<String> lines, KnownSteps steps) {
        Keywords keywords = new Keywords(feature.getLanguage());
        List<Section> sections = Section.of(feature);
        return IntStream.range(0, sections.size())
                .boxed()
                .flatMap(i -> {
                    Section section = sections.get(i);
                    Prose prose =
                            Prose.under(section, sections.stream().skip(i + 1L).findFirst(), lines);
                    return Stream.of(
                                    new ProseSlips(prose, keywords, steps, stepsRun(section, sections)).all(),
                                    new StructureSlips(section, keywords, steps, lines).all(isServed(i, sections)),
                                    Misspellings.in(prose),
                                    uncounted(i, sections).stream())
                            .flatMap(slips -> slips);
                })
                .sorted(Comparator.comparingLong(Slip::line))
                .toList();
    }

    /** The slip in a file that Gherkin refuses, worked out from the parser's message. */
    public static Slip behind(String message, List<String> lines, KnownSteps steps) {
        Matcher error = PARSER_ERROR.matcher(message);
        if (!error.find()) {
            return new Slip(1, "the file cannot be read as Gherkin");
        }
        int line = Integer.parseInt(error.group(1));
        String said = error.group(2);
        if (said.startsWith("unexpected end of file")) {
            return unfinished(said, lines);
        }
        if (said.startsWith("expected:")) {
            return new Slip(line, unexpected(lines.get(line - 1).strip(), said, keywords(lines), steps));
        }
        if (said.startsWith("inconsistent cell count")) {
            return new Slip(line, "the row has not as many cells as the table's first; each ends with \"|\"");
        }
        return new Slip(line, said.startsWith("A tag") ? "a tag begins with \"@\" and holds no space" : said);
    }

    /** A rule that no tally would count. */
    private static Optional<Slip> uncounted(int index, List<Section> sections) {
        Section rule = sections.get(index);
        boolean isIdle = rule.kind() == Kind.RULE
                && sections.stream()
                        .skip(index + 1L)
                        .takeWhile(section -> section.kind() != Kind.RULE)
                        .filter(section -> section.kind() == Kind.SCENARIO)
                        .allMatch(scenario ->
                                scenario.tags().stream().map(Tag::getName).anyMatch("@clue"::equals));
        return Optional.of(Slip.warning(
                        rule.line(), "the rule has no scenario that could confirm it, so it is not counted"))
                .filter(slip -> isIdle);
    }

    /** Whether a scenario follows in the same rule or, outside rules, anywhere. */
    private static boolean isServed(int index, List<Section> sections) {
        boolean inRule = sections.stream().limit(index).anyMatch(section -> section.kind() == Kind.RULE);
        return sections.stream()
                .skip(index + 1L)
                .takeWhile(section -> !inRule || section.kind() != Kind.RULE)
                .anyMatch(section -> section.kind() == Kind.SCENARIO);
    }

    private static Set<String> stepsRun(Section section, List<Section> sections) {
        return sections.stream()
                .filter(other ->
                        !section.holdsSteps() || other.line() == section.line() || other.kind() == Kind.BACKGROUND)
                .flatMap(other -> other.steps().stream().map(step -> other.filledIn(step.getText())))
                .collect(Collectors.toSet());
    }

    private static Slip unfinished(String expected, List<String> lines) {
        boolean docString = expected.contains("#DocStringSeparator") && !expected.contains("#EOF");
        int line = IntStream.rangeClosed(1, lines.size())
                .filter(number -> lines.get(number - 1).strip().matches(docString ? "(\"\"\"|```).*" : "[^#].*"))
                .max()
                .orElse(1);
        return new Slip(line, docString ? "the doc string is never closed" : "no scenario follows the tags");
    }

    private static String unexpected(String text, String expected, Keywords keywords, KnownSteps steps) {
        if (text.startsWith("|")) {
            return "the row belongs to no table; it must follow a step or \"" + keywords.usual(Kind.EXAMPLES) + "\"";
        }
        Optional<Opening> opening = keywords.openings(text).stream().findFirst();
        if (opening.filter(Opening::isRight).isPresent()) {
            return "\"" + opening.orElseThrow().keyword().strip() + "\" cannot stand here; "
                    + order(expected, keywords);
        }
        String cannot = "cannot read \"" + text + "\"; ";
        if (text.endsWith("|")) {
            return cannot + "a row must begin with \"|\"";
        }
        if (steps.understand(text)) {
            return cannot + ProseSlips.noKeyword(keywords);
        }
        return cannot
                + opening.filter(near -> near.typos() == 0 || !near.kind().isStep() || steps.match(near.rest()))
                        .map(near -> near.kind().isStep()
                                        && near.written().equals(near.keyword().strip())
                                ? near.complaint()
                                : "should it begin with \"" + near.keyword().strip() + "\"?")
                        .orElseGet(
                                () -> expected.contains("#FeatureLine")
                                        ? order(expected, keywords)
                                        : "it begins with no keyword. Prose stands directly under a title, and a comment begins with #");
    }

    private static String order(String expected, Keywords keywords) {
        if (expected.contains("#FeatureLine")) {
            return "a file begins with \"" + keywords.usual(Kind.FEATURE) + "\"";
        }
        return "is a line \"" + keywords.usual(Kind.SCENARIO)
                + "\" missing above it? A file has one feature, a background"
                + " comes before the scenarios and takes no tags, and steps come before their examples";
    }

    private static Keywords keywords(List<String> lines) {
        return new Keywords(lines.stream()
                .map(LANGUAGE::matcher)
                .filter(Matcher::matches)
                .map(header -> header.group(1))
                .findFirst()
                .orElse("en"));
    }
}

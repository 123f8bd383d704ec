package drvverify.steps.lint;

import drvverify.io.Numbers;
import drvverify.steps.lint.Keywords.Kind;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableRow;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds what Gherkin parses without complaint and then does not run: empty tables, unused columns and the like. */
final class StructureSlips {
    private static final Pattern FOR_PEOPLE = Pattern.compile("(?i)(note|comment|remark|description|reason|source)s?");

    private final Section section;
    private final Keywords keywords;
    private final KnownSteps steps;
    private final List<String> lines;

    StructureSlips(Section section, Keywords keywords, KnownSteps steps, List<String> lines) {
        this.steps = steps;
        this.section = section;
        this.keywords = keywords;
        this.lines = lines;
    }

    Stream<Slip> all(boolean scenarioFollows) {
        return Stream.of(
                        idleBackground(scenarioFollows).stream(),
                        title().stream(),
                        tags(),
                        section.steps().stream().flatMap(step -> argument(step).stream()),
                        section.examples().stream().flatMap(examples -> examples(examples).stream()),
                        Stream.concat(
                                        section.rows().stream(),
                                        section.steps().stream().flatMap(StructureSlips::rows))
                                .flatMap(row -> openEnd(row).stream()))
                .flatMap(slips -> slips);
    }

    private Optional<Slip> idleBackground(boolean scenarioFollows) {
        return section.kind() == Kind.BACKGROUND && !section.steps().isEmpty() && !scenarioFollows
                ? slip(
                        section.line(),
                        "no scenario follows the background, so its steps would not run; is a line \""
                                + keywords.usual(Kind.SCENARIO) + "\" missing?")
                : Optional.empty();
    }

    private Optional<Slip> title() {
        boolean step = section.holdsSteps()
                && keywords.openings(section.title()).stream()
                        .filter(opening -> opening.kind().isStep() && opening.isRight())
                        .anyMatch(opening -> steps.understand(opening.rest())
                                && section.steps().stream()
                                        .noneMatch(own -> own.getText().equals(opening.rest())));
        boolean row = section.kind() == Kind.EXAMPLES && section.title().matches("\\|.*\\|");
        return step || row
                ? slip(
                        section.line(),
                        "\"" + section.title() + "\" would be taken for a title; give it a line of its own")
                : Optional.empty();
    }

    private Stream<Slip> tags() {
        return section.tags().stream()
                .filter(tag -> tag.getName().matches(".*[,;]"))
                .map(tag -> new Slip(
                        tag.getLocation().getLine(),
                        "the tag \"" + tag.getName() + "\" would never be selected; separate tags by spaces alone"));
    }

    /** A step that is not ours may be a library user's own, and is left to Cucumber. */
    private Optional<Slip> argument(Step step) {
        String text = section.filledIn(step.getText());
        if (!steps.match(text)) {
            return Optional.empty();
        }
        return step.getDocString()
                .flatMap(block -> slip(
                        block.getLocation().getLine(),
                        "the step above takes no doc string, so the lines between the marks " + block.getDelimiter()
                                + " would not run"))
                .or(() -> step.getDataTable()
                        .filter(table -> !steps.takeTable(text))
                        .flatMap(table -> slip(
                                table.getLocation().getLine(),
                                "the step above takes no table; is a line \"" + keywords.usual(Kind.EXAMPLES)
                                        + "\" missing?")));
    }

    private Optional<Slip> examples(Examples examples) {
        if (examples.getTableHeader().isEmpty()) {
            return slip(
                    examples.getLocation().getLine(),
                    "the outline has no rows of examples here; each begins with \"|\"");
        }
        TableRow header = examples.getTableHeader().orElseThrow();
        long line = header.getLocation().getLine();
        if (examples.getTableBody().isEmpty()) {
            return slip(
                    line,
                    "the outline has no rows of examples here: a table's first row is its header, which names"
                            + " the columns, and is not run");
        }
        List<String> names = Section.cells(header);
        Optional<String> twice = names.stream()
                .filter(name -> Collections.frequency(names, name) > 1)
                .findFirst();
        if (twice.isPresent()) {
            return slip(
                    line, "the column \"" + twice.orElseThrow() + "\" appears twice, and only the first would be used");
        }
        return names.stream()
                .filter(name -> !isUsed(name) && !FOR_PEOPLE.matcher(name).matches())
                .flatMap(name -> unused(name, examples, line).stream())
                .max(Comparator.comparing(Slip::hidesAClaim));
    }

    /** A column may serve the title, or be for people. It must not seem to set or claim something, or make rows seem to differ that run the very same steps. */
    private Optional<Slip> unused(String column, Examples examples, long line) {
        List<String> names = Section.cells(examples.getTableHeader().orElseThrow());
        boolean inTitle = section.title().contains("<" + column + ">");
        boolean hidesAClaim = tellsSameRowsApart(column, examples)
                || (!inTitle
                        && (steps.isSettingOrQuantity(column) || names.stream().noneMatch(this::isUsed)));
        boolean hasNumbers = examples.getTableBody().stream()
                .anyMatch(row -> Numbers.tryParse(Section.cells(row).get(names.indexOf(column)))
                        .isPresent());
        String cause = "no step uses the column \"" + column + "\"; write <" + column
                + "> in a step, or name the column \"note\"";
        return hidesAClaim
                ? slip(line, cause + ". If this row holds values, the header is missing")
                : Optional.of(Slip.warning(line, cause)).filter(slip -> hasNumbers && !inTitle);
    }

    private boolean isUsed(String column) {
        return section.steps().stream()
                .flatMap(step -> Stream.of(
                                Stream.of(step.getText()),
                                step.getDocString().stream().map(block -> block.getContent()),
                                rows(step).flatMap(row -> Section.cells(row).stream()))
                        .flatMap(texts -> texts))
                .anyMatch(text -> text.contains("<" + column + ">"));
    }

    private boolean tellsSameRowsApart(String column, Examples examples) {
        List<String> names = Section.cells(examples.getTableHeader().orElseThrow());
        Map<List<String>, String> labels = new HashMap<>();
        return !examples.getTableBody().stream().map(Section::cells).allMatch(row -> {
            List<String> used = IntStream.range(0, names.size())
                    .filter(i -> isUsed(names.get(i)))
                    .mapToObj(row::get)
                    .toList();
            String label = row.get(names.indexOf(column));
            return labels.computeIfAbsent(used, same -> label).equals(label);
        });
    }

    /** Gherkin drops whatever follows a row's last bar. */
    private Optional<Slip> openEnd(TableRow row) {
        long line = row.getLocation().getLine();
        String text = lines.get((int) line - 1);
        String end = text.substring(text.lastIndexOf('|') + 1).strip();
        return end.isEmpty() || end.startsWith("#")
                ? Optional.empty()
                : slip(line, "\"" + end + "\" would be dropped; end the row with \"|\"");
    }

    private static Stream<TableRow> rows(Step step) {
        return step.getDataTable().stream().flatMap(table -> table.getRows().stream());
    }

    private static Optional<Slip> slip(long line, String cause) {
        return Optional.of(new Slip(line, cause));
    }
}

package drvverify.steps.lint;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.steps.lint.Keywords.Kind;
import io.cucumber.messages.types.Background;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.Rule;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableRow;
import io.cucumber.messages.types.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A heading of a feature file with what stands directly under it. An outline is of the kind SCENARIO. */
@API(status = INTERNAL)
public record Section(
        Kind kind,
        Location heading,
        String title,
        List<Tag> tags,
        List<Step> steps,
        List<Examples> examples,
        List<TableRow> rows) {

    /** Every section of a feature, in the order of the file. */
    public static List<Section> of(Feature feature) {
        List<Section> sections = new ArrayList<>();
        sections.add(bare(Kind.FEATURE, feature.getLocation(), feature.getName(), feature.getTags()));
        feature.getChildren().forEach(child -> {
            child.getBackground().map(Section::of).ifPresent(sections::add);
            child.getScenario().map(Section::of).ifPresent(sections::addAll);
            child.getRule().map(Section::of).ifPresent(sections::addAll);
        });
        return sections;
    }

    public long line() {
        return heading.getLine();
    }

    /** Where it begins, tags included. */
    public long firstLine() {
        return tags.isEmpty() ? line() : tags.get(0).getLocation().getLine();
    }

    /** The lines of its steps and rows. */
    public Stream<Long> body() {
        return Stream.concat(
                        steps.stream().map(Step::getLocation), rows.stream().map(TableRow::getLocation))
                .map(Location::getLine);
    }

    public boolean isBackground() {
        return kind == Kind.BACKGROUND;
    }

    /** Whether a section of that kind can stand inside this one, as a scenario does in a rule. */
    public boolean canHold(Section other) {
        return other.kind.compareTo(kind) > 0;
    }

    boolean holdsSteps() {
        return kind == Kind.SCENARIO || kind == Kind.BACKGROUND;
    }

    /** The text with the values of the first row of examples in place of their names. */
    String filledIn(String text) {
        String filled = text;
        for (Examples table : examples) {
            if (!table.getTableBody().isEmpty()) {
                List<String> names = cells(table.getTableHeader().orElseThrow());
                List<String> values = cells(table.getTableBody().get(0));
                for (int i = 0; i < names.size(); i++) {
                    filled = filled.replace("<" + names.get(i) + ">", values.get(i));
                }
            }
        }
        return filled;
    }

    static List<String> cells(TableRow row) {
        return row.getCells().stream().map(cell -> cell.getValue()).toList();
    }

    private static List<Section> of(Rule rule) {
        List<Section> sections = new ArrayList<>();
        sections.add(bare(Kind.RULE, rule.getLocation(), rule.getName(), rule.getTags()));
        rule.getChildren().forEach(child -> {
            child.getBackground().map(Section::of).ifPresent(sections::add);
            child.getScenario().map(Section::of).ifPresent(sections::addAll);
        });
        return sections;
    }

    private static Section of(Background background) {
        return new Section(
                Kind.BACKGROUND,
                background.getLocation(),
                background.getName(),
                List.of(),
                background.getSteps(),
                List.of(),
                List.of());
    }

    private static List<Section> of(Scenario scenario) {
        Section own = new Section(
                Kind.SCENARIO,
                scenario.getLocation(),
                scenario.getName(),
                scenario.getTags(),
                scenario.getSteps(),
                scenario.getExamples(),
                List.of());
        return Stream.concat(Stream.of(own), scenario.getExamples().stream().map(Section::of))
                .toList();
    }

    private static Section of(Examples examples) {
        List<TableRow> rows = Stream.concat(examples.getTableHeader().stream(), examples.getTableBody().stream())
                .toList();
        return new Section(
                Kind.EXAMPLES,
                examples.getLocation(),
                examples.getName(),
                examples.getTags(),
                List.of(),
                List.of(),
                rows);
    }

    private static Section bare(Kind kind, Location heading, String title, List<Tag> tags) {
        return new Section(kind, heading, title, tags, List.of(), List.of(), List.of());
    }
}

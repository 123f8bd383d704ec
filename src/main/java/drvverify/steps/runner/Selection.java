package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.steps.lint.KnownSteps;
import drvverify.steps.lint.Section;
import io.cucumber.core.gherkin.Pickle;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * Which scenarios to run.
 *
 * @param targets none means the bundled claims
 * @param tags a Cucumber tag expression; blank selects everything
 */
@API(status = INTERNAL)
public record Selection(List<Target> targets, String tags) {
    /** A folder, a file, or some lines of a file. */
    record Target(Path path, List<Long> lines) {}

    /** The last colon is there when the place is copied from a message. */
    private static final Pattern WITH_LINES = Pattern.compile("(.+?):(\\d{1,18}(?::\\d{1,18})*):?");

    /** Each is a folder, FILE or FILE:LINE. */
    public static Selection parse(List<String> features, String tags) {
        return new Selection(features.stream().map(Selection::target).toList(), tags);
    }

    /** A path that exists is kept as it is, since it may lie in a jar or another file system. */
    public static Selection of(List<Path> features, String tags) {
        return new Selection(
                features.stream()
                        .map(path -> Files.exists(path) ? new Target(path, List.of()) : target(path.toString()))
                        .toList(),
                tags);
    }

    List<Path> paths() {
        return targets.stream().map(Target::path).toList();
    }

    public List<FeatureFile> files(KnownSteps steps) {
        return targets.isEmpty() ? FeatureFile.bundled("", steps) : FeatureFile.under(paths(), steps);
    }

    /** The selected scenarios of {@link #files}, in order; there is at least one. */
    public List<Pickle> among(List<FeatureFile> files) {
        Predicate<Pickle> tagged = TagFilter.of(tags, files);
        List<Pickle> chosen = files.stream()
                .flatMap(file -> file.feature().getPickles().stream().filter(placed(file)))
                .filter(tagged)
                .toList();
        if (chosen.isEmpty()) {
            throw new BadInputException("the tags \"" + tags + "\" select no scenario at the lines given");
        }
        return chosen;
    }

    private Predicate<Pickle> placed(FeatureFile file) {
        Set<Pickle> chosen = new HashSet<>();
        for (Target target : targets) {
            if (absolute(target.path.getFileSystem().getPath(file.name())).startsWith(absolute(target.path))) {
                chosen.addAll(target.lines.isEmpty() ? file.feature().getPickles() : List.of());
                target.lines.forEach(line -> chosen.addAll(at(file, line)));
            }
        }
        return pickle -> targets.isEmpty() || chosen.contains(pickle);
    }

    /** A line selects the smallest thing that it stands in; a background stands for its rule or feature. */
    private static List<Pickle> at(FeatureFile file, long line) {
        List<Section> sections = new ArrayList<>(Section.of(file.document()));
        sections.removeIf(section -> section.isBackground());
        int index = (int) sections.stream()
                        .filter(section -> section.firstLine() <= line)
                        .count()
                - 1;
        List<Pickle> chosen = index < 0 || line > lastLine(sections, index)
                ? List.of()
                : within(file.feature().getPickles(), sections.subList(index, sections.size()), line);
        if (chosen.isEmpty()) {
            throw new BadInputException(
                    file.name() + ":" + line + ": there is no scenario at this line; the nearest is at line "
                            + file.scenarioAtLine().keySet().stream()
                                    .min(Comparator.comparingLong(start -> Math.abs(start - line)))
                                    .orElseThrow());
        }
        return chosen;
    }

    /** The blank lines and comments after a scenario's last step or row belong to nothing. */
    private static long lastLine(List<Section> sections, int index) {
        Section section = sections.get(index);
        long beforeNext = index + 1 < sections.size() ? sections.get(index + 1).firstLine() - 1 : section.line();
        return section.examples().isEmpty()
                ? section.steps().stream()
                        .flatMap(step -> step.getDataTable().stream().flatMap(table -> table.getRows().stream()))
                        .map(row -> row.getLocation().getLine())
                        .reduce(section.body().reduce((first, last) -> last).orElse(beforeNext), Math::max)
                : beforeNext;
    }

    /** The scenarios of the first of the sections, or the one row of it that stands at the line. */
    private static List<Pickle> within(List<Pickle> pickles, List<Section> sections, long line) {
        Section section = sections.get(0);
        long end = sections.stream()
                .skip(1)
                .filter(later -> !section.canHold(later))
                .mapToLong(Section::firstLine)
                .findFirst()
                .orElse(Long.MAX_VALUE);
        List<Pickle> row = pickles.stream()
                .filter(pickle -> pickle.getLocation().getLine() == line)
                .toList();
        return !row.isEmpty()
                ? row
                : pickles.stream()
                        .filter(pickle -> pickle.getLocation().getLine() >= section.line()
                                && pickle.getLocation().getLine() < end)
                        .toList();
    }

    private static Target target(String text) {
        Matcher placed = WITH_LINES.matcher(text);
        try {
            if (!placed.matches() || new File(text).exists()) {
                return new Target(Path.of(text), List.of());
            }
            Path file = Path.of(placed.group(1));
            if (Files.isDirectory(file)) {
                throw new BadInputException(text + ": a line can follow a feature file, but not a folder");
            }
            return new Target(
                    file,
                    Arrays.stream(placed.group(2).split(":")).map(Long::valueOf).toList());
        } catch (InvalidPathException e) {
            throw new BadInputException("\"" + text + "\" cannot be the name of a file here: " + e.getReason(), e);
        }
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}

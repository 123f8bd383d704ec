package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.io.Bundled;
import drvverify.io.TextFile;
import drvverify.steps.lint.KnownSteps;
import drvverify.steps.lint.Slip;
import drvverify.steps.lint.Slips;
import io.cucumber.core.feature.FeatureParser;
import io.cucumber.core.gherkin.Feature;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.resource.Resource;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Tag;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apiguardian.api.API;

/**
 * A parsed feature file.
 *
 * @param name its path as messages give it
 */
@API(status = INTERNAL)
public record FeatureFile(
        String name,
        Path folder,
        Feature feature,
        io.cucumber.messages.types.Feature document,
        Map<Long, Scenario> scenarioAtLine,
        List<Slip> warnings) {
    /** Cucumber tells features apart by their addresses. */
    private static final AtomicLong SERIAL = new AtomicLong();

    /** A Gherkin {@code Rule}, with its own tags only. */
    record Rule(String name, String description, List<String> tags, int line) {}

    /** From the jar: those of one folder under features, or all of them for an empty name. */
    public static List<FeatureFile> bundled(String folder, KnownSteps steps) {
        Path root = Bundled.folder("features");
        return FeatureFolder.featuresUnder(root.resolve(folder)).stream()
                .map(file -> parse("features/" + root.relativize(file), read(file), Path.of(""), steps))
                .toList();
    }

    /** Each path is a feature file or a folder of them. */
    static List<FeatureFile> under(List<Path> paths, KnownSteps steps) {
        Map<Path, FeatureFile> files = new LinkedHashMap<>();
        for (Path path : paths) {
            for (Path file : Files.isDirectory(path) ? FeatureFolder.featuresUnder(path) : List.of(path)) {
                files.computeIfAbsent(
                        file.toAbsolutePath().normalize(),
                        absolute -> parse(file.toString(), read(file), absolute.resolveSibling(""), steps));
            }
        }
        return List.copyOf(files.values());
    }

    /** Word processors curl quotes, and typeset spaces of many widths. */
    static String read(Path file) {
        return TextFile.read(file).replaceAll("[\u201c\u201d]", "\"").replaceAll("\\p{Zs}", " ");
    }

    /** Refuses a text in which anything that looks like a step, a scenario or a row would go unrun. */
    public static FeatureFile parse(String name, String text, Path folder, KnownSteps steps) {
        List<String> lines = text.lines().toList();
        Source source = new Source(URI.create("classpath:" + SERIAL.incrementAndGet() + ".feature"), text);
        Optional<Feature> parsed;
        try {
            parsed = new FeatureParser(UUID::randomUUID).parseResource(source);
        } catch (FeatureParserException e) {
            throw Slips.behind(String.valueOf(e.getMessage()), lines, steps).in(name);
        }
        Feature feature = parsed.orElseThrow(() -> new BadInputException(name + " holds no scenario"));
        io.cucumber.messages.types.Feature document = StreamSupport.stream(
                        feature.getParseEvents().spliterator(), false)
                .flatMap(event -> ((Envelope) event).getGherkinDocument().stream())
                .flatMap(whole -> whole.getFeature().stream())
                .findFirst()
                .orElseThrow();
        List<Slip> slips = Slips.in(document, lines, steps);
        slips.stream().filter(Slip::hidesAClaim).findFirst().ifPresent(slip -> {
            throw slip.in(name);
        });
        if (feature.getPickles().isEmpty()) {
            throw new BadInputException(name + " holds no scenario");
        }
        return new FeatureFile(name, folder, feature, document, scenarios(document), slips);
    }

    private static Map<Long, Scenario> scenarios(io.cucumber.messages.types.Feature document) {
        return document.getChildren().stream()
                .flatMap(child -> Stream.concat(
                        child.getScenario().stream(),
                        child.getRule().stream()
                                .flatMap(rule -> rule.getChildren().stream())
                                .flatMap(inner -> inner.getScenario().stream())))
                .collect(Collectors.toMap(scenario -> scenario.getLocation().getLine(), scenario -> scenario));
    }

    /** The feature's own prose. */
    String description() {
        return document.getDescription();
    }

    /** The rule that the scenario stands under. */
    Optional<Rule> rule(Pickle pickle) {
        int line = pickle.getScenarioLocation().getLine();
        return document.getChildren().stream()
                .flatMap(child -> child.getRule().stream())
                .filter(rule -> rule.getLocation().getLine() < line)
                .reduce((earlier, later) -> later)
                .map(rule -> new Rule(
                        rule.getName(),
                        rule.getDescription(),
                        rule.getTags().stream().map(Tag::getName).toList(),
                        rule.getLocation().getLine().intValue()));
    }

    /** The feature's prose, then the rule's, then the scenario's. */
    String describe(Pickle pickle) {
        Scenario scenario =
                scenarioAtLine.get((long) pickle.getScenarioLocation().getLine());
        return description() + "\n\n"
                + rule(pickle).map(rule -> rule.description() + "\n\n").orElse("")
                + (scenario == null ? "" : scenario.getDescription());
    }

    private record Source(URI uri, String text) implements Resource {
        @Override
        public URI getUri() {
            return uri;
        }

        @Override
        public InputStream getInputStream() {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }
    }
}

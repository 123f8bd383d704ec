package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.ExpectedValues;
import drvverify.report.Claim;
import drvverify.study.Lab;
import io.cucumber.core.feature.FeatureWithLines;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.runtime.Runtime;
import io.cucumber.plugin.Plugin;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Runs scenarios with Cucumber, in parallel. Maven, the command and the audit all come here. */
@API(status = INTERNAL)
public record ScenarioRunner(Glue glue, Lab lab, ExpectedValues expected, MySolver mine) {
    /** One claim for each of the scenarios, which are in the order of their files. */
    public List<Claim> run(List<FeatureFile> files, List<Pickle> scenarios, Plugin... listeners) {
        if (scenarios.isEmpty()) {
            return List.of();
        }
        RuntimeOptionsBuilder options = new RuntimeOptionsBuilder()
                .addGlue(glue.location())
                .setThreads(Math.min(
                        scenarios.size(), java.lang.Runtime.getRuntime().availableProcessors()))
                .setNoSummary();
        Map<URI, List<Integer>> lines = scenarios.stream()
                .collect(Collectors.groupingBy(
                        Pickle::getUri,
                        Collectors.mapping(pickle -> pickle.getLocation().getLine(), Collectors.toList())));
        lines.forEach((file, chosen) -> options.addFeature(FeatureWithLines.create(file, chosen)));
        ClaimRecorder recorder = new ClaimRecorder(files, glue, lab, expected, mine);
        Runtime.builder()
                .withRuntimeOptions(options.build())
                .withClassLoader(ScenarioRunner.class::getClassLoader)
                .withFeatureSupplier(() -> files.stream()
                        .map(FeatureFile::feature)
                        .filter(feature -> lines.containsKey(feature.getUri()))
                        .toList())
                .withAdditionalPlugins(
                        Stream.concat(Stream.of(recorder), Stream.of(listeners)).toArray(Plugin[]::new))
                .build()
                .run();
        List<Claim> claims = recorder.claims();
        if (claims.size() != scenarios.size()) {
            throw new IllegalStateException("Cucumber ran " + claims.size() + " of " + scenarios.size() + " scenarios");
        }
        return claims;
    }
}

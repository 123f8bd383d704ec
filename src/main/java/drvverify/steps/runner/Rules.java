package drvverify.steps.runner;

import drvverify.report.Rule;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Tag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Finds the statement that each scenario checks. */
final class Rules {
    private static final String OURS = "@ours";

    private Rules() {}

    /** Each scenario with its statement, in the order of the file. */
    static Map<Pickle, Rule> of(FeatureFile file) {
        List<Pickle> pickles = file.feature().getPickles();
        Map<Pickle, FeatureFile.Rule> written = new LinkedHashMap<>();
        pickles.forEach(pickle -> written.put(pickle, written(file, pickle)));
        Map<Integer, Long> sizes =
                written.values().stream().collect(Collectors.groupingBy(FeatureFile.Rule::line, Collectors.counting()));
        Map<Pickle, Rule> rules = new LinkedHashMap<>();
        written.forEach((pickle, rule) -> {
            String place = file.name() + ":" + rule.line();
            int size = sizes.getOrDefault(rule.line(), 0L).intValue();
            rules.put(
                    pickle,
                    new Rule(
                            rule.name().isBlank() ? place : rule.name(),
                            place,
                            rule.description(),
                            file.description(),
                            rule.tags(),
                            size));
        });
        return rules;
    }

    /** The rule that a scenario belongs to. A scenario tagged @ours stands alone even under another's rule, so that it does not affect that rule's status. */
    private static FeatureFile.Rule written(FeatureFile file, Pickle pickle) {
        boolean fileIsOurs =
                file.document().getTags().stream().map(Tag::getName).anyMatch(OURS::equals);
        return file.rule(pickle)
                .filter(rule -> fileIsOurs
                        || rule.tags().contains(OURS)
                        || !pickle.getTags().contains(OURS))
                .orElseGet(() -> alone(file, pickle));
    }

    /** A scenario outside any rule is a statement of its own, and so is each row of an outline. */
    private static FeatureFile.Rule alone(FeatureFile file, Pickle pickle) {
        Scenario scenario = Objects.requireNonNull(
                file.scenarioAtLine().get((long) pickle.getScenarioLocation().getLine()));
        return new FeatureFile.Rule(
                pickle.getName(),
                scenario.getDescription(),
                pickle.getTags(),
                pickle.getLocation().getLine());
    }
}

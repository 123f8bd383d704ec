package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.audit.bench.UntestableException;
import drvverify.io.ExpectedValues;
import drvverify.report.Claim;
import drvverify.report.Evidence;
import drvverify.report.Rule;
import drvverify.report.Span;
import drvverify.report.Warning;
import drvverify.scheme.BreakdownException;
import drvverify.steps.lint.Slip;
import drvverify.study.Lab;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestCase;
import io.cucumber.plugin.event.TestCaseFinished;
import io.cucumber.plugin.event.TestCaseStarted;
import io.cucumber.plugin.event.TestStepFinished;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Gives each scenario its workspace and turns it into a claim. Cucumber calls it on the scenario's own thread. */
@API(status = INTERNAL)
public final class ClaimRecorder implements ConcurrentEventListener {
    public static final String NOTHING_CHECKED =
            "the scenario checks nothing; add a step such as \"Then the refined contact error is below 1e-3\"";

    /** A scenario as it runs. */
    private static final class Trace {
        final FeatureFile file;
        final Pickle pickle;
        final Rule rule;
        final Evidence evidence = new Evidence();
        final List<Claim.Step> steps = new ArrayList<>();
        String failure = "";

        /** Null unless it ran. */
        @Nullable
        Span span;

        Trace(FeatureFile file, Pickle pickle, Rule rule) {
            this.rule = rule;
            this.file = file;
            this.pickle = pickle;
        }

        StepPlace runningStep() {
            int line = pickle.getSteps().get(steps.size()).getLine();
            return new StepPlace(
                    file.name() + ":" + line,
                    line < pickle.getScenarioLocation().getLine());
        }

        int lastLine() {
            return pickle.getSteps().stream()
                    .mapToInt(step -> step.getLine())
                    .reduce(pickle.getLocation().getLine(), Math::max);
        }

        String place() {
            return file.name() + ":" + pickle.getLocation().getLine();
        }
    }

    private final Glue glue;
    private final Lab lab;
    private final ExpectedValues expected;
    private final MySolver mine;
    private final Map<String, Trace> traces = new LinkedHashMap<>();

    ClaimRecorder(List<FeatureFile> files, Glue glue, Lab lab, ExpectedValues expected, MySolver mine) {
        this.glue = glue;
        this.mine = mine;
        this.lab = lab;
        this.expected = expected;
        for (FeatureFile file : files) {
            Rules.of(file)
                    .forEach((pickle, rule) -> traces.put(
                            pickle.getUri() + ":" + pickle.getLocation().getLine(), new Trace(file, pickle, rule)));
        }
    }

    @Override
    public void setEventPublisher(EventPublisher events) {
        events.registerHandlerFor(TestCaseStarted.class, event -> {
            Trace trace = trace(event.getTestCase());
            Workspace.OF_THREAD.set(new Workspace(
                    lab,
                    expected,
                    trace.file.folder(),
                    trace.evidence,
                    mine,
                    trace::runningStep,
                    trace.pickle.getTags().contains("@paper")));
        });
        events.registerHandlerFor(TestStepFinished.class, this::stepFinished);
        events.registerHandlerFor(TestCaseFinished.class, event -> {
            Workspace.OF_THREAD.remove();
            Trace trace = trace(event.getTestCase());
            trace.span = Span.until(event.getInstant(), event.getResult().getDuration());
            trace.evidence.checks().stream()
                    .flatMap(check -> check.basis().cells().stream())
                    .flatMap(cell -> expected.table(cell.table()).stream())
                    .forEach(trace.evidence::addPrinted);
            // Hooks do not run for a scenario without steps.
            if (trace.failure.isEmpty() && trace.evidence.checks().isEmpty() && !trace.evidence.isSkipped()) {
                trace.failure = trace.place() + ": " + NOTHING_CHECKED;
            }
        });
    }

    List<Claim> claims() {
        List<Trace> ran =
                traces.values().stream().filter(trace -> trace.span != null).toList();
        ran.stream()
                .collect(Collectors.groupingBy(trace -> trace.file.name()))
                .values()
                .forEach(ClaimRecorder::warnOfSlips);
        return ran.stream()
                .map(trace -> new Claim(
                        trace.pickle.getName(),
                        trace.file.feature().getName().orElse(trace.file.name()),
                        trace.place(),
                        trace.file.describe(trace.pickle),
                        trace.pickle.getTags().stream().distinct().toList(),
                        trace.steps,
                        trace.evidence,
                        trace.failure,
                        Optional.of(trace.rule),
                        Objects.requireNonNull(trace.span)))
                .toList();
    }

    /** A warning about a file goes to the scenario that it stands in or before, or else to the last that ran. */
    private static void warnOfSlips(List<Trace> ofOneFile) {
        FeatureFile file = ofOneFile.get(0).file;
        for (Slip slip : file.warnings()) {
            Evidence evidence = ofOneFile.stream()
                    .filter(trace -> trace.lastLine() >= slip.line())
                    .findFirst()
                    .orElse(ofOneFile.get(ofOneFile.size() - 1))
                    .evidence;
            evidence.add(new Warning(file.name() + ":" + slip.line(), slip.cause()));
        }
    }

    private void stepFinished(TestStepFinished event) {
        Trace trace = trace(event.getTestCase());
        Status status = event.getResult().getStatus();
        if (event.getResult().getError() instanceof UntestableException untestable) {
            trace.evidence.skip(String.valueOf(untestable.getMessage()));
            status = Status.SKIPPED;
        }
        String place = trace.place();
        String text = "";
        if (event.getTestStep() instanceof PickleStepTestStep step) {
            text = step.getStep().getText();
            place = trace.file.name() + ":" + step.getStep().getLine();
            trace.steps.add(new Claim.Step(
                    step.getStep().getKeyword() + text,
                    status == Status.PASSED ? "passed" : status == Status.SKIPPED ? "skipped" : "failed",
                    Span.until(event.getInstant(), event.getResult().getDuration())));
        }

        if (status != Status.PASSED && status != Status.SKIPPED && trace.failure.isEmpty()) {
            trace.failure = (event.getResult().getError() instanceof StepPlace.Blamed blamed ? blamed.place : place)
                    + ": " + Failures.explain(event.getResult(), text, glue);
            if (event.getResult().getError() instanceof BreakdownException breakdown) {
                trace.evidence.markBreakdown(breakdown.kind());
            }
        }
    }

    private Trace trace(TestCase testCase) {
        return Objects.requireNonNull(
                traces.get(testCase.getUri() + ":" + testCase.getLocation().getLine()));
    }
}

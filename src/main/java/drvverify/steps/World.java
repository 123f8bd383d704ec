package drvverify.steps;

import drvverify.gas.BadInputException;
import drvverify.io.ExpectedValues;
import drvverify.language.names.QuantityNames;
import drvverify.report.Check;
import drvverify.report.Evidence;
import drvverify.report.Warning;
import drvverify.steps.runner.StepText;
import drvverify.steps.runner.Workspace;
import drvverify.study.Run;
import drvverify.study.Series;
import drvverify.study.Subject;
import drvverify.study.quantity.Measurement;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The state that the steps of one scenario share. Public only because Cucumber creates it. */
public final class World {

    final Workspace workspace = Workspace.current();
    final Evidence evidence = workspace.evidence();
    final Choices choices = new Choices();
    final Map<String, Subject> named = new LinkedHashMap<>();

    /** Changed only by {@link #choose}. */
    Setup setup = new Setup();

    private final Topic ourRun =
            new Topic("a run", EnumSet.complementOf(EnumSet.of(Setting.Part.FILE, Setting.Part.SEARCH)), this::runOf);
    /** The named subjects since whose naming some setting has been given. */
    private final Set<String> namedBeforeAChoice = new HashSet<>();

    private final Uses uses = new Uses();
    final IgnoredChoices ignored = new IgnoredChoices(choices, uses, workspace);
    private Topic topic = ourRun;
    private @Nullable Sweep sweep;
    private @Nullable Subject subject;

    /** The last change, until a claim or a plot has seen it. */
    private Optional<String> unseen = Optional.empty();

    void choose(Choices.Choice choice) {
        setup = choices.setup(choice);
        if (sweep != null && choice.sets(sweep.setting())) {
            ignored.requireSeriesUsed("the " + choice);
            sweep = null;
        }
        namedBeforeAChoice.addAll(named.keySet());
        add(choice, List.of());
    }

    private void add(Choices.Choice choice, List<String> series) {
        Choices.Made made = new Choices.Made(choice, workspace.step().get(), series, uses.count());
        ignored.warnOfThoseReplacedBy(made);
        choices.add(made);
        changed(made.toString());
    }

    /** Warns of the step that is running. */
    void warn(String cause) {
        evidence.add(new Warning(workspace.step().get().fileAndLine(), cause));
    }

    void turnTo(Topic next) {
        topic = next;
        changed(next.name());
    }

    /** Begins a series, which stands until another is named, or its setting is given one value. */
    void sweep(Sweep next) {
        ignored.requireSeriesUsed("a second series");
        next.values().forEach(value -> choices.setup(Choices.Choice.of(next.setting(), value)));
        sweep = next;
        add(Choices.Choice.of(next.setting(), ""), next.values());
    }

    /** Takes a series of grids for a topic that applies it to each of its own runs. */
    Optional<List<String>> takeGrids() {
        Optional<List<String>> grids =
                Optional.ofNullable(sweep).filter(Sweep::isOfGrids).map(Sweep::values);
        if (grids.isPresent()) {
            choices.markSeriesUsed();
            sweep = null;
        }
        return grids;
    }

    /** Our own run with the present settings, whatever the topic. */
    Run run() {
        unseen = Optional.empty();
        choices.markUsed(choice -> ourRun.parts().contains(choice.part));
        Run run = runOf(setup);
        uses.addPlotOf(run);
        return run;
    }

    /** Counts the chosen method as used, by a plot that names its own problems and grids. */
    void plotsNamedProblems() {
        uses.addAll();
        unseen = Optional.empty();
        choices.markUsed(choice -> Set.of(Setting.Part.SCHEME, Setting.Part.MY_SOLVER, Setting.Part.CLOSURE)
                .contains(choice.part));
    }

    /** The subject of a plot. */
    Subject plotted() {
        uses.addPlotOf(subject());
        return current();
    }

    /** Records what a claim has found, and so which choices it depends on. */
    void record(Check check) {
        evidence.add(check);
        uses.add(check);
        check.basis().warnings().forEach(this::warn);
        if (setup.scheme.floored.isEmpty()
                && check.basis().measurements().stream().anyMatch(Measurement::finishesOnlyByItsFloors)) {
            warn(
                    "the scheme reaches the final time only because the paper's floors raise a negative density or pressure, and schemes of other parts have none; say \"the floors set to on\" or \"off\"");
        }
        if (check.basis().measurements().stream().anyMatch(Measurement::isOfUniformFlow)) {
            warn(
                    "the computed flow is uniform, so this puts the scheme to no test; check the states, the domain and the time");
        }
    }

    /** The subject of a claim or a plot, which has then seen every change so far. */
    Subject subject() {
        unseen = Optional.empty();
        return current();
    }

    Subject current() {
        if (subject == null) {
            choices.markUsed(choice -> topic.parts().contains(choice.part));
            choices.markSeriesUsed();
            subject = sweep == null ? topic.make().apply(setup) : series(sweep, List.of());
            choices.stream()
                    .filter(choice -> !topic.parts().contains(choice.part))
                    .filter(choice -> choice.part == Setting.Part.NAMED_PROBLEM)
                    .findFirst()
                    .ifPresent(choice -> evidence.addRemark(
                            "The " + choice.value + " problem has no part in " + topic.name() + "."));
        }
        return subject;
    }

    /** The subject with more choices, which do not stand. */
    Subject subjectWith(List<Choices.Choice> more) {
        unseen = Optional.empty();
        sweep().filter(Sweep::isOfGrids).ifPresent(this::markUsed);
        return make(more);
    }

    /** The subject for each value of a setting, by its label. */
    Map<String, Subject> members(Sweep of) {
        Map<String, Subject> all = new LinkedHashMap<>();
        of.values()
                .forEach(value ->
                        all.put(of.label(value), subjectWith(List.of(Choices.Choice.of(of.setting(), value)))));

        markUsed(of);
        return all;
    }

    /** For a step that has gone through the values by itself. */
    void markUsed(Sweep of) {
        if (of.equals(sweep)) {
            choices.markSeriesUsed();
        }
    }

    boolean isOfOurRuns() {
        return topic.equals(ourRun);
    }

    Optional<Sweep> sweep() {
        return Optional.ofNullable(sweep);
    }

    /** Counts a subject that a plot has made for itself as used. */
    void plots(Subject other) {
        unseen = Optional.empty();
        uses.addPlotOf(other);
    }

    Statement statement(String text) {
        return statement(text, workspace.expected());
    }

    Statement statement(String text, ExpectedValues tables) {
        Statement parsed = Statement.parse(text, tables, named);
        Statement statement = choices.stream().anyMatch(choice -> choice.part == Setting.Part.CLOSURE)
                ? parsed
                : parsed.ofTheSchemeOrExact();
        return StepText.quoted(text).stream().anyMatch(namedBeforeAChoice::contains)
                ? statement.allowingRepeats()
                : statement;
    }

    /** As {@link #statement}, for a step that could also be an attempt to set something. */
    Statement claim(String text) {
        Optional<String> setting = Optional.of(text.replaceFirst(" (?:is|=|equals) .*", ""))
                .filter(name -> Setting.find(name).isPresent()
                        && !QuantityNames.resolve(name).isListed());
        if (setting.isPresent()) {
            throw new BadInputException("the " + setting.get() + " is set, not measured; write \"the "
                    + text.replaceFirst(" (?:is|=|equals) ", " set to ") + "\"");
        }
        return statement(text);
    }

    /** Fails the scenario if a step had no effect on any claim, since its writer would think that it had been checked. */
    void requireAllUsed() {
        if (unseen.isPresent()) {
            throw new AssertionError("no claim follows " + unseen.get()
                    + ", so nothing was checked with it; a step bears only on the claims after it");
        }
        ignored.requireNone(this::noEffect);
    }

    /** The subject for each value of a setting, with more choices that do not stand. */
    Series series(Sweep of, List<Choices.Choice> more) {
        markUsed(of);
        if (of.isOfGrids()) {
            return Series.ofGrids(make(more), of.values());
        }
        return new Series(
                of.setting().name(),
                of.values().stream()
                        .map(value -> new Series.Member(
                                value,
                                make(Stream.concat(more.stream(), Stream.of(Choices.Choice.of(of.setting(), value)))
                                        .toList())))
                        .toList());
    }

    private Subject make(List<Choices.Choice> more) {
        more.stream()
                .filter(choice -> !topic.parts().contains(choice.part))
                .findFirst()
                .ifPresent(choice -> {
                    throw new BadInputException(noEffect("the " + choice.name));
                });
        choices.markUsed(choice -> topic.parts().contains(choice.part));
        return topic.make().apply(choices.setup(more.toArray(Choices.Choice[]::new)));
    }

    private String noEffect(String choice) {
        return choice + " has no effect on " + topic.name() + ", so the claims were not checked with it; leave it out";
    }

    private Run runOf(Setup chosen) {
        return SolverSteps.lab(this, chosen).run(chosen.simulation(), chosen.method(chosen.problem.defaultClosure()));
    }

    private void changed(String change) {
        subject = null;
        unseen = Optional.of(change);
    }
}

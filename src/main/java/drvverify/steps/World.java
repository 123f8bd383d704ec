package drvverify.steps;

import drvverify.gas.BadInputException;
import drvverify.language.names.QuantityNames;
import drvverify.report.Evidence;
import drvverify.steps.runner.StepText;
import drvverify.steps.runner.Workspace;
import drvverify.study.Run;
import drvverify.study.Series;
import drvverify.study.Subject;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state that the steps of one scenario share. Public only because Cucumber creates it. */
public final class World {

    /** {@code what} is for a message. */
    private record Change(String what, boolean isSweep) {}

    /** A setting with the values that it takes in turn. */
    record Sweep(Setting setting, List<String> values) {
        boolean isOfGrids() {
            return setting.equals(Setting.CELLS);
        }
    }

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

    private Topic topic = ourRun;
    private @Nullable Sweep sweep;
    private @Nullable Subject subject;

    /** The last change, until a claim or a plot has seen it. */
    private Optional<Change> unseen = Optional.empty();

    void choose(Choices.Choice choice) {
        setup = choices.setup(choice);
        choices.add(choice);
        // A background serves several scenarios, and need not bear on each.
        choices.markUsed(other -> other.equals(choice)
                && choice.part != Setting.Part.STATES
                && workspace.inBackground().getAsBoolean());
        namedBeforeAChoice.addAll(named.keySet());
        if (sweep != null && choice.sets(sweep.setting)) {
            sweep = null;
        }
        changed(new Change("the " + choice, false));
    }

    void turnTo(Topic next) {
        topic = next;
        changed(new Change(next.name(), false));
    }

    /** Begins a series, which stands until another is named, or its setting is given one value. */
    void sweep(Sweep next) {
        if (sweep != null && unseen.filter(Change::isSweep).isPresent()) {
            throw new BadInputException("a series varies one setting, and no claim has used that of the "
                    + sweep.setting.name() + " yet; for a second one, use a Scenario Outline");
        }
        next.values.forEach(value -> choices.setup(Choices.Choice.of(next.setting, value)));
        sweep = next;
        changed(new Change("the series of the " + next.setting.name(), true));
    }

    /** Takes a series of grids for a topic that applies it to each of its own runs. */
    Optional<List<String>> takeGrids() {
        Optional<List<String>> grids =
                Optional.ofNullable(sweep).filter(Sweep::isOfGrids).map(Sweep::values);
        sweep = grids.isPresent() ? null : sweep;
        return grids;
    }

    /** Our own run with the present settings, whatever the topic. */
    Run run() {
        unseen = Optional.empty();
        choices.markUsed(choice -> ourRun.parts().contains(choice.part));
        return runOf(setup);
    }

    /** Counts the chosen method as used, by a plot that names its own problems and grids. */
    void plotsNamedProblems() {
        unseen = Optional.empty();
        choices.markUsed(choice -> Set.of(Setting.Part.SCHEME, Setting.Part.MY_SOLVER, Setting.Part.CLOSURE)
                .contains(choice.part));
    }

    /** The subject of a claim or a plot, which has then seen every change so far. */
    Subject subject() {
        unseen = Optional.empty();
        return current();
    }

    Subject current() {
        if (subject == null) {
            choices.markUsed(choice -> topic.parts().contains(choice.part));
            subject = sweep == null ? topic.make().apply(setup) : series(sweep);
            choices.stream()
                    .filter(choice -> !topic.parts().contains(choice.part))
                    .filter(choice -> choice.part == Setting.Part.NAMED_PROBLEM)
                    .findFirst()
                    .ifPresent(choice -> evidence.addRemark(
                            "The " + choice.value + " problem has no part in " + topic.name() + "."));
        }
        return subject;
    }

    Statement statement(String text) {
        Statement statement = Statement.parse(text, workspace.expected(), named);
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
            throw new AssertionError("no claim follows " + unseen.get().what
                    + ", so nothing was checked with it; a step bears only on the claims after it");
        }
        choices.unused()
                .filter(choice -> choice.part != Setting.Part.NAMED_PROBLEM)
                .findFirst()
                .ifPresent(choice -> {
                    throw new AssertionError(noEffect("the " + choice));
                });
    }

    private Series series(Sweep of) {
        if (of.isOfGrids()) {
            return Series.ofGrids(topic.make().apply(setup), of.values);
        }
        if (!topic.parts().contains(of.setting.part())) {
            throw new BadInputException(noEffect("the " + of.setting.name()));
        }
        return new Series(
                of.setting.name(),
                of.values.stream()
                        .map(value -> new Series.Member(
                                value, topic.make().apply(choices.setup(Choices.Choice.of(of.setting, value)))))
                        .toList());
    }

    private String noEffect(String choice) {
        return choice + " has no effect on " + topic.name() + ", so the claims were not checked with it; leave it out";
    }

    private Run runOf(Setup chosen) {
        return SolverSteps.lab(this, chosen).run(chosen.simulation(), chosen.method(chosen.problem.defaultClosure()));
    }

    private void changed(Change change) {
        subject = null;
        unseen = Optional.of(change);
    }
}

package drvverify.steps;

import drvverify.io.Names;
import drvverify.report.Warning;
import drvverify.steps.runner.StepPlace;
import drvverify.steps.runner.Workspace;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Finds what a scenario gave and no claim took. An idle series or solver leaves a claim empty, and fails; any other idle choice gets a warning. */
record IgnoredChoices(Choices choices, Uses uses, Workspace workspace) {
    void warnOfThoseReplacedBy(Choices.Made next) {
        choices.made()
                .filter(earlier -> !earlier.used
                        && !earlier.step.inBackground()
                        && !earlier.isSeries()
                        && next.choice.replaces(earlier.choice))
                .forEach(earlier -> {
                    warn(
                            earlier.step,
                            next + " takes the place of " + earlier
                                    + " before any claim, so nothing was checked with that; leave it out");
                    earlier.isReplaced = true;
                    earlier.used = true;
                });
    }

    /** Settings stand when a problem is named, though states, or what was set for another problem, are easily forgotten. */
    void warnOfWhatStands(String problem, String previous) {
        List<Choices.Made> own =
                choices.made().filter(made -> !made.step.inBackground()).toList();
        Stream<Choices.Made> forAnother = own.stream()
                .dropWhile(made -> made.choice.part != Setting.Part.NAMED_PROBLEM)
                .filter(made -> made.choice.part == Setting.Part.PROBLEM
                        && !Names.key(problem).equals(Names.key(previous)));
        Stream.concat(own.stream().filter(made -> made.choice.part == Setting.Part.STATES), forAnother)
                .findFirst()
                .ifPresent(made -> warn(
                        workspace.step().get(),
                        made + " still stands, in place of what " + problem
                                + " has; give each problem a scenario of its own, and name it first"));
    }

    void requireSeriesUsed(String successor) {
        choices.made().filter(made -> made.isSeries() && !made.used).findFirst().ifPresent(made -> {
            throw made.step.blame(
                    successor + " ends " + made
                            + " before any claim has used it. A series varies one setting; for a second one, use a Scenario Outline");
        });
    }

    /** At the end of a scenario. {@code noEffect} words the failure of a choice that its topic has no use for. */
    void requireNone(UnaryOperator<String> noEffect) {
        for (Choices.Made made : choices.made()
                .filter(one -> !one.isReplaced && one.choice.part != Setting.Part.NAMED_PROBLEM)
                .toList()) {
            if (!made.used) {
                throw made.step.blame(noEffect.apply(made.toString()));
            }
            if (!uses.dependOn(made)) {
                report(made);
            }
        }
    }

    private void report(Choices.Made idle) {
        boolean isSolver = idle.choice.part == Setting.Part.MY_SOLVER;
        if (isSolver
                && choices.made()
                        .filter(other -> other.choice.part == Setting.Part.MY_SOLVER)
                        .noneMatch(uses::dependOn)) {
            workspace.mine().notUsedBy(workspace.evidence());
        }
        if (idle.step.inBackground()) {
            return;
        }
        String cause = (isSolver ? "your solver is never run" : "no claim depends on " + idle) + ", since "
                + uses.whyIdle(idle);
        if (isSolver || (idle.isSeries() && !idle.choice.sets(Setting.CELLS))) {
            throw idle.step.blame(cause);
        }
        warn(idle.step, cause);
    }

    private void warn(StepPlace step, String cause) {
        workspace.evidence().add(new Warning(step.fileAndLine(), cause));
    }
}

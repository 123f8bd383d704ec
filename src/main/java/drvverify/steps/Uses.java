package drvverify.steps;

import drvverify.io.Numbers;
import drvverify.io.SchemeText;
import drvverify.report.Check;
import drvverify.scheme.SchemePart;
import drvverify.study.Run;
import drvverify.study.Series;
import drvverify.study.Subject;
import drvverify.study.UsedSettings;
import drvverify.study.quantity.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What a scenario's claims and plots really took from their runs. A choice that none of them depends on was ignored. */
final class Uses {
    /** Each says whether one measurement or plot depends on a choice. */
    private final List<Predicate<Choices.Made>> all = new ArrayList<>();

    private final List<Measurement> measurements = new ArrayList<>();

    int count() {
        return all.size();
    }

    void add(Check check) {
        measurements.addAll(check.basis().measurements());
        check.basis()
                .measurements()
                .forEach(measurement -> all.add(made -> !(measurement.subject() instanceof Run run)
                        || (measurement.isOfSettings()
                                ? made.choice.part != Setting.Part.MY_SOLVER
                                : dependsOn(
                                        made,
                                        run,
                                        measurement::settingsUsed,
                                        measurement.needsSolve(),
                                        !measurement.isOfReferenceAlone()))));
    }

    /** A plot shows the solve, and may show any part of the reconstruction. */
    void addPlotOf(Subject subject) {
        if (subject instanceof Series series) {
            series.members().forEach(member -> addPlotOf(member.subject()));
        } else {
            all.add(made -> !(subject instanceof Run run)
                    || made.choice.part == Setting.Part.CLOSURE
                    || dependsOn(made, run, run::usedBySolve, true, true));
        }
    }

    /** For a plot or a search that makes its own runs from all that was chosen. */
    void addAll() {
        all.add(made -> true);
    }

    boolean dependOn(Choices.Made made) {
        return all.stream().skip(made.usesBefore).anyMatch(use -> use.test(made));
    }

    /** Why nothing depends on a choice, and what to do about it. */
    String whyIdle(Choices.Made made) {
        List<Measurement> solved =
                measurements.stream().filter(Measurement::needsSolve).toList();
        if (solved.isEmpty()) {
            return measurements.stream()
                            .findFirst()
                            .map(one -> "the " + one.quantity() + " needs no solve")
                            .orElse("nothing is solved")
                    + "; say \"baseline\" or \"computed\" for a scheme's result, or leave the step out";
        }
        if (made.choice.part == Setting.Part.MY_SOLVER) {
            return "one of our schemes is chosen in its place";
        }
        if (made.choice.sets(Setting.CELLS)) {
            return "the claims are on other grids; leave it out";
        }
        if (made.values().stream()
                .anyMatch(value -> !partsNamed(made.choice, value).isEmpty())) {
            return "the runs that were measured have other parts; leave it out";
        }
        boolean isMine = made.choice.part != Setting.Part.CLOSURE
                && solved.stream().anyMatch(one -> one.subject() instanceof Run run && run.isUserSolver());
        return (isMine
                        ? "your solver's command has no place for it"
                        : "the " + solved.get(0).quantity() + " is computed without it")
                + "; leave it out";
    }

    private static boolean dependsOn(
            Choices.Made made, Run run, Supplier<UsedSettings> used, boolean isSolved, boolean isOnGrid) {
        Choices.Choice choice = made.choice;
        if (choice.part == Setting.Part.MY_SOLVER) {
            return isSolved && run.isUserSolver();
        }
        if (choice.sets(Setting.CELLS)) {
            return isOnGrid
                    && made.values().stream()
                            .anyMatch(cells ->
                                    Numbers.parse(cells) == run.simulation().cells());
        }
        if (made.values().stream()
                .noneMatch(value -> run.method()
                        .scheme()
                        .parts()
                        .usedBy(run.method().scheme().scheme())
                        .containsAll(partsNamed(choice, value)))) {
            return false;
        }
        return choice.setting
                .flatMap(Setting::isAmong)
                .map(isAmong -> isAmong.test(used.get()))
                .orElse(true);
    }

    private static List<SchemePart> partsNamed(Choices.Choice choice, String value) {
        if (choice.sets(Setting.SCHEME)) {
            return SchemeText.scheme(value).parts();
        }
        return choice.setting
                .filter(Setting.PARTS::contains)
                .map(part -> List.of(SchemeText.part(part.name(), value)))
                .orElse(List.of());
    }
}

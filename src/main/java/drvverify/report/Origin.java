package drvverify.report;

import drvverify.cache.Once;
import drvverify.gas.Digits;
import drvverify.gas.Problem;
import drvverify.io.Problems;
import drvverify.report.output.ProblemOutput;
import drvverify.scheme.Scheme;
import drvverify.scheme.SchemeSettings;
import drvverify.scheme.TimeStep;
import drvverify.study.Run;
import drvverify.study.RunSetting;
import drvverify.study.SnapshotSubject;
import drvverify.study.Subject;
import drvverify.study.UsedSettings;
import drvverify.study.quantity.Measurement;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Says what some measurements were really made on: the problem, and the scheme, grid and closure if they had a part. */
final class Origin {
    private static final Once<Map<Problem, String>> NAMES = new Once<>(Origin::bundledNames);

    /** How a result was reached. */
    private record Way(String solver, String settings) {}

    private Origin() {}

    /** Empty for subjects that have no problem, such as a search. */
    static String of(List<Measurement> measurements) {
        Map<Subject, List<Measurement>> bySubject = measurements.stream()
                .collect(Collectors.groupingBy(Measurement::subject, LinkedHashMap::new, Collectors.toList()));
        // The grids of each method, on each problem.
        Map<String, Map<Way, Set<Integer>>> grids = new LinkedHashMap<>();
        bySubject.forEach((subject, own) -> {
            if (subject instanceof Run run) {
                Set<Integer> cells = grids.computeIfAbsent(
                                problem(run.simulation().problem()), first -> new LinkedHashMap<>())
                        .computeIfAbsent(method(run, own), first -> new LinkedHashSet<>());
                if (!own.stream().allMatch(one -> one.isOfReferenceAlone() || one.isOfSettings())) {
                    cells.add(run.simulation().cells());
                }
            } else if (subject instanceof SnapshotSubject snapshot) {
                grids.computeIfAbsent(
                                snapshot.grouped().isPresent()
                                        ? "wave groups"
                                        : problem(snapshot.check().finest().generalProblem()),
                                first -> new LinkedHashMap<>())
                        .computeIfAbsent(new Way("from a snapshot", ""), first -> new LinkedHashSet<>())
                        .add(snapshot.grouped()
                                .map(grouped -> grouped.sharpened().profile())
                                .orElseGet(() -> snapshot.check().finest().profile())
                                .cells());
            }
        });
        return grids.entrySet().stream()
                .map(problem -> problem.getKey() + " " + ways(problem.getValue()))
                .collect(Collectors.joining(", and for "));
    }

    /** Solvers that share their settings and grids are listed together. */
    private static String ways(Map<Way, Set<Integer>> grids) {
        return grids.entrySet().stream()
                .collect(Collectors.groupingBy(
                        way -> way.getKey().settings + on(way.getValue()),
                        LinkedHashMap::new,
                        Collectors.mapping(way -> way.getKey().solver, Collectors.toList())))
                .entrySet()
                .stream()
                .map(alike -> String.join("; ", alike.getValue())
                        + (alike.getValue().size() > 1 ? "; each" : "")
                        + alike.getKey())
                .collect(Collectors.joining(" and "));
    }

    private static String on(Set<Integer> cells) {
        return cells.isEmpty()
                ? ""
                : ", on " + cells.stream().map(String::valueOf).collect(Collectors.joining(", ")) + " cells";
    }

    private static String problem(Problem problem) {
        return NAMES.get().getOrDefault(problem, "the problem") + " [" + ProblemOutput.brief(problem) + "]";
    }

    private static Way method(Run run, List<Measurement> own) {
        if (own.stream().noneMatch(Measurement::needsSolve)) {
            return new Way("with no scheme run", "");
        }
        UsedSettings used = own.stream().map(Measurement::settingsUsed).reduce(UsedSettings.NONE, UsedSettings::plus);
        SchemeSettings scheme = run.method().scheme();
        return new Way(
                "by " + (isOftenOtherwise(run) ? scheme.withItsParts() : run.solverTitle()),
                (used.has(RunSetting.FLOORS) && scheme.hasChosenFloors()
                                ? (scheme.floored() ? ", with floors," : ", without floors,")
                                : "")
                        + (used.has(RunSetting.TIME_STEP) && !scheme.timeStep().equals(TimeStep.USUAL)
                                ? " in steps of " + scheme.timeStep()
                                : "")
                        + (run.simulation().isAveraged() ? " in cell averages" : "")
                        + (used.has(RunSetting.CFL)
                                ? " at CFL " + Digits.of(run.simulation().cfl(), 6)
                                : "")
                        + (used.has(RunSetting.CLOSURE)
                                ? " with the " + run.method().drv().closure() + " closure"
                                : ""));
    }

    /** In a textbook these names come with all kinds of parts, so ours are always said. */
    private static boolean isOftenOtherwise(Run run) {
        return !run.isUserSolver()
                && Set.of(Scheme.FIRST_ORDER, Scheme.MUSCL, Scheme.MUSCL_HANCOCK)
                        .contains(run.method().scheme().scheme());
    }

    private static Map<Problem, String> bundledNames() {
        Problems problems = Problems.bundled();
        return problems.names().stream()
                .collect(Collectors.toMap(
                        name -> problems.named(name).simulation().problem(), name -> name, (first, same) -> first));
    }
}

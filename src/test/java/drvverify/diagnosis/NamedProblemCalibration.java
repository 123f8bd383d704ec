package drvverify.diagnosis;

import drvverify.Fixtures;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Problem;
import drvverify.io.ProblemDraft;
import drvverify.io.Problems;
import drvverify.io.SolverOutput;
import drvverify.study.SnapshotCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** States each value of each named problem wrongly in turn, and prints which {@code check} catches and names. */
public final class NamedProblemCalibration {
    static final int CELLS = 400;

    private NamedProblemCalibration() {}

    /** Arguments: the seed that draws each problem's solver, the share of a state's unit by which it is off, and perhaps some names. */
    public static void main(String[] args) {
        List<String> names = args.length > 2
                ? List.of(args).subList(2, args.length)
                : List.copyOf(Problems.bundled().names());
        names.parallelStream()
                .map(name -> row(name, Long.parseLong(args[0]), Double.parseDouble(args[1])))
                .forEachOrdered(System.out::println);
    }

    /** Our schemes where they can run the problem, and otherwise the separate test code. */
    static CalibrationCase solver(Problem problem, long seed) {
        CalibrationCases cases = new CalibrationCases(
                new SplittableRandom(seed + problem.toString().hashCode()));
        return problem.idealGas().isPresent() ? cases.byOurs(problem, CELLS) : cases.byOutsideOn(problem, CELLS);
    }

    /** The solver gets the wrong value, since stating it would need another fine grid. */
    static Optional<SnapshotCheck> planted(Problem problem, Unknown value, double share, long seed) {
        return Calibration.attempt(() -> solver(problem, seed).solver().apply(value.off(problem, share)))
                .map(profile -> SnapshotCheck.of(SolverOutput.of("planted", profile), ProblemDraft.stating(problem)));
    }

    private static String row(String name, long seed, double share) {
        Problem problem = Fixtures.spec(name).problem();
        SnapshotCheck sound = planted(problem, Unknown.TIME, 0, seed).orElseThrow();
        Map<String, List<String>> outcomes = new TreeMap<>();
        for (Unknown value : Unknown.all(problem)) {
            // Gamma 0.1, a time 5% and an interface 10 cells, as for the random problems.
            double size = switch (value.kind()) {
                case GAMMA, OWN_GAMMA -> 0.2;
                case TIME -> 0.05;
                case INTERFACE -> 40.0 / CELLS;
                default -> share;
            };
            for (int sign : new int[] {1, -1}) {
                String outcome = planted(problem, value, sign * size, seed)
                        .map(check -> !check.consistent()
                                ? (Calibration.names(check, value) ? "named" : "caught, not named")
                                : sound.untested().idle().contains(value) ? "no effect" : "missed")
                        .orElse("broke down");
                outcomes.computeIfAbsent(outcome, any -> new ArrayList<>()).add(value + (sign > 0 ? "+" : "-"));
            }
        }
        return name + " by " + solver(problem, seed).method()
                + (sound.consistent() ? "" : " FALSE ALARM " + sound.reasons()) + ", untested "
                + sound.untested().missed()
                + outcomes.entrySet().stream()
                        .map(outcome -> "; " + outcome.getValue().size() + " " + outcome.getKey()
                                + (outcome.getKey().equals("named") ? "" : " " + outcome.getValue()))
                        .collect(Collectors.joining());
    }
}

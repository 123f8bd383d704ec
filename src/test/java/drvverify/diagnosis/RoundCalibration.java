package drvverify.diagnosis;

import drvverify.Fixtures;
import drvverify.gas.Digits;
import drvverify.gas.Problem;
import drvverify.io.ProblemDraft;
import drvverify.io.SnapshotReader;
import drvverify.study.SolverCheck;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks random Sedov and Noh runs on Cartesian meshes, sound and with planted faults, and prints the rates. */
public final class RoundCalibration {
    private static final List<Double> SEDOV_ENERGIES = List.of(0.0673185, 0.311357, 0.851072);

    private RoundCalibration() {}

    /** Arguments: the seed, and the number of runs. */
    public static void main(String[] args) {
        List<Map<String, Boolean>> all = IntStream.range(0, Integer.parseInt(args[1]))
                .parallel()
                .mapToObj(run -> outcomes(new SplittableRandom(1000 * Long.parseLong(args[0]) + run)))
                .toList();
        all.stream()
                .flatMap(outcomes -> outcomes.entrySet().stream())
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        TreeMap::new,
                        Collectors.summarizingInt(outcome -> outcome.getValue() ? 1 : 0)))
                .forEach((name, counts) ->
                        System.out.println(name + ": " + counts.getSum() + " of " + counts.getCount()));
    }

    static String run(CartesianSolver solver, String problem, double hotCells) {
        return problem.equals("noh")
                ? solver.noh(5.0 / 3, 0.6)
                : solver.sedov(1.4, SEDOV_ENERGIES.get(solver.dimensions() - 1), 1, hotCells);
    }

    private static Map<String, Boolean> outcomes(SplittableRandom random) {
        int dimensions = List.of(1, 2, 2, 2, 3).get(random.nextInt(5));
        boolean mirrored = dimensions == 3 || (dimensions == 2 && random.nextBoolean());
        int cells = dimensions == 3
                ? random.nextInt(24, 41)
                : dimensions == 2 ? random.nextInt(32, mirrored ? 129 : 65) : random.nextInt(50, 300);
        CartesianSolver solver = new CartesianSolver(
                dimensions,
                cells,
                mirrored,
                List.of(CartesianSolver.Flux.values()).get(random.nextInt(3)),
                random.nextBoolean(),
                1);
        String problem = random.nextBoolean() ? "noh" : "sedov";
        double hotCells = random.nextDouble(1, 3.5);
        String sound = run(solver, problem, hotCells);
        SolverCheck check = check(sound, Fixtures.spec(problem));
        check.finest()
                .round()
                .ifPresent(round -> System.out.println(problem + " by " + solver + ": "
                        + Digits.of(round.roundness().spreadInCells(), 2) + " cells out of round, scatter "
                        + Digits.of(round.roundness().scatterInCells(), 2) + " " + check.reasons()));
        Map<String, Boolean> outcomes =
                new HashMap<>(Map.of("false alarms", !check.consistent(), "inconclusive", !check.conclusive()));
        Problem stated = check.finest().generalProblem();
        outcomes.put(
                "time 10% off is caught",
                !check(sound, Fixtures.spec(problem).time(1.1 * stated.time())).consistent());
        outcomes.put(
                "gamma 0.1 off is caught",
                !check(sound, Fixtures.spec(problem).gamma(stated.left().gamma() + 0.1))
                        .consistent());
        if (dimensions > 1) {
            String slow = run(
                    new CartesianSolver(dimensions, cells, mirrored, solver.flux(), solver.secondOrder(), 0.8),
                    problem,
                    hotCells);
            outcomes.put(
                    "one direction 20% slow is caught",
                    !check(slow, Fixtures.spec(problem)).consistent());
        }
        return outcomes;
    }

    static SolverCheck check(String table, ProblemDraft draft) {
        try {
            Path file = Files.writeString(Files.createTempFile("round", ".csv"), table);
            try {
                return SolverCheck.of(SnapshotReader.readEvenIfPartial(List.of(file), List.of(), draft), draft);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package drvverify.diagnosis;

import drvverify.diagnosis.given.Observed;
import drvverify.diagnosis.given.PremiseFromFile;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.BadInputException;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.io.ProblemDraft;
import drvverify.io.SolverOutput;
import drvverify.measure.MeasuredWaves;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import drvverify.riemann.Waves;
import drvverify.scheme.BreakdownException;
import drvverify.study.SnapshotCheck;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** Measures how often {@code check} raises a false alarm, and how often it catches a planted fault. */
public final class Calibration {
    static final String FALSE_ALARMS = "false alarms";
    static final String INCONCLUSIVE = "inconclusive";
    static final String TIME = "time 5% off";

    /** Asked of the checks which say that a time 5% off, or less, would have been caught. */
    static final String OVERSTATED = "sharpness overstated";

    static final String STATE = "a state 3% off";
    static final String NAMED = "the cause names it";

    static final List<String> FAULTS =
            List.of(TIME, "gamma 0.1 off", "interface 10 cells off", "non-conservative update");

    private static final double VISIBLE_CELLS = 5;

    /** For each question, 1 where the answer was yes and 0 where it was no. */
    private final Map<String, DoubleSummaryStatistics> answers = new TreeMap<>();

    Calibration(CalibrationCase.Family family, int draws, long seed) {
        IntStream.range(0, draws).parallel().forEach(index -> {
            int sign = index / 12 % 2 == 0 ? 1 : -1;
            boolean nonConservative = index % 8 < 4;
            CalibrationCase.draw(family, seed, index).ifPresent(trial -> examine(family, trial, sign, nonConservative));
        });
    }

    /** Arguments: the seed, and then any number of FAMILY=DRAWS, such as sedov=100. */
    public static void main(String[] args) {
        for (String request : Arrays.copyOfRange(args, 1, args.length)) {
            String[] parts = request.split("=", 2);
            CalibrationCase.Family family = CalibrationCase.Family.valueOf(
                    parts[0].toUpperCase(Locale.ROOT).replace('-', '_'));
            new Calibration(family, Integer.parseInt(parts[1]), Long.parseLong(args[0]))
                    .answers.forEach((question, all) -> System.out.printf(
                            Locale.ROOT,
                            "%-16s %-24s %5.0f of %5d  %6.2f%%%n",
                            parts[0],
                            question,
                            all.getSum(),
                            all.getCount(),
                            100 * all.getAverage()));
        }
    }

    double rate(String question) {
        return answers.get(question).getAverage();
    }

    /** How likely so many yeses or more would be, if their true rate were this. */
    double chanceOfSoMany(String question, double rate) {
        DoubleSummaryStatistics all = answers.get(question);
        return 1 - new BinomialDistribution((int) all.getCount(), rate).cumulativeProbability((int) all.getSum() - 1);
    }

    /** How likely so few yeses or fewer would be, if their true rate were this. */
    double chanceOfSoFew(String question, double rate) {
        DoubleSummaryStatistics all = answers.get(question);
        return new BinomialDistribution((int) all.getCount(), rate).cumulativeProbability((int) all.getSum());
    }

    private void examine(CalibrationCase.Family family, CalibrationCase trial, int sign, boolean nonConservative) {
        Problem problem = trial.problem();
        boolean plants = trial.cells() >= CalibrationCases.FAULTS_FROM_CELLS;
        boolean ofTubes = family == CalibrationCase.Family.ORDINARY_TUBES || family == CalibrationCase.Family.ALL_TUBES;
        if (plants && ofTubes && nonConservative) {
            examineNonConservative(
                    new Simulation(problem, trial.cells(), 0.4).tube().orElseThrow(), problem);
        }
        Optional<Profile> solved = attempt(() -> trial.solver().apply(problem));
        record("breakdowns, not checked", solved.isEmpty());
        if (solved.isEmpty()) {
            return;
        }
        Profile profile = solved.get();
        SnapshotCheck check = SnapshotCheck.of(SolverOutput.of("sound", profile), ProblemDraft.stating(problem));
        record(FALSE_ALARMS, !check.consistent());
        record(INCONCLUSIVE, !check.conclusive());
        if (ofTubes && check.consistent()) {
            plantInAState(profile, problem, sign, trial.cells());
        }
        if (!plants) {
            return;
        }
        Problem late = problem.at(problem.time() * (1 + 0.05 * sign));
        // Without an exact solution the solver gets the wrong time, since stating it would need another fine grid.
        Optional<Boolean> caught = check.reference().isExact()
                ? Optional.of(fails(profile, late))
                : attempt(() -> trial.solver().apply(late)).map(wrong -> fails(wrong, problem));
        caught.ifPresent(yes -> record(TIME, yes));
        caught.filter(any -> check.timeErrorCaught() <= 0.05).ifPresent(yes -> record(OVERSTATED, !yes));
        if (ofTubes) {
            record(FAULTS.get(1), fails(profile, Unknown.GAMMA.with(problem, Unknown.GAMMA.of(problem) + 0.1 * sign)));
            record(
                    FAULTS.get(2),
                    fails(
                            profile,
                            Unknown.INTERFACE.with(
                                    problem, Unknown.INTERFACE.of(problem) + 10.0 * sign / trial.cells())));
        }
    }

    /** One of the six values of the two states, 3% off. The grid picks which, since it is drawn apart from the problem. */
    private void plantInAState(Profile profile, Problem problem, int sign, int cells) {
        Unknown value = Unknown.level(problem, cells % 2, cells / 2 % 3);
        SnapshotCheck wrong = SnapshotCheck.of(
                SolverOutput.of("planted", profile), ProblemDraft.stating(value.off(problem, 0.03 * sign)));
        record(STATE, !wrong.consistent());
        if (!wrong.consistent()) {
            record(NAMED, names(wrong, value));
        }
    }

    /** Whether the likely cause is that value alone. */
    static boolean names(SnapshotCheck check, Unknown value) {
        String cause = check.reasons().get(check.reasons().size() - 1);
        return cause.startsWith("the data fit " + value + " = ") && !cause.contains(", and ");
    }

    private void examineNonConservative(ShockTube tube, Problem problem) {
        SelfSimilarSolution exact = ExactRiemannSolver.solve(tube.problem());
        attempt(() -> NonConservativeSolver.solve(tube)).ifPresent(profile -> {
            Waves measured = new MeasuredWaves(profile, exact).positions();
            if (Arrays.stream(Side.values())
                    .anyMatch(side -> exact.fan().on(side).isShock()
                            && Math.abs(measured.at(side.head()) - exact.position(side.head()))
                                    > VISIBLE_CELLS * profile.mesh().meanWidth())) {
                record(FAULTS.get(3), fails(profile, problem));
            }
        });
    }

    /** The verdict alone: looking for its cause would take most of the time. */
    static boolean fails(Profile profile, Problem stated) {
        SolverOutput output = SolverOutput.of("planted", profile);
        Observed data = Observed.of(output);
        return Finding.fails(data, new PremiseFromFile(output, data, ProblemDraft.stating(stated)).premise());
    }

    static Optional<Profile> attempt(Supplier<Profile> solve) {
        try {
            return Optional.of(solve.get());
        } catch (BreakdownException | BadInputException breakdown) {
            return Optional.empty();
        }
    }

    private synchronized void record(String question, boolean yes) {
        answers.computeIfAbsent(question, key -> new DoubleSummaryStatistics()).accept(yes ? 1 : 0);
    }
}

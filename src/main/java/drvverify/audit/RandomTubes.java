package drvverify.audit;

import drvverify.audit.bench.Bench;
import drvverify.audit.bench.Experiment;
import drvverify.audit.bench.Ledger;
import drvverify.audit.bench.Leniency;
import drvverify.audit.bench.Solved;
import drvverify.audit.bench.Tubes;
import drvverify.audit.bench.Units;
import drvverify.audit.bench.UntestableException;
import drvverify.audit.external.Placeholder;
import drvverify.audit.external.Solver;
import drvverify.gas.Digits;
import drvverify.gas.IdealGas;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.measure.Variable;
import drvverify.scheme.BreakdownException;
import drvverify.study.search.Seeds;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Seeded random tubes, each solved and judged. Every other one is ordinary, and a sound solver must manage those. */
final class RandomTubes {
    /** A first-order scheme on 32 cells stays below this share of a variable's range. */
    private static final double GROSS_ERROR = 0.3;

    private static final double GROSS_ASYMMETRY = 1e-4;

    // The decades of each ratio, the Mach number of the frame, and that of the difference in velocity.
    private static final double[] ORDINARY = {0.6, 1.5, 0.5};
    private static final double[] EXTREME = {6, 8, 4};

    /** What went wrong with a tube. */
    public enum Fault {
        BREAKDOWN("breaks down"),
        IMBALANCE("does not conserve"),
        WRONG("is far from the exact solution"),
        ASYMMETRY("differs from its mirror image");

        private final String words;

        Fault(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    /** One tube. {@code skipped} says why the solver could not be given it, and is empty if it could. */
    record Case(Experiment experiment, boolean ordinary, Optional<Fault> fault, String skipped) {
        public Experiment simplest() {
            return Simplifier.simplest(
                    experiment, other -> judge(other, ordinary).equals(fault));
        }
    }

    private RandomTubes() {}

    /** Case i depends only on the seed and on i. */
    static List<Case> search(Bench bench, int cases, long seed, IntConsumer done) {
        AtomicInteger count = new AtomicInteger();
        return IntStream.range(0, cases)
                .parallel()
                .mapToObj(index -> {
                    boolean ordinary = index % 2 == 0;
                    SplittableRandom random = Seeds.stream(seed, index);
                    Experiment experiment = of(bench, draw(bench.solver(), random, ordinary ? ORDINARY : EXTREME));
                    try {
                        return new Case(experiment, ordinary, judge(experiment, ordinary), "");
                    } catch (UntestableException e) {
                        return new Case(experiment, ordinary, Optional.empty(), String.valueOf(e.getMessage()));
                    } finally {
                        done.accept(count.incrementAndGet());
                    }
                })
                .toList();
    }

    static Experiment of(Bench bench, Simulation tube) {
        return new Experiment(bench, tube, Units.SAME, Leniency.NONE, remark -> {});
    }

    private static Simulation draw(Solver solver, SplittableRandom random, double[] range) {
        double gamma = Digits.round(random.nextDouble(1.2, 2), 3);
        double density = Digits.round(Math.pow(10, -random.nextDouble(range[0])), 3);
        double pressure = Digits.round(Math.pow(10, -random.nextDouble(range[0])), 3);
        boolean thinOnLeft = random.nextBoolean();
        boolean lowOnLeft = random.nextBoolean();
        State left = new State(thinOnLeft ? density : 1, 0, lowOnLeft ? pressure : 1);
        State right = new State(thinOnLeft ? 1 : density, 0, lowOnLeft ? 1 : pressure);
        boolean moves = solver.takes(Placeholder.INPUT)
                || (solver.takes(Placeholder.U_LEFT) && solver.takes(Placeholder.U_RIGHT));
        double sound = moves ? Math.min(IdealGas.AIR.soundSpeed(left), IdealGas.AIR.soundSpeed(right)) : 0;
        double frame = sound * random.nextDouble(-range[1], range[1]);
        double half = sound * random.nextDouble(-range[2], range[2]) / 2;
        return Tubes.usual(
                solver.takes(Placeholder.GAMMA) ? new IdealGas(gamma) : IdealGas.AIR,
                new State(left.density(), Digits.round(frame - half, 3), left.pressure()),
                new State(right.density(), Digits.round(frame + half, 3), right.pressure()));
    }

    static Optional<Fault> judge(Experiment experiment, boolean ordinary) {
        try {
            Solved solved = experiment.solved();
            if (new Ledger(solved).imbalance() > Experiment.FLOORED) {
                return Optional.of(Fault.IMBALANCE);
            }
            // In thin gas the velocity is loosely held, even by a sound scheme.
            if ((ordinary ? solved.largestError() : solved.error(Variable.DENSITY)) > GROSS_ERROR) {
                return Optional.of(Fault.WRONG);
            }
            return ordinary && isLopsided(experiment) ? Optional.of(Fault.ASYMMETRY) : Optional.empty();
        } catch (BreakdownException e) {
            return Optional.of(Fault.BREAKDOWN);
        }
    }

    private static boolean isLopsided(Experiment experiment) {
        try {
            return experiment.mirrorDifference() > GROSS_ASYMMETRY;
        } catch (UntestableException noMirror) {
            return false;
        }
    }
}

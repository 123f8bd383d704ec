package drvverify.audit;

import drvverify.audit.bench.Experiment;
import drvverify.audit.bench.Tubes;
import drvverify.audit.bench.UntestableException;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.IdealGas;
import drvverify.gas.Problem;
import drvverify.gas.RiemannProblem;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.Wave;
import drvverify.riemann.WaveFan;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Makes a failing tube as small and its numbers as plain as they can be while it still fails. */
final class Simplifier {
    /** On fewer cells a sound first-order scheme would fail some tests too. */
    private static final int FEWEST_CELLS = 32;

    /** Simplifying stops after this long, so a solver that hangs or is slow gets fewer tries. */
    private static final long TIME_LIMIT_NANOS = 10_000_000_000L;

    /** The simpler forms of a tube, in groups; of each, the first that still fails is kept. None is much harsher. */
    private static final List<List<UnaryOperator<Problem>>> STEPS = List.of(
            List.of(tube -> Tubes.withGas(tube, IdealGas.AIR)),
            List.of(
                    tube -> Tubes.withEach(tube, state -> moving(state, 0)),
                    tube -> Tubes.withEach(
                            tube,
                            state -> moving(
                                    state,
                                    Digits.round(Tubes.states(tube).left().velocity(), 2))),
                    tube -> Tubes.withEach(tube, state -> moving(state, Digits.round(state.velocity(), 2)))),
            List.of(
                    tube -> Tubes.withEach(tube, state -> new State(1, state.velocity(), state.pressure())),
                    tube -> Tubes.withEach(
                            tube,
                            state -> new State(Digits.round(state.density(), 1), state.velocity(), state.pressure()))),
            List.of(
                    tube -> Tubes.withEach(tube, state -> new State(state.density(), state.velocity(), 1)),
                    tube -> Tubes.withEach(
                            tube,
                            state -> new State(state.density(), state.velocity(), Digits.round(state.pressure(), 1)))));

    private final Predicate<Experiment> fails;
    private final long begun = System.nanoTime();
    private Experiment best;

    private Simplifier(Experiment failing, Predicate<Experiment> fails) {
        this.fails = fails;
        best = failing;
    }

    /** The simplest tube found that still fails. A problem that is no tube is returned as it is. */
    static Experiment simplest(Experiment failing, Predicate<Experiment> fails) {
        if (failing.stated()
                .problem()
                .riemann()
                .filter(tube -> !tube.left().isVacuum() && !tube.right().isVacuum())
                .isEmpty()) {
            return failing;
        }
        Simplifier simplifier = new Simplifier(failing, fails);
        simplifier.attempt(
                failing.stated().on(Math.min(FEWEST_CELLS, failing.stated().cells())));
        STEPS.forEach(simplifier::takeFirst);
        return simplifier.best;
    }

    /** The simplest that is still the kind of flow which a rule speaks of: the same gas, with its streams and waves going the same ways. */
    static Experiment keepingPremise(Experiment failing, Predicate<Experiment> fails) {
        return simplest(
                failing,
                other -> premise(other.stated().problem())
                                .equals(premise(failing.stated().problem()))
                        && fails.test(other));
    }

    private static List<Double> premise(Problem problem) {
        RiemannProblem tube = Tubes.states(problem);
        WaveFan fan = ExactRiemannSolver.solve(tube).fan();
        DoubleStream directions = DoubleStream.concat(
                        DoubleStream.of(
                                tube.left().velocity(),
                                tube.right().velocity(),
                                tube.left().pressure() - tube.right().pressure()),
                        Stream.of(Wave.values()).mapToDouble(fan::speed))
                .map(Math::signum);
        return DoubleStream.concat(DoubleStream.of(tube.gas().gamma()), directions)
                .boxed()
                .toList();
    }

    private void takeFirst(List<UnaryOperator<Problem>> forms) {
        Problem problem = best.stated().problem();

        for (UnaryOperator<Problem> form : forms) {
            Problem placed = form.apply(problem);
            // A uniform flow would fail for other reasons than the tube did.
            boolean alike = isUniform(placed) == isUniform(problem);
            if (placed.riemann().equals(problem.riemann())
                    || (alike
                            && attempt(best.stated()
                                    .with(placed.at(problem.time() * Tubes.reach(problem) / Tubes.reach(placed)))))) {
                return;
            }
        }
    }

    private static boolean isUniform(Problem tube) {
        return Tubes.states(tube).left().equals(Tubes.states(tube).right());
    }

    private static State moving(State state, double velocity) {
        return new State(state.density(), velocity, state.pressure());
    }

    private boolean attempt(Simulation simpler) {
        try {
            Experiment candidate = best.on(simpler);
            boolean kept = System.nanoTime() - begun < TIME_LIMIT_NANOS && fails.test(candidate);
            best = kept ? candidate : best;
            return kept;
        } catch (UntestableException | BadInputException notThisOne) {
            return false;
        }
    }
}

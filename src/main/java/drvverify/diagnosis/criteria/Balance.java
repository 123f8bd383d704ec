package drvverify.diagnosis.criteria;

import drvverify.diagnosis.given.CumulativeTotals;
import drvverify.diagnosis.given.Observed;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Conserved;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.State;
import drvverify.measure.Agreement;
import drvverify.riemann.Side;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * The fine test of a snapshot's totals. A conservative scheme balances what it started with and what flowed through the
 * ends to the last printed digit. Resampled output does not, so a small imbalance is no fault by itself; it is one when
 * a single wrong value accounts for it in all three totals, or when a shock is out of place as well.
 */
final class Balance {
    // Stated values may be this far off, from rounding.

    private static final double GAMMA_STEP = 0.03;
    private static final double INTERFACE_CELLS = 2;

    /** A value accounts for an imbalance if it leaves no more than this share of it, or of the uncertainty. */
    private static final double LEFT_OF_IMBALANCE = 0.05;

    private static final double LEFT_OF_UNCERTAINTY = 0.3;

    /** With a misfit below this many cells, a snapshot is a table of exact point values, which need not balance. */
    static final double EXACT_TABLE_MISFIT = 0.02;

    /** Imbalances are in units of the totals' uncertainty. */
    private record Candidate(Unknown unknown, double value, double imbalance, double imbalanceWithinRounding) {}

    private final Observed data;
    private final CumulativeTotals totals;
    private final Examination examination;
    private final Problem stated;
    private final Mesh mesh;
    private final List<Candidate> candidates;

    /** Empty where the totals have nothing more to say: the flow is more than one fan, an end is not in its stated state, or a value was fitted to them. */
    static Optional<Balance> of(Examination examination) {
        boolean applies = examination.reference().singleFan().isPresent()
                && examination.data().held().isAll()
                && !examination.fails(Criterion.UNDISTURBED_GAS)
                && !examination.hasDisturbedEnd()
                && !examination.isFitted();
        return applies ? Optional.of(new Balance(examination.data(), examination)) : Optional.empty();
    }

    /** The time that the totals between several fans imply, if it accounts for them and is not the stated one. */
    static Optional<Double> timeOfSeveralFans(Examination of) {
        Problem stated = of.problem();
        boolean applies = of.reference().isExact()
                && of.data().held().isAll()
                && of.reference().outline().isEmpty()
                && stated.initial().states().filter(states -> states.size() > 1).isPresent()
                && stated.domain().geometry() == Geometry.PLANAR
                && stated.left().equals(stated.right())
                && of.agreement().misfit() >= EXACT_TABLE_MISFIT;
        if (!applies) {
            return Optional.empty();
        }
        return StillGas.of(of.profile(), of.reference(), of.sampled(), of.surroundings(), of.agreement())
                .filter(still -> Math.abs(still.lag()) > Clock.TIME_SHARE * stated.time() + still.uncertainty())
                .filter(still -> still.unexplained()
                        <= Math.max(
                                LEFT_OF_UNCERTAINTY, LEFT_OF_IMBALANCE * Math.abs(still.lag()) / still.uncertainty()))
                .map(still -> stated.time() + still.lag());
    }

    private Balance(Observed data, Examination examination) {
        this.data = data;
        this.examination = examination;
        totals = data.totals(Geometry.PLANAR);
        stated = examination.problem();
        mesh = data.mesh();
        // The foot of a wave may have changed an end cell, which then misstates the gas that the run began with.
        boolean balances = examination.agreement().misfit() < EXACT_TABLE_MISFIT
                || imbalance(stated) <= 1
                || imbalance(
                                stated,
                                stated.initial().at(mesh.start()),
                                stated.initial().at(mesh.end()))
                        <= 1;
        List<Candidate> best = balances
                ? List.of()
                : Unknown.in(stated).stream().map(this::best).toList();
        candidates = best.stream().anyMatch(candidate -> candidate.imbalanceWithinRounding <= 1) ? List.of() : best;
    }

    /** The one stated value that the totals show to be wrong, with the value that they imply. */
    Optional<Map.Entry<Unknown, Double>> wrongValue() {
        return candidates.stream()
                .filter(candidate -> candidate.imbalance
                        <= Math.max(LEFT_OF_UNCERTAINTY, LEFT_OF_IMBALANCE * candidate.imbalanceWithinRounding))
                .filter(candidate ->
                        Math.abs(candidate.value - candidate.unknown.of(stated)) > rounding(candidate.unknown))
                .min(Comparator.comparingDouble(Candidate::imbalance))
                .map(candidate -> Map.entry(candidate.unknown, candidate.value));
    }

    /** Whether the totals are off by more than rounding any one value explains. */
    boolean isOff() {
        return !candidates.isEmpty();
    }

    private Candidate best(Unknown unknown) {
        double now = unknown.of(stated);
        SearchInterval range = switch (unknown.kind()) {
            case TIME -> new SearchInterval(now / 4, now * 4, now);
            case INTERFACE -> new SearchInterval(now - mesh.length(), now + mesh.length(), now);
            default -> new SearchInterval(1 + (now - 1) / 100, now + 3, now);
        };
        DoubleUnaryOperator imbalance = value -> imbalance(unknown.with(stated, value));
        double value = new BrentOptimizer(1e-9, 1e-9 * (range.getMax() - range.getMin()))
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(imbalance::applyAsDouble),
                        GoalType.MINIMIZE,
                        range)
                .getPoint();
        double rounded = Math.max(now - rounding(unknown), Math.min(now + rounding(unknown), value));
        return new Candidate(unknown, value, imbalance.applyAsDouble(value), imbalance.applyAsDouble(rounded));
    }

    private double rounding(Unknown unknown) {
        return switch (unknown.kind()) {
            case TIME -> Clock.TIME_SHARE * stated.time();
            case INTERFACE -> INTERFACE_CELLS * cellAtInterface();
            default -> GAMMA_STEP;
        };
    }

    private double cellAtInterface() {
        return mesh.width(mesh.cellAt(Unknown.INTERFACE.of(stated)));
    }

    /** The snapshot's own end states are used, so that the digits of the stated ones do not matter. */
    private double imbalance(Problem problem) {
        IdealGas gas = problem.left().gas();
        return imbalance(problem, data.end(Side.LEFT, gas), data.end(Side.RIGHT, gas));
    }

    private double imbalance(Problem problem, State left, State right) {
        IdealGas gas = problem.left().gas();
        double interfaceAt = Unknown.INTERFACE.of(problem);
        Conserved expected = gas.conserved(left)
                .times(interfaceAt - mesh.start())
                .plus(gas.conserved(right).times(mesh.end() - interfaceAt))
                .plus(gas.flux(left).minus(gas.flux(right)).times(problem.time()));
        Conserved uncertainty = examination.agreement().uncertainty();
        Conserved surplus = totals.grand(problem.left()).minus(expected).over(uncertainty);
        Conserved perShift = gas.conserved(left).minus(gas.conserved(right)).over(uncertainty);
        Conserved rest = surplus.minus(perShift.times(Agreement.bestShift(surplus, perShift, cellAtInterface())));
        return Math.sqrt(rest.dot(rest));
    }
}

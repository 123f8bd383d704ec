package drvverify.diagnosis;

import drvverify.diagnosis.criteria.ClosedTotals;
import drvverify.diagnosis.given.CumulativeTotals;
import drvverify.diagnosis.given.Observed;
import drvverify.diagnosis.given.ProblemSurroundings;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.BadInputException;
import drvverify.gas.Conserved;
import drvverify.gas.Geometry;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.State;
import drvverify.measure.Agreement;
import drvverify.measure.Yardstick;
import drvverify.reference.Reference;
import drvverify.reference.References;
import drvverify.riemann.Side;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateVectorFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Finds the values of a problem that a snapshot implies, by least squares on its running totals of mass, momentum
 * and energy. Smearing hardly changes those, and a conservative scheme has the grand totals exactly.
 */
final class ProblemFit {

    private static final double GRAND_TOTAL_WEIGHT = 2000;
    private static final int STARTS = 3;
    private static final double DIFFERENCE_STEP = 1e-6;

    private static final int EVALUATIONS = 200;

    // Without an exact solution, each evaluation is a solve.
    private static final int SOLVED_EVALUATIONS = 6;
    private static final int SOLVED_CELLS = 160;
    private static final double SOLVED_DIFFERENCE_STEP = 1e-3;

    /** The residual of values that make no problem, or none of the same kind. */
    private static final double OUT_OF_BOUNDS = 1e6;

    private final Observed data;
    private final Mesh mesh;
    private final Set<Side> ownEnds;

    /** At {@code ownEnds}, the state is taken from the data. */
    ProblemFit(Observed data, Set<Side> ownEnds) {
        this.data = data;
        this.ownEnds = ownEnds;
        mesh = data.mesh();
    }

    /** The best problem that differs from {@code stated} only in the free values. */
    Problem fit(Problem stated, Set<Unknown> free) {
        Problem own = data.withOwnEnds(stated, ownEnds);
        if (free.isEmpty()) {
            return own;
        }
        if (free.contains(Unknown.INTERFACE) && isSealed(own)) {
            return fit(own, free, Unknown.INTERFACE, interfaceFromTotals(own));
        }
        OptionalDouble blast = ClosedTotals.blastEnergy(data, own);
        if (free.contains(Unknown.ENERGY) && !free.contains(Unknown.GAMMA) && blast.isPresent()) {
            return fit(own, free, Unknown.ENERGY, blast.getAsDouble());
        }
        Trial trial = new Trial(own, free);
        double[] point = trial.coordinates.starts().stream()
                .map(start -> Map.entry(trial.roughCost(start), start))
                .sorted(Map.Entry.comparingByKey())
                .limit(trial.coordinates.isOneFan() ? STARTS : 1)
                .map(start -> trial.refine(start.getValue(), 1))
                .min(Comparator.comparingDouble(trial::roughCost))
                .orElseThrow();
        // The grand totals alone can have several minima, so they get their weight only once the shape fits.
        return trial.at(trial.knowsTotals ? trial.refine(point, GRAND_TOTAL_WEIGHT) : point);
    }

    /** With one of the free values known from the totals. */
    private Problem fit(Problem stated, Set<Unknown> free, Unknown known, double value) {
        return fit(
                known.with(stated, value),
                free.stream().filter(unknown -> !unknown.equals(known)).collect(Collectors.toSet()));
    }

    /** Whether it is two states that nothing can leave. */
    static boolean isSealed(Problem problem) {
        return problem.initial().isTwoStates()
                && !problem.domain().left().isOpen()
                && !problem.domain().right().isOpen();
    }

    /** Mass and energy are still those of the initial data, whatever the waves have done. */
    private double interfaceFromTotals(Problem sealed) {
        List<State> states = sealed.initial().states().orElseThrow();
        Conserved totals = data.totals(Geometry.PLANAR).grand(sealed.left());
        Conserved scale = data.held()
                .only(
                        new Conserved(totals.mass(), Double.POSITIVE_INFINITY, totals.energy()),
                        Double.POSITIVE_INFINITY);
        Conserved right = sealed.right().conserved(states.get(1));
        Conserved perShift = sealed.left().conserved(states.get(0)).minus(right).over(scale);
        Conserved surplus =
                totals.minus(right.times(mesh.length())).over(scale).minus(perShift.times(mesh.length() / 2));
        return mesh.start()
                + mesh.length() / 2
                + Agreement.bestShift(surplus, perShift, mesh.length() - 2 * mesh.meanWidth());
    }

    private final class Trial {
        private final Coordinates coordinates;
        private final CumulativeTotals totals;
        private final Conserved scale;
        private final boolean isExact;
        private final boolean knowsTotals;

        Trial(Problem stated, Set<Unknown> free) {
            Reference reference = References.rough(stated, SOLVED_CELLS);
            coordinates = new Coordinates(stated, reference, free, mesh);
            totals = data.totals(reference);
            isExact = reference.isExact();
            knowsTotals = (reference.singleFan().isPresent() && data.held().isAll())
                    || (free.contains(Unknown.GAMMA)
                            && ClosedTotals.blastEnergy(data, stated).isPresent());
            Mesh coarse = Mesh.uniform(mesh.start(), mesh.end(), SOLVED_CELLS);
            Conserved size = Yardstick.of(
                            reference, reference.sample(coarse), ProblemSurroundings.of(data, stated, reference))
                    .moved(mesh.length(), totals.grand(stated.left()));
            // The energy of cells that mix two materials is not known.
            scale = stated.left().equals(stated.right())
                    ? size
                    : new Conserved(size.mass(), size.momentum(), Double.POSITIVE_INFINITY);
        }

        Problem at(double[] point) {
            return data.withOwnEnds(coordinates.at(point), ownEnds);
        }

        double roughCost(double[] point) {
            return StatUtils.sumSq(residuals(point, 1));
        }

        double[] refine(double[] start, double totalWeight) {
            List<Map.Entry<Double, double[]>> tried = new ArrayList<>();
            MultivariateVectorFunction model = point -> {
                double[] residuals = residuals(point, totalWeight);
                tried.add(Map.entry(StatUtils.sumSq(residuals), point.clone()));
                return residuals;
            };
            LeastSquaresBuilder builder = new LeastSquaresBuilder()
                    .start(start)
                    .target(new double[3 * totals.stations()])
                    .model(model, point -> jacobian(point, totalWeight))
                    .maxEvaluations(isExact ? EVALUATIONS : SOLVED_EVALUATIONS)
                    .maxIterations(EVALUATIONS);
            try {
                return new LevenbergMarquardtOptimizer()
                        .withInitialStepBoundFactor(isExact ? 0.1 : 1)
                        .optimize(builder.build())
                        .getPoint()
                        .toArray();
            } catch (MathIllegalStateException outOfEvaluations) {
                // The caller checks the result, and so finds out if no such problem fits the data.
                return Collections.min(tried, Map.Entry.comparingByKey()).getValue();
            }
        }

        private double[][] jacobian(double[] point, double totalWeight) {
            double[] here = residuals(point, totalWeight);
            double step = isExact ? DIFFERENCE_STEP : SOLVED_DIFFERENCE_STEP;
            double[][] columns = new double[point.length][];
            for (int i = 0; i < point.length; i++) {
                double[] moved = point.clone();
                moved[i] += step;
                double[] there = residuals(moved, totalWeight);
                columns[i] = IntStream.range(0, here.length)
                        .mapToDouble(row -> (there[row] - here[row]) / step)
                        .toArray();
            }
            return MatrixUtils.createRealMatrix(columns).transpose().getData();
        }

        private double[] residuals(double[] point, double totalWeight) {
            try {
                Problem problem = at(point);
                Optional<Reference> reference =
                        isExact ? References.exact(problem) : Optional.of(References.rough(problem, SOLVED_CELLS));
                return reference
                        .map(found -> residuals(found, problem.left(), totalWeight))
                        .orElseGet(this::outOfBounds);
            } catch (BadInputException noProblem) {
                return outOfBounds();
            }
        }

        private double[] outOfBounds() {
            return DoubleStream.generate(() -> OUT_OF_BOUNDS)
                    .limit(3L * totals.stations())
                    .toArray();
        }

        private double[] residuals(Reference reference, Material material, double totalWeight) {
            double[] residuals = new double[3 * totals.stations()];
            CumulativeTotals found = data.totals(reference);
            Conserved expected = Conserved.ZERO;
            for (int i = 0; i < totals.stations(); i++) {
                expected = expected.plus(
                        reference.integral(i == 0 ? mesh.start() : totals.position(i - 1), totals.position(i)));
                Conserved off = expected.minus(found.upTo(i, material))
                        .over(scale)
                        .times(i == totals.stations() - 1 ? totalWeight : 1);
                for (int k = 0; k < 3; k++) {
                    residuals[3 * i + k] = off.get(k);
                }
            }
            return residuals;
        }
    }
}

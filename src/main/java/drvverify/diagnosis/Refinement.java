package drvverify.diagnosis;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.diagnosis.criteria.Clock;
import drvverify.diagnosis.criteria.Examination;
import drvverify.diagnosis.criteria.WaveOffsets;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Digits;
import drvverify.gas.Geometry;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.measure.Agreement;
import drvverify.measure.ConvergenceIndex;
import drvverify.measure.ObservedOrder;
import drvverify.riemann.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/**
 * Whether snapshots of one time converge as their cells shrink.
 *
 * @param grids from coarse to fine
 */
@API(status = INTERNAL)
public record Refinement(List<Examination> grids) {
    /** A first-order scheme converges at 1/2 on a contact, and no sound scheme much more slowly. */
    private static final double LEAST_ORDER = 0.3;

    /** Flows that need a fine grid are still far from resolved on the grids that people test with. */
    private static final double LEAST_ORDER_OF_INTRICATE_FLOW = 0.1;

    /** An order needs resolutions at least this far apart, and an index needs each step to be this large. */
    private static final double LEAST_REFINEMENT = 1.4;

    private static final double LEAST_STEP = 1.1;

    /** Errors below this many cells are an exact table's, or too small for their trend to mean anything. */
    private static final double SETTLED_CELLS = 0.3;

    private static final double SETTLED_SHOCK_CELLS = 3;

    /** Totals that are right to this many cells show a conservative scheme, whose shocks arrive however slowly. */
    private static final double BALANCED_CELLS = 0.1;

    /** An error of this share of the density's own spread has little room to grow on a coarser grid. */
    private static final double SATURATED = 0.25;

    /** A number of the whole flow that no conservation law fixes, so that it shows the grid's error. */
    public enum Gauge {
        RMS_DENSITY,
        KINETIC_ENERGY;

        private double of(Profile profile, Geometry geometry) {
            Mesh mesh = profile.mesh();
            double sum = IntStream.range(0, mesh.cells())
                    .mapToDouble(i -> geometry.volume(mesh.edge(i), mesh.edge(i + 1))
                            * profile.density(i)
                            * (this == RMS_DENSITY
                                    ? profile.density(i)
                                    : 0.5 * profile.velocity(i) * profile.velocity(i)))
                    .sum();
            return this == RMS_DENSITY ? Math.sqrt(sum / geometry.volume(mesh.start(), mesh.end())) : sum;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** Empty unless they are of one time, at clearly different resolutions. */
    public static Optional<Refinement> of(List<Examination> grids) {
        Examination finest = grids.get(grids.size() - 1);
        double time = finest.problem().time();
        boolean study = width(grids.get(0)) >= LEAST_REFINEMENT * width(finest)
                && grids.stream().allMatch(grid -> Math.abs(grid.problem().time() - time) < Clock.TIME_SHARE * time);
        return study ? Optional.of(new Refinement(grids)) : Optional.empty();
    }

    /** The observed order of the density's L1 error. */
    public double order() {
        return order(Refinement::densityError);
    }

    /** Empty unless the three finest grids differ enough. {@code rounding} is what storing may have done to a density. */
    public Optional<ConvergenceIndex> index(Gauge gauge, double rounding) {
        double[] widths = grids.stream().mapToDouble(Refinement::width).toArray();
        int last = widths.length - 1;
        if (last < 2
                || widths[last - 2] < LEAST_STEP * widths[last - 1]
                || widths[last - 1] < LEAST_STEP * widths[last]) {
            return Optional.empty();
        }
        double[] values = grids.stream()
                .mapToDouble(grid -> gauge.of(grid.profile(), grid.reference().geometry()))
                .toArray();
        // The roundings of many cells partly cancel.
        Profile finest = finest().profile();
        double noise = values[last] * rounding / StatUtils.max(finest.densities()) / Math.sqrt(finest.cells());
        return Optional.of(ConvergenceIndex.of(widths, values, noise));
    }

    public List<String> objections() {
        List<String> objections = new ArrayList<>();
        Agreement finest = finest().agreement();
        double least = finest().reference().isExact() ? LEAST_ORDER : LEAST_ORDER_OF_INTRICATE_FLOW;
        if (order() < least && finest.misfit() > SETTLED_CELLS + finest.referenceMisfit() && !isSaturated(finest())) {
            objections.add("the density error does not converge: its observed order is " + Digits.of(order(), 2)
                    + " (least " + least + ")");
        }
        List<List<WaveOffsets.Edge>> shocks =
                grids.stream().map(grid -> new WaveOffsets(grid).shocks()).toList();
        List<WaveOffsets.Edge> onFinest = shocks.get(shocks.size() - 1);
        // A fine grid's shocks include weak ones, which a coarser grid does not show.
        boolean comparable =
                finest().reference().isExact() && shocks.stream().allMatch(found -> found.size() == onFinest.size());
        boolean conserves = finest().passes() && finest.defect() < BALANCED_CELLS;
        for (int i = 0; comparable && !conserves && i < onFinest.size(); i++) {
            int shock = i;
            double[] offsets = shocks.stream()
                    .mapToDouble(found -> Math.abs(
                            found.get(shock).measured() - found.get(shock).exact()))
                    .toArray();
            if (Math.abs(onFinest.get(i).offsetInCells()) > SETTLED_SHOCK_CELLS
                    && ObservedOrder.of(widths(), offsets) < LEAST_ORDER / 3) {
                objections.add(astray(onFinest.get(i)));
            }
        }
        return objections;
    }

    private String astray(WaveOffsets.Edge shock) {
        if (finest().reference().outline().isEmpty()) {
            return "a shock converges to the wrong place: " + Digits.brief(shock.measured())
                    + " on the finest mesh, against " + Digits.brief(shock.exact());
        }
        Problem problem = finest().problem();
        DoubleFunction<String> speed = x -> Digits.brief((x - Unknown.INTERFACE.of(problem)) / problem.time());
        return "the " + (shock.front().left().pressure() < shock.front().right().pressure() ? Side.LEFT : Side.RIGHT)
                + " shock converges to the wrong speed: " + speed.apply(shock.measured())
                + " on the finest mesh, against " + speed.apply(shock.exact());
    }

    /** In smooth flow, cell averages differ from point values at second order, which would hide any higher one. */
    private static double densityError(Examination grid) {
        Mesh mesh = grid.profile().mesh();
        double asPoints = distance(grid, grid.sampled()::density);
        Geometry geometry = grid.reference().geometry();
        return Double.isInfinite(grid.agreement().yardstick().bend())
                ? asPoints
                : Math.min(
                        asPoints,
                        distance(
                                grid,
                                i -> grid.reference()
                                                .integral(mesh.edge(i), mesh.edge(i + 1))
                                                .mass()
                                        / geometry.volume(mesh.edge(i), mesh.edge(i + 1))));
    }

    private static boolean isSaturated(Examination grid) {
        double median = StatUtils.percentile(grid.sampled().densities(), 50);
        Mesh mesh = grid.profile().mesh();
        double spread = IntStream.range(0, mesh.cells())
                .mapToDouble(i -> Math.abs(grid.sampled().density(i) - median) * mesh.width(i))
                .sum();
        return grid.passes() && densityError(grid) > SATURATED * spread;
    }

    private static double distance(Examination grid, IntToDoubleFunction density) {
        Profile profile = grid.profile();
        return IntStream.range(0, profile.cells())
                .mapToDouble(i -> Math.abs(profile.density(i) - density.applyAsDouble(i))
                        * profile.mesh().width(i))
                .sum();
    }

    private Examination finest() {
        return grids.get(grids.size() - 1);
    }

    private double order(ToDoubleFunction<Examination> error) {
        return ObservedOrder.of(widths(), grids.stream().mapToDouble(error).toArray());
    }

    private double[] widths() {
        return grids.stream().mapToDouble(Refinement::width).toArray();
    }

    public static double width(Examination grid) {
        return grid.profile().mesh().meanWidth();
    }
}

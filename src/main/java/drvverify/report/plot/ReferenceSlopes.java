package drvverify.report.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Digits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Dashed lines that show an order of convergence, each under the fine end of the curve that comes nearest to it. */
@API(status = INTERNAL)
public final class ReferenceSlopes {
    /** The orders that a curve is rounded to: those at a contact, and whole ones. */
    private static final List<Double> USUAL = List.of(1.0 / 2, 2.0 / 3, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0);

    /** An error that falls more slowly than this does not converge, and gets no line. */
    private static final double LEAST_ORDER = 0.25;

    /** Of curves whose orders are this close, the lowest gets the line, which then crosses none of them. */
    private static final double ALIKE = 0.3;

    /** A line's height, as a share of its curve's. */
    private static final double BELOW = 0.6;

    /** The two finest grids of a curve that have a positive error. */
    private record End(Drawing.Series curve, int coarse, int fine) {
        static Optional<End> of(Drawing.Series curve, boolean isCount) {
            List<Integer> points = IntStream.range(0, curve.x().length)
                    .filter(i -> curve.y()[i] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> isCount ? -curve.x()[i] : curve.x()[i]))
                    .toList();
            return points.size() < 2 ? Optional.empty() : Optional.of(new End(curve, points.get(1), points.get(0)));
        }

        double order() {
            return Math.log(curve.y()[coarse] / curve.y()[fine]) / Math.log(refinement());
        }

        double refinement() {
            return Math.max(curve.x()[fine] / curve.x()[coarse], curve.x()[coarse] / curve.x()[fine]);
        }

        Drawing.Series line(double slope, int place) {
            double[] x = {curve.x()[coarse], curve.x()[fine]};
            double last = Math.pow(BELOW, place) * curve.y()[fine];
            String name = slope == 2.0 / 3 ? "2/3" : slope == 0.5 ? "1/2" : Digits.of(slope, 3);
            return new Drawing.Series(
                    "order " + name,
                    x,
                    new double[] {last * Math.pow(refinement(), slope), last},
                    curve.colour(),
                    Drawing.Stroke.DASHED);
        }
    }

    private ReferenceSlopes() {}

    /** The lines for these curves.
     * @param isCount whether x counts cells, and is not the size of a step
     * @param slopes none for the usual orders nearest to the curves' own */
    public static List<Drawing.Series> beside(List<Drawing.Series> curves, boolean isCount, List<Double> slopes) {
        List<End> ends = curves.stream()
                .flatMap(curve -> End.of(curve, isCount).stream())
                .toList();
        Stream<Double> drawn = slopes.isEmpty()
                ? ends.stream()
                        .filter(end -> end.order() >= LEAST_ORDER)
                        .map(end -> Collections.min(
                                USUAL, Comparator.comparingDouble(usual -> Math.abs(usual - end.order()))))
                : slopes.stream();
        // Several lines under one curve stand one below the other.
        Map<End, Integer> taken = new HashMap<>();
        List<Drawing.Series> lines = new ArrayList<>();
        for (double slope : drawn.distinct().sorted(Comparator.reverseOrder()).toList()) {
            double nearest = ends.stream()
                    .mapToDouble(end -> Math.abs(end.order() - slope))
                    .min()
                    .orElse(0);
            ends.stream()
                    .filter(end -> Math.abs(end.order() - slope) <= nearest + ALIKE)
                    .min(Comparator.comparingDouble(end -> end.curve.y()[end.fine]))
                    .ifPresent(end -> lines.add(0, end.line(slope, taken.merge(end, 2, Integer::sum) - 1)));
        }
        return lines;
    }
}

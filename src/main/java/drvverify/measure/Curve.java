package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Geometry;
import drvverify.gas.Mesh;
import drvverify.gas.Roundoff;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** One variable along x, as the values of cells. A measure is NaN if a value that it needs is. */
@API(status = INTERNAL)
public final class Curve {

    private final double[] x;
    private final double[] widths;
    private final double[] values;

    /** Roundoff is judged against no less than this, for a variable whose values may all be near zero. */
    private final double leastSize;

    private Curve(double[] x, double[] widths, double[] values) {
        this(x, widths, values, 0);
    }

    private Curve(double[] x, double[] widths, double[] values, double leastSize) {
        this.leastSize = leastSize;
        this.x = x;
        this.widths = widths;
        this.values = values;
    }

    public static Curve of(Mesh mesh, IntToDoubleFunction valueOfCell) {
        return new Curve(
                mesh.centres(),
                IntStream.range(0, mesh.cells()).mapToDouble(mesh::width).toArray(),
                IntStream.range(0, mesh.cells()).mapToDouble(valueOfCell).toArray());
    }

    /** A function at ascending points, weighted as in the trapezoidal rule. */
    public static Curve sampled(double[] points, DoubleUnaryOperator function) {
        double[] widths = new double[points.length];
        Arrays.setAll(widths, i -> 0.5 * (points[Math.min(i + 1, points.length - 1)] - points[Math.max(i - 1, 0)]));
        return new Curve(
                points.clone(), widths, Arrays.stream(points).map(function).toArray());
    }

    /** The cells whose centres lie from one position to the other. */
    public Curve between(double from, double to) {
        int first = (int) Arrays.stream(x).filter(at -> at < from).count();
        int end = (int) Arrays.stream(x).filter(at -> at <= to).count();
        return new Curve(
                Arrays.copyOfRange(x, first, end),
                Arrays.copyOfRange(widths, first, end),
                Arrays.copyOfRange(values, first, end));
    }

    public Curve ofSizeAtLeast(double size) {
        return new Curve(x, widths, values, Double.isFinite(size) ? size : 0);
    }

    /** A function at the same points. */
    public Curve sampling(DoubleUnaryOperator function) {
        return new Curve(x, widths, Arrays.stream(x).map(function).toArray());
    }

    /** How far each value lies above (sign 1) or below (sign -1) all those of another curve that are within reach of it. */
    public Curve beyond(Curve other, double reach, int sign) {
        // The cells in reach whose values fall from first to last, so that the first is the extreme.
        Deque<Integer> leaders = new ArrayDeque<>();
        double[] excess = new double[x.length];
        for (int i = 0, next = 0; i < x.length; i++) {
            for (; next < x.length && x[next] <= x[i] + reach; next++) {
                while (!leaders.isEmpty() && sign * other.values[leaders.getLast()] <= sign * other.values[next]) {
                    leaders.removeLast();
                }
                leaders.addLast(next);
            }
            while (x[leaders.getFirst()] < x[i] - reach) {
                leaders.removeFirst();
            }
            excess[i] = sign * (values[i] - other.values[leaders.getFirst()]);
        }
        return new Curve(x, widths, excess);
    }

    /** The middle of the two neighbours between which it is steepest; NaN if it is flat. */
    public double steepestPosition() {
        return IntStream.range(1, x.length)
                .filter(i -> x[i] > x[i - 1] && Math.abs(values[i] - values[i - 1]) > 0)
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(values[i] - values[i - 1]) / (x[i] - x[i - 1])))
                .filter(i -> maximum() - minimum() > noise())
                .map(i -> 0.5 * (x[i - 1] + x[i]))
                .orElse(Double.NaN);
    }

    public int cells() {
        return x.length;
    }

    /** The size of its difference from a curve on the same points. */
    public Curve distanceFrom(Curve other) {
        return new Curve(
                x, widths, each(i -> Math.abs(values[i] - other.values[i])).toArray());
    }

    /** The sizes of its values. */
    public Curve abs() {
        return new Curve(x, widths, each(i -> Math.abs(values[i])).toArray());
    }

    /** Linear between centres, and constant beyond the outermost. */
    public double at(double position) {
        int found = Arrays.binarySearch(x, position);
        int right = -found - 1;
        if (found >= 0 || right == 0 || right == x.length) {
            return values[found >= 0 ? found : Math.min(right, x.length - 1)];
        }
        double share = (position - x[right - 1]) / (x[right] - x[right - 1]);
        return values[right - 1] + share * (values[right] - values[right - 1]);
    }

    public double maximum() {
        return Arrays.stream(values).max().orElse(Double.NaN);
    }

    public double minimum() {
        return Arrays.stream(values).min().orElse(Double.NaN);
    }

    /** Where it takes a value, to roundoff; NaN if it does so along a plateau or in several places. */
    public double onlyPositionOf(double value) {
        double noise = noise();
        int[] cells = IntStream.range(0, x.length)
                .filter(i -> Math.abs(values[i] - value) <= noise)
                .toArray();
        // A peak may fall between two cells.
        return cells.length == 0 || cells[cells.length - 1] - cells[0] > 1
                ? Double.NaN
                : 0.5 * (x[cells[0]] + x[cells[cells.length - 1]]);
    }

    public double totalVariation() {
        return each(i -> i == 0 ? 0 : Math.abs(values[i] - values[i - 1])).sum();
    }

    public double integral(Geometry geometry) {
        return each(i -> values[i]
                        * (geometry == Geometry.PLANAR
                                ? widths[i]
                                : geometry.volume(x[i] - 0.5 * widths[i], x[i] + 0.5 * widths[i])))
                .sum();
    }

    /** Along x, whatever the geometry. */
    public double mean() {
        return sum() / Arrays.stream(widths).sum();
    }

    /** The sum of the values times the cell widths. */
    public double sum() {
        return each(i -> values[i] * widths[i]).sum();
    }

    public double rootSumOfSquares() {
        return Math.sqrt(each(i -> values[i] * values[i] * widths[i]).sum());
    }

    public double rootMeanSquare() {
        return rootSumOfSquares() / Math.sqrt(Arrays.stream(widths).sum());
    }

    /** The most by which a value exceeds one to its left; 0 if that is roundoff. */
    public double largestRise() {
        return largestChange(1);
    }

    public double largestFall() {
        return largestChange(-1);
    }

    /** The largest difference between values at equal distances from a position, over the largest size of a value. */
    public double asymmetry(double about) {
        double reach = Math.min(about - x[0], x[x.length - 1] - about);
        double largest = IntStream.range(0, x.length)
                .filter(i -> Math.abs(x[i] - about) <= reach + 0.5 * widths[i] && x[i] != about)
                .mapToDouble(i -> Math.abs(values[i] - nearestOrBetween(2 * about - x[i])))
                .max()
                .orElse(Double.NaN);
        return largest == 0 ? 0 : largest / size();
    }

    /** Beside a jump, interpolation would turn the roundoff of a position into a difference of values. */
    private double nearestOrBetween(double position) {
        double slack = Roundoff.RELATIVE * (x[x.length - 1] - x[0]);
        int found = Arrays.binarySearch(x, position - slack);
        int next = found >= 0 ? found : -found - 1;
        return next < x.length && x[next] <= position + slack ? values[next] : at(position);
    }

    private double largestChange(int sign) {
        double least = Double.POSITIVE_INFINITY;
        double change = 0;
        for (double value : values) {
            least = Math.min(least, sign * value);
            change = Math.max(change, sign * value - least);
        }
        return change <= noise() ? 0 : change;
    }

    private double noise() {
        return Roundoff.RELATIVE * size();
    }

    private double size() {
        return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).reduce(leastSize, Math::max);
    }

    private DoubleStream each(IntToDoubleFunction term) {
        return IntStream.range(0, x.length).mapToDouble(term);
    }
}

package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.DoubleFunction;
import org.apiguardian.api.API;

/**
 * Integrals of mass, momentum and energy together, by the seven-point Gauss-Lobatto rule. A rule without end points
 * would not see a jump that lies close to the end of a panel.
 */
@API(status = INTERNAL)
public final class Quadrature {
    private static final double INNER = Math.sqrt((5 - 2 * Math.sqrt(5.0 / 3)) / 11);
    private static final double OUTER = Math.sqrt((5 + 2 * Math.sqrt(5.0 / 3)) / 11);
    private static final double INNER_WEIGHT = (124 + 7 * Math.sqrt(15)) / 350;
    private static final double OUTER_WEIGHT = (124 - 7 * Math.sqrt(15)) / 350;

    // The first point is just inside, since a formula such as sin(x) / x has no value at x = 0.
    private static final double[] POINTS = {Math.nextUp(-1.0), -OUTER, -INNER, 0, INNER, OUTER, 1};
    private static final double[] WEIGHTS = {
        1.0 / 21, OUTER_WEIGHT, INNER_WEIGHT, 256.0 / 525, INNER_WEIGHT, OUTER_WEIGHT, 1.0 / 21
    };

    private static final double TOLERANCE = 1e-14;
    private static final int MAX_SPLITS = 2000;

    private final DoubleFunction<Conserved> integrand;
    private int splits;

    private Quadrature(DoubleFunction<Conserved> integrand) {
        this.integrand = integrand;
    }

    public static Conserved panel(DoubleFunction<Conserved> integrand, double from, double to) {
        double half = 0.5 * (to - from);
        Conserved sum = Conserved.ZERO;
        for (int i = 0; i < POINTS.length; i++) {
            sum = sum.plus(integrand.apply(from + half * (1 + POINTS[i])).times(WEIGHTS[i]));
        }
        return sum.times(half);
    }

    /** Starts from panels no wider than {@code widest}, and halves them where mass or energy has not settled. */
    public static Conserved adaptive(DoubleFunction<Conserved> integrand, double from, double to, double widest) {
        Quadrature quadrature = new Quadrature(integrand);
        int panels = (int) Math.ceil((to - from) / widest);
        Conserved sum = Conserved.ZERO;
        for (int i = 0; i < panels; i++) {
            double start = from + (to - from) * i / panels;
            double end = from + (to - from) * (i + 1) / panels;
            Conserved rough = panel(integrand, start, end);
            sum = sum.plus(quadrature.refined(start, end, rough, rough.times(TOLERANCE)));
        }
        return sum;
    }

    private Conserved refined(double from, double to, Conserved rough, Conserved tolerance) {
        double middle = 0.5 * (from + to);
        Conserved left = panel(integrand, from, middle);
        Conserved right = panel(integrand, middle, to);
        Conserved change = left.plus(right).minus(rough).abs();
        boolean settled = change.mass() <= tolerance.mass() && change.energy() <= tolerance.energy();
        return settled || ++splits > MAX_SPLITS
                ? left.plus(right)
                : refined(from, middle, left, tolerance).plus(refined(middle, to, right, tolerance));
    }
}

package drvverify.reference;

import drvverify.cache.Memo;
import drvverify.gas.Conserved;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.Quadrature;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** A {@link SedovCurve} by radius, as a share of the shock's, with its integrals from the centre. */
final class SedovShape {
    private static final Memo<Kind, SedovShape> RECENT = new Memo<>(16);

    private record Kind(double gamma, Geometry geometry) {}

    private final Kind kind;
    private final SedovCurve curve;

    // At the ends of panels in the curve's parameter, from the shock inward.
    private final double[] parameters;
    private final double[] depths;
    private final Conserved[] inside;

    private SedovShape(Kind kind) {
        this.kind = kind;
        curve = new SedovCurve(kind.gamma(), kind.geometry().dimensions());
        parameters = panelEnds(curve);
        depths = Arrays.stream(parameters).map(s -> -curve.logRadius(s)).toArray();
        inside = new Conserved[parameters.length];
        inside[parameters.length - 1] = Conserved.ZERO;
        for (int i = parameters.length - 2; i >= 0; i--) {
            inside[i] = inside[i + 1].plus(Quadrature.panel(this::integrand, parameters[i], parameters[i + 1]));
        }
    }

    static SedovShape of(IdealGas gas, Geometry geometry) {
        return RECENT.get(new Kind(gas.gamma(), geometry), SedovShape::new);
    }

    /** Toward the centre everything decays as a power of the radius, so the panels can widen. */
    private static double[] panelEnds(SedovCurve curve) {
        return DoubleStream.iterate(curve.outermost(), s -> s < curve.innermost(), s -> s + Math.max(1, s / 8))
                .toArray();
    }

    private Conserved integrand(double s) {
        SedovCurve.Point point = curve.at(s);
        double momentum = point.density() * point.velocity();
        double volume =
                -point.slope() * Math.pow(point.radius(), kind.geometry().dimensions());
        return new Conserved(0, momentum, momentum * point.velocity() + point.pressure()).times(volume);
    }

    /** Sedov's constant: the shock is at (E t^2 / (alpha rho))^(1 / (j + 2)). */
    double alpha() {
        double exponent = 2.0 / (kind.geometry().dimensions() + 2);
        return 2
                * exponent
                * exponent
                / ((kind.gamma() - 1) * (kind.gamma() + 1))
                * kind.geometry().area(1)
                * inside[0].energy();
    }

    /** The radius of the vacuum at the centre; zero if there is none. */
    double hole() {
        return curve.isHollow() ? Math.exp(-depths[depths.length - 1]) : 0;
    }

    SedovCurve.Point at(double radius) {
        return curve.at(parameter(radius, panel(radius)));
    }

    /**
     * The integrals of rho, rho u and rho u^2 + p with the weight r^(j - 1), from the centre to a radius. Each variable
     * is a share of its value at the shock.
     */
    Conserved upTo(double radius) {
        int panel = panel(radius);
        if (radius <= hole() || panel == parameters.length - 1) {
            return Conserved.ZERO;
        }
        double s = parameter(radius, panel);
        double compression = (kind.gamma() + 1) / (kind.gamma() - 1);
        return inside[panel + 1]
                .plus(Quadrature.panel(this::integrand, s, parameters[panel + 1]))
                .plus(new Conserved(
                        curve.at(s).mass() / (compression * kind.geometry().dimensions()), 0, 0));
    }

    /** The last panel end that is not inside the radius. */
    private int panel(double radius) {
        int found = Arrays.binarySearch(depths, -Math.log(radius));
        return Math.max(0, found >= 0 ? found : -found - 2);
    }

    private double parameter(double radius, int panel) {
        double logRadius = Math.log(radius);
        if (panel == parameters.length - 1 || -logRadius <= depths[panel]) {
            return parameters[panel];
        }
        return new BrentSolver(1e-15, 1e-15, 0)
                .solve(500, s -> curve.logRadius(s) - logRadius, parameters[panel], parameters[panel + 1]);
    }
}

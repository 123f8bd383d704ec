package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Digits;
import drvverify.gas.Mesh;
import drvverify.study.UndefinedQuantityException;
import org.apiguardian.api.API;

/** The point or the stretch of x that a quantity's name confines it to. A point has {@code from} equal to {@code to}. */
@API(status = INTERNAL)
public record Place(double from, double to) {
    static final Place EVERYWHERE = new Place(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean isPoint() {
        return from == to;
    }

    void requireInside(Mesh mesh) {
        // A file's ends carry the rounding of its printed centres.
        double slack = 0.01 * mesh.meanWidth();
        for (double x : new double[] {from, to}) {
            if (Double.isFinite(x) && (x < mesh.start() - slack || x > mesh.end() + slack)) {
                throw new UndefinedQuantityException("x = " + Digits.exact(x) + " is outside the domain ["
                        + Digits.of(mesh.start(), 7) + ", " + Digits.of(mesh.end(), 7) + "]");
            }
        }
    }

    /** The place in words, with a leading space so that it can follow a name. */
    @Override
    public String toString() {
        if (Double.isFinite(from) && Double.isFinite(to)) {
            return isPoint()
                    ? " at x = " + Digits.exact(from)
                    : " between x = " + Digits.exact(from) + " and x = " + Digits.exact(to);
        }
        return Double.isFinite(from)
                ? " for x > " + Digits.exact(from)
                : Double.isFinite(to) ? " for x < " + Digits.exact(to) : "";
    }
}

package drvverify.reference;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * How far a number taken from a fine-grid reference may lie from the true one.
 *
 * <p>If the error grows as h^p, then after k doublings of the cell width a value has moved by (2^(kp) - 1) times the
 * error on the finest grid. Near shocks and contacts p is at most 1 and values wander, so no order is fitted: p is
 * taken as 1/2, and the grid that implies the largest error counts.
 */
@API(status = INTERNAL)
public final class Uncertainty {
    private static final double ASSUMED_ORDER = 0.5;

    private Uncertainty() {}

    /** The uncertainty of any number that depends on a reference. It is zero if the reference is exact. */
    public static double of(Reference reference, ToDoubleFunction<Reference> quantity) {
        return reference.isExact()
                ? 0
                : of(Stream.concat(Stream.of(reference), reference.coarser().stream())
                        .mapToDouble(quantity)
                        .toArray());
    }

    /**
     * Zero for one value, and infinite if one of several is not finite.
     *
     * @param values against a reference, then against each of its {@link Reference#coarser()} versions
     */
    public static double of(double... values) {
        double largest = 0;
        for (int doublings = 1; doublings < values.length; doublings++) {
            double growth = Math.pow(2, doublings * ASSUMED_ORDER) - 1;
            largest = Math.max(largest, Math.abs(values[doublings] - values[0]) / growth);
        }
        return Double.isNaN(largest) ? Double.POSITIVE_INFINITY : largest;
    }
}

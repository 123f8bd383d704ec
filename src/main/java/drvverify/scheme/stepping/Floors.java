package drvverify.scheme.stepping;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Profile;
import drvverify.gas.State;
import org.apiguardian.api.API;

/** Bounds by one comparison, as the vector path applies them. A NaN value stays NaN, so that it is noticed. */
@API(status = INTERNAL)
public final class Floors {
    /** Makes 0 / 0 zero, in a vacuum and between cold gases that move apart. It changes no sum above 1e-290. */
    public static final double NOT_ZERO = Double.MIN_NORMAL;

    private Floors() {}

    public static double atLeast(double value, double bound) {
        return value < bound ? bound : value;
    }

    public static double atMost(double value, double bound) {
        return value > bound ? bound : value;
    }

    /**
     * Refuses initial data that the floor would replace in silence. It may stand in for the zeros of a vacuum and of
     * cold gas, so long as some pressure, or the ram pressure of cold gas, is above it.
     */
    public static void requireBelow(Profile initial, double floor) {
        double strongest = 0;
        for (int i = 0; i < initial.cells(); i++) {
            State state = initial.state(i);
            if (state.pressure() > 0 || state.density() < floor) {
                state.requireAbove(floor);
            }
            strongest = Math.max(strongest, state.pressure() + state.density() * state.velocity() * state.velocity());
        }
        if (strongest > 0 && strongest < floor) {
            throw new BadInputException("the cold gas's ram pressure of " + Digits.brief(strongest)
                    + " is below the paper's floor of " + Digits.exact(floor) + "; use other units");
        }
    }
}

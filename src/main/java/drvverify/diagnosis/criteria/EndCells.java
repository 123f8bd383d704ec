package drvverify.diagnosis.criteria;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.riemann.Side;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;

/** What the cells near the ends of a snapshot show. The outermost is passed over, since a solver may hold it fixed. */
@API(status = INTERNAL)
public final class EndCells {
    /** A difference of this share of a variable's range is visible. */
    private static final double VISIBLE = 0.05;

    /** The cell beside a wall is half a cell from the gas that stands still. */
    private static final double AT_REST = 0.15;

    private final Profile profile;
    private final Profile sampled;

    public EndCells(Profile profile, Profile sampled) {
        this.profile = profile;
        this.sampled = sampled;
    }

    private int cell(Side side) {
        return side == Side.LEFT ? 1 : profile.cells() - 2;
    }

    /** Whether this end is visibly not in the state that is expected at its position. */
    public boolean differs(Side side, DoubleFunction<State> expected) {
        return differ(profile.state(cell(side)), expected.apply(profile.mesh().centre(cell(side))));
    }

    /** Whether the gas stands still there, as at a wall. */
    public boolean isAtRest(Side side) {
        return !exceedsRange(Math.abs(profile.velocity(cell(side))) / AT_REST, profile::velocity, sampled::velocity);
    }

    /** Whether the two ends could be neighbours. */
    public boolean join() {
        return !differ(profile.first(), profile.last());
    }

    private boolean differ(State first, State second) {
        double density = Math.abs(first.density() - second.density()) / VISIBLE;
        double pressure = Math.abs(first.pressure() - second.pressure()) / VISIBLE;
        return exceedsRange(density, profile::density, sampled::density)
                || (pressure > VISIBLE * first.pressure()
                        && exceedsRange(pressure, profile::pressure, sampled::pressure));
    }

    /** The range of a variable over both profiles is followed only until it has the size in question. */
    private boolean exceedsRange(double size, IntToDoubleFunction first, IntToDoubleFunction second) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < profile.cells() && size > high - low; i++) {
            low = Math.min(low, Math.min(first.applyAsDouble(i), second.applyAsDouble(i)));
            high = Math.max(high, Math.max(first.applyAsDouble(i), second.applyAsDouble(i)));
        }
        return size > high - low;
    }
}

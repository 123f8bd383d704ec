package drvverify.diagnosis.criteria;

import drvverify.gas.Profile;
import drvverify.measure.Yardstick;
import org.apache.commons.math3.stat.StatUtils;

/** How much oscillation a sound scheme may leave. */
final class Ringing {
    /** Schemes without a limiter overshoot a shock by up to a third of it. */
    private static final double GROSS_SWING = 0.6;

    /** Where densities differ by more than this, sound schemes swing twice as far. */
    private static final double GREAT_CONTRAST = 100;

    // A smooth wave has nothing to ring at, and may grow only by what a shift of a few cells would change.
    private static final double SMOOTH_SWING = 0.02;
    private static final double SMOOTH_SWING_PER_BEND = 3;

    private Ringing() {}

    static boolean isGross(Examination of) {
        // Against the wrong waves, any swing can look spurious.
        return !of.fails(Criterion.UNDISTURBED_GAS)
                && of.agreement().hasRightShape()
                && of.oscillation().share()
                        > swingLimit(of.sampled(), of.agreement().yardstick());
    }

    private static double swingLimit(Profile sampled, Yardstick yardstick) {
        double[] densities = sampled.densities();
        boolean contrast = StatUtils.max(densities) > GREAT_CONTRAST * StatUtils.min(densities);
        return Math.min(
                contrast ? 2 * GROSS_SWING : GROSS_SWING, SMOOTH_SWING + SMOOTH_SWING_PER_BEND * yardstick.bend());
    }
}

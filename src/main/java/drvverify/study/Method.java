package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Closure;
import drvverify.drv.Constant;
import drvverify.drv.DrvSettings;
import drvverify.drv.groups.Groups;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Require;
import drvverify.scheme.Scheme;
import drvverify.scheme.SchemeSettings;
import java.util.List;
import org.apiguardian.api.API;

/**
 * How a problem is solved and sharpened.
 *
 * @param conservative whether the reconstruction is given as conservative cell averages
 * @param solverClock the share of the final time at which the solver really stops: 1, unless a scenario plants a fault
 * @param groups whether the result is split into wave groups, each of which is sharpened by itself
 * @param feedback the times at which the solve replaces its state with the conservative reconstruction of its groups
 */
public record Method(
        SchemeSettings scheme,
        DrvSettings drv,
        boolean conservative,
        double solverClock,
        @API(status = INTERNAL) Groups groups,
        List<Double> feedback) {
    private static final int MOST_FEEDBACK_TIMES = 1000;

    @API(status = INTERNAL)
    public Method {
        Require.positive("solver clock", solverClock);
        feedback = List.copyOf(feedback);
        Require.whole("the number of feedback times", feedback.size(), 0, MOST_FEEDBACK_TIMES);
        double before = 0;
        for (double time : feedback) {
            if (Require.positive("a feedback time", time) <= before) {
                throw new BadInputException("the feedback times must increase, but " + Digits.exact(time) + " follows "
                        + Digits.exact(before));
            }
            before = time;
        }
        if (groups != Groups.NONE) {
            requireNoChoice(drv);
        }
    }

    /** A method with neither wave groups nor feedback. */
    public Method(SchemeSettings scheme, DrvSettings drv, boolean conservative, double solverClock) {
        this(scheme, drv, conservative, solverClock, Groups.NONE, List.of());
    }

    public static Method of(Scheme scheme, DrvSettings drv, boolean conservative) {
        return new Method(SchemeSettings.BASELINE.with(scheme), drv, conservative, 1);
    }

    /** The floor is the scheme's too. Any other choice would be ignored. */
    private static void requireNoChoice(DrvSettings drv) {
        if (drv.closure() != Closure.CHECKED) {
            throw new BadInputException("wave groups need the checked closure, not " + drv.closure());
        }
        if (!drv.equals(DrvSettings.of(Closure.CHECKED).with(Constant.FLOOR, drv.get(Constant.FLOOR)))) {
            throw new BadInputException(
                    "wave groups have their own detector, filter and constants; choose none of these");
        }
    }

    @API(status = INTERNAL)
    public Method with(Groups otherGroups, List<Double> otherFeedback) {
        return new Method(scheme, drv, conservative, solverClock, otherGroups, otherFeedback);
    }

    @API(status = INTERNAL)
    public Method with(SchemeSettings otherScheme, DrvSettings otherDrv) {
        return new Method(otherScheme, otherDrv, conservative, solverClock, groups, feedback);
    }

    public boolean hasGroups() {
        return groups != Groups.NONE;
    }

    /** {@code subject} names what a scenario asked the groups of, as in "run". */
    void requireGroups(String subject) {
        if (!hasGroups()) {
            throw new BadInputException("this " + subject + " has no wave groups; add \"the groups set to auto\"");
        }
    }
}

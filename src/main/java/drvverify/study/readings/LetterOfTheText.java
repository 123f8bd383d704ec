package drvverify.study.readings;

import drvverify.drv.Closure;
import drvverify.drv.Constant;
import drvverify.drv.Detector;
import drvverify.drv.DrvSettings;
import drvverify.gas.InitialData;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.io.Problems;
import drvverify.scheme.Parts;
import drvverify.scheme.SchemeSettings;
import drvverify.study.Method;
import java.util.List;
import java.util.Set;

/** Turns the inputs of a run from a reading to the letter of the text, and back. Other inputs stay as they are. */
final class LetterOfTheText {
    private static final double WRITTEN_EXIT = 1e-2;
    private static final double READ_EXIT = DrvSettings.of(Closure.ADAPTIVE).get(Constant.NEWTON_EXIT);
    /** Table 6 prints the Collision's states to this many digits. */
    private static final int TABLE_6_DIGITS = 4;

    /** The Collision's states, with Toro's digits; none if that problem was taken out of problems.csv. */
    private static final List<State> TORO = Problems.bundled()
            .find("collision")
            .flatMap(named -> named.simulation().problem().initial().states())
            .orElse(List.of());

    private static final List<State> TABLE_6 =
            TORO.stream().map(state -> state.rounded(TABLE_6_DIGITS)).toList();

    private LetterOfTheText() {}

    static Method without(Set<Reading> readings, Method method) {
        Method written = switched(readings, method, false);
        Detector detector = written.drv().detector();
        boolean replaced = (detector == Detector.TWO_SIDED && readings.contains(Reading.TWO_SIDED))
                || (detector == Detector.FITTED && readings.contains(Reading.FITTED));
        return replaced ? with(written, written.scheme(), written.drv().with(Detector.ONE_SIDED)) : written;
    }

    /** The method with these readings adopted. The detector is never replaced: the text says that Section 4.7's needs no change, so its failures count against the text. */
    static Method with(Set<Reading> readings, Method method) {
        return switched(readings, method, true);
    }

    static Simulation without(Set<Reading> readings, Simulation tube) {
        return readings.contains(Reading.TORO_DIGITS) ? replaced(tube, TORO, TABLE_6) : tube;
    }

    static Simulation with(Set<Reading> readings, Simulation tube) {
        return readings.contains(Reading.TORO_DIGITS) ? replaced(tube, TABLE_6, TORO) : tube;
    }

    private static Method switched(Set<Reading> readings, Method method, boolean adopted) {
        DrvSettings drv = method.drv();
        if (readings.contains(Reading.CHAIN_RULE)) {
            drv = drv.withChainRuleEntropy(adopted);
        }
        if (readings.contains(Reading.NEWTON_EXIT)
                && drv.closure() == Closure.ADAPTIVE
                && drv.get(Constant.NEWTON_EXIT) == (adopted ? WRITTEN_EXIT : READ_EXIT)) {
            drv = drv.with(Constant.NEWTON_EXIT, adopted ? READ_EXIT : WRITTEN_EXIT);
        }
        SchemeSettings scheme = method.scheme();
        if (!scheme.hasPapersFlux() || !scheme.parts().equals(Parts.PAPER)) {
            // It is not Appendix A's step, so no reading of that bears on it.
            return with(method, scheme, drv);
        }
        boolean positive = readings.contains(Reading.HLLC_TEST) ? !adopted : scheme.positiveContactSpeed();
        boolean upwinded = readings.contains(Reading.UPWINDED_HLL) ? adopted : scheme.upwindedHll();
        return with(method, scheme.withHllc(positive, upwinded), drv);
    }

    private static Method with(Method method, SchemeSettings scheme, DrvSettings drv) {
        return method.with(scheme, method.hasGroups() ? method.drv() : drv);
    }

    private static Simulation replaced(Simulation tube, List<State> from, List<State> to) {
        InitialData initial = tube.problem().initial();
        List<State> states = initial.states().orElseThrow();
        if (!states.equals(from) && !mirrored(states).equals(from)) {
            return tube;
        }
        return tube.with(
                tube.problem().with(InitialData.of(states.equals(from) ? to : mirrored(to), initial.interfaces())));
    }

    private static List<State> mirrored(List<State> states) {
        return List.of(states.get(1).mirrored(), states.get(0).mirrored());
    }
}

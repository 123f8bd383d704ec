package drvverify.study.readings;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.study.RunSetting;
import drvverify.study.quantity.Convention;
import java.util.Optional;
import org.apiguardian.api.API;

/** The places where we depart from the letter of the paper's text, or fill a gap in it. Each follows "the reading that". */
@API(status = INTERNAL)
public enum Reading {
    CHAIN_RULE("the entropy DRV is taken by the chain rule, D0(p)/p - gamma D0(rho)/rho, where Section 4.4 has D0(s)"),
    NEWTON_EXIT("Newton's method is left at a residual of 1e-4, and the 1e-2 of Section 7.1 is only the guard"),
    TWO_SIDED("the waves are found by our two-sided detector, in place of that of Section 4.7"),
    FITTED("the waves are found by a detector that was fitted to Table 7, in place of that of Section 4.7"),
    TORO_DIGITS("the Collision states have Toro's digits, which Table 6 rounds"),
    HLLC_TEST("HLLC's contact speed need only be finite, where Appendix A has \"finite and positive\""),
    UPWINDED_HLL(
            "the HLL fallback is the upwind flux in supersonic flow, where Appendix A prints its subsonic formula"),
    WINDOW("a wave's window is its exact position plus or minus max(4% of the domain, 30 dx)"),
    WIDTH("the contact width is interpolated linearly, between the first crossings of 10% and 90% of the exact jump"),
    LOCATION("a profile's wave lies in its first steepest cell, with the entropy gradient of Section 4.5"),
    TIES(
            "a profile's wave lies in its steepest cell, by D0(s) or D0(p), and a tie goes to the side that the step names, or else to the left");

    private final String text;

    Reading(String text) {
        this.text = text;
    }

    static Reading of(Convention convention) {
        return switch (convention) {
            case WINDOW -> WINDOW;
            case WIDTH -> WIDTH;
            case LOCATION -> LOCATION;
            case TIES -> TIES;
        };
    }

    /** The setting of the solve that it changes, if it is a reading of Appendix A. */
    Optional<RunSetting> solverSetting() {
        return switch (this) {
            case HLLC_TEST -> Optional.of(RunSetting.HLLC_TEST);
            case UPWINDED_HLL -> Optional.of(RunSetting.UPWINDED_HLL);
            default -> Optional.empty();
        };
    }

    @Override
    public String toString() {
        return text;
    }
}

package drvverify.study.readings;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.scheme.Scheme;
import drvverify.study.RunSetting;
import drvverify.study.quantity.Convention;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * What we add to the paper's text, or change in it. Each text follows "the reading that". A repair changes what the
 * text says. Any other reading fills a gap in it, or chooses between two things that it says.
 */
@API(status = INTERNAL)
public enum Reading {
    CHAIN_RULE("the entropy DRV is taken by the chain rule, D0(p)/p - gamma D0(rho)/rho, where Section 4.4 has D0(s)"),
    NEWTON_EXIT("Newton's method is left at a residual of 1e-4, 100 times tighter than the 1e-2 of Section 7.1"),
    TWO_SIDED("the waves are found by our two-sided detector, in place of that of Section 4.7"),
    FITTED("the waves are found by a detector that was fitted to Table 7, in place of that of Section 4.7"),
    TORO_DIGITS("the Collision states have Toro's digits, which Table 6 rounds"),
    HLLC_TEST(
            "HLLC's contact speed may be negative, as Appendix A's flux allows, although its test of validity asks for a positive one"),
    UPWINDED_HLL(
            "the HLL fallback is the upwind flux in supersonic flow, where Appendix A prints only its subsonic formula"),
    BVD_RULE(
            "the BVD rule, which the text does not give, takes the candidate with the smaller sum of jumps at a cell's two faces"),
    WENO_Z_CONSTANTS("WENO-Z has the power 1 and the epsilon 1e-40, which the text does not give"),
    WINDOW("a wave's window is its exact position plus or minus max(4% of the domain, 30 dx)"),
    WIDTH("the contact width is interpolated linearly, between the first crossings of 10% and 90% of the exact jump"),
    LOCATION("a profile's wave lies in its first steepest cell, with the entropy gradient of Section 4.5"),
    TIES(
            "a profile's wave lies in its steepest cell, by D0(s) or D0(p), and a tie goes to the side that the step names, or else to the left");

    private final String text;

    Reading(String text) {
        this.text = text;
    }

    public boolean isRepair() {
        return this == CHAIN_RULE || this == NEWTON_EXIT || this == TWO_SIDED || this == FITTED;
    }

    /** Whether it is part of what one of our schemes is. It bears on the paper's claims alone. */
    public boolean isBuiltIn() {
        return this == BVD_RULE || this == WENO_Z_CONSTANTS;
    }

    /** What we had to choose in order to build one of the paper's comparison schemes. There is no letter to try instead. */
    static Set<Reading> builtInto(Scheme scheme) {
        return switch (scheme) {
            case MUSCL_THINC_BVD -> Set.of(BVD_RULE);
            case WENO_Z_THINC_BVD -> Set.of(BVD_RULE, WENO_Z_CONSTANTS);
            default -> Set.of();
        };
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

package drvverify.scheme;

import java.util.Locale;

/** The schemes on offer. Those before {@link #ROBUST} are the paper's Appendix A with one reconstruction or another. */
public enum Scheme {
    /** The paper's baseline: WENO5-JS. */
    WENO5,
    MUSCL_THINC_BVD,
    WENO_Z_THINC_BVD,
    FIRST_ORDER,
    /** The monotonized-central slope, without THINC. */
    MUSCL,
    /** WENO-Z, without THINC. */
    WENO_Z,
    /** Ours: fifth order, positivity-preserving and free of units. It uses none of the settings' constants. */
    ROBUST,
    /** {@link #FIRST_ORDER} with the exact flux and forward Euler steps. */
    GODUNOV,
    /** {@link #MUSCL} with Hancock's step. */
    MUSCL_HANCOCK;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

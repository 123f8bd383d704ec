package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What a quantity is computed from. {@code CatalogueTest} checks whether a quantity of a run really needs a solve or a reconstruction. */
@API(status = INTERNAL)
public enum Input {
    /** It is compared with the exact or fine-grid solution, or is located by its waves. The report then names that. */
    REFERENCE,
    /** The scheme's result, or a user's snapshot. */
    SOLVE,
    /** Whether the solve reaches the final time. It has a value after a breakdown too. */
    END_OF_SOLVE,
    /** The reconstruction's settings, which it reads by itself. */
    DRV_SETTINGS,
    /** How the reconstruction went, such as what it detected. A fallback does not change what this means. */
    RECONSTRUCTION_STEPS,
    /** The reconstructed profile, which after a fallback is the baseline. */
    SHARP_PROFILE,
    /** The closure's waves, which after a fallback are only the detected ones. */
    REFINED_WAVES,
    /** The wave groups, which are found with no knowledge of the problem. */
    GROUPS,
    /** A second run, of the problem's mirror image. */
    MIRROR_IMAGE,
    /** The wall clock. A claim about it is shown, and never fails a build. */
    CLOCK;

    boolean needsReconstruction() {
        return this == RECONSTRUCTION_STEPS || this == SHARP_PROFILE || this == REFINED_WAVES || this == GROUPS;
    }

    boolean needsSolve() {
        return this == SOLVE || this == END_OF_SOLVE || needsReconstruction();
    }
}

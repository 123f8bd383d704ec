package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A choice that a run may or may not use. The reconstruction's numbers are each a {@link Constant} instead. */
@API(status = INTERNAL)
public enum RunSetting {
    CFL,
    SCHEME,
    FLUX,
    LIMITER,
    INTEGRATOR,
    FLOORS,
    TIME_STEP,
    WENO_EPSILON,
    HLLC_TEST,
    UPWINDED_HLL,
    SOLVER_CLOCK,
    FEEDBACK,
    CLOSURE,
    DETECTOR,
    FILTER,
    ENTROPY_DRV,
    REMOVED_PARTS,
    OUTPUT,
    GROUPS
}

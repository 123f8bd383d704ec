package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Where a difference stops being a result and becomes the roundoff of a computation in double precision. */
@API(status = INTERNAL)
public final class Roundoff {
    /** As a share of the values that are compared. It leaves room for some thousands of operations. */
    public static final double RELATIVE = 1e-12;

    private Roundoff() {}
}

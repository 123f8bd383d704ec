package drvverify.audit.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.scheme.BreakdownException;
import org.apiguardian.api.API;

/** Which ways of going wrong on a problem are a limit of the solver, and no failure. */
@API(status = INTERNAL)
public enum Leniency {
    NONE,
    /** Ending with an error of its own, as a solver does that meets a negative pressure. NaN in its output is a failure. */
    OWN_STOP,
    /** Any breakdown, and totals that a floor has added to. */
    ANY;

    boolean excuses(BreakdownException.Kind kind) {
        return this == ANY || (this == OWN_STOP && kind == BreakdownException.Kind.CRASH);
    }
}

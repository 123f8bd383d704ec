package drvverify.scheme;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** One of the three things that can be chosen for a scheme, beside its reconstruction. */
@API(status = INTERNAL)
public sealed interface SchemePart permits Flux, Limiter, Integrator {
    /** "flux", "limiter" or "integrator". */
    String kind();

    /** As in "the roe flux". */
    default String title() {
        return "the " + this + " " + kind();
    }
}

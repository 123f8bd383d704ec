package drvverify.scheme;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** The fluxes on offer; each is a class of {@code scheme.flux}. */
@API(status = INTERNAL)
public enum Flux implements SchemePart {
    HLLC,
    HLL,
    HLLE,
    RUSANOV,
    ROE,
    ROE_FIXED,
    EXACT;

    @Override
    public String kind() {
        return "flux";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

package drvverify.scheme;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** The methods in time; each is a class of {@code scheme.integrator}. */
@API(status = INTERNAL)
public enum Integrator implements SchemePart {
    SSP_RK3,
    EULER,
    SSP_RK2,
    RK4,
    HANCOCK;

    @Override
    public String kind() {
        return "integrator";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

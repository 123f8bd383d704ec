package drvverify.scheme;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** The limiters of MUSCL's slope; each is a class of {@code scheme.limiter}. */
@API(status = INTERNAL)
public enum Limiter implements SchemePart {
    MC,
    MINMOD,
    VAN_LEER,
    SUPERBEE,
    NONE;

    @Override
    public String kind() {
        return "limiter";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String title() {
        return this == NONE ? "no limiter" : SchemePart.super.title();
    }
}

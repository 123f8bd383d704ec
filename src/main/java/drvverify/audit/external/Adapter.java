package drvverify.audit.external;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import org.apiguardian.api.API;

/** The few lines, in a solver's own language, that read {input} and write {output}. */
@API(status = INTERNAL)
public enum Adapter {
    PYTHON("py"),
    C("c"),
    FORTRAN("f90"),
    MATLAB("m");

    private final String ending;

    Adapter(String ending) {
        this.ending = ending;
    }

    /** A whole program, whose first lines say how it is audited. */
    public String source() {
        try (InputStream in = Objects.requireNonNull(Adapter.class.getResourceAsStream("solver." + ending))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

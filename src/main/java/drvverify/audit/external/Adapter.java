package drvverify.audit.external;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.Bundled;
import java.util.Locale;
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
        return Bundled.adapter(ending);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

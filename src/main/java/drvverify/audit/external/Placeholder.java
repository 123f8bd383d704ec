package drvverify.audit.external;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.util.Locale;
import org.apiguardian.api.API;

/** What is filled into a solver's command or template. */
@API(status = INTERNAL)
public enum Placeholder {
    INPUT,
    OUTPUT,
    GAMMA,
    TIME,
    BOUNDARY,
    BOUNDARY_LEFT,
    BOUNDARY_RIGHT,
    CELLS,
    CFL,
    DOMAIN_LEFT,
    DOMAIN_RIGHT,
    INTERFACE,
    RHO_LEFT,
    U_LEFT,
    P_LEFT,
    RHO_RIGHT,
    U_RIGHT,
    P_RIGHT,
    MOM_LEFT,
    ENERGY_LEFT,
    MOM_RIGHT,
    ENERGY_RIGHT;

    /** Fortran programs often read an argument into 32 characters. */
    private static final int LONGEST_PLAIN = 26;

    /** What the solver is told by it: a momentum gives the velocity, and an energy the pressure. */
    Placeholder tells() {
        return switch (this) {
            case MOM_LEFT -> U_LEFT;
            case MOM_RIGHT -> U_RIGHT;
            case ENERGY_LEFT -> P_LEFT;
            case ENERGY_RIGHT -> P_RIGHT;
            default -> this;
        };
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return "{" + word() + "}";
    }

    /**
     * Text that reads back as the same double. It has a decimal point, which Fortran's formats and YAML need, and an
     * exponent only if it must, since Python's argparse takes -1e-5 for an option.
     */
    static String number(double value) {
        String plain = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return plain.length() > LONGEST_PLAIN
                ? Double.toString(value).replace('E', 'e').replaceFirst("e(?=\\d)", "e+")
                : plain.contains(".") ? plain : plain + ".0";
    }
}

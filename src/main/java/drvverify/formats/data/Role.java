package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** What a column holds. */
@API(status = INTERNAL)
public enum Role {
    X(Kind.POSITION, "x"),
    Y(Kind.POSITION, "y"),
    Z(Kind.POSITION, "z"),
    /** A position along the tube that does not say which way the tube lies. */
    DISTANCE(Kind.POSITION, "position"),
    WIDTH_X(Kind.POSITION, "cell width"),
    WIDTH_Y(Kind.POSITION, "cell width"),
    WIDTH_Z(Kind.POSITION, "cell width"),
    DENSITY(Kind.DENSITY, "density"),
    VELOCITY_X(Kind.MOTION, "x velocity"),
    VELOCITY_Y(Kind.MOTION, "y velocity"),
    VELOCITY_Z(Kind.MOTION, "z velocity"),
    MOMENTUM_X(Kind.MOTION, "x momentum"),
    MOMENTUM_Y(Kind.MOTION, "y momentum"),
    MOMENTUM_Z(Kind.MOTION, "z momentum"),
    PRESSURE(Kind.HEAT, "pressure"),
    INTERNAL_ENERGY(Kind.HEAT, "internal energy per volume"),
    SPECIFIC_ENERGY(Kind.HEAT, "specific internal energy"),
    TOTAL_ENERGY(Kind.HEAT, "total energy per volume"),
    SPECIFIC_TOTAL_ENERGY(Kind.HEAT, "specific total energy"),
    /** Total energy per volume among conserved variables; beside a velocity it could be anything. */
    SOME_ENERGY(Kind.HEAT, "total energy per volume"),
    SOME_INTERNAL_ENERGY(Kind.HEAT, "internal energy"),
    TEMPERATURE(Kind.HEAT, "temperature"),
    FIELD_X(Kind.MAGNETIC, "magnetic field"),
    FIELD_Y(Kind.MAGNETIC, "magnetic field"),
    FIELD_Z(Kind.MAGNETIC, "magnetic field"),
    TIME(Kind.TIME, "time"),
    /** 0 in a row that holds no data. */
    VALID(Kind.MASK, "mask"),
    /** Tells rows that hold data from rows that do not, but does not say which value is which. */
    MASK(Kind.MASK, "mask"),
    /** Not 0 in a row that repeats a cell of another block, or lies outside the domain. */
    GHOST(Kind.MASK, "ghost mark");

    public enum Kind {
        POSITION,
        DENSITY,
        MOTION,
        HEAT,
        MAGNETIC,
        TIME,
        MASK
    }

    public static final List<Role> COORDINATES = List.of(X, Y, Z);
    public static final List<Role> POSITIONS = List.of(X, Y, Z, DISTANCE);
    public static final List<Role> WIDTHS = List.of(WIDTH_X, WIDTH_Y, WIDTH_Z);
    public static final List<Role> VELOCITY = List.of(VELOCITY_X, VELOCITY_Y, VELOCITY_Z);
    public static final List<Role> MOMENTUM = List.of(MOMENTUM_X, MOMENTUM_Y, MOMENTUM_Z);
    public static final List<Role> FIELD = List.of(FIELD_X, FIELD_Y, FIELD_Z);

    /** The variables from which the pressure can be found, in order of preference. */
    public static final List<Role> HEAT = List.of(
            PRESSURE,
            INTERNAL_ENERGY,
            SPECIFIC_ENERGY,
            TOTAL_ENERGY,
            SPECIFIC_TOTAL_ENERGY,
            SOME_ENERGY,
            SOME_INTERNAL_ENERGY,
            TEMPERATURE);

    public final Kind kind;
    private final String meaning;

    Role(Kind kind, String meaning) {
        this.kind = kind;
        this.meaning = meaning;
    }

    /** The axis of a component of velocity or momentum: 0, 1 or 2. */
    public int direction() {
        return Math.max(VELOCITY.indexOf(this), MOMENTUM.indexOf(this));
    }

    public boolean isState() {
        return kind == Kind.DENSITY || kind == Kind.MOTION || kind == Kind.HEAT;
    }

    @Override
    public String toString() {
        return meaning;
    }
}

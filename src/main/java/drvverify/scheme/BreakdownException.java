package drvverify.scheme;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Digits;
import org.apiguardian.api.API;

/** A solve that cannot go on. The message gives the time and the cell. */
public final class BreakdownException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why there is no result. */
    @API(status = INTERNAL)
    public enum Kind {
        /** One of our schemes met a state that it cannot go on from. */
        SCHEME,
        /** A user's solver ended with an error, or printed without end. */
        CRASH,
        TIME_OUT,
        /** The command that compiles a user's solver failed. */
        BUILD,
        /** A user's solver printed asterisks where a number did not fit its column, as Fortran does. */
        NARROW_COLUMNS,
        /** A user's solver wrote NaN or an infinity. */
        NOT_FINITE,
        /** A user's solver wrote positions that are not those of the domain that it was given. */
        MISPLACED_CELLS,
        /** A user's solver wrote nothing that can be read. */
        UNUSABLE_OUTPUT
    }

    private final Kind kind;

    /** For a user's solver, which tells no time or cell. */
    @API(status = INTERNAL)
    public BreakdownException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    BreakdownException(String cause, double time, int cell, double x) {
        this(
                Kind.SCHEME,
                "the solve broke down at t = " + Digits.of(time, 6) + " in cell " + cell + " (x = " + Digits.of(x, 6)
                        + "): " + cause);
    }

    @API(status = INTERNAL)
    public Kind kind() {
        return kind;
    }
}

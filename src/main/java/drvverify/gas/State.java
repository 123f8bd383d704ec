package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Primitive variables. Cold gas has no pressure, and a vacuum has no density either. */
public record State(double density, double velocity, double pressure) {
    public State {
        Require.nonNegative("density", density);
        Require.nonNegative("pressure", pressure);
        // Adding zero turns -0.0 into 0.0, so that equal states are equal records.
        velocity = Require.finite("velocity", velocity) + 0.0;
        if (density == 0 && pressure != 0) {
            throw new BadInputException(
                    "a density of 0 is a vacuum, whose pressure must be 0 too, but is " + Digits.exact(pressure));
        }
    }

    /** The state, or a vacuum where density or pressure has underflowed to zero. */
    public static State orVacuum(double density, double velocity, double pressure) {
        // One constructor call, which the compiler can keep off the heap in a loop over cells.
        boolean vacuum = density == 0 || pressure == 0;
        return new State(vacuum ? 0 : density, velocity, vacuum ? 0 : pressure);
    }

    public boolean isVacuum() {
        return density == 0;
    }

    /** A method with an absolute floor would take a smaller state for the floor, in silence. */
    public void requireAbove(double floor) {
        if (!isVacuum() && Math.min(density, pressure) < floor) {
            throw new BadInputException("the state " + this + " is below the paper's floor of " + Digits.exact(floor)
                    + "; use other units");
        }
    }

    /** Each value to so many significant digits. */
    @API(status = INTERNAL)
    public State rounded(int digits) {
        return new State(Digits.round(density, digits), Digits.round(velocity, digits), Digits.round(pressure, digits));
    }

    public State mirrored() {
        return new State(density, -velocity, pressure);
    }

    @Override
    public String toString() {
        return "(" + Digits.of(density, 7) + ", " + Digits.of(velocity, 7) + ", " + Digits.of(pressure, 7) + ")";
    }
}

package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import org.apiguardian.api.API;

/** The initial gas between two interfaces: a constant state, or formulas in x. */
@API(status = INTERNAL)
public record Region(Formula density, Formula velocity, Formula pressure) {
    public Region {
        // Now, so that a negative number is blamed on the option or line that holds it.
        if (density.isConstant()) {
            Require.nonNegative("density", density.at(0));
        }
        if (pressure.isConstant()) {
            Require.nonNegative("pressure", pressure.at(0));
        }
    }

    public static Region of(State state) {
        return new Region(Formula.of(state.density()), Formula.of(state.velocity()), Formula.of(state.pressure()));
    }

    /** Empty if any variable depends on x. */
    public Optional<State> constant() {
        return density.isConstant() && velocity.isConstant() && pressure.isConstant()
                ? Optional.of(new State(density.at(0), velocity.at(0), pressure.at(0)))
                : Optional.empty();
    }

    /** Throws {@link BadInputException} where the formulas give no state, such as a negative density. */
    public State at(double x) {
        try {
            return new State(density.at(x), velocity.at(x), pressure.at(x));
        } catch (BadInputException e) {
            throw e.at("the initial data " + this + " at x = " + Digits.of(x, 6));
        }
    }

    /** The density, velocity or pressure, for a variable of 0, 1 or 2. */
    public Formula formula(int variable) {
        return variable == 0 ? density : variable == 1 ? velocity : pressure;
    }

    public Region with(int variable, Formula other) {
        return new Region(
                variable == 0 ? other : density, variable == 1 ? other : velocity, variable == 2 ? other : pressure);
    }

    Region withGamma(double gamma) {
        return new Region(density.withGamma(gamma), velocity.withGamma(gamma), pressure.withGamma(gamma));
    }

    @Override
    public String toString() {
        return "(" + density + ", " + velocity + ", " + pressure + ")";
    }
}

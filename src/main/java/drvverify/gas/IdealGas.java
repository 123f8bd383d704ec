package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A gas with p = (gamma - 1) rho e. */
public record IdealGas(double gamma) {
    public static final IdealGas AIR = new IdealGas(1.4);

    public IdealGas {
        if (Require.finite("gamma", gamma) <= 1) {
            throw new BadInputException("gamma must be greater than 1, but is " + Digits.exact(gamma));
        }
    }

    /** Zero in a vacuum. */
    public double soundSpeed(State state) {
        return state.isVacuum() ? 0 : Math.sqrt(gamma * state.pressure()) / Math.sqrt(state.density());
    }

    /** The specific internal energy; zero in a vacuum. */
    public double internalEnergy(State state) {
        return state.isVacuum() ? 0 : state.pressure() / ((gamma - 1) * state.density());
    }

    /** s = log p - gamma log rho. */
    public double entropy(State state) {
        return Math.log(state.pressure()) - gamma * Math.log(state.density());
    }

    public Conserved conserved(State state) {
        return conserved(state.density(), state.velocity(), state.pressure());
    }

    public Conserved conserved(double density, double velocity, double pressure) {
        double momentum = density * velocity;
        return new Conserved(density, momentum, pressure / (gamma - 1) + 0.5 * momentum * velocity);
    }

    /** The inverse of {@link #conserved}. Roundoff in cold gas gives a pressure of zero, and not a negative one. */
    @API(status = INTERNAL)
    public State state(Conserved conserved) {
        double velocity = conserved.mass() == 0 ? 0 : conserved.momentum() / conserved.mass();
        double internal = Math.max(0, conserved.energy() - 0.5 * conserved.momentum() * velocity);
        return new State(conserved.mass(), velocity, (gamma - 1) * internal);
    }

    public Conserved flux(State state) {
        Conserved conserved = conserved(state);
        return new Conserved(
                conserved.momentum(),
                conserved.momentum() * state.velocity() + state.pressure(),
                state.velocity() * (conserved.energy() + state.pressure()));
    }
}

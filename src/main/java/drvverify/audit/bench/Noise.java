package drvverify.audit.bench;

import drvverify.formats.data.Precision;
import drvverify.gas.Conserved;
import drvverify.gas.IdealGas;
import drvverify.gas.State;
import drvverify.io.SolverOutput;
import java.util.stream.DoubleStream;

/**
 * What printing and arithmetic can have done to a sound result. Every measure is net of it.
 *
 * @param epsilon the relative roundoff of one time step
 * @param fitted the relative error of the values that were worked out from the solver's output
 */
record Noise(Precision printed, double epsilon, double fitted) {
    /** Up to this many digits, single precision cannot be ruled out. */
    private static final int SINGLE_DIGITS = 9;

    /** Reading, converting and writing cost as much as so many steps. */
    private static final double FIXED_STEPS = 20;

    static Noise of(SolverOutput output) {
        Precision printed = output.precision();
        boolean single = printed.digits() <= SINGLE_DIGITS
                || DoubleStream.of(output.profile(IdealGas.AIR).densities())
                        .allMatch(density -> Math.abs(density - (float) density) <= 2 * printed.rounding(density));
        return new Noise(printed, single ? Math.ulp(1f) : Math.ulp(1.0), 0);
    }

    Noise withFitted(double error) {
        return new Noise(printed, epsilon, error);
    }

    boolean mayBeSingle() {
        return epsilon > Math.ulp(1.0);
    }

    /** The relative roundoff after so many steps, if every step errs the same way, as with weights of 1/3 and 2/3 that do not quite add up. */
    double drift(double steps) {
        return epsilon * (FIXED_STEPS + steps);
    }

    /** The relative roundoff after so many steps, if they err at random. */
    double scatter(double steps) {
        return epsilon * Math.sqrt(FIXED_STEPS + steps) / 2;
    }

    double rounding(double value) {
        return printed.rounding(value);
    }

    /** Of a cell's mass, momentum and energy, whether those or the primitive variables were printed. */
    Conserved rounding(IdealGas gas, State state) {
        double speed = Math.abs(state.velocity());
        return gas.conserved(
                        state.density() + rounding(state.density()),
                        speed + rounding(speed),
                        state.pressure() + rounding(state.pressure()))
                .minus(gas.conserved(state.density(), speed, state.pressure()))
                .times(2);
    }

    @Override
    public String toString() {
        return (printed.step() > 0
                        ? Math.round(-Math.log10(printed.step())) + " decimals"
                        : printed.digits() + " digits")
                + (!mayBeSingle()
                        ? ""
                        : printed.digits() > SINGLE_DIGITS
                                ? " of single precision"
                                : ", which may be of single precision");
    }
}

package drvverify.study.search;

import drvverify.gas.Digits;
import drvverify.gas.Formula;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Region;
import drvverify.gas.State;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.PressureFunction;
import drvverify.riemann.WaveFan;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The initial gas of {@link RandomInterfaces}. */
final class RandomStates {
    /** States are rounded to few enough digits to read, and to be the same on every machine. */
    private static final int DIGITS = 4;

    /** The digits of a state that must lie on the wave curve of its neighbour. */
    private static final int FINE_DIGITS = 12;

    private final SplittableRandom random;
    private final IdealGas gas;
    private final boolean atRest;

    RandomStates(SplittableRandom random, IdealGas gas) {
        this.random = random;
        this.gas = gas;
        atRest = random.nextBoolean();
    }

    /** States from left to right, each drawn until its fan is allowed and opens no vacuum. */
    List<State> row(int interfaces, UnaryOperator<State> next, Predicate<WaveFan> allowed) {
        List<State> row = new ArrayList<>(List.of(any()));
        while (row.size() <= interfaces) {
            State left = row.get(row.size() - 1);
            State right = next.apply(left);
            WaveFan fan = ExactRiemannSolver.solve(gas, left, right);
            if (fan.starPressure() > 0 && allowed.test(fan)) {
                row.add(right);
            }
        }
        return row;
    }

    /** Density within a factor of 10 of 1, and pressure within 30; at rest, or at up to 1.5 times the speed of sound. */
    State any() {
        double density = decades(-1, 1);
        double pressure = decades(-1.5, 1.5);
        double mach = atRest ? 0 : random.nextDouble(-1.5, 1.5);
        return new State(density, mach * gas.soundSpeed(new State(density, 0, pressure)), pressure).rounded(DIGITS);
    }

    /** Half are {@link #any}; the others differ by 0.01% to 5%, or by a single wave. */
    State anyKindAfter(State left) {
        double kind = random.nextDouble();
        return kind < 0.5 ? any() : (kind < 0.7 ? nearly(left) : acrossOneWave(left)).rounded(FINE_DIGITS);
    }

    private State nearly(State state) {
        double size = decades(-4, -1.3);
        return new State(
                state.density() * (1 + random.nextDouble(-size, size)),
                state.velocity() + gas.soundSpeed(state) * random.nextDouble(-size, size),
                state.pressure() * (1 + random.nextDouble(-size, size)));
    }

    private State acrossOneWave(State left) {
        double ratio = decades(-1, 1);
        int family = random.nextInt(3);
        if (family == 1) {
            return new State(left.density() * ratio, left.velocity(), left.pressure());
        }
        // A right-going wave is seen from behind, where the wave curve of the other kind applies.
        double pressure = left.pressure() * ratio;
        double mu = (gas.gamma() - 1) / (gas.gamma() + 1);
        boolean shock = (family == 0) == (ratio > 1);
        double density = left.density() * (shock ? (ratio + mu) / (mu * ratio + 1) : Math.pow(ratio, 1 / gas.gamma()));
        double jump = family == 0
                ? new PressureFunction(gas, left).value(pressure)
                : new PressureFunction(gas, new State(density, 0, pressure)).value(left.pressure());
        return new State(density, left.velocity() - jump, pressure);
    }

    /** With a sine or a bump in one region, or a ramp in place of one jump; on a scale of 8 to 30 cells. */
    InitialData smoothed(InitialData data, int cells) {
        List<Region> regions = new ArrayList<>(data.regions());
        List<Double> interfaces = new ArrayList<>(data.interfaces());
        String scale = Digits.of(random.nextDouble(8, 30) / cells, 2);
        int kind = random.nextInt(4);
        if (kind == 0) {
            int at = random.nextInt(interfaces.size());
            String ramp = "(1 + tanh((x - " + Digits.exact(interfaces.remove(at)) + ") / " + scale + ")) / 2";
            Region left = regions.remove(at);
            Region right = regions.get(at);
            Function<Function<Region, Formula>, Formula> blend = variable -> Formula.parse(variable.apply(left) + " + ("
                    + variable.apply(right) + " - (" + variable.apply(left) + ")) * " + ramp);
            regions.set(
                    at,
                    new Region(
                            blend.apply(Region::density),
                            blend.apply(Region::velocity),
                            blend.apply(Region::pressure)));
        } else {
            int at = random.nextInt(regions.size());
            double centre = random.nextDouble(
                    at == 0 ? 0 : interfaces.get(at - 1), at == interfaces.size() ? 1 : interfaces.get(at));
            String phase = "((x - " + Digits.of(centre, 3) + ") / " + scale + ")";
            String factor = " * (1 + " + Digits.of(decades(-3, -0.3), 2) + " * "
                    + (kind == 1 ? "sin" + phase : "exp(0 - " + phase + "^2)") + ")";
            Region flat = regions.get(at);
            regions.set(
                    at,
                    kind == 3
                            ? new Region(flat.density(), flat.velocity(), Formula.parse(flat.pressure() + factor))
                            : new Region(Formula.parse(flat.density() + factor), flat.velocity(), flat.pressure()));
        }
        return new InitialData(regions, interfaces, 0);
    }

    private double decades(double from, double to) {
        return Math.pow(10, random.nextDouble(from, to));
    }
}

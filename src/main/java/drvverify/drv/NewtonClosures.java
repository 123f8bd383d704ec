package drvverify.drv;

import drvverify.gas.Digits;
import drvverify.gas.IdealGas;
import drvverify.riemann.AcousticWave;
import drvverify.riemann.PressureEquation;
import drvverify.riemann.Side;
import drvverify.riemann.WaveFan;
import drvverify.riemann.Waves;
import java.util.List;

/** Step 6: one pass of each of the paper's three closures. */
final class NewtonClosures {
    private static final double CONVERGED = 1e-10;
    private static final int MAX_ITERATIONS = 50;

    private NewtonClosures() {}

    /** Section 4.8. */
    static Pass oneStep(IdealGas gas, Plateaus plateaus, Tuning tuning) {
        PressureEquation equation = PressureEquation.between(gas, plateaus.left, plateaus.right);
        int steps = tuning.has(MethodPart.NEWTON_CORRECTION) ? tuning.count(Constant.NEWTON_CORRECTIONS) : 0;
        double pressure = plateaus.starPressure();
        for (int step = 0; step < steps; step++) {
            pressure = flooredStep(equation, pressure, tuning);
        }
        double least = plateaus.right.pressure() * (1 + tuning.get(Constant.PRESSURE_CLIP));
        double most = plateaus.left.pressure() * (1 - tuning.get(Constant.PRESSURE_CLIP));
        return Pass.closed(equation, least <= most ? Math.max(least, Math.min(most, pressure)) : pressure, steps);
    }

    /** Section 7.1. */
    static Pass adaptive(IdealGas gas, Plateaus plateaus, Tuning tuning) {
        PressureEquation equation = PressureEquation.between(gas, plateaus.left, plateaus.right);
        double pressure =
                Math.sqrt(plateaus.starPressure() * Math.max(equation.linearEstimate(), tuning.get(Constant.FLOOR)));
        int steps = 0;
        while (steps < tuning.count(Constant.NEWTON_LIMIT)
                && equation.relativeResidual(pressure) >= tuning.get(Constant.NEWTON_EXIT)) {
            pressure = flooredStep(equation, pressure, tuning);
            steps++;
        }
        double residual = equation.relativeResidual(pressure);
        if (!tuning.has(MethodPart.GUARD) || residual <= tuning.get(Constant.GUARD)) {
            return Pass.closed(equation, pressure, steps);
        }
        String reason = "the Newton residual is " + Digits.of(residual, 3) + " after " + steps
                + " steps, above the guard's " + Digits.exact(tuning.get(Constant.GUARD));
        return new Pass(null, steps, residual, List.of(reason));
    }

    /** Appendix B: the converged star state replaces the sampled one only if the pattern is the expected one. */
    static Pass exact(Snapshot snapshot, Plateaus plateaus, Waves tracked, Tuning tuning) {
        PressureEquation equation = PressureEquation.between(snapshot.gas(), plateaus.left, plateaus.right);
        double floor = tuning.get(Constant.FLOOR);
        double pressure =
                plateaus.starPressure() > floor ? plateaus.starPressure() : Math.max(equation.linearEstimate(), floor);
        int steps = 0;
        for (boolean done = equation.opensVacuum(); !done; steps++) {
            double next = flooredStep(equation, pressure, tuning);
            done = Math.abs(next - pressure) < CONVERGED * 0.5 * (next + pressure) || steps + 1 == MAX_ITERATIONS;
            pressure = next;
        }
        if (!equation.opensVacuum() && pressure <= plateaus.left.pressure() && pressure > plateaus.right.pressure()) {
            return Pass.closed(equation, pressure, steps);
        }
        String reason =
                "the pattern is not R-C-S, so the exact closure keeps the sampled states and the detected positions";
        return new Pass(
                asSampled(snapshot, plateaus, tracked), steps, equation.relativeResidual(pressure), List.of(reason));
    }

    private static WaveFan asSampled(Snapshot snapshot, Plateaus plateaus, Waves tracked) {
        Waves speeds = Waves.of(wave -> (tracked.at(wave) - snapshot.interfaceAt()) / snapshot.time());
        return new WaveFan(
                new AcousticWave(
                        snapshot.gas(),
                        Side.LEFT,
                        plateaus.left,
                        plateaus.star(Side.LEFT),
                        speeds.leftHead(),
                        speeds.leftTail()),
                speeds.contact(),
                new AcousticWave(
                        snapshot.gas(),
                        Side.RIGHT,
                        plateaus.right,
                        plateaus.star(Side.RIGHT),
                        speeds.rightHead(),
                        speeds.rightTail()));
    }

    private static double flooredStep(PressureEquation equation, double pressure, Tuning tuning) {
        return Math.max(equation.newtonStep(pressure), tuning.get(Constant.FLOOR));
    }
}

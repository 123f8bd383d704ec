package drvverify.study.search;

import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.IdealGas;
import drvverify.gas.Problem;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.PressureEquation;
import drvverify.riemann.PressureFunction;
import drvverify.riemann.WaveFan;
import java.util.SplittableRandom;

/**
 * Seeded random shock tubes on [-0.5, 0.5]. The star pressure is drawn first and the velocities follow from it, which
 * spreads the cases evenly over the four patterns. Case i depends only on the seed and on i.
 */
final class RandomShockTubes {
    private static final double MAX_DECADES = 8;
    private static final double CFL = 0.4;

    /** The last bits of pow and log differ between machines; rounding keeps the cases the same. */
    private static final int DIGITS = 12;

    // Shares of the cases.
    private static final double WEAK_WAVE = 0.08;
    private static final double ABSENT_WAVE = 0.06;
    private static final double ABSENT_CONTACT = 0.04;
    private static final double NEAR_VACUUM = 0.25;
    private static final double MOVING_FRAME = 0.5;
    private static final double PAST_BOUNDARY = 0.15;

    private final SplittableRandom random;

    private RandomShockTubes(long seed, int index) {
        random = Seeds.stream(seed, index);
    }

    static Simulation draw(long seed, int index) {
        return new RandomShockTubes(seed, index).tube(index % 4);
    }

    /** Patterns 0 to 3 are R-C-S, S-C-R, R-C-R and S-C-S. */
    private Simulation tube(int pattern) {
        IdealGas gas = new IdealGas(random.nextDouble(1.1, 3));
        double low = ratio();
        boolean highOnLeft = pattern == 0 || (pattern > 1 && random.nextBoolean());
        double leftPressure = highOnLeft ? 1 : low;
        double rightPressure = highOnLeft ? low : 1;
        double starPressure = starPressure(pattern, low);

        double thin = ratio();
        boolean denseOnLeft = random.nextBoolean();
        PressureFunction left = new PressureFunction(gas, new State(denseOnLeft ? 1 : thin, 0, leftPressure));
        PressureFunction right = new PressureFunction(gas, new State(denseOnLeft ? thin : 1, 0, rightPressure));
        if (chance(ABSENT_CONTACT)) {
            WaveFan fan = new PressureEquation(left, right).fan(starPressure);
            double density = right.outer().density()
                    * fan.left().star().density()
                    / fan.right().star().density();
            if (Math.abs(Math.log10(density / left.outer().density())) <= MAX_DECADES
                    && density >= Math.pow(10, -MAX_DECADES)) {
                right = new PressureFunction(gas, new State(density, 0, rightPressure));
            }
        }

        // In the frame of the contact, and then in one where either end state or nothing at all is at rest.
        double leftVelocity = left.value(starPressure);
        double rightVelocity = -right.value(starPressure);
        double frame = -(random.nextBoolean() ? leftVelocity : rightVelocity);
        if (chance(MOVING_FRAME)) {
            frame = random.nextDouble(-1.5, 1.5)
                    * new PressureEquation(left, right).fan(starPressure).fastestSignal();
        }
        return timed(gas, state(left.outer(), leftVelocity + frame), state(right.outer(), rightVelocity + frame));
    }

    private double starPressure(int pattern, double low) {
        // The pressure that the star pressure stays closest to, and the direction away from it.
        boolean nearLow = pattern == 2 || (pattern < 2 && random.nextBoolean());
        double anchor = nearLow ? low : 1;
        int away = pattern == 3 || (pattern < 2 && nearLow) ? 1 : -1;
        double room = pattern < 2 ? -Math.log10(low) : pattern == 2 && chance(NEAR_VACUUM) ? MAX_DECADES : 3;
        double draw = random.nextDouble();
        double decades = draw < ABSENT_WAVE
                ? 0
                : draw < ABSENT_WAVE + WEAK_WAVE
                        ? Math.min(room / 2, Math.pow(10, random.nextDouble(-5, -2)))
                        : room * random.nextDouble();
        return anchor * Math.pow(10, away * decades);
    }

    private Simulation timed(IdealGas gas, State left, State right) {
        WaveFan fan = ExactRiemannSolver.solve(gas, left, right);
        double origin = random.nextDouble(-0.2, 0.2);
        double toBoundary = 1
                / Math.max(-fan.left().headSpeed() / (origin + 0.5), fan.right().headSpeed() / (0.5 - origin));
        double reach = chance(PAST_BOUNDARY) ? random.nextDouble(1, 1.5) : random.nextDouble(0.4, 1);
        return new Simulation(
                Problem.tube(
                        gas,
                        left,
                        right,
                        origin,
                        Domain.of(-0.5, 0.5, Boundary.FIXED),
                        Digits.round(reach * toBoundary, DIGITS)),
                random.nextInt(100, 801),
                CFL);
    }

    private static State state(State atRest, double velocity) {
        return new State(atRest.density(), velocity, atRest.pressure()).rounded(DIGITS);
    }

    /** A ratio from 1e-8 to 1. Squaring the draw puts half of them above 1e-2. */
    private double ratio() {
        return Math.pow(10, -MAX_DECADES * Math.pow(random.nextDouble(0.01, 1), 2));
    }

    private boolean chance(double share) {
        return random.nextDouble() < share;
    }
}

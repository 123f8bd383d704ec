package drvverify.riemann;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.IdealGas;
import drvverify.gas.Material;
import drvverify.gas.RiemannProblem;
import drvverify.gas.State;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apiguardian.api.API;

/**
 * The exact solution of the Riemann problem (Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics, chapter
 * 4). Either side may be cold gas or a vacuum. Every tolerance is relative, so any units will do.
 */
public final class ExactRiemannSolver {
    /** The relative accuracy of the root. Brent's method can get within a few units in the last place. */
    private static final double ROOT_ACCURACY = 4 * Math.ulp(1.0);

    private static final int MAX_EVALUATIONS = 500;

    private ExactRiemannSolver() {}

    public static SelfSimilarSolution solve(RiemannProblem problem) {
        WaveFan fan = solve(problem.gas(), problem.left(), problem.right());
        return new SelfSimilarSolution(fan, problem.interfaceAt(), problem.time());
    }

    /** At least one of the states must hold gas. */
    public static WaveFan solve(IdealGas gas, State left, State right) {
        return solveShifted(Material.of(gas), left, Material.of(gas), right);
    }

    /**
     * With a material on each side. Each wave holds its own gas, and states that are {@link Material#shifted}.
     *
     * @throws BadInputException if two stiffened gases would be left under tension
     */
    @API(status = INTERNAL)
    public static WaveFan solveShifted(Material leftMaterial, State left, Material rightMaterial, State right) {
        StarEquation equation = new StarEquation(leftMaterial, left, rightMaterial, right);
        if (left.isVacuum() || right.isVacuum() || equation.leavesNoPressure()) {
            return withoutPressure(equation);
        }
        double lower = Math.min(left.pressure(), right.pressure());
        double higher = Math.max(left.pressure(), right.pressure());
        if (!Double.isFinite(equation.value(lower) + equation.value(higher) + (lower > 0 ? higher / lower : 0))) {
            throw beyondDoubles(equation);
        }
        // A wave of zero strength must not turn into a shock by roundoff.
        for (double pressure : new double[] {lower, higher}) {
            if (pressure > 0 && isRoot(equation, pressure)) {
                return atRoot(equation, pressure);
            }
        }
        if (equation.isOneIdealGas() && lower > 0 && equation.value(lower) > 0) {
            return twoRarefactions(PressureEquation.between(leftMaterial.gas(), left, right), lower);
        }
        return atRoot(
                equation, rootAbove(equation, belowRoot(equation, lower > 0 ? lower : typicalPressure(equation))));
    }

    private static boolean isRoot(StarEquation equation, double pressure) {
        return Math.abs(equation.newtonStep(pressure) - pressure) <= 4 * ROOT_ACCURACY * pressure;
    }

    /** A scale to start from where one side has no pressure. */
    private static double typicalPressure(StarEquation equation) {
        State left = equation.left();
        State right = equation.right();
        double jump = right.velocity() - left.velocity();
        return left.pressure() + right.pressure() + Math.min(left.density(), right.density()) * jump * jump;
    }

    private static double belowRoot(StarEquation equation, double start) {
        double pressure = start;
        while (pressure > 0 && Double.isFinite(pressure) && equation.value(pressure) > 0) {
            pressure = pressure < Double.MIN_NORMAL ? 0 : pressure / 64;
        }
        if (pressure == 0 || !Double.isFinite(pressure)) {
            throw beyondDoubles(equation);
        }
        return pressure;
    }

    /** Brent's method on log(p / lower), which spans any pressure ratio evenly, then a polish in p. */
    private static double rootAbove(StarEquation equation, double lower) {
        UnivariateFunction residual = logRatio -> equation.value(lower * Math.exp(logRatio));
        double from = 0;
        double to = 4;
        while (residual.value(to) < 0) {
            from = to;
            to += 4;
        }
        if (!Double.isFinite(residual.value(to))) {
            throw beyondDoubles(equation);
        }
        // Brent multiplies residuals, which would underflow in small units.
        double scale = residual.value(to) - residual.value(from);
        double root = new BrentSolver(ROOT_ACCURACY, ROOT_ACCURACY, 0)
                .solve(MAX_EVALUATIONS, logRatio -> residual.value(logRatio) / scale, from, to);
        // Beside a large p_inf, roundoff can exceed a small root.
        return Math.max(0, equation.newtonStep(lower * Math.exp(root)));
    }

    /** Each side gives a star velocity; the stiffer side's is the less spoilt by roundoff in p, and weighs more. */
    private static WaveFan atRoot(StarEquation equation, double pressure) {
        double velocity = weighted(
                equation.velocity(Side.LEFT, pressure),
                equation.slope(Side.RIGHT, pressure),
                equation.velocity(Side.RIGHT, pressure),
                equation.slope(Side.LEFT, pressure));
        return new WaveFan(
                equation.wave(Side.LEFT, pressure, velocity), velocity, equation.wave(Side.RIGHT, pressure, velocity));
    }

    private static double weighted(double first, double firstWeight, double second, double secondWeight) {
        double sum = firstWeight + secondWeight;
        return first == second ? first : first * (firstWeight / sum) + second * (secondWeight / sum);
    }

    /** Toro's equation 4.46, in logarithms because near a vacuum p* can underflow while the fans stay finite. */
    private static WaveFan twoRarefactions(PressureEquation equation, double lower) {
        PressureFunction left = equation.left();
        PressureFunction right = equation.right();
        double gamma = left.gas().gamma();
        double exponent = (gamma - 1) / (2 * gamma);
        double leftSound = left.gas().soundSpeed(left.outer()) * Math.exp(exponent * left.logRatio(lower));
        double rightSound = right.gas().soundSpeed(right.outer()) * Math.exp(exponent * right.logRatio(lower));
        double drop = (gamma - 1) / 2 * equation.value(lower) / (leftSound + rightSound);
        double logRatio = Math.log1p(-Math.min(1, drop)) / exponent;
        double leftLog = logRatio + left.logRatio(lower);
        double rightLog = logRatio + right.logRatio(lower);
        double pressure = lower * Math.exp(logRatio);
        double velocity = weighted(
                left.outer().velocity() - left.acrossFan(leftLog),
                rightSound,
                right.outer().velocity() + right.acrossFan(rightLog),
                leftSound);
        return new WaveFan(
                AcousticWave.rarefaction(Side.LEFT, left, leftLog, pressure, velocity),
                velocity,
                AcousticWave.rarefaction(Side.RIGHT, right, rightLog, pressure, velocity));
    }

    /** Each side expands until it has no pressure left, and a vacuum fills any gap between them. */
    private static WaveFan withoutPressure(StarEquation equation) {
        boolean leftEmpty = equation.left().isVacuum();
        boolean rightEmpty = equation.right().isVacuum();
        double leftFront = equation.velocity(leftEmpty ? Side.RIGHT : Side.LEFT, 0);
        double rightFront = equation.velocity(rightEmpty ? Side.LEFT : Side.RIGHT, 0);
        if (leftFront < rightFront
                && !equation.leftMaterial().isIdeal()
                && !equation.rightMaterial().isIdeal()) {
            throw new BadInputException(
                    "the stiffened states " + equation.left() + " and " + equation.right()
                            + " separate so fast that the pressure between them falls below zero, and tension is not supported");
        }
        boolean touching = !leftEmpty && !rightEmpty && leftFront >= rightFront;
        return new WaveFan(
                expansion(equation, Side.LEFT, leftFront, touching),
                0.5 * (leftFront + rightFront),
                expansion(equation, Side.RIGHT, rightFront, touching));
    }

    private static AcousticWave expansion(StarEquation equation, Side side, double front, boolean touching) {
        IdealGas gas = equation.material(side).gas();
        State outer = equation.function(side).outer();
        if (outer.pressure() > 0) {
            return equation.wave(side, 0, front);
        }
        // Cold gas cannot expand: its fan has no width.
        State vacuum = new State(0, front, 0);
        return new AcousticWave(gas, side, outer.isVacuum() ? vacuum : outer, touching ? outer : vacuum, front, front);
    }

    private static BadInputException beyondDoubles(StarEquation equation) {
        return new BadInputException("the solution between " + equation.left() + " and " + equation.right()
                + " is beyond the range of double precision");
    }
}

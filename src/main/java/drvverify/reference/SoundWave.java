package drvverify.reference;

import drvverify.cache.Memo;
import drvverify.gas.Boundary;
import drvverify.gas.Conserved;
import drvverify.gas.ContinuedData;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.Material;
import drvverify.gas.Problem;
import drvverify.gas.State;
import java.util.Optional;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** A {@link SimpleWave} before it breaks, solved by its straight characteristics. */
record SoundWave(SimpleWave wave, double time) implements Reference {
    private static final Memo<ContinuedData, Optional<SimpleWave>> RECOGNISED = new Memo<>(16);

    /** A characteristic that misses its target by this share of the domain has started from a jump. */
    private static final double MISS = 1e-11;

    /** A wall, or a fixed end that a wave has reached, would send a second wave back. */
    static Optional<Reference> of(Problem problem) {
        Domain domain = problem.domain();
        boolean free = domain.isPeriodic()
                || (domain.left() == Boundary.TRANSMISSIVE && domain.right() == Boundary.TRANSMISSIVE);
        if (!free
                || domain.geometry() != Geometry.PLANAR
                || problem.idealGas().isEmpty()
                || problem.initial().energy() > 0
                || problem.initial().states().isPresent()) {
            return Optional.empty();
        }
        return RECOGNISED
                .get(ContinuedData.of(problem), SimpleWave::in)
                .filter(wave -> problem.time() < wave.breakingTime())
                .map(wave -> new SoundWave(wave, problem.time()));
    }

    @Override
    public String description() {
        return "the exact simple sound wave";
    }

    @Override
    public State at(double x) {
        return arriving(x, foot(x));
    }

    @Override
    public Material materialAt(double x) {
        return wave.data().material();
    }

    /** What lay between the two characteristics at first, and what has flowed across them. */
    @Override
    public Conserved integral(double from, double to) {
        double first = foot(from);
        double last = foot(to);
        return wave.data()
                .integral(first, Math.max(first, last))
                .plus(crossing(arriving(from, first))
                        .minus(crossing(arriving(to, last)))
                        .times(time));
    }

    /** The flux across the characteristic that carries a state. */
    private Conserved crossing(State state) {
        Material material = wave.data().material();
        return material.flux(state).minus(material.conserved(state).times(wave.speed(state)));
    }

    /** A jump in the data opens into a centred fan, whose states the data do not hold. */
    private State arriving(double x, double foot) {
        State state = wave.data().at(foot);
        double scale = wave.data().domain().length() + Math.abs(x) + Math.abs(foot);
        return Math.abs(foot + wave.speed(state) * time - x) <= MISS * scale
                ? state
                : wave.travellingAt((x - foot) / time, state);
    }

    /** Where the characteristic through x started. */
    private double foot(double x) {
        double length = wave.data().domain().length();
        double guess = x - wave.speed(wave.data().at(x)) * time;
        UnivariateFunction miss = offset -> {
            double foot = guess + offset * length;
            return (foot + wave.speed(wave.data().at(foot)) * time - x) / length;
        };
        double reach = 0.125;
        while (miss.value(-reach) > 0 || miss.value(reach) < 0) {
            reach *= 2;
        }
        return guess + length * new BrentSolver(1e-16, 1e-16, 0).solve(1000, miss, -reach, reach);
    }
}

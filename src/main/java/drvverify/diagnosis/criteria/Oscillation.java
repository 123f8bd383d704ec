package drvverify.diagnosis.criteria;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Profile;
import drvverify.measure.Surroundings;
import drvverify.measure.Variable;
import drvverify.measure.Yardstick;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import drvverify.riemann.Side;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/**
 * The largest rise or fall of a variable that the reference does not have. The swings of both are matched by size, so a
 * wave that is only smeared or out of place makes none.
 *
 * @param share of the variable's range in the reference
 * @param peak the snapshot's value at {@code position}
 * @param expected the reference's extreme if the peak lies beyond it, and otherwise its value there
 */
@API(status = INTERNAL)
public record Oscillation(Variable variable, double share, double position, double peak, double expected) {
    /** A range below this share of a variable's natural size is no scale for its noise. */
    private static final double LEAST_RANGE = 0.1;

    /** Where dense gas meets fast gas, mixing them in a cell makes pressures of this share of rho u^2. */
    private static final double MIXING = 0.05;

    /** Gas this much thinner than the densest has next to no momentum, and so no velocity to speak of. */
    private static final double THIN = 1e-3;

    private static final double NEGLIGIBLE = 1e-4;

    /** Starting up, or stopping at a wall, leaves one dip in the density, which is two swings and no oscillation. */
    private static final int SWINGS_OF_A_DIP = 2;

    /** The worst oscillation of density, velocity and pressure. {@code sampled} is the reference's point values. */
    public static Oscillation of(
            Profile snapshot, Reference reference, Profile sampled, Surroundings surroundings, Yardstick yardstick) {
        return Stream.of(Variable.DENSITY, Variable.VELOCITY, Variable.PRESSURE)
                .map(variable -> of(variable, snapshot, reference, sampled, surroundings, yardstick))
                .max(Comparator.comparingDouble(Oscillation::share))
                .orElseThrow();
    }

    private static Oscillation of(
            Variable variable,
            Profile snapshot,
            Reference reference,
            Profile sampled,
            Surroundings surroundings,
            Yardstick yardstick) {
        boolean periodic = surroundings.left().boundary() == Boundary.PERIODIC;
        double densest = StatUtils.max(sampled.densities());
        double[] found =
                variable == Variable.VELOCITY ? velocities(snapshot, THIN * densest) : variable.of(reference, snapshot);
        double[] exact = withFronts(variable, reference, sampled);
        double low = StatUtils.min(exact);
        double high = StatUtils.max(exact);
        double signal = yardstick.signal();
        double scale = Math.max(
                high - low,
                switch (variable) {
                    case VELOCITY -> LEAST_RANGE * signal;
                    case PRESSURE -> Math.max(LEAST_RANGE * high, MIXING * densest * signal * signal);
                    default -> LEAST_RANGE * high;
                });
        int turned = periodic ? highest(found) : 0;
        List<Swings.Swing> swings = Swings.of(periodic ? roundFrom(turned, found) : found, NEGLIGIBLE * scale);
        List<Swings.Swing> own = Swings.of(periodic ? roundFrom(highest(exact), exact) : exact, NEGLIGIBLE * scale);
        IntToDoubleFunction excess =
                k -> swings.get(k).size() - (k < own.size() ? own.get(k).size() : 0);
        return IntStream.range(0, swings.size())
                .filter(k -> scale > 0 && excess.applyAsDouble(k) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -excess.applyAsDouble(k)))
                .skip(variable == Variable.DENSITY && !yardstick.isSmooth() ? SWINGS_OF_A_DIP : 0)
                .findFirst()
                .map(k -> {
                    int cell = Stream.of(swings.get(k).from(), swings.get(k).to())
                            .map(index -> (index + turned) % found.length)
                            .max(Comparator.comparingDouble(
                                    i -> Math.abs(found[i] - valueAt(variable, reference, sampled, i))))
                            .orElseThrow();
                    double expected = found[cell] > high
                            ? high
                            : found[cell] < low ? low : valueAt(variable, reference, sampled, cell);
                    return new Oscillation(
                            variable,
                            excess.applyAsDouble(k) / scale,
                            snapshot.mesh().centre(cell),
                            found[cell],
                            expected);
                })
                .orElse(new Oscillation(variable, 0, Double.NaN, Double.NaN, Double.NaN));
    }

    /** Thin gas takes the velocity of the last cell that is not. */
    private static double[] velocities(Profile snapshot, double thin) {
        double[] values = snapshot.velocities();
        int last = IntStream.range(0, values.length)
                .filter(i -> snapshot.density(i) >= thin)
                .findFirst()
                .orElse(0);
        for (int i = 0; i < values.length; i++) {
            last = snapshot.density(i) >= thin ? i : last;
            values[i] = snapshot.velocity(last);
        }
        return values;
    }

    private static double valueAt(Variable variable, Reference reference, Profile profile, int cell) {
        return variable.at(reference.materialAt(profile.mesh().centre(cell)), profile, cell);
    }

    /** A thin shell or a sharp peak can lie between two cell centres. */
    private static double[] withFronts(Variable variable, Reference reference, Profile sampled) {
        double[] values = variable.of(reference, sampled);
        DoubleStream.Builder all = DoubleStream.builder();
        int next = 0;
        for (Front front : reference.fronts()) {
            for (Side side : Side.values()) {
                double x = side == Side.LEFT ? front.from() : front.to();
                while (next < values.length && sampled.mesh().centre(next) < x) {
                    all.add(values[next++]);
                }
                all.add(variable.of(reference.materialAt(x), side == Side.LEFT ? front.left() : front.right()));
            }
        }
        return DoubleStream.concat(all.build(), Arrays.stream(values, next, values.length))
                .toArray();
    }

    private static int highest(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((best, i) -> values[i] > values[best] ? i : best)
                .orElseThrow();
    }

    /** Once round a periodic domain, and back to the start. */
    private static double[] roundFrom(int first, double[] values) {
        return IntStream.rangeClosed(0, values.length)
                .mapToDouble(i -> values[(first + i) % values.length])
                .toArray();
    }

    @Override
    public String toString() {
        return "the " + variable + " has a spurious swing of " + Digits.of(100 * share, 2) + "% of its range: a "
                + (peak < expected ? "low " : "peak ") + variable + " of " + Digits.of(peak, 3) + " against "
                + Digits.of(expected, 3) + ", at x = " + Digits.brief(position);
    }
}

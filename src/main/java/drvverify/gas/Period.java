package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.BiFunction;
import org.apiguardian.api.API;

/** One period of a flow that repeats without end. */
@API(status = INTERNAL)
public record Period(double start, double length) {
    public static Period of(Domain domain) {
        return new Period(domain.start(), domain.length());
    }

    /** The position in this period that x repeats. */
    public double wrap(double x) {
        return Math.max(start, x - turns(x) * length);
    }

    /** The integral between any two positions, from integrals within this period. */
    public Conserved integral(double from, double to, BiFunction<Double, Double, Conserved> inside) {
        double seams = turns(to) - turns(from);
        if (seams <= 0) {
            return inside.apply(wrap(from), wrap(to));
        }
        Conserved parts = inside.apply(wrap(from), start + length).plus(inside.apply(start, wrap(to)));
        return seams == 1
                ? parts
                : parts.plus(inside.apply(start, start + length).times(seams - 1));
    }

    /** How many periods to the right of this one x lies. */
    public double turns(double x) {
        return Math.floor((x - start) / length);
    }
}

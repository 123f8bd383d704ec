package drvverify.reference;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Period;
import drvverify.gas.Roundoff;
import drvverify.gas.State;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** One wave of a reference, with the states at its edges. A jump has {@code from} equal to {@code to}. */
@API(status = INTERNAL)
public record Front(Kind kind, double from, double to, State left, State right) {

    static Front jump(Kind kind, double position, State left, State right) {
        return new Front(kind, position, position, left, right);
    }

    /** The shock or fan on one side of a solution, between the given states. */
    static Front of(SelfSimilarSolution solution, Side side, State outer, State star) {
        Kind kind = solution.fan().on(side).isShock() ? Kind.SHOCK : Kind.RAREFACTION;
        double head = solution.position(side.head());
        double tail = solution.position(side.tail());
        return side == Side.LEFT ? new Front(kind, head, tail, outer, star) : new Front(kind, tail, head, star, outer);
    }

    /** Whether density or pressure changes across it by more than roundoff. */
    public boolean hasStrength() {
        return differ(left.density(), right.density()) || differ(left.pressure(), right.pressure());
    }

    private static boolean differ(double first, double second) {
        return Math.abs(first - second) > Roundoff.RELATIVE * Math.max(first, second);
    }

    Front moved(double distance) {
        return new Front(kind, from + distance, to + distance, left, right);
    }

    /** What kind of wave it is. */
    public enum Kind {
        SHOCK,
        CONTACT,
        RAREFACTION;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The fronts moved so that each begins in this period, from left to right. */
    static List<Front> wrapped(List<Front> fronts, Period period) {
        return fronts.stream()
                .map(front -> front.moved(-period.turns(front.from()) * period.length()))
                .sorted(Comparator.comparingDouble(Front::from))
                .toList();
    }
}

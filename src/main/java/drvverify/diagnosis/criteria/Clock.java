package drvverify.diagnosis.criteria;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.measure.Agreement;
import drvverify.reference.Reference;
import drvverify.reference.References;
import drvverify.reference.Uncertainty;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * The test of a snapshot's time, which works where the totals do not tell it.
 *
 * @param limit the lag that a sound solution may have
 */
@API(status = INTERNAL)
public record Clock(double time, double lag, double limit) {
    /** A stated time may be this far off, from rounding. */
    public static final double TIME_SHARE = 0.02;

    // Starting up moves a wave by a part of a cell, and more where a blast starts in a few cells and not at a point.
    private static final double CELLS = 0.6;
    private static final double BLAST_CELLS = 1.75;

    // One fan gets wider limits: its totals test the time more finely, and sound schemes misplace waves in thin gas.
    private static final double ONE_FAN_TIME_SHARE = 0.035;
    private static final double ONE_FAN_CELLS = 1.25;

    /** Uneven smearing can look like a lag, of up to this share of the scatter about the best lag. */
    private static final double SCATTER = 0.5;

    /** An open end that a wave touches holds back part of the totals, which moves the waves by up to this many cells for each cell of defect. */
    private static final double PER_DEFECT = 2;

    private static final double MOST_FROM_ENDS = 2.75;

    /** A wrong time upsets the totals too, but leaves no scatter about the best lag. So the allowance for the ends is at most this many times the scatter. */
    private static final double ENDS_PER_SCATTER = 1.5;

    private static final int STEPS = 6;

    /**
     * A lag is measured short once a wave has moved by more than its own width, so where an exact solution allows, what
     * is left of it is measured again at the later time.
     */
    public static Clock of(Problem problem, Profile profile, Reference reference, Agreement agreement) {
        Lag lag = Lag.of(profile, reference, agreement);
        double ofReference = Uncertainty.of(
                reference, other -> Lag.of(profile, other, agreement).time());
        double time = problem.time();
        boolean oneFan = reference.singleFan().isPresent();
        double cells = oneFan ? ONE_FAN_CELLS : problem.initial().energy() > 0 ? BLAST_CELLS : CELLS;
        double fromEnds = Math.min(
                MOST_FROM_ENDS,
                Math.min(PER_DEFECT * agreement.defect(), ENDS_PER_SCATTER * lag.scatter() / lag.perCell()));
        double allowed = (cells + fromEnds) * lag.perCell() + ofReference;
        // Smeared waves meet a wall and one another a little early or late, and that adds up from crossing to crossing.
        double crossings = problem.domain().left() == Boundary.REFLECTING
                        && problem.domain().right() == Boundary.REFLECTING
                ? agreement.yardstick().signal() * time / problem.domain().length()
                : 0;
        double share = oneFan ? ONE_FAN_TIME_SHARE : TIME_SHARE * Math.sqrt(Math.max(1, crossings));
        Function<Lag, Double> limit = last -> Math.max(share * time, allowed + SCATTER * last.scatter());
        double sum = lag.time();
        for (int step = 0;
                step < STEPS
                        && reference.isExact()
                        && Math.abs(lag.time()) > lag.perCell() / 2
                        && Math.abs(sum) <= limit.apply(lag)
                        && sum > -time;
                step++) {
            Optional<Reference> later = References.exact(problem.at(time + sum));
            if (later.isEmpty()) {
                break;
            }
            lag = Lag.of(profile, later.get(), agreement);
            sum += lag.time();
        }
        return new Clock(time, sum, limit.apply(lag));
    }

    Optional<String> objection() {
        return Math.abs(lag) > limit
                ? Optional.of("the waves are " + (lag > 0 ? "ahead of" : "behind") + " the reference's, by about "
                        + Digits.of(100 * Math.abs(lag) / time, 2) + "% of the time (limit "
                        + Digits.of(100 * limit / time, 2) + "%)")
                : Optional.empty();
    }
}

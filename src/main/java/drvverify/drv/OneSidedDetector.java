package drvverify.drv;

import drvverify.riemann.Waves;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Step 4 as Section 4.7 gives it: a shock, then a contact left of it, then a fan left of that. */
final class OneSidedDetector {
    /** Cells left of a window that the next search leaves out. */
    static final int MARGIN = 5;

    static final double SUPPORT_THRESHOLD = 0.05;
    private static final int NARROW_FAN = 8;
    private static final int WIDE_FAN = 20;

    /** Where the fan is put if nothing finds it. */
    private static final Fan AT_LEFT_END = new Fan(-0.5, -0.5);

    private record Fan(double head, double tail) {}

    private OneSidedDetector() {}

    /** Positions as fractional cell indices. */
    static Waves detect(Fields fields, Surrogates drvs, UnaryOperator<double[]> filter, Tuning tuning) {
        int cells = fields.cells();
        Waves found = unclamped(fields, drvs, filter, tuning);
        double shock = inDomain(found.rightHead(), cells);
        double contact = inDomain(Math.min(found.contact(), shock - 1), cells);
        double tail = inDomain(Math.min(found.leftTail(), contact - 1), cells);
        return new Waves(inDomain(Math.min(found.leftHead(), tail - 1), cells), tail, contact, shock, shock);
    }

    /** The positions as found, before they are forced into the domain and into order. */
    static Waves unclamped(Fields fields, Surrogates drvs, UnaryOperator<double[]> filter, Tuning tuning) {
        int cells = fields.cells();
        double[] w = filter.apply(drvs.w);
        Spike shock = tuning.has(MethodPart.SHOCK_MARKER)
                ? Spike.around(w, Peaks.lowest(w, 0, cells), tuning)
                : new Spike(cells - 1, cells - 1, cells - 0.5);

        double[] s = filter.apply(drvs.s);
        int contactEnd = shock.first() - MARGIN;
        int peak = Peaks.largest(s, 0, Math.max(1, contactEnd));
        boolean hasContact = tuning.has(MethodPart.CONTACT_MARKER)
                && contactEnd > 0
                && Math.abs(s[peak]) >= tuning.get(Constant.CONTACT_THRESHOLD);
        Spike contact = hasContact ? Spike.around(s, peak, tuning) : null;

        int fanEnd = contact == null ? cells : Math.max(1, contact.first() - MARGIN);
        Fan marked = tuning.has(MethodPart.FAN_MARKER)
                ? fromSpikes(fields.derivative(filter.apply(drvs.z)), fanEnd, tuning)
                : null;
        Fan fan = tuning.has(MethodPart.SUPPORT_DETECTOR)
                ? choose(marked, fromSupport(fields, filter, fanEnd))
                : Objects.requireNonNullElse(marked, AT_LEFT_END);

        // With no contact, both star plateaus are sampled between the fan and the shock.
        double contactAt = contact == null ? 0.5 * (fan.tail + shock.centre()) : contact.centre();
        return new Waves(fan.head, fan.tail, contactAt, shock.centre(), shock.centre());
    }

    private static Fan choose(@Nullable Fan spikes, Fan support) {
        if (spikes == null) {
            return support;
        }
        boolean tooNarrow = spikes.tail - spikes.head < NARROW_FAN && support.tail - support.head > WIDE_FAN;
        return tooNarrow || spikes.head > support.head + WIDE_FAN ? support : spikes;
    }

    private static @Nullable Fan fromSpikes(double[] slope, int end, Tuning tuning) {
        int rise = Peaks.highest(slope, 0, end);
        int fall = Peaks.lowest(slope, 0, end);
        if (Math.min(slope[rise], -slope[fall]) <= tuning.get(Constant.FAN_THRESHOLD)) {
            return null;
        }
        return new Fan(
                Spike.around(slope, rise, tuning).centre(),
                Spike.around(slope, fall, tuning).centre());
    }

    private static Fan fromSupport(Fields fields, UnaryOperator<double[]> filter, int end) {
        double[] expansion = filter.apply(fields.expansion());
        int peak = Peaks.highest(expansion, 0, end);
        double threshold = SUPPORT_THRESHOLD * expansion[peak];
        int head = 0;
        int tail = end - 1;
        while (head < peak && expansion[head] <= threshold) {
            head++;
        }
        while (tail > peak && expansion[tail] <= threshold) {
            tail--;
        }
        return new Fan(head, tail);
    }

    static double inDomain(double index, int cells) {
        return Math.max(-0.5, Math.min(cells - 0.5, index));
    }
}

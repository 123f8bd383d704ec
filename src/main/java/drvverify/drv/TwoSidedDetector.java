package drvverify.drv;

import drvverify.riemann.Waves;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Step 4 for any pattern; ours, since the paper does not describe the detector behind its Table 7. Both sides go
 * through the same code, one of them reversed, so a mirrored snapshot gives mirrored positions.
 */
final class TwoSidedDetector {
    /** A family with less than this share of all acoustic activity is start-up noise. */
    private static final double ABSENT = 1e-4;

    /** Peaks this close in height are a tie, as in a symmetric problem, whatever roundoff says. */
    private static final double TIE = 1e-6;

    /** A wave, in cells from its own end of the domain; {@code inner} is where the star region begins. */
    private record Edges(double head, double tail, double inner) {}

    private TwoSidedDetector() {}

    /** Positions as fractional cell indices. */
    static Waves detect(Fields fields, Surrogates drvs, UnaryOperator<double[]> filter, Tuning tuning) {
        int last = fields.cells() - 1;
        // A captured shock leaks into the other family's DRV, so a cell counts only for the family that dominates it.
        double[] leftGoing = new double[last + 1];
        double[] rightGoing = new double[last + 1];
        double activity = 0;
        for (int j = 0; j <= last; j++) {
            double lead = Math.abs(drvs.z[j]) - Math.abs(drvs.w[j]);
            leftGoing[j] = Math.copySign(Math.max(lead, 0), drvs.z[j]);
            rightGoing[j] = Math.copySign(Math.max(-lead, 0), drvs.w[j]);
            activity += Math.abs(lead);
        }
        Edges left = outermost(filter.apply(leftGoing), activity, tuning);
        Edges right = outermost(reversed(filter.apply(rightGoing)), activity, tuning);

        double[] entropy = filter.apply(drvs.s);
        double contact = 0.5
                * (contact(entropy, left, right, tuning) + (last - contact(reversed(entropy), right, left, tuning)));
        Edges leftWave = left == null ? new Edges(contact, contact, contact) : left;
        Edges rightWave = right == null ? new Edges(last - contact, last - contact, last - contact) : right;
        return new Waves(
                Math.min(leftWave.head, contact),
                Math.min(leftWave.tail, contact),
                contact,
                Math.max(last - rightWave.tail, contact),
                Math.max(last - rightWave.head, contact));
    }

    /** A family's DRV sums to its change in velocity: negative through a shock, positive through a fan. */
    private static @Nullable Edges outermost(double[] field, double activity, Tuning tuning) {
        double net = 0;
        for (double value : field) {
            net += value;
        }
        if (!(Math.abs(net) > ABSENT * activity)) {
            return null;
        }
        if (net < 0) {
            Spike shock = Spike.around(field, Peaks.lowest(field, 0, field.length), tuning);
            double at = OneSidedDetector.inDomain(shock.centre(), field.length);
            return new Edges(at, at, shock.last() + OneSidedDetector.MARGIN);
        }
        // The DRV is constant across a fan, so its quartiles give both edges, clear of the smeared corners.
        double first = quantile(field, 0.25 * net);
        double third = quantile(field, 0.75 * net);
        double tail = OneSidedDetector.inDomain(third + (third - first) / 2, field.length);
        return new Edges(OneSidedDetector.inDomain(first - (third - first) / 2, field.length), tail, tail);
    }

    private static double quantile(double[] field, double mass) {
        double sum = 0;
        int j = 0;
        while (j < field.length - 1 && sum + field[j] < mass) {
            sum += field[j++];
        }
        return j - 0.5 + (mass - sum) / field[j];
    }

    /** The first dominant entropy spike between the acoustic waves, or else the middle of the star region. */
    private static double contact(double[] entropy, @Nullable Edges near, @Nullable Edges far, Tuning tuning) {
        int last = entropy.length - 1;
        int from = near == null ? 0 : Math.max(0, (int) Math.ceil(near.inner));
        int to = last + 1 - (far == null ? 0 : Math.max(0, (int) Math.ceil(far.inner)));
        double height = from < to ? Math.abs(entropy[Peaks.largest(entropy, from, to)]) : 0;
        if (height > tuning.get(Constant.CONTACT_THRESHOLD)) {
            int peak = from;
            while (Math.abs(entropy[peak]) < (1 - TIE) * height) {
                peak++;
            }
            // Only the peak's own sign: with a lobe of the other sign in the window, the mass could cancel.
            double sign = Math.signum(entropy[peak]);
            double[] lobe = new double[entropy.length];
            Arrays.setAll(lobe, j -> Math.max(0, sign * entropy[j]));
            return OneSidedDetector.inDomain(Spike.around(lobe, peak, tuning).centre(), entropy.length);
        }
        return 0.5 * ((near == null ? 0 : near.tail) + (far == null ? last : last - far.tail));
    }

    private static double[] reversed(double[] field) {
        double[] image = new double[field.length];
        Arrays.setAll(image, j -> field[field.length - 1 - j]);
        return image;
    }
}

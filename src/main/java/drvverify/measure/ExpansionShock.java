package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Digits;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A jump through which the gas expands, where there should be a fan. It conserves everything, so the totals cannot show
 * it. A flux with no entropy fix leaves one at the interface, which need not lie inside the true fan.
 *
 * @param fall the share of the pressure that is lost across it
 */
@API(status = INTERNAL)
public record ExpansionShock(double position, double fall) {
    // The share of the fan's pressure drop, beyond the reference's, across one face. A harmless sonic glitch is below
    // the first; inside a fan, jump-seeking schemes leave steps below the last.
    private static final double SHARE_AT_INTERFACE = 0.19;
    private static final double SHARE = 0.25;
    private static final double SHARE_INSIDE_FAN = 0.5;

    /** A jump that stands inside a cell shows at two faces, where a glitch is larger too. */
    private static final double MORE_ACROSS_TWO_FACES = 1.5;

    /** A sound scheme may have moved a steep part of the reference by this many cells. */
    private static final int NEAR_CELLS = 5;

    /** Weaker fans drown in the noise of the other waves. */
    private static final double LEAST_PRESSURE_SHARE = 0.1;

    private static final double LEAST_FALL = 0.1;

    /** Across a shock of either sense, du^2 = |dp d(1/rho)|. Ringing at a contact is further from that than this. */
    private static final double HUGONIOT_FACTOR = 4;

    /** In fast gas the pressure is a small difference of large energies, and is noise below this share of rho u^2. */
    private static final double LEAST_RAM_SHARE = 0.1;

    /** The strongest one, if there is any. {@code sampled} is the reference's point values on the snapshot's mesh. */
    public static Optional<ExpansionShock> find(
            Profile snapshot, Reference reference, Profile sampled, Surroundings surroundings) {
        double highest = 0;
        for (int i = 0; i < sampled.cells(); i++) {
            highest = Math.max(highest, sampled.pressure(i));
        }
        for (Front front : reference.fronts()) {
            highest = Math.max(
                    highest, Math.max(front.left().pressure(), front.right().pressure()));
        }
        Search search = new Search(snapshot, sampled, reference.fronts(), surroundings, highest);
        return search.across(1)
                .or(() -> search.across(2))
                .filter(found -> search.highest > 0 && found.fall >= LEAST_FALL);
    }

    private record Search(
            Profile snapshot, Profile sampled, List<Front> fronts, Surroundings surroundings, double highest) {
        Optional<ExpansionShock> across(int faces) {
            double largest = SHARE_AT_INTERFACE * LEAST_PRESSURE_SHARE * highest;
            // The end cells are left out: a solver may hold them fixed.
            Optional<ExpansionShock> found = Optional.empty();
            for (int i = 3; i < snapshot.cells() - 3 - faces; i++) {
                double jump = Math.abs(snapshot.pressure(i + faces) - snapshot.pressure(i));
                if (jump > largest && holds(i, i + faces)) {
                    largest = jump;
                    found = Optional.of(new ExpansionShock(
                            position(i, i + faces),
                            jump / Math.max(snapshot.pressure(i), snapshot.pressure(i + faces))));
                }
            }
            return found;
        }

        private double position(int left, int right) {
            Mesh mesh = snapshot.mesh();
            double x = 0.5 * (mesh.edge(left + 1) + mesh.edge(right));
            return Math.abs(x) < 1e-3 * mesh.width(left) ? 0 : x;
        }

        private boolean holds(int left, int right) {
            double speeding = snapshot.velocity(right) - snapshot.velocity(left);
            double rise = snapshot.pressure(right) - snapshot.pressure(left);
            double work = rise * (1 / snapshot.density(left) - 1 / snapshot.density(right));
            if (!(speeding > 0
                    && speeding * speeding < HUGONIOT_FACTOR * work
                    && work < HUGONIOT_FACTOR * speeding * speeding)) {
                return false;
            }
            // Ringing swings back within a few cells, and a jump does not.
            double lasting = Math.signum(rise) * (median(right, right + 2) - median(left - 2, left));
            double limit = limit(left, right, rise) * (right - left > 1 ? MORE_ACROSS_TWO_FACES : 1);
            double jump = Math.min(Math.abs(rise), lasting);
            double speed = largestNear(left, i -> Math.abs(snapshot.velocity(i)));
            double steepest = largestNear(
                    left,
                    i -> Math.abs(
                            sampled.pressure(Math.min(sampled.cells() - 1, i + right - left)) - sampled.pressure(i)));
            return jump - steepest > limit
                    && jump > LEAST_RAM_SHARE * largestNear(left, snapshot::density) * speed * speed;
        }

        private double limit(int left, int right, double rise) {
            double x = position(left, right);
            double width = snapshot.mesh().width(left);
            Optional<Front> fan = fronts.stream()
                    .filter(front -> front.kind() == Front.Kind.RAREFACTION
                            && Math.signum(rise) * rise(front) >= LEAST_PRESSURE_SHARE * highest)
                    .min(Comparator.comparingDouble(front -> Math.max(front.from() - x, x - front.to())));
            boolean atInterface = surroundings.seams().stream().anyMatch(seam -> Math.abs(seam.position() - x) < width);
            boolean inFan = fan.filter(
                            front -> front.from() - NEAR_CELLS * width < x && x < front.to() + NEAR_CELLS * width)
                    .isPresent();
            return fan.map(front -> Math.abs(rise(front))).orElse(highest)
                    * (atInterface ? SHARE_AT_INTERFACE : inFan ? SHARE_INSIDE_FAN : SHARE);
        }

        private static double rise(Front front) {
            return front.right().pressure() - front.left().pressure();
        }

        private double median(int first, int last) {
            return IntStream.rangeClosed(first, last)
                    .mapToDouble(snapshot::pressure)
                    .sorted()
                    .toArray()[1];
        }

        private double largestNear(int cell, IntToDoubleFunction value) {
            return IntStream.rangeClosed(
                            Math.max(0, cell - NEAR_CELLS), Math.min(sampled.cells() - 1, cell + NEAR_CELLS))
                    .mapToDouble(value)
                    .max()
                    .orElse(0);
        }
    }

    @Override
    public String toString() {
        return "the gas expands through a jump at x = " + Digits.brief(position) + ", losing "
                + Digits.of(100 * fall, 2)
                + "% of its pressure: an expansion shock, which breaks the entropy condition";
    }
}

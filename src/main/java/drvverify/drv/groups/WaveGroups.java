package drvverify.drv.groups;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Reconstruction;
import drvverify.drv.Snapshot;
import drvverify.gas.Digits;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import drvverify.riemann.Waves;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A snapshot with the waves of each interface sharpened by themselves. All other cells keep their bits.
 *
 * @param accepted from left to right
 * @param refused from left to right: where the gas varies, and is left as it is
 */
@API(status = INTERNAL)
public record WaveGroups(Profile profile, List<Group> accepted, List<Refusal> refused) {
    /**
     * The waves of one interface.
     *
     * @param waves those that have strength
     */
    public record Group(Stretch cells, SelfSimilarSolution solution, List<PlacedWave> waves) {
        /** Whether the group confirms the time. A lone jump fits any. */
        boolean testsTime() {
            return waves.size() > 1 || !waves.get(0).isJump();
        }

        /** An absent wave counts as a rarefaction, as in an exact solution, whatever noise makes of it. */
        public String pattern() {
            String pattern = solution.fan().pattern();
            return pattern.contains("V") ? pattern : letter(Side.LEFT) + "-C-" + letter(Side.RIGHT);
        }

        private String letter(Side side) {
            return waves.stream().anyMatch(wave -> wave.isShock() && wave.isOn(side)) ? "S" : "R";
        }
    }

    /**
     * Cells that are left as they are.
     *
     * @param mistimed whether they are clearly the waves of one interface, but at another time
     */
    public record Refusal(Stretch cells, String reason, boolean mistimed) {}

    public WaveGroups {
        accepted = List.copyOf(accepted);
        refused = List.copyOf(refused);
    }

    /**
     * It is told only the gas and the time.
     *
     * @param conservative whether to give cell averages with the snapshot's totals in each group, or point values
     */
    public static WaveGroups of(Profile snapshot, IdealGas gas, double time, Groups by, boolean conservative) {
        Snapshot.requireUsable(snapshot, time);
        WaveGroups found =
                new GroupClosure(snapshot, gas, time, conservative).close(Segmentation.of(snapshot, gas, time, by));
        return found.isMistimed()
                ? found.withNone(snapshot, "a lone jump fits any time, and other waves put the stated one in doubt")
                : found;
    }

    public boolean fellBack() {
        return accepted.isEmpty();
    }

    /** Whether all that was refused fits another time, and no group confirms the stated one. */
    public boolean isMistimed() {
        return !refused.isEmpty()
                && refused.stream().allMatch(Refusal::mistimed)
                && accepted.stream().noneMatch(Group::testsTime);
    }

    /** Whether a group confirms gamma. A contact fits any. */
    public boolean testsGamma() {
        return accepted.stream().anyMatch(group -> !group.waves.stream().allMatch(PlacedWave::isContact));
    }

    /** The untouched snapshot, with every group refused for the given reason. */
    public WaveGroups withNone(Profile snapshot, String reason) {
        Stream<Refusal> more = accepted.stream().map(group -> new Refusal(group.cells, reason, isMistimed()));
        return new WaveGroups(
                snapshot,
                List.of(),
                Stream.concat(refused.stream(), more)
                        .sorted(Comparator.comparingInt(refusal -> refusal.cells.from()))
                        .toList());
    }

    /** Empty if there are several groups. It has no detected positions. */
    public Optional<Reconstruction> asOneInterface() {
        Optional<SelfSimilarSolution> only =
                accepted.stream().map(Group::solution).findFirst();
        return accepted.size() > 1
                ? Optional.empty()
                : Optional.of(new Reconstruction(
                        profile, Waves.of(wave -> Double.NaN), only, reasons(), List.of(), Double.NaN));
    }

    /** A sentence for each refusal, with its place. */
    public List<String> reasons() {
        if (fellBack() && refused.isEmpty()) {
            return List.of("the snapshot has no waves");
        }
        Mesh mesh = profile.mesh();
        return refused.stream()
                .map(one -> "from x = " + Digits.brief(one.cells.start(mesh)) + " to "
                        + Digits.brief(one.cells.end(mesh)) + ": " + one.reason)
                .toList();
    }
}

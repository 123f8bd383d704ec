package drvverify.drv.groups;

import drvverify.gas.Digits;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.measure.Agreement;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Holds the cells of one candidate against its Riemann solution. docs/wave-groups.md gives the reason for each test. */
final class GroupGuard {
    /** The most that may differ away from the waves, as a share of what differs at them. */
    private static final double STRAY_SHARE = 0.7;

    /** The most that uneven plateaus may move the totals, as a share of the smearing that is to be removed. */
    private static final double NOISE_SHARE = 0.25;

    /** Takes the place of both shares where the totals test less: for a lone contact, or a group with an open side. */
    private static final double UNTESTED_SHARE = 0.12;

    /** Cells are replaced up to this many feet of a smeared wave beyond the outer waves. */
    private static final double REPLACED_FEET = 3;

    /** A cell this close to one side of a jump, as a share of it, is not inside it. */
    private static final double PRINTED = 1e-3;

    final Candidate group;

    /** The cells that the solution would replace. */
    final Stretch replaced;

    /** The start-up errors of a shock or fan travel where the absent waves would. A contact has none. */
    private final List<PlacedWave> errorsAt;

    private final GroupCells whole;
    private final GroupCells cells;
    private final Agreement agreement;

    GroupGuard(Profile snapshot, Candidate group) {
        this.group = group;
        whole = GroupCells.of(group.stretch.of(snapshot), group);
        agreement = new Agreement(whole.snapshot(), group.solution, whole.sharp());
        errorsAt = group.waves.stream().allMatch(PlacedWave::isContact) ? group.waves : PlacedWave.of(group.solution);
        Mesh mesh = whole.mesh();
        double reach = (REPLACED_FEET * whole.foot() + displacement()) * mesh.meanWidth();
        replaced = new Stretch(
                group.stretch.from() + mesh.firstFrom(errorsAt.get(0).from() - reach),
                group.stretch.from()
                        + mesh.lastUpTo(errorsAt.get(errorsAt.size() - 1).to() + reach)
                        + 1);
        cells = GroupCells.of(replaced.of(snapshot), group);
    }

    /** The number of cells by which a wave in thin gas may be out of place without adding to the misfit. */
    private double displacement() {
        return Math.sqrt(group.crossed());
    }

    /** Whether the cells are these waves at all, however well they are computed. */
    boolean recognises(double[] activity) {
        double reach = whole.foot() + displacement();
        return agreement.hasRightShape()
                && group.waves.stream()
                        .allMatch(wave -> whole.near(wave, reach)
                                        .mapToDouble(i -> activity[group.stretch.from() + i])
                                        .sum()
                                > wave.strength() / 2);
    }

    /** Why the solution must not replace the cells. */
    Optional<String> objection() {
        if (isExactTable()) {
            return Optional.empty();
        }
        if (!group.conserves()) {
            return Optional.of("its totals are not those of one interface at this time and gamma, as if the waves were "
                    + Digits.of(group.defect, 2) + " cells out of place");
        }
        boolean untested = errorsAt.size() == 1 || group.openSides() > 0;
        if (!isSharp() && group.noise > (untested ? UNTESTED_SHARE : NOISE_SHARE) * cells.misfit(group)) {
            return Optional.of("the gas beside its waves is not constant enough to give their states");
        }
        double stray = stray();
        if (!isSharp()
                && stray > (untested ? UNTESTED_SHARE : STRAY_SHARE) * (cells.distance(State::density) - stray)) {
            return Optional.of(
                    "the gas between its waves is not constant, and sharpening would lose more than it gains");
        }
        return new WaveWidths(cells, group)
                .objection()
                .or(() -> agreement.objections().stream().findFirst());
    }

    /** How much the density differs from the solution's away from the waves. */
    private double stray() {
        return GroupCells.distance(cells.snapshot(), cells.sharp(), State::density, this::isAwayFromWaves);
    }

    private boolean isAwayFromWaves(int cell) {
        return errorsAt.stream().noneMatch(wave -> cells.isNear(wave, cells.foot(), cell));
    }

    /** Whether the cells are point values of an exact solution, which miss its totals. No scheme leaves a shock with no cell inside it. */
    private boolean isExactTable() {
        return group.waves.stream().anyMatch(PlacedWave::isShock) && hasSharpJumps();
    }

    /** Whether every wave is a jump that is already sharp, as a still contact is under some fluxes. */
    private boolean isSharp() {
        return group.waves.stream().allMatch(PlacedWave::isJump) && hasSharpJumps();
    }

    private boolean hasSharpJumps() {
        List<State> states = group.solution.fan().plateaus();
        return group.waves.stream()
                .filter(PlacedWave::isJump)
                .allMatch(wave -> cells.near(wave, 2)
                        .allMatch(i -> states.stream()
                                .anyMatch(state -> Math.abs(cells.snapshot().density(i) - state.density())
                                        <= PRINTED * wave.change(State::density))));
    }

    /** What is to replace the cells; empty if nothing is sure to gain. */
    Optional<Profile> pointValues() {
        // Mass that lies beyond the replaced cells, or between the waves, has had its part in placing the origin.
        double between = IntStream.range(0, replaced.cells())
                .filter(this::isAwayFromWaves)
                .mapToDouble(i -> cells.snapshot().density(i) - cells.sharp().density(i))
                .sum();
        double beyond = Math.max(0, whole.distance(State::density) - cells.distance(State::density));
        return isExactTable() || isSharp()
                ? Optional.of(cells.snapshot())
                : new SureGain(cells, group, stray())
                        .pointValues((beyond + 2 * Math.abs(between)) / group.densityJumps());
    }
}

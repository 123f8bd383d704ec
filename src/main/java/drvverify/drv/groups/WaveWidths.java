package drvverify.drv.groups;

import drvverify.gas.IdealGas;
import drvverify.gas.Profile;
import drvverify.gas.State;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Tells a scheme's smearing from flow that is truly smooth. A ramp in place of an interface sends out the same waves
 * with the same totals, so only their widths give it away. Widths are L1 distances from sharp, in cells.
 */
final class WaveWidths {
    // A second-order scheme spreads a contact over the cube root of the cells that it has crossed, and other waves
    // less.
    private static final double SECOND_ORDER = 0.7;
    private static final double SECOND_ORDER_PER_CUBE_ROOT = 0.43;

    /** A flux that does not resolve contacts smears a still one as if it moved at this share of the fastest signal. */
    private static final double LEAST_SPEED = 0.1;

    /** The mean size of a normal deviate: upwinding spreads a wave by the root of the cells that it has crossed. */
    private static final double FIRST_ORDER_PER_ROOT = 0.8;

    /** Room over the first-order estimate. */
    private static final double ROOM = 1.15;

    /** The steepest step of a first-order shock, times its estimated width, is below this share of its jump. */
    private static final double STEEPEST_FIRST_ORDER = 0.9;

    /** A fan within this share of the first-order estimate did not begin as a ramp. */
    private static final double CENTRED = 0.7;

    /** A wave with less than this share of the pressure jumps is too weak to show its width. */
    private static final double WEAK = 0.15;

    private final GroupCells cells;
    private final List<PlacedWave> waves;
    private final IdealGas gas;
    private final double cellsPerSpeed;
    private final double leastCrossed;

    WaveWidths(GroupCells cells, Candidate group) {
        this.cells = cells;
        waves = group.waves;
        gas = group.solution.gas();
        cellsPerSpeed = group.solution.time() / cells.mesh().meanWidth();
        leastCrossed = LEAST_SPEED * group.solution.fan().fastestSignal() * cellsPerSpeed;
    }

    Optional<String> objection() {
        boolean wide = excess(State::density, this::secondOrder) > 1;
        if (wide && waves.size() == 1) {
            return Optional.of("a lone " + waves.get(0).name() + " this wide cannot be told from smooth flow");
        }
        boolean acoustic = !waves.stream().allMatch(PlacedWave::isContact);
        if ((wide && excess(State::density, this::firstOrder) > ROOM)
                || (acoustic && excess(State::pressure, this::firstOrder) > ROOM)) {
            return Optional.of("its waves are wider than a first-order scheme leaves them, as in smooth flow");
        }
        return wide
                        && waves.stream().anyMatch(this::isSteepShock)
                        && waves.stream().noneMatch(this::isCentredFan)
                ? Optional.of("its shock is sharp and its other waves are wide, as if it began as smooth flow")
                : Optional.empty();
    }

    /** The distance from the solution over what waves of these widths would give. */
    private double excess(ToDoubleFunction<State> variable, ToDoubleFunction<PlacedWave> width) {
        double expected = waves.stream()
                .mapToDouble(wave -> wave.change(variable) * width.applyAsDouble(wave))
                .sum();
        return cells.distance(variable) / expected;
    }

    private double secondOrder(PlacedWave wave) {
        double share = wave.isContact() || (wave.isJump() && waves.size() == 1) ? 1 : 0.5;
        return SECOND_ORDER + share * SECOND_ORDER_PER_CUBE_ROOT * Math.cbrt(Math.max(leastCrossed, crossed(wave)));
    }

    /** Characteristics that converge hold a shock to a fixed width, and a fan outgrows its rounded corners. */
    private double firstOrder(PlacedWave wave) {
        double spread = Math.sqrt(crossed(wave));
        double opening = (wave.speed(gas, wave.right()) - wave.speed(gas, wave.left())) * cellsPerSpeed / (2 * spread);
        double share = opening > 0 ? Math.log1p(opening) / opening : opening < 0 ? 1 / (1 - opening) : 1;
        return 1 + FIRST_ORDER_PER_ROOT * spread * share;
    }

    private double crossed(PlacedWave wave) {
        return cellsPerSpeed
                * Math.max(Math.abs(wave.speed(gas, wave.left())), Math.abs(wave.speed(gas, wave.right())));
    }

    private boolean showsItsWidth(PlacedWave wave) {
        return wave.change(State::pressure)
                >= WEAK
                        * waves.stream()
                                .mapToDouble(one -> one.change(State::pressure))
                                .sum();
    }

    /** Whether a fan is too narrow to have begun as a ramp. That clears a first-order scheme at a high CFL number, whose shocks are steep too. */
    private boolean isCentredFan(PlacedWave wave) {
        double distance = GroupCells.distance(
                cells.snapshot(), cells.sharp(), State::pressure, i -> cells.isNear(wave, cells.foot(), i));
        return !wave.isJump()
                && showsItsWidth(wave)
                && distance < CENTRED * firstOrder(wave) * wave.change(State::pressure);
    }

    private boolean isSteepShock(PlacedWave wave) {
        if (!wave.isShock() || !showsItsWidth(wave)) {
            return false;
        }
        Profile snapshot = cells.snapshot();
        double steepest = cells.near(wave, cells.foot())
                .filter(i -> i > 0)
                .mapToDouble(i -> Math.abs(snapshot.pressure(i) - snapshot.pressure(i - 1)))
                .reduce(0, Math::max);
        return steepest * firstOrder(wave) > STEEPEST_FIRST_ORDER * wave.change(State::pressure);
    }
}

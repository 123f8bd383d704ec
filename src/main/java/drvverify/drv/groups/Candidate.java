package drvverify.drv.groups;

import drvverify.gas.Conserved;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import drvverify.riemann.Wave;
import drvverify.riemann.WaveFan;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The spikes between two plateaus, taken for the waves of one interface. */
final class Candidate {
    /** Exact point values miss the totals by up to half a cell; whatever misses them by more is not one fan. */
    private static final double MOST_DEFECT = 0.6;

    // A conservative scheme has the exact totals. These leave room for floors, for a gas constant or gamma that is off
    // in its fourth digit, and for a time given to three.
    private static final double DEFECT = 0.02;
    private static final double LEAK_PER_CELL_CROSSED = 3e-4;
    private static final double DELAY_PER_CELL_CROSSED = 1e-3;

    /** The share by which a stated time may differ from the best age through rounding. */
    private static final double ROUNDED_TIME = 0.01;

    /** A wave from elsewhere mostly looks like a shift of the origin. The shift is taken to be up to this many times the defect that it leaves. */
    private static final double HIDDEN_PER_DEFECT = 40;

    /** A wave with less than this share of the strongest one's strength is absent. */
    private static final double ABSENT = 2e-3;

    /** Cells on each side of a plateau's quietest cell that show how far its state can be trusted. */
    private static final int NEIGHBOURS = 2;

    /** Cells by which a plateau must outreach the place of an absent wave. */
    private static final int MARGIN = 3;

    /** Two jumps that fit one interface at up to this many times the stated time are taken for a wrong time. */
    private static final double OLDEST_PAIR = 3;

    final Stretch stretch;
    final SelfSimilarSolution solution;

    /** The waves that are strong enough to see. */
    final List<PlacedWave> waves;

    /** What conservation leaves unexplained, in cells. */
    final double defect;

    /** By how many cells the totals may be off because the plateaus are not flat. */
    final double noise;

    private final double time;
    private final Valley left;
    private final Valley right;
    private final Mesh mesh;
    private final Placement placement;

    /** {@code totals} are those of the cells between the plateaus. */
    private Candidate(Profile profile, Valley left, Valley right, WaveFan fan, Conserved totals, double time) {
        this.time = time;
        this.left = left;
        this.right = right;
        mesh = profile.mesh();
        stretch = between(left, right);
        placement = new Placement(fan, totals, stretch.start(mesh), stretch.end(mesh), mesh.meanWidth());
        noise = (unevenness(profile, fan.gas(), left.last()) + unevenness(profile, fan.gas(), right.first()))
                * stretch.cells()
                * mesh.meanWidth();
        double best = placement.bestAge();
        double crossed = width(fan, time);
        boolean otherAge = placement.defect(time) > DEFECT + noise + DELAY_PER_CELL_CROSSED * crossed
                && width(fan, best) > MARGIN
                && placement.defect(best) < placement.defect(time) / 4;
        double age = otherAge ? best : time;
        solution = new SelfSimilarSolution(fan, placement.origin(age), age);
        defect = placement.defect(age);
        List<PlacedWave> all = PlacedWave.of(solution);
        double strongest = all.stream().mapToDouble(PlacedWave::strength).reduce(0, Math::max);
        double least =
                Math.max(Math.max(Valley.FAINT, ABSENT * strongest), 10 * Math.max(left.activity(), right.activity()));
        waves = all.stream().filter(wave -> wave.strength() > least).toList();
    }

    /** Empty unless some origin and age explain the totals, and put every wave between the plateaus. */
    static Optional<Candidate> of(
            Profile profile, IdealGas gas, double time, Valley left, Valley right, Conserved totals) {
        State leftState = profile.state(left.last());
        State rightState = profile.state(right.first());
        if (leftState.isVacuum() && rightState.isVacuum()) {
            return Optional.empty();
        }
        WaveFan fan = ExactRiemannSolver.solve(gas, leftState, rightState);
        return Optional.of(new Candidate(profile, left, right, fan, totals, time))
                .filter(Candidate::isPossible);
    }

    static Stretch between(Valley left, Valley right) {
        return new Stretch(left.last(), right.first());
    }

    private boolean isPossible() {
        return defect <= MOST_DEFECT
                && (solution.time() == time || isPlausibleAtOtherAge())
                && !waves.isEmpty()
                && waves.get(0).from() > stretch.start(mesh)
                && waves.get(waves.size() - 1).to() < stretch.end(mesh);
    }

    /** Whether the waves can be believed to have another age. Two diverging jumps trace back to one point at some age, even if they come from two interfaces. */
    private boolean isPlausibleAtOtherAge() {
        boolean fixesItsAge = waves.size() == 3 || waves.stream().anyMatch(wave -> !wave.isJump());
        return fixesItsAge || (waves.size() == 2 && solution.time() < OLDEST_PAIR * time);
    }

    /** Whether it is clearly the waves of one interface, but not at the stated time. */
    boolean isMistimed() {
        return solution.time() != time && defect + noise <= DEFECT && openSides() == 0;
    }

    private double unevenness(Profile profile, IdealGas gas, int cell) {
        Conserved state = gas.conserved(profile.state(cell));
        return IntStream.rangeClosed(Math.max(0, cell - NEIGHBOURS), Math.min(profile.cells() - 1, cell + NEIGHBOURS))
                .mapToDouble(j -> placement
                        .inCells(gas.conserved(profile.state(j)).minus(state))
                        .largestMagnitude())
                .reduce(0, Math::max);
    }

    /** Whether it has the totals of a conservative scheme, at the age that suits it best. */
    boolean conserves() {
        return leastDefect() <= DEFECT + Math.min(noise, 5 * DEFECT) + LEAK_PER_CELL_CROSSED * crossed();
    }

    private double leastDefect() {
        double best = placement.bestAge();
        return Math.abs(best / solution.time() - 1) < ROUNDED_TIME ? Math.min(defect, placement.defect(best)) : defect;
    }

    /** How far the origin may be from the true one, in cells, if the stretch holds all that the interface sent. */
    double doubt() {
        double hidden = Math.min(1, HIDDEN_PER_DEFECT * leastDefect());
        return (defect + noise) * placement.sensitivity(mesh.meanWidth()) + hidden;
    }

    /**
     * Whether the outer wave of a side is absent, and its place is beyond the plateau. The plateau may then be a star
     * state, and the wave may have met others or left.
     */
    boolean isOpen(Side side) {

        double place = solution.position(side.head()) + side.outward() * MARGIN * mesh.meanWidth();
        return waves.stream().noneMatch(wave -> wave.isOn(side))
                && (side == Side.LEFT ? place < mesh.edge(left.from()) : place > mesh.edge(right.to() + 1));
    }

    /** The cells from the left head to the right one. */
    double crossed() {
        return width(solution.fan(), solution.time());
    }

    private double width(WaveFan fan, double age) {
        return (fan.speed(Wave.RIGHT_HEAD) - fan.speed(Wave.LEFT_HEAD)) * age / mesh.meanWidth();
    }

    double densityJumps() {
        return waves.stream().mapToDouble(wave -> wave.change(State::density)).sum();
    }

    int openSides() {
        return (int) Arrays.stream(Side.values()).filter(this::isOpen).count();
    }
}

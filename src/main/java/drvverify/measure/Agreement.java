package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Conserved;
import drvverify.gas.Digits;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.reference.Reference;
import drvverify.reference.SingleFan;
import drvverify.reference.Uncertainty;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import drvverify.riemann.WaveFan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Whether a snapshot can be a sound numerical approximation of a reference. This is both the heart of
 * {@code check} and the guard of the checked closure; docs/verdicts.md gives the limits.
 *
 * <p>Differences are counted in cells: divided by the sum of the solution's jumps and by the cell width. One cell is
 * then what moving every wave by a cell would cause, whatever the units.
 */
public final class Agreement {
    // A conservative scheme has the exact totals; this leaves room for floors, and for a time given to three digits.
    private static final double DEFECT_CELLS = 0.1;
    private static final double DEFECT_PER_CELL = 2e-3;

    /** The foot of a smeared wave reaches this many times further than its L1 distance. */
    private static final double SMEAR_REACH = 5;

    /** Cells at each end that show whether anything has reached the boundary; the outermost may be held fixed. */
    private static final int END_CELLS = 3;

    // A foot goes on beyond an end for this many times the length over which it grows so many times higher inside.
    private static final double FOOT_LENGTHS = 2;
    private static final double FOOT_GROWTH = 4;

    private final Profile snapshot;
    private final Reference reference;
    private final Surroundings surroundings;
    private final Profile sampled;
    private final Yardstick yardstick;
    private final Conserved totals;
    private final Conserved noise;
    private final Conserved leak;
    private final Conserved defects;
    private final double misfit;
    private final double referenceMisfit;
    private final double misfitLimit;
    private final double defectLimit;
    private final double smearReach;

    /** {@code sampled} is the solution's point values on the snapshot's mesh, which every caller needs anyway. */
    public Agreement(Profile snapshot, SelfSimilarSolution solution, Profile sampled) {
        this(snapshot, new SingleFan(solution), sampled, Surroundings.of(solution, snapshot.mesh()));
    }

    @API(status = INTERNAL)
    public Agreement(Profile snapshot, Reference reference, Profile sampled, Surroundings surroundings) {
        this.snapshot = snapshot;
        this.reference = reference;
        this.surroundings = surroundings;
        this.sampled = sampled;
        Mesh mesh = snapshot.mesh();
        totals = Totals.of(reference, snapshot);
        yardstick = Yardstick.of(reference, sampled, surroundings);
        noise = Totals.noise(totals);
        Conserved oneCell = yardstick.moved(yardstick.width(), totals);
        ToDoubleFunction<Conserved> inCells =
                difference -> Defects.beyond(difference, noise).over(oneCell).largestMagnitude();

        double travel = yardstick.signal() * reference.time();
        double crossed = (surroundings.keepsSmearing() ? travel : Math.min(travel, mesh.length())) / yardstick.width();
        misfit = inCells.applyAsDouble(distance(snapshot));
        referenceMisfit = Uncertainty.of(
                reference, other -> other.equals(reference) ? 0 : inCells.applyAsDouble(distance(other.sample(mesh))));
        double smear = Smearing.inCells(reference, crossed, yardstick.bend());
        misfitLimit = smear + referenceMisfit;
        smearReach = SMEAR_REACH * smear * yardstick.width();

        Defects balance = new Defects(mesh, totals, reference, surroundings, yardstick);
        defects = balance.against(sampled);
        leak = leak(Side.LEFT, oneCell).plus(leak(Side.RIGHT, oneCell));
        // Far states that are off in their last digits are off in every cell.
        double rounding = Math.min(
                inCells.applyAsDouble(offFarState(Side.LEFT, 0)
                        .plus(offFarState(Side.RIGHT, 0))
                        .times(mesh.length())),
                DEFECT_PER_CELL * Math.min(mesh.cells(), mesh.length() / yardstick.width()));
        double referenceDefect = Uncertainty.of(
                reference,
                other -> other.equals(reference)
                        ? 0
                        : inCells.applyAsDouble(balance.conserved(other.integral(mesh.start(), mesh.end())
                                .minus(reference.integral(mesh.start(), mesh.end())))));
        double drift = DEFECT_PER_CELL * Math.min(crossed, mesh.length() / yardstick.width());
        defectLimit = Math.min(
                misfitLimit, DEFECT_CELLS + drift + leak.over(oneCell).largestMagnitude() + rounding + referenceDefect);
    }

    private Conserved distance(Profile profile) {
        RunningTotal distance = new RunningTotal();
        for (int i = 0; i < profile.cells(); i++) {
            distance.add(Totals.inCell(reference, profile, i)
                    .minus(Totals.inCell(reference, sampled, i))
                    .abs());
        }
        return distance.get();
    }

    /**
     * What moving every wave by {@code width} changes: the sum of the three jumps in each conserved variable, kept from
     * vanishing where a wave leaves one unchanged. With no waves at all, the noise of the totals is the only scale left.
     */
    public static Conserved oneCell(WaveFan fan, double width, Conserved totals) {
        Material gas = Material.of(fan.gas());
        List<State> states = fan.plateaus();
        Conserved sum = Conserved.ZERO;
        for (int wave = 0; wave < 3; wave++) {
            sum = sum.plus(Yardstick.jump(gas, states.get(wave), gas, states.get(wave + 1)));
        }
        return sum.times(width).plus(Totals.noise(totals));
    }

    /** The L1 distance from the solution, in cells, of the conserved variable that is furthest off. */
    public double misfit() {
        return misfit;
    }

    /** How far, in cells, the reference itself may be from the true solution. */
    @API(status = INTERNAL)
    public double referenceMisfit() {
        return referenceMisfit;
    }

    @API(status = INTERNAL)
    public Yardstick yardstick() {
        return yardstick;
    }

    @API(status = INTERNAL)
    public Held held() {
        return surroundings.held();
    }

    /** The snapshot's mass, momentum and energy. */
    @API(status = INTERNAL)
    public Conserved totals() {
        return totals;
    }

    /** The largest difference between a total and the solution's, in cells. */
    public double defect() {
        return defects.largestMagnitude();
    }

    /** How far ahead of a wave a sound scheme may have disturbed the gas. */
    public double smearReach() {
        return smearReach;
    }

    /** How far the totals of a conservative scheme may be off, from printed digits and from waves that touch an end. */
    public Conserved uncertainty() {
        return noise.plus(leak);
    }

    public boolean hasRightShape() {
        return misfit <= misfitLimit;
    }

    /** Why the snapshot is not a sound approximation; empty if it is. */
    public List<String> objections() {
        return Stream.concat(
                        mismatches(0).stream(),
                        ExpansionShock.find(snapshot, reference, sampled, surroundings)
                                .map(ExpansionShock::toString)
                                .stream())
                .toList();
    }

    /**
     * The objections to the totals and the shape, which a wrongly stated problem raises too.
     *
     * @param leastLimit the totals may be off by this many cells in any case
     */
    @API(status = INTERNAL)
    public List<String> mismatches(double leastLimit) {
        double limit = Math.max(defectLimit, leastLimit);
        List<String> objections = new ArrayList<>();
        if (!(defect() <= limit)) {
            // Only the worst total is named: the shift of the interface spreads its error over the others.
            int k = Collections.max(List.of(0, 1, 2), Comparator.comparingDouble(defects.abs()::get));
            objections.add("the total " + Conserved.NAMES.get(k) + " is too " + (defects.get(k) > 0 ? "high" : "low")
                    + ", as if the waves were " + Digits.of(defect(), 3) + " cells out of place (limit "
                    + Digits.of(limit, 3) + ")");
        }
        if (!hasRightShape()) {
            objections.add("the profile is " + Digits.of(misfit, 3)
                    + " cells from " + (reference.outline().isPresent() ? "the Riemann solution" : "the reference")
                    + ", more than smearing explains (limit "
                    + Digits.of(misfitLimit, 3) + ")");
        }
        return objections;
    }

    /**
     * Initial data on a mesh can put the interface up to half a cell from where it is said to be. This is the shift of
     * that size that best explains a surplus of the totals over the solution's.
     */
    public static double interfaceShift(Conserved surplus, SelfSimilarSolution solution, Mesh mesh, Conserved totals) {
        double width = mesh.width(mesh.cellAt(solution.origin()));
        Conserved scale = oneCell(solution.fan(), width, totals);
        return bestShift(
                surplus.over(scale),
                Surroundings.of(solution, mesh).seams().get(0).perShift().over(scale),
                width);
    }

    /** The multiple of {@code perShift}, up to half of {@code width} either way, that comes closest to the surplus. */
    public static double bestShift(Conserved surplus, Conserved perShift, double width) {
        double length = perShift.dot(perShift);
        return length > 0 ? Math.max(-width / 2, Math.min(width / 2, surplus.dot(perShift) / length)) : 0;
    }

    /** What the foot of a wave may have carried through an open end. A steep foot has hardly begun to pass it. */
    private Conserved leak(Side side, Conserved oneCell) {
        Conserved atEnd = IntStream.range(0, END_CELLS)
                .mapToObj(depth -> offFarState(side, depth))
                .reduce(Conserved.ZERO, Conserved::plus)
                .times(1.0 / END_CELLS);
        double grown = FOOT_GROWTH * atEnd.over(oneCell).largestMagnitude();
        double length = 0;
        for (int depth = 0;
                depth < snapshot.cells()
                        && FOOT_LENGTHS * length < smearReach
                        && (depth < END_CELLS
                                || offFarState(side, depth).over(oneCell).largestMagnitude() < grown);
                depth++) {
            length += snapshot.mesh().width(cell(side, depth));
        }
        return atEnd.times(Math.min(smearReach, FOOT_LENGTHS * length));
    }

    /** The distance of a cell near an open end from the undisturbed gas. */
    private Conserved offFarState(Side side, int depth) {
        double x = snapshot.mesh().centre(cell(side, depth));
        Material material = reference.materialAt(x);
        return !surroundings.on(side).boundary().isOpen()
                ? Conserved.ZERO
                : material.conserved(snapshot.state(cell(side, depth)))
                        .minus(material.conserved(
                                surroundings.on(side).undisturbed().apply(x)))
                        .abs()
                        .times(reference.geometry().area(x));
    }

    private int cell(Side side, int depth) {
        return side == Side.LEFT ? depth : snapshot.cells() - 1 - depth;
    }
}

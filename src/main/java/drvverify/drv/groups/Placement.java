package drvverify.drv.groups;

import drvverify.gas.Conserved;
import drvverify.gas.IdealGas;
import drvverify.gas.State;
import drvverify.measure.Agreement;
import drvverify.riemann.AcousticWave;
import drvverify.riemann.WaveFan;

/**
 * Places an interface by conservation. Between two plateaus, the totals exceed those of the left state by
 * (end - origin) (U_R - U_L) + age (F_L - F_R). These are three equations for the origin alone, so they also test the
 * time and gamma.
 *
 * <p>They are solved in the frame of the contact, where they are least alike. Defects are counted in cells: one cell is
 * what moving every wave by a cell would change.
 */
final class Placement {
    /** As a share of the totals. Moving to the frame of the contact cancels digits, so no smaller defect can be seen. */
    private static final double SMALLEST_DEFECT_UNIT = 1e-10;

    private final double frame;
    private final double end;
    private final Conserved oneCell;
    private final Conserved surplus;
    private final Conserved perLength;
    private final Conserved perTime;

    /** {@code totals} are those of the snapshot between two positions, on cells of this width. */
    Placement(WaveFan fan, Conserved totals, double start, double end, double width) {
        this.end = end;
        frame = fan.contactSpeed();
        IdealGas gas = fan.gas();
        State left = fan.left().outer();
        State right = fan.right().outer();
        double speed = fan.fastestSignal() + Double.MIN_NORMAL;
        Conserved roundoff = new Conserved(1, speed, speed * speed).times(SMALLEST_DEFECT_UNIT * totals.mass());
        oneCell = Agreement.oneCell(new WaveFan(inFrame(fan.left()), 0, inFrame(fan.right())), width, Conserved.ZERO)
                .plus(roundoff)
                .plus(new Conserved(1, 1, 1).times(Double.MIN_NORMAL));
        surplus = inCells(totals.minus(gas.conserved(left).times(end - start)));
        perLength = inCells(gas.conserved(right).minus(gas.conserved(left)));
        perTime = inCells(gas.flux(left).minus(gas.flux(right)));
    }

    private AcousticWave inFrame(AcousticWave wave) {
        return new AcousticWave(
                wave.gas(),
                wave.side(),
                inFrame(wave.outer()),
                inFrame(wave.star()),
                wave.headSpeed() - frame,
                wave.tailSpeed() - frame);
    }

    private State inFrame(State state) {
        return new State(state.density(), state.velocity() - frame, state.pressure());
    }

    /** A difference of totals, given in the frame of the mesh. */
    Conserved inCells(Conserved difference) {
        double momentum = difference.momentum() - frame * difference.mass();
        double energy = difference.energy() - frame * (momentum + 0.5 * frame * difference.mass());
        return new Conserved(difference.mass(), momentum, energy).over(oneCell);
    }

    /** The interface that fits the totals best at this age, by least squares. */
    double origin(double age) {
        return end - surplus.minus(perTime.times(age)).dot(perLength) / perLength.dot(perLength);
    }

    /** The part of the totals that no position of the interface explains, in cells. */
    double defect(double age) {
        return unexplained(surplus.minus(perTime.times(age))).largestMagnitude();
    }

    /** The age with the least defect. It means nothing for a lone jump, which fits any age. */
    double bestAge() {
        Conserved rate = unexplained(perTime);
        return surplus.dot(rate) / rate.dot(rate);
    }

    /** By how many cells the origin moves for a change of the totals of one cell. */
    double sensitivity(double width) {
        return 1 / (width * Math.sqrt(perLength.dot(perLength)));
    }

    private Conserved unexplained(Conserved difference) {
        return difference.minus(perLength.times(difference.dot(perLength) / perLength.dot(perLength)));
    }
}

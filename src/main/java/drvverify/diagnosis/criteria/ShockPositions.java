package drvverify.diagnosis.criteria;

import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Digits;
import drvverify.measure.CellsMet;
import drvverify.measure.MeasuredFronts;
import drvverify.reference.Front;
import drvverify.riemann.Side;
import java.util.ArrayList;
import java.util.List;

/** Finds the shocks that are out of place, if the totals are off too. Conservative schemes misplace shocks in thin gas, but they balance. */
final class ShockPositions {
    private static final double CELLS = 4;
    private static final double SHARE_OF_TRAVEL = 2e-3;
    /** Where the flow is more than one fan, the totals are off from this many cells. */
    private static final double OFF_CELLS = 1;

    private ShockPositions() {}

    static List<String> objections(Examination of) {
        boolean isOneFan = of.reference().outline().isPresent();
        if (isOneFan
                ? of.balance().filter(Balance::isOff).isEmpty()
                : of.agreement().defect() < OFF_CELLS) {
            return List.of();
        }
        MeasuredFronts measured = of.fronts();
        CellsMet cells = new CellsMet(of.profile().mesh(), of.surroundings());
        List<String> found = new ArrayList<>();
        measured.all(Front.Kind.SHOCK).forEach(wave -> {
            double exact = of.reference().fronts().get(wave).from();
            double offset = Math.abs(measured.edge(wave, Side.LEFT) - exact) / cells.by(exact, exact);
            double travel = (isOneFan
                            ? Math.abs(exact - Unknown.INTERFACE.of(of.problem()))
                            : of.profile().mesh().length())
                    / cells.by(exact, exact);
            if (offset > CELLS + SHARE_OF_TRAVEL * travel) {
                found.add("the "
                        + (isOneFan
                                ? (wave == 0 ? Side.LEFT : Side.RIGHT) + " shock"
                                : "shock at x = " + Digits.of(exact, 3))
                        + " is " + Digits.of(offset, 3) + " cells out of place, and the totals are not conserved");
            }
        });
        return found;
    }
}

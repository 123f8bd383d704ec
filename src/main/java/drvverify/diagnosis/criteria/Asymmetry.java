package drvverify.diagnosis.criteria;

import drvverify.formats.line.Roundness;
import drvverify.gas.Digits;
import java.util.List;

/** A Cartesian mesh flattens a round shock a little. More than that is a fault in how the directions are treated. */
final class Asymmetry {
    // The shock's radius may vary by some cells and a share of itself. The scatter is a mean, and gets half as much.
    private static final double CELLS = 3;
    private static final double SHARE = 0.05;

    private Asymmetry() {}

    static List<String> objections(Roundness shape) {
        double limit = CELLS + SHARE * shape.greatestRadius() / shape.cellWidth();
        if (shape.spreadInCells() > limit) {
            return List.of("the shock is not the same in all directions: its radius runs from "
                    + Digits.of(shape.leastRadius(), 4) + " to " + Digits.of(shape.greatestRadius(), 4) + ", which is "
                    + Digits.of(shape.spreadInCells(), 3) + " cells (limit " + Digits.of(limit, 3) + ")");
        }
        return shape.scatterInCells() > limit / 2
                ? List.of("cells at the same radius differ as much as if the waves were "
                        + Digits.of(shape.scatterInCells(), 3) + " cells out of place (limit " + Digits.of(limit / 2, 3)
                        + ")")
                : List.of();
    }
}

package drvverify.scheme;

import drvverify.gas.Roundoff;
import drvverify.scheme.stepping.Block;
import drvverify.scheme.stepping.Floors;
import drvverify.scheme.stepping.Rows;

/**
 * Finds a density or a pressure that has turned negative, where a code without floors would take the root of it. What is
 * negative by no more than roundoff is the zero of a vacuum or of cold gas.
 */
record Positivity(double gamma, double floor) {
    static final int NONE = -1;

    /** Raises the block's face values to the floor. Returns a cell that had a negative one, or {@link #NONE}. */
    int raiseFaces(Block block) {
        int entry =
                Math.max(raise(block.west, block.reconstructedCells()), raise(block.east, block.reconstructedCells()));
        return entry == NONE ? NONE : Math.max(block.start, Math.min(block.end - 1, block.start - 1 + entry));
    }

    private int raise(Rows faces, int count) {
        int negative = NONE;
        double[] density = faces.first;
        double[] pressure = faces.third;
        for (int i = 0; i < count; i++) {
            if (density[i] < floor || pressure[i] < floor) {
                if (isNegative(density[i], faces.second[i], pressure[i])) {
                    negative = i;
                }
                density[i] = Floors.atLeast(density[i], floor);
                pressure[i] = Floors.atLeast(pressure[i], floor);
            }
        }
        return negative;
    }

    /** A cell of the block whose primitive variables hide a negative value under the floor, or {@link #NONE}. */
    int findCell(Block block, Rows conserved, Rows primitive) {
        for (int j = block.start; j < block.end; j++) {
            if (primitive.first[j] <= floor || primitive.third[j] <= floor) {
                double velocity = primitive.second[j];
                double pressure = (conserved.third[j] - conserved.second[j] * velocity * 0.5) * (gamma - 1);
                if (isNegative(conserved.first[j], velocity, pressure)) {
                    return j;
                }
            }
        }
        return NONE;
    }

    private boolean isNegative(double density, double velocity, double pressure) {
        return density < -floor || pressure < -floor - Roundoff.RELATIVE * density * velocity * velocity;
    }
}

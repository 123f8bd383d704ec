package drvverify.scheme.integrator;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Block;
import drvverify.scheme.stepping.Floors;
import drvverify.scheme.stepping.Rows;
import org.apiguardian.api.API;

/** The parts of a stage that treat each cell by itself. Ranges run from {@code from} up to, not including, {@code to}. */
@API(status = INTERNAL)
public class CellUpdate {
    final double gamma;
    final double floor;

    public CellUpdate(IdealGas gas, double floor) {
        this.gamma = gas.gamma();
        this.floor = floor;
    }

    /** Equation A.1. */
    public void toPrimitive(Rows conserved, int from, int to, Rows primitive) {
        for (int j = from; j < to; j++) {
            double density = Floors.atLeast(conserved.first[j], floor);
            double velocity = conserved.second[j] / density;
            primitive.first[j] = density;
            primitive.second[j] = velocity;
            primitive.third[j] =
                    Floors.atLeast((conserved.third[j] - conserved.second[j] * velocity * 0.5) * (gamma - 1), floor);
        }
    }

    /**
     * One Runge-Kutta stage, (1 - weight) start + weight (current + dt L), arranged so that a cell with equal fluxes
     * keeps its bits.
     */
    public void advance(
            Block block, Rows start, Rows current, double weight, double dtOverDx, Rows next, Rows primitive) {
        advanceFrom(block.start, block, start, current, weight, dtOverDx, next, primitive);
    }

    /** The same for the block's cells from {@code from} on. */
    final void advanceFrom(
            int from,
            Block block,
            Rows start,
            Rows current,
            double weight,
            double dtOverDx,
            Rows next,
            Rows primitive) {
        int offset = block.start;
        int to = block.end;
        for (int row = 0; row < Rows.COUNT; row++) {
            double[] old = start.get(row);
            double[] staged = current.get(row);
            double[] f = block.flux.get(row);
            double[] result = next.get(row);
            for (int j = from; j < to; j++) {
                result[j] = old[j] + (staged[j] - old[j] - (f[j - offset + 1] - f[j - offset]) * dtOverDx) * weight;
            }
        }
        toPrimitive(next, from, to, primitive);
    }
}

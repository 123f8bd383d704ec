package drvverify.scheme;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Floors;
import drvverify.scheme.stepping.Rows;

/** The parts of a stage that treat each cell by itself. Ranges run from {@code from} up to, not including, {@code to}. */
class CellUpdate {
    final double gamma;
    final double floor;

    CellUpdate(IdealGas gas, double floor) {
        this.gamma = gas.gamma();
        this.floor = floor;
    }

    /** Equation A.1. */
    void toPrimitive(Rows conserved, int from, int to, Rows primitive) {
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
     * keeps its bits. The left face of cell j has the flux at index {@code j - offset}.
     */
    void advance(
            Rows start,
            Rows current,
            Rows flux,
            int offset,
            int from,
            int to,
            double weight,
            double dtOverDx,
            Rows next,
            Rows primitive) {
        for (int row = 0; row < Rows.COUNT; row++) {
            double[] old = start.get(row);
            double[] staged = current.get(row);
            double[] f = flux.get(row);
            double[] result = next.get(row);
            for (int j = from; j < to; j++) {
                result[j] = old[j] + (staged[j] - old[j] - (f[j - offset + 1] - f[j - offset]) * dtOverDx) * weight;
            }
        }
        toPrimitive(next, from, to, primitive);
    }
}

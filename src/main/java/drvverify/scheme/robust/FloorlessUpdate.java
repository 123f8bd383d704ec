package drvverify.scheme.robust;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Floors;
import drvverify.scheme.stepping.Rows;
import java.util.stream.IntStream;

/** The parts of a robust stage that treat each cell by itself. Ranges run from {@code from} up to {@code to}. */
class FloorlessUpdate {
    /** A cell that keeps less than this share of its density or pressure in one step is not trusted. */
    static final double KEPT = 0.25;

    /** Cold gas's pressure is the difference of two equal energies, so it is granted their roundoff. */
    static final double WITH_ROUNDOFF = 1 + 0x1p-44;

    /**
     * What runs ahead of a wave into a vacuum or cold gas dwindles until it underflows. Below this share of the initial
     * scales a cell passes nothing on. It keeps what it holds, so the totals do not change.
     */
    private static final double NEGLIGIBLE = 0x1p-200;

    /**
     * A cell is overheated if c^2 is this many times gamma^2 e, where e is the largest initial energy per mass. Gas that
     * escapes into a vacuum and is stopped there reaches about 2.
     */
    private static final double OVERHEATED = 256;

    final double gamma;

    /** A cell of less density counts as empty. */
    final double vacuum;

    /** A cell of less energy per mass counts as cold and at rest. */
    final double stillness;

    /** The largest pressure over density that is not overheated. */
    final double hottest;

    /** @param initial the conserved variables, which set the scales */
    FloorlessUpdate(IdealGas gas, Rows initial) {
        gamma = gas.gamma();
        vacuum = NEGLIGIBLE * initial.largest(0);
        stillness = NEGLIGIBLE * (initial.largest(2) / initial.largest(0));
        hottest = OVERHEATED
                * gamma
                * IntStream.range(0, initial.first.length)
                        .filter(j -> initial.first[j] >= vacuum)
                        .mapToDouble(j -> initial.third[j] / initial.first[j])
                        .max()
                        .orElse(0);
    }

    final boolean isOverheated(Rows primitive, int j) {
        return primitive.third[j] > primitive.first[j] * hottest;
    }

    /**
     * Finds the cells after the fluxes have acted, where the left face of cell j has the flux at index j.
     *
     * @return whether all of them are trusted
     */
    boolean advance(Stage stage, int from, int to) {
        Rows before = stage.before;
        Rows after = stage.after;
        Rows flux = stage.flux;
        double dtOverDx = stage.dtOverDx;
        boolean trusted = true;
        for (int j = from; j < to; j++) {
            after.first[j] = before.first[j] - (flux.first[j + 1] - flux.first[j]) * dtOverDx;
            after.second[j] = before.second[j] - (flux.second[j + 1] - flux.second[j]) * dtOverDx;
            after.third[j] = before.third[j] - (flux.third[j + 1] - flux.third[j]) * dtOverDx;
            toPrimitive(after, j, stage.primitiveAfter);
            double internal = after.third[j] * WITH_ROUNDOFF - after.second[j] * stage.primitiveAfter.second[j] * 0.5;
            trusted &= after.first[j] >= stage.primitiveBefore.first[j] * KEPT
                    && internal * (gamma - 1) >= stage.primitiveBefore.third[j] * KEPT
                    && !isOverheated(stage.primitiveBefore, j);
        }
        return trusted;
    }

    final void toPrimitive(Rows conserved, int j, Rows primitive) {
        boolean empty = conserved.first[j] < vacuum;
        boolean still = empty || conserved.third[j] < conserved.first[j] * stillness;
        double velocity = conserved.second[j] / conserved.first[j];
        double pressure = (conserved.third[j] - conserved.second[j] * velocity * 0.5) * (gamma - 1);
        primitive.first[j] = empty ? 0 : conserved.first[j];
        primitive.second[j] = still ? 0 : velocity;
        primitive.third[j] = still ? 0 : Floors.atLeast(pressure, 0);
    }
}

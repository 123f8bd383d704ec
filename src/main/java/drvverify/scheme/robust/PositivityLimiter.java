package drvverify.scheme.robust;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.RowLayout;
import drvverify.scheme.stepping.Rows;

/**
 * Advances the cells through a stage, and gives both faces of any cell that is not trusted the first-order flux of the
 * step's start. That changes the neighbours, so it goes on in rounds until none is left.
 *
 * <p>With both its faces of first order a cell is a mean of physical states, if the CFL number is at most 1/2.
 * A round sets all its fluxes before it judges any cell, so that left and right are treated alike.
 */
final class PositivityLimiter {
    /** Cells are judged one by one only in a chunk of this many that holds a doubtful one. */
    private static final int CHUNK = 256;

    private final RowLayout layout;
    private final FloorlessUpdate update;
    private final FloorlessHllc hllc;
    private final Rusanov rusanov;
    private final Rows pair = new Rows(2);
    private final Rows firstOrderFlux = new Rows(1);
    private final boolean[] isLowered;

    /** A negative internal energy above this is roundoff. */
    private final double leastEnergy;

    /** The faces of first order, round after round. */
    private final int[] lowered;

    private int count;

    PositivityLimiter(IdealGas gas, RowLayout layout, FloorlessUpdate update, double leastEnergy) {
        this.layout = layout;
        this.update = update;
        this.leastEnergy = leastEnergy;
        hllc = new FloorlessHllc(gas);
        rusanov = new Rusanov(gas);
        isLowered = new boolean[layout.length()];
        lowered = new int[layout.length()];
    }

    /** A cell that even the first-order fluxes leave unphysical gets a pressure of NaN. */
    void advance(Stage stage, int from, int to) {
        for (int start = from; start < to; start += CHUNK) {
            int end = Math.min(to, start + CHUNK);
            if (!update.advance(stage, start, end)) {
                judge(stage, start, end);
            }
        }
        for (int done = 0; done < count; ) {
            int round = count;
            for (int i = done; i < round; i++) {
                setFirstOrderFlux(stage, lowered[i]);
            }
            for (; done < round; done++) {
                judge(stage, Math.max(from, lowered[done] - 1), Math.min(to, lowered[done] + 1));
            }
        }
        for (; count > 0; count--) {
            int face = lowered[count - 1];
            isLowered[face] = false;
            if (face < to && isUnphysical(stage, face)) {
                stage.primitiveAfter.third[face] = Double.NaN;
            }
        }
    }

    private void judge(Stage stage, int from, int to) {
        for (int j = from; j < to; j++) {
            if (!update.advance(stage, j, j + 1)) {
                lower(j);
                lower(j + 1);
            }
        }
    }

    private void lower(int face) {
        if (!isLowered[face]) {
            isLowered[face] = true;
            lowered[count++] = face;
            if (layout.isPeriodic() && (face == layout.from() || face == layout.to())) {
                lower(layout.from() + layout.to() - face);
            }
        }
    }

    private void setFirstOrderFlux(Stage stage, int face) {
        if (update.isOverheated(stage.primitiveBefore, face - 1) || update.isOverheated(stage.primitiveBefore, face)) {
            // A wisp of gas squeezed between dense ones would heat without bound, and the time step collapse.
            rusanov.face(stage.primitiveBefore, face, stage.flux);
            return;
        }
        pair.set(0, stage.primitiveBefore, face - 1);
        pair.set(1, stage.primitiveBefore, face);
        hllc.face(pair, pair, 0, hllc.soundSpeed(pair, 0), hllc.soundSpeed(pair, 1), firstOrderFlux);
        stage.flux.set(face, firstOrderFlux, 0);
    }

    private boolean isUnphysical(Stage stage, int j) {
        double internal = stage.after.third[j] - stage.after.second[j] * stage.primitiveAfter.second[j] * 0.5;
        return stage.after.first[j] < -update.vacuum || internal < leastEnergy;
    }
}

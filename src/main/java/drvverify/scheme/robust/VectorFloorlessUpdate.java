package drvverify.scheme.robust;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Rows;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** {@link FloorlessUpdate} on vectors, with the plain code for doubtful cells and for those left over. */
final class VectorFloorlessUpdate extends FloorlessUpdate {
    VectorFloorlessUpdate(IdealGas gas, Rows initial) {
        super(gas, initial);
    }

    @Override
    boolean advance(Stage stage, int from, int to) {
        boolean trusted = true;
        for (int j = advanceTrusted(stage, from, to); j < to; j = advanceTrusted(stage, j + LANES, to)) {
            trusted &= super.advance(stage, j, Math.min(to, j + LANES));
        }
        return trusted;
    }

    /** Returns where it met a vector with a cell that is empty, still or not trusted, or ran out of whole vectors. */
    private int advanceTrusted(Stage stage, int from, int to) {
        Rows before = stage.before;
        Rows after = stage.after;
        Rows flux = stage.flux;
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector empty = DoubleVector.broadcast(SPECIES, vacuum);
        DoubleVector dtOverDx = DoubleVector.broadcast(SPECIES, stage.dtOverDx);
        int j = from;
        for (; j <= to - LANES; j += LANES) {
            DoubleVector outflow = fromArray(SPECIES, flux.first, j + 1).sub(fromArray(SPECIES, flux.first, j));
            DoubleVector density = fromArray(SPECIES, before.first, j).sub(outflow.mul(dtOverDx));
            outflow = fromArray(SPECIES, flux.second, j + 1).sub(fromArray(SPECIES, flux.second, j));
            DoubleVector momentum = fromArray(SPECIES, before.second, j).sub(outflow.mul(dtOverDx));
            outflow = fromArray(SPECIES, flux.third, j + 1).sub(fromArray(SPECIES, flux.third, j));
            DoubleVector energy = fromArray(SPECIES, before.third, j).sub(outflow.mul(dtOverDx));
            density.intoArray(after.first, j);
            momentum.intoArray(after.second, j);
            energy.intoArray(after.third, j);

            DoubleVector velocity = momentum.div(density);
            DoubleVector kinetic = momentum.mul(velocity).mul(0.5);
            DoubleVector pressure = energy.sub(kinetic).mul(gamma - 1);
            density.intoArray(stage.primitiveAfter.first, j);
            velocity.intoArray(stage.primitiveAfter.second, j);
            pressure.blend(zero, pressure.lt(zero)).intoArray(stage.primitiveAfter.third, j);

            DoubleVector granted = energy.mul(WITH_ROUNDOFF).sub(kinetic).mul(gamma - 1);
            DoubleVector densityBefore = fromArray(SPECIES, stage.primitiveBefore.first, j);
            DoubleVector pressureBefore = fromArray(SPECIES, stage.primitiveBefore.third, j);
            VectorMask<Double> trusted = empty.lt(density)
                    .and(density.mul(stillness).lt(energy))
                    .and(densityBefore.mul(KEPT).lt(density))
                    .and(pressureBefore.mul(KEPT).lt(granted))
                    .and(pressureBefore.lt(densityBefore.mul(hottest)));
            if (!trusted.allTrue()) {
                break;
            }
        }
        return j;
    }
}

package drvverify.scheme.integrator;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.scheme.stepping.Block;
import drvverify.scheme.stepping.Rows;
import jdk.incubator.vector.DoubleVector;
import org.apiguardian.api.API;

/** {@link CellUpdate} on vectors, with the plain code for the cells left over. */
@API(status = INTERNAL)
public final class VectorCellUpdate extends CellUpdate {
    public VectorCellUpdate(IdealGas gas, double floor) {
        super(gas, floor);
    }

    @Override
    public void advance(
            Block block, Rows start, Rows current, double weight, double dtOverDx, Rows next, Rows primitive) {
        Rows flux = block.flux;
        int offset = block.start;
        int to = block.end;
        DoubleVector least = DoubleVector.broadcast(SPECIES, floor);
        int j = offset;
        for (; j <= to - LANES; j += LANES) {
            DoubleVector old = fromArray(SPECIES, start.first, j);
            DoubleVector outflow =
                    fromArray(SPECIES, flux.first, j - offset + 1).sub(fromArray(SPECIES, flux.first, j - offset));
            DoubleVector density = old.add(fromArray(SPECIES, current.first, j)
                    .sub(old)
                    .sub(outflow.mul(dtOverDx))
                    .mul(weight));
            old = fromArray(SPECIES, start.second, j);
            outflow = fromArray(SPECIES, flux.second, j - offset + 1).sub(fromArray(SPECIES, flux.second, j - offset));
            DoubleVector momentum = old.add(fromArray(SPECIES, current.second, j)
                    .sub(old)
                    .sub(outflow.mul(dtOverDx))
                    .mul(weight));
            old = fromArray(SPECIES, start.third, j);
            outflow = fromArray(SPECIES, flux.third, j - offset + 1).sub(fromArray(SPECIES, flux.third, j - offset));
            DoubleVector energy = old.add(fromArray(SPECIES, current.third, j)
                    .sub(old)
                    .sub(outflow.mul(dtOverDx))
                    .mul(weight));
            density.intoArray(next.first, j);
            momentum.intoArray(next.second, j);
            energy.intoArray(next.third, j);

            density = density.blend(least, density.lt(least));
            DoubleVector velocity = momentum.div(density);
            DoubleVector pressure = energy.sub(momentum.mul(velocity).mul(0.5)).mul(gamma - 1);
            density.intoArray(primitive.first, j);
            velocity.intoArray(primitive.second, j);
            pressure.blend(least, pressure.lt(least)).intoArray(primitive.third, j);
        }
        advanceFrom(j, block, start, current, weight, dtOverDx, next, primitive);
    }
}

package drvverify.scheme.stepping;

import static drvverify.scheme.stepping.VectorShape.LANES;
import static drvverify.scheme.stepping.VectorShape.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.apiguardian.api.API;

/**
 * {@link Signals} on vectors, with the plain code for the cells left over. A few samples come first, so that most cells
 * are seen to be slower without a division or a root.
 */
@API(status = INTERNAL)
public final class VectorSignals extends Signals {
    private static final int SAMPLE_EVERY = 128;

    /** Leaves room for the roundoff of the comparison. */
    private static final double CLEARLY = 1 - 0x1p-40;

    private final double[] fastestOfLane = new double[LANES];

    public VectorSignals(IdealGas gas) {
        super(gas);
    }

    @Override
    public double fastest(Rows primitive, int from, int to) {
        int leftOver = to - (to - from) % LANES;
        double fastest = super.fastest(primitive, leftOver, to);
        for (int j = from; j < to; j += SAMPLE_EVERY) {
            fastest = Math.max(fastest, super.fastest(primitive, j, j + 1));
        }
        Arrays.fill(fastestOfLane, 0);
        findFaster(primitive, from, leftOver, fastest * CLEARLY);
        for (double lane : fastestOfLane) {
            fastest = Math.max(fastest, lane);
        }
        return fastest;
    }

    private void findFaster(Rows primitive, int from, int to, double bound) {
        for (int j = from; j < to; j += LANES) {
            DoubleVector density = fromArray(SPECIES, primitive.first, j);
            DoubleVector speed = fromArray(SPECIES, primitive.second, j).abs();
            DoubleVector modulus = fromArray(SPECIES, primitive.third, j).mul(gamma);
            DoubleVector room = DoubleVector.broadcast(SPECIES, bound).sub(speed);
            if (!modulus.lt(density.mul(room).mul(room.abs())).allTrue()) {
                DoubleVector signal =
                        speed.add(modulus.div(density.add(Floors.NOT_ZERO)).sqrt());
                fromArray(SPECIES, fastestOfLane, 0).max(signal).intoArray(fastestOfLane, 0);
            }
        }
    }
}

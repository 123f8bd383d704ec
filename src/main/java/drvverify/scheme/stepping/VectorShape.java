package drvverify.scheme.stepping;

import static org.apiguardian.api.API.Status.INTERNAL;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.apiguardian.api.API;

/**
 * The vectors that every {@code Vector} kernel works on. Each such kernel does its plain parent's arithmetic, with no
 * fused multiply-add, so the bits are the same. Loop bodies call no helpers and use no other type of lane: either makes
 * Java 17 allocate the vectors. Kernels that write scratch arrays run past the end to a whole vector, which
 * {@link RowLayout#OVERRUN} leaves room for.
 */
@API(status = INTERNAL)
public final class VectorShape {
    public static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    public static final int LANES = SPECIES.length();

    private VectorShape() {}
}

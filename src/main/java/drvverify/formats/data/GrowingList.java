package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** A list of numbers that grows without copying, and in which a long run of one value takes no room. */
@API(status = INTERNAL)
public final class GrowingList {
    private static final int SHIFT = 12;
    private static final int CHUNK = 1 << SHIFT;

    /** A chunk of length 1 stands for that value throughout. */
    private double[][] chunks = new double[4][];

    private int size;

    public void add(double value) {
        int chunk = size >> SHIFT;
        int at = size++ & (CHUNK - 1);
        if (at == 0) {
            chunks = chunk < chunks.length ? chunks : Arrays.copyOf(chunks, 2 * chunk);
            chunks[chunk] = new double[] {value};
        } else if (chunks[chunk].length > 1) {
            chunks[chunk][at] = value;
        } else if (Double.compare(value, chunks[chunk][0]) != 0) {
            double[] full = new double[CHUNK];
            Arrays.fill(full, 0, at, chunks[chunk][0]);
            full[at] = value;
            chunks[chunk] = full;
        }
    }

    public double get(int index) {
        double[] chunk = chunks[index >> SHIFT];
        return chunk[index & (chunk.length - 1)];
    }

    public int size() {
        return size;
    }
}

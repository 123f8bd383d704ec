package drvverify.scheme.stepping;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** Three arrays that travel together: (density, velocity, pressure) or (mass, momentum, energy). */
@API(status = INTERNAL)
public final class Rows {
    public static final int COUNT = 3;

    public final double[] first;
    public final double[] second;
    public final double[] third;

    public Rows(int length) {
        first = new double[length];
        second = new double[length];
        third = new double[length];
    }

    public double[] get(int row) {
        return row == 0 ? first : row == 1 ? second : third;
    }

    public Rows copy() {
        Rows copy = new Rows(first.length);
        for (int row = 0; row < COUNT; row++) {
            System.arraycopy(get(row), 0, copy.get(row), 0, first.length);
        }
        return copy;
    }

    public double largest(int row) {
        return Arrays.stream(get(row)).max().orElseThrow();
    }

    public void set(int i, Rows source, int j) {
        first[i] = source.first[j];
        second[i] = source.second[j];
        third[i] = source.third[j];
    }

    public void fill(int from, int to, double value) {
        for (int row = 0; row < COUNT; row++) {
            Arrays.fill(get(row), from, to, value);
        }
    }

    boolean same(int i, int j) {
        return first[i] == first[j] && second[i] == second[j] && third[i] == third[j];
    }
}

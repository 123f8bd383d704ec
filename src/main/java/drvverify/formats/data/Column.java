package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One value for each row. It is a view of what a reader holds, so that choosing rows copies nothing.
 */
@API(status = INTERNAL)
public final class Column {
    private final String name;
    private final int size;
    private final Precision precision;
    private final IntToDoubleFunction values;
    private final IntFunction<String> written;
    private @Nullable Range range;

    /** {@code written} gives a row's value as the file has it, for messages. */
    Column(String name, int size, Precision precision, IntToDoubleFunction values, IntFunction<String> written) {
        this.name = name;
        this.size = size;
        this.precision = precision;
        this.values = values;
        this.written = written;
    }

    public static Column of(String name, int size, Precision precision, IntToDoubleFunction values) {
        return new Column(name, size, precision, values, row -> String.valueOf(values.applyAsDouble(row)));
    }

    /** Values that were worked out, and not read. */
    public static Column of(String name, int size, IntToDoubleFunction values) {
        return of(name, size, Precision.DOUBLE, values);
    }

    public static Column of(String name, Precision precision, double[] values) {
        return of(name, values.length, precision, row -> values[row]);
    }

    public static Column constant(String name, int size, double value) {
        Column column = of(name, size, row -> value);
        column.range = Double.isFinite(value) ? new Range(value, value) : Range.EMPTY;
        return column;
    }

    public String name() {
        return name;
    }

    public int size() {
        return size;
    }

    public Precision precision() {
        return precision;
    }

    String written(int row) {
        return written.apply(row);
    }

    public double at(int row) {
        return values.applyAsDouble(row);
    }

    /** The value without the noise that widening from single precision adds: 0.2, not 0.20000000298. */
    public double plain(int row) {
        double value = at(row);
        return precision.equals(Precision.SINGLE) && (float) value == value
                ? Double.parseDouble(Float.toString((float) value))
                : value;
    }

    public Column scaled(double factor, double offset, Precision other) {
        return of(name, size, other, row -> at(row) * factor + offset);
    }

    public Column named(String other) {
        return new Column(other, size, precision, values, written);
    }

    /** The column whose row i is this one's row {@code rowOf(i)}. */
    public Column view(int rows, IntUnaryOperator rowOf) {
        return new Column(
                name,
                rows,
                precision,
                row -> values.applyAsDouble(rowOf.applyAsInt(row)),
                row -> written.apply(rowOf.applyAsInt(row)));
    }

    /** One of {@code count} interleaved components. */
    public Column component(int component, int count) {
        return count == 1 ? this : view(size / count, row -> row * count + component);
    }

    public Range range() {
        if (range == null) {
            range = findRange();
        }
        return range;
    }

    private Range findRange() {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < size; row++) {
            double value = at(row);
            if (Double.isFinite(value)) {
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
        }
        return new Range(least, most);
    }
}

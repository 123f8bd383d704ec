package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntToDoubleFunction;
import org.apiguardian.api.API;

/**
 * How a number is stored in binary.
 *
 * @param kind as in NumPy: f for floating point, i for a signed integer and u for an unsigned one
 */
@API(status = INTERNAL)
public record NumberType(char kind, int size, ByteOrder order) {
    public NumberType {
        if ("fiu".indexOf(kind) < 0 || !(size == 4 || size == 8 || (kind != 'f' && (size == 1 || size == 2)))) {
            throw new BadInputException(
                    "an array holds " + (kind == 'f' ? "floats of " + 8L * size + " bits" : "no real numbers")
                            + ", which cannot be read; write it as 32-bit or 64-bit floats");
        }
    }

    public Precision precision() {
        return kind == 'f' && size == 4 ? Precision.SINGLE : Precision.DOUBLE;
    }

    /** A view of so many numbers, one after another, at the start of the bytes. */
    public Column column(String name, ByteBuffer bytes, int count) {
        return column(name, bytes, count, 0, size);
    }

    /** A view of so many numbers that stand {@code stride} bytes apart. */
    public Column column(String name, ByteBuffer bytes, int count, int offset, int stride) {
        if (offset < 0 || stride < size || (count > 0 && offset + (count - 1L) * stride + size > bytes.remaining())) {
            throw FileLimits.cutShort("\"" + name + "\"");
        }
        ByteBuffer view = bytes.slice().order(order);
        long mask = kind == 'u' && size < 8 ? (1L << (8 * size)) - 1 : -1;
        IntToDoubleFunction values = switch (kind == 'f' ? -size : size) {
            case -8 -> i -> view.getDouble(offset + i * stride);
            case -4 -> i -> view.getFloat(offset + i * stride);
            case 1 -> i -> (double) (view.get(offset + i * stride) & mask);
            case 2 -> i -> (double) (view.getShort(offset + i * stride) & mask);
            case 4 -> i -> (double) (view.getInt(offset + i * stride) & mask);
            default -> i -> (double) view.getLong(offset + i * stride);
        };
        return Column.of(name, count, precision(), values);
    }
}

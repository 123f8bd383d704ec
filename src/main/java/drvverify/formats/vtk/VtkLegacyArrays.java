package drvverify.formats.vtk;

import drvverify.formats.data.ByteScanner;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.NumberType;
import drvverify.formats.data.Precision;
import drvverify.formats.line.CellCorners;
import drvverify.gas.BadInputException;
import drvverify.text.Text;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.function.Supplier;

/** Passes over the arrays of a legacy VTK file, each of which is read only if it is asked for. */
final class VtkLegacyArrays {
    private static final int MOST_COMPONENTS = 1000;

    private final ByteScanner words;
    private final boolean binary;

    VtkLegacyArrays(ByteScanner words, boolean binary) {
        this.words = words;
        this.binary = binary;
    }

    int count(String name) {
        return ByteScanner.count(name, words.word());
    }

    Supplier<Column> typed(String name, int components, int count) {
        return array(name, components, count, words.word());
    }

    Supplier<Column> array(String name, int components, int count, String type) {
        if (binary || type.equalsIgnoreCase("string")) {
            words.line();
        }
        return values(name, components, count, type);
    }

    /** The values begin here. */
    Supplier<Column> values(String name, int components, int tupleCount, String typeName) {
        long count = FileLimits.product(components, tupleCount);
        Supplier<Column> values;
        if (typeName.equalsIgnoreCase("string")) {
            skipStrings(name, count);
            values = () -> Column.of(name, 0, row -> 0);
        } else if (typeName.equalsIgnoreCase("bit")) {
            ByteBuffer bits = words.take(binary ? (count + 7) / 8 : 0, name);
            values = binary
                    ? () -> Column.of(name, (int) count, i -> bits.get(i / 8) >> (7 - i % 8) & 1)
                    : words.numbers(name, count, Precision.DOUBLE);
        } else {
            NumberType type = type(name, typeName);
            ByteBuffer bytes = words.take(binary ? FileLimits.product(count, type.size()) : 0, name);
            values =
                    binary ? () -> type.column(name, bytes, (int) count) : words.numbers(name, count, type.precision());
        }
        if (words.comesNext("METADATA")) {
            skipMetadata(components);
        }
        return values;
    }

    /** Version 5 has offsets and points as two arrays; before it, each cell's points follow their number. */
    Supplier<CellCorners> cells(String keyword) {
        int count = count(keyword);
        int size = count(keyword);
        FileLimits.rows(Math.max(0, count - 1));
        words.line();
        if (words.comesNext("OFFSETS")) {
            Supplier<Column> offsets = typed(words.word(), 1, count);
            Supplier<Column> points = typed(words.word(), 1, size);
            return () -> {
                Column starts = offsets.get();
                return CellCorners.listed(
                        Math.max(0, count - 1),
                        cell -> (int) starts.at(cell),
                        cell -> (int) starts.at(cell + 1),
                        points.get());
            };
        }
        Supplier<Column> list = values(keyword, 1, size, "int");
        return () -> {
            Column points = list.get();
            int[] heads = new int[count + 1];
            for (int cell = 0; cell < count; cell++) {
                if (heads[cell] < 0 || heads[cell] >= size) {
                    throw FileLimits.cutShort(keyword);
                }
                heads[cell + 1] = heads[cell] + 1 + (int) points.at(heads[cell]);
            }
            return CellCorners.listed(count, cell -> heads[cell] + 1, cell -> heads[cell + 1], points);
        };
    }

    /** Skips a METADATA block. It ends at a blank line, but a component that has no name is a blank line too. */
    private void skipMetadata(int components) {
        words.word();
        words.line();
        for (String line = words.line(); !line.isEmpty(); line = words.line()) {
            for (int i = 0; line.equals("COMPONENT_NAMES") && i < Math.min(components, MOST_COMPONENTS); i++) {
                words.line();
            }
        }
    }

    /** In binary, the top two bits of a string's length say whether that takes 8, 4, 2 or 1 bytes. */
    private void skipStrings(String name, long count) {
        for (long i = 0; i < count; i++) {
            int first = words.take(1, name).get() & 0xff;
            if (binary) {
                long length = first & 0x3f;
                for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
                    length = length << 8 | (words.take(1, name).get() & 0xff);
                }
                words.take(length, name);
            } else if (first != '\n') {
                words.line();
            }
        }
    }

    private static NumberType type(String name, String typeName) {
        String type = typeName.toLowerCase(Locale.ROOT);
        int size = switch (type.replaceFirst("^(unsigned_|signed_|vtktypeu?)", "")) {
            case "char", "int8" -> 1;
            case "short", "int16" -> 2;
            case "int", "int32", "float", "float32", "vtkidtype" -> 4;
            case "long", "int64", "double", "float64" -> 8;
            default ->
                throw new BadInputException(
                        "\"" + name + "\" has the type " + Text.excerpt(typeName) + ", which cannot be read");
        };
        char kind = type.contains("float") || type.equals("double")
                ? 'f'
                : type.matches("unsigned.*|vtktypeu.*") ? 'u' : 'i';
        return new NumberType(kind, size, ByteOrder.BIG_ENDIAN);
    }
}

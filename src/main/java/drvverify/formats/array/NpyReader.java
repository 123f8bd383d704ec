package drvverify.formats.array;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Once;
import drvverify.formats.columns.FileNames;
import drvverify.formats.data.ByteScanner;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Format;
import drvverify.formats.data.Hints;
import drvverify.formats.data.NumberType;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Source;
import drvverify.formats.line.History;
import drvverify.gas.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reads NumPy's .npy format, versions 1 to 3: a header that is a Python dictionary, and then the array. */
@API(status = INTERNAL)
public final class NpyReader implements Format {
    private static final String MAGIC = "\u0093NUMPY";

    private static final int LONGEST_HEADER = 1 << 16;
    private static final Pattern DESCRIPTION = Pattern.compile("'descr':\\s*(?:'([^']*)'|\\[(.*)])");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([^)]*)\\)");
    private static final Pattern FIELD = Pattern.compile("\\('([^']*)',\\s*'([^']*)'(?:,\\s*\\(([^)]*)\\))?\\)");
    private static final Pattern TYPE = Pattern.compile("([<>|=]?)([a-zA-Z])(\\d{0,6}).*");

    /** Gives the bytes that follow the header, of which there must be so many. */
    interface Body {
        ByteBuffer bytes(int headerSize, long size);
    }

    @Override
    public boolean recognises(Source source) {
        return source.head().startsWith(MAGIC);
    }

    @Override
    public List<Piece> read(Source source, Hints stated) throws IOException {
        return NamedArrays.read(source, arrays(source, ""), true, stated);
    }

    /** The snapshot, if the files are its arrays, each named for what it holds. */
    public static Optional<List<Piece>> together(List<Path> files, Hints stated) {
        if (files.stream()
                        .flatMap(file -> FileNames.variable(file).stream())
                        .distinct()
                        .count()
                < files.size()) {
            return Optional.empty();
        }
        List<NdArray> arrays = new ArrayList<>();
        files.forEach(file -> arrays.addAll(Source.read(
                file, source -> arrays(source, FileNames.variable(file).orElseThrow()))));
        // Two columns in each are a position and a variable, and no plane.
        return arrays.stream()
                        .allMatch(array -> array.rank() == 2 && array.shape().contains(2L))
                ? Optional.empty()
                : Optional.of(Source.read(
                        files.get(0),
                        source -> History.atOneTime(NamedArrays.read(source, arrays, false, stated), stated)));
    }

    private static List<NdArray> arrays(Source source, String name) throws IOException {
        ByteBuffer bytes = source.bytes();
        byte[] head = new byte[Math.min(bytes.limit(), LONGEST_HEADER)];
        bytes.get(0, head);
        return arrays(
                name, new ByteArrayInputStream(head), bytes.limit(), (start, size) -> bytes.slice(start, (int) size));
    }

    /** The array, or one for each of its fields. {@code stored} is the size of the whole, header included. */
    static List<NdArray> arrays(String name, InputStream in, long stored, Body body) throws IOException {
        String label = name.isEmpty() ? "the array" : name;
        ByteBuffer lead = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(10), 12)).order(ByteOrder.LITTLE_ENDIAN);
        int leadSize = lead.get(6) == 1 ? 10 : 10 + in.readNBytes(lead.array(), 10, 2);
        int length = lead.getInt(8);
        if (!new String(lead.array(), StandardCharsets.ISO_8859_1).startsWith(MAGIC)
                || length < 0
                || length > LONGEST_HEADER) {
            throw damaged(label);
        }
        String header = new String(in.readNBytes(length), StandardCharsets.UTF_8).replace('"', '\'');
        Matcher description = DESCRIPTION.matcher(header);
        Matcher shapeText = SHAPE.matcher(header);
        if (!description.find() || !shapeText.find() || !header.matches("(?s).*'fortran_order':\\s*(True|False).*")) {
            throw damaged(label);
        }
        long[] shape = lengths(shapeText.group(1));
        long count = FileLimits.product(shape);
        FileLimits.rows(count / FileLimits.UNNAMED_COLUMNS);
        List<Member> members = members(name, description);
        int stride = FileLimits.rows(members.stream().mapToLong(Member::size).sum());
        if (leadSize + length + count * stride > stored) {
            throw FileLimits.cutShort(label);
        }
        Supplier<ByteBuffer> bytes = new Once<>(() -> body.bytes(leadSize + length, count * stride));
        IntUnaryOperator item =
                header.matches("(?s).*'fortran_order':\\s*True.*") ? i -> inFortranOrder(i, shape) : i -> i;
        List<NdArray> arrays = new ArrayList<>();
        int offset = 0;
        for (Member member : members) {
            int start = offset;
            for (int i = 0; i < member.count && member.count <= 3 && member.kind != 'V'; i++) {
                int at = start + i * member.itemSize;
                String path = member.count == 1 ? member.name : member.name + ":" + i;
                arrays.add(NdArray.of(
                        path,
                        shape,
                        () -> member.type()
                                .column(path, bytes.get(), (int) count, at, stride)
                                .view((int) count, item)));
            }
            offset += (int) member.size();
        }
        return arrays;
    }

    private record Member(String name, char order, char kind, int itemSize, long count) {
        static Member of(String name, String type, @Nullable String shape) {
            Matcher parts = TYPE.matcher(type);
            if (!parts.matches()) {
                throw damaged(name);
            }
            char kind = parts.group(2).charAt(0);
            int size = parts.group(3).isEmpty() ? 0 : Integer.parseInt(parts.group(3)) * (kind == 'U' ? 4 : 1);
            return new Member(
                    name,
                    type.charAt(0),
                    kind,
                    size,
                    FileLimits.rows(FileLimits.product(lengths(shape == null ? "" : shape))));
        }

        long size() {
            return itemSize * count;
        }

        NumberType type() {
            if (kind == 'O') {
                throw pickled();
            }
            return new NumberType(
                    kind == 'b' ? 'u' : kind, itemSize, order == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        }
    }

    private static List<Member> members(String name, Matcher description) {
        String fields = description.group(2);
        List<Member> members = fields == null
                ? List.of(Member.of(name, description.group(1), null))
                : FIELD.matcher(fields)
                        .results()
                        .map(field -> Member.of(
                                (name.isEmpty() ? "" : name + "/") + field.group(1), field.group(2), field.group(3)))
                        .toList();
        if (fields != null && !FIELD.matcher(fields).replaceAll("").matches("[\\s,]*")) {
            throw new BadInputException(
                    "the array has fields within fields, which cannot be read; save each as an array");
        }
        if (members.stream().anyMatch(member -> member.kind == 'O') && (name.isEmpty() || fields != null)) {
            throw pickled();
        }
        return members;
    }

    private static long[] lengths(String tuple) {
        return Arrays.stream(tuple.split(",", -1))
                .filter(length -> !length.isBlank())
                .mapToLong(
                        length -> ByteScanner.count("the shape", length.strip().replace("L", "")))
                .toArray();
    }

    /** Where the value with this index in C order is stored, when the first dimension runs fastest. */
    private static int inFortranOrder(int index, long[] shape) {
        int stored = 0;
        int rest = index;
        for (int dimension = shape.length - 1; dimension >= 0; dimension--) {
            stored = stored * (int) shape[dimension] + rest % (int) shape[dimension];
            rest /= (int) shape[dimension];
        }
        return stored;
    }

    private static BadInputException pickled() {
        return new BadInputException(
                "the array holds pickled Python objects, which are not read; save plain arrays with numpy.savez");
    }

    private static BadInputException damaged(String name) {
        return new BadInputException("the NumPy header of " + name + " is cut short or damaged");
    }
}

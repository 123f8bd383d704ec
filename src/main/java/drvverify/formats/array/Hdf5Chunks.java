package drvverify.formats.array;

import drvverify.formats.data.FileLimits;
import drvverify.gas.BadInputException;
import io.jhdf.Utils;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.DeflatePipelineFilter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.filter.PipelineFilterWithData;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.FillValueMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Puts a chunked data set together. Left to itself, jhdf inflates without a limit, verifies no checksum, and misplaces the chunks of arrays that can grow. */
final class Hdf5Chunks {
    private static final int FLETCHER = 3;
    private static final int FLETCHER_MODULUS = 65535;

    private final ChunkedDatasetBase dataset;
    private final String path;
    private final int[] shape;
    private final int[] chunk;
    private final int valueSize;
    private final int chunkSize;
    private final long stored;
    private final int indexKind;
    private long bytesRead;
    private boolean hasHoles;

    Hdf5Chunks(ChunkedDatasetBase dataset, String path, long stored) {
        this.dataset = dataset;
        this.path = path;
        this.stored = stored;
        indexKind = dataset.getHeader().getMessagesOfType(ChunkedDataLayoutMessageV4.class).stream()
                .mapToInt(ChunkedDataLayoutMessageV4::getIndexingType)
                .findFirst()
                .orElse(ChunkedDataLayoutMessageV4.B_TREE_V2_INDEX);
        shape = dataset.getDimensions();
        chunk = dataset.getChunkDimensions();
        valueSize = dataset.getDataType().getSize();
        long values = FileLimits.product(Arrays.stream(chunk).asLongStream().toArray());
        chunkSize = FileLimits.inflated(FileLimits.product(values, valueSize), stored);
        if (chunkSize == 0) {
            throw damaged();
        }
    }

    ByteBuffer assembled(int size) {
        byte[] whole = new byte[size];
        int[] offset = new int[shape.length];
        for (int carried = 0; carried < shape.length; ) {
            byte[] part = raw(offset).map(this::decoded).orElseGet(this::unwritten);
            if (part.length != chunkSize) {
                throw damaged();
            }
            copy(part, 0, whole, 0, offset, 0);
            for (carried = 0;
                    carried < shape.length && (offset[carried] += chunk[carried]) >= shape[carried];
                    carried++) {
                offset[carried] = 0;
            }
        }
        // jhdf stops reading an extensible index at its first hole, so the chunks behind it would pass for unwritten.
        if (hasHoles && (bytesRead != stored || indexKind == ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX)) {
            throw new BadInputException("parts of \"" + path
                    + "\" were never written, or are damaged; copy the file with h5repack -l CONTI");
        }
        return ByteBuffer.wrap(whole);
    }

    /** {@code from} and {@code to} are the indices so far, in the chunk and in the whole, of the dimensions before. */
    private void copy(byte[] part, int from, byte[] whole, int to, int[] offset, int dimension) {
        int count = Math.min(chunk[dimension], shape[dimension] - offset[dimension]);
        int source = from * chunk[dimension];
        int target = to * shape[dimension] + offset[dimension];
        if (dimension == shape.length - 1) {
            System.arraycopy(part, source * valueSize, whole, target * valueSize, count * valueSize);
            return;
        }
        for (int i = 0; i < count; i++) {
            copy(part, source + i, whole, target + i, offset, dimension + 1);
        }
    }

    /** Empty for a chunk that was never written. */
    private Optional<byte[]> raw(int[] offset) {
        try {
            ByteBuffer raw = dataset.getRawChunkBuffer(knownAs(offset));
            byte[] bytes = new byte[raw.remaining()];
            raw.get(bytes);
            bytesRead += bytes.length;
            return Optional.of(bytes);
        } catch (HdfException absent) {
            hasHoles = true;
            return Optional.empty();
        }
    }

    /** The offset under which jhdf keeps a chunk. An index that is an array numbers the chunks over the largest shape, with the unlimited dimension first, and jhdf takes the numbers for those of the present shape. */
    private int[] knownAs(int[] offset) {
        if (indexKind == ChunkedDataLayoutMessageV4.B_TREE_V2_INDEX) {
            return offset.clone();
        }
        long[] largest = dataset.getMaxSize();
        IntPredicate isUnlimited = dimension -> largest[dimension] < 0 || largest[dimension] >= Integer.MAX_VALUE;
        long number = IntStream.range(0, shape.length)
                .filter(isUnlimited)
                .map(dimension -> offset[dimension] / chunk[dimension])
                .sum();
        for (int dimension :
                IntStream.range(0, shape.length).filter(isUnlimited.negate()).toArray()) {
            number = number * ((largest[dimension] + chunk[dimension] - 1) / chunk[dimension])
                    + offset[dimension] / chunk[dimension];
        }
        return Utils.chunkIndexToChunkOffset(Math.toIntExact(number), chunk, shape);
    }

    private byte[] unwritten() {
        byte[] bytes = new byte[chunkSize];
        dataset.getHeader().getMessagesOfType(FillValueMessage.class).stream()
                .filter(FillValueMessage::isFillValueDefined)
                .map(FillValueMessage::getFillValue)
                .filter(fill -> fill != null && fill.limit() == valueSize)
                .forEach(fill -> IntStream.range(0, chunkSize).forEach(i -> bytes[i] = fill.get(i % valueSize)));
        return bytes;
    }

    private byte[] decoded(byte[] raw) {
        List<PipelineFilterWithData> filters = dataset.getFilters();
        byte[] bytes = raw;
        for (int i = filters.size() - 1; i >= 0; i--) {
            PipelineFilterWithData filter = filters.get(i);
            bytes = switch (filter.getId()) {
                case DeflatePipelineFilter.ID -> inflated(bytes);
                case ByteShuffleFilter.ID -> new ByteShuffleFilter().decode(bytes, filter.getFilterData());
                case FLETCHER -> withoutChecksum(bytes);
                default -> new LzfFilter().decode(bytes, filter.getFilterData());
            };
        }
        return bytes;
    }

    /** Fletcher's two sums run over big-endian pairs of bytes, modulo 65535. */
    private byte[] withoutChecksum(byte[] bytes) {
        int size = bytes.length - Integer.BYTES;
        int first = 0;
        int second = 0;
        for (int i = 0; i < size; i += 2) {
            first = (first + ((bytes[i] & 0xff) << 8 | (i + 1 < size ? bytes[i + 1] & 0xff : 0))) % FLETCHER_MODULUS;
            second = (second + first) % FLETCHER_MODULUS;
        }
        ByteBuffer sums = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (sums.getChar(size) % FLETCHER_MODULUS != first || sums.getChar(size + 2) % FLETCHER_MODULUS != second) {
            throw new BadInputException("\"" + path + "\" is damaged: a chunk does not match its checksum");
        }
        return Arrays.copyOf(bytes, size);
    }

    private byte[] inflated(byte[] packed) {
        // Fletcher's checksum may be inside.
        byte[] bytes = new byte[chunkSize + Integer.BYTES + 1];
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            int size = inflater.inflate(bytes);
            if (!inflater.finished()) {
                throw damaged();
            }
            return Arrays.copyOf(bytes, size);
        } catch (DataFormatException e) {
            throw damaged();
        } finally {
            inflater.end();
        }
    }

    private BadInputException damaged() {
        return new BadInputException("\"" + path + "\" is damaged: a chunk does not have the size that is declared");
    }
}

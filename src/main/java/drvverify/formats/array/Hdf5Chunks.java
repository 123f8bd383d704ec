package drvverify.formats.array;

import drvverify.formats.data.FileLimits;
import drvverify.gas.BadInputException;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.DeflatePipelineFilter;
import io.jhdf.filter.FletcherChecksumFilter;
import io.jhdf.filter.PipelineFilterWithData;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Puts a chunked data set together. Left to itself, jhdf inflates without a limit, and reads a missing chunk as zeros. */
final class Hdf5Chunks {
    private static final int FLETCHER = 3;

    private final ChunkedDataset dataset;
    private final String path;
    private final int[] shape;
    private final int[] chunk;
    private final int valueSize;
    private final int chunkSize;

    Hdf5Chunks(ChunkedDataset dataset, String path, long stored) {
        this.dataset = dataset;
        this.path = path;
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
            byte[] part = decoded(offset.clone());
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

    private byte[] decoded(int[] offset) {
        List<PipelineFilterWithData> filters = dataset.getFilters();
        if (filters.stream().noneMatch(filter -> filter.getId() == DeflatePipelineFilter.ID)) {
            return dataset.getDecompressedChunk(offset);
        }
        ByteBuffer raw = dataset.getRawChunkBuffer(offset);
        byte[] bytes = new byte[raw.remaining()];
        raw.get(bytes);
        for (int i = filters.size() - 1; i >= 0; i--) {
            PipelineFilterWithData filter = filters.get(i);
            bytes = switch (filter.getId()) {
                case DeflatePipelineFilter.ID -> inflated(bytes);
                case ByteShuffleFilter.ID -> new ByteShuffleFilter().decode(bytes, filter.getFilterData());
                case FLETCHER -> new FletcherChecksumFilter().decode(bytes, filter.getFilterData());
                default -> throw damaged();
            };
        }
        return bytes;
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

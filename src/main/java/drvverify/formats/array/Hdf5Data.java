package drvverify.formats.array;

import drvverify.cache.Once;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.NumberType;
import drvverify.gas.BadInputException;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.message.FilterPipelineMessage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads the numbers of an HDF5 data set, having checked the sizes that jhdf would trust. */
final class Hdf5Data {
    /** gzip, shuffle, Fletcher's checksum and LZF. */
    private static final Set<Integer> READABLE = Set.of(1, 2, 3, 32000);

    private static final Map<Integer, String> FILTERS = Map.of(
            4,
            "szip",
            5,
            "n-bit",
            6,
            "scale-offset",
            307,
            "bzip2",
            32001,
            "Blosc",
            32004,
            "LZ4",
            32008,
            "bitshuffle",
            32015,
            "Zstandard");

    private Hdf5Data() {}

    /** The data set, or each member of a compound one; nothing of what is not numbers. */
    static List<NdArray> arrays(Dataset dataset, String path) {
        Supplier<ByteBuffer> bytes = new Once<>(() -> bytes((DatasetBase) dataset, path));
        List<NdArray> arrays = new ArrayList<>();
        if (dataset.getDataType() instanceof CompoundDataType compound) {
            compound.getMembers()
                    .forEach(member -> array(
                                    dataset,
                                    path + "/" + member.getName(),
                                    member.getDataType(),
                                    member.getOffset(),
                                    bytes)
                            .ifPresent(arrays::add));
        } else {
            array(dataset, path, dataset.getDataType(), 0, bytes).ifPresent(arrays::add);
        }
        return arrays;
    }

    private static Optional<NdArray> array(
            Dataset dataset, String path, DataType type, int offset, Supplier<ByteBuffer> bytes) {
        if (!(type instanceof FloatingPoint || type instanceof FixedPoint)) {
            return Optional.empty();
        }
        long[] shape = dataset.getDimensionsAsLong();
        return Optional.of(NdArray.of(
                path,
                shape,
                () -> numberType(type)
                        .column(
                                path,
                                bytes.get(),
                                (int) FileLimits.product(shape),
                                offset,
                                dataset.getDataType().getSize())));
    }

    private static NumberType numberType(DataType type) {
        return type instanceof FixedPoint integer
                ? new NumberType(integer.isSigned() ? 'i' : 'u', type.getSize(), integer.getByteOrder())
                : new NumberType('f', type.getSize(), ((FloatingPoint) type).getByteOrder());
    }

    private static ByteBuffer bytes(DatasetBase dataset, String path) {
        requireReadableFilters(dataset, path);
        if (dataset.isEmpty()) {
            throw new BadInputException(
                    "\"" + path + "\" was never written, or is stored in another file, which is not read");
        }
        long size = FileLimits.product(
                FileLimits.product(dataset.getDimensionsAsLong()),
                dataset.getDataType().getSize());
        long stored = dataset.getStorageInBytes();
        if (stored > dataset.getHdfFile().size() || (!(dataset instanceof ChunkedDataset) && size > stored)) {
            throw FileLimits.cutShort("\"" + path + "\"");
        }
        return dataset instanceof ChunkedDatasetBase chunked
                ? new Hdf5Chunks(chunked, path, stored).assembled(FileLimits.arrayBytes(size))
                : dataset.getDataBuffer();
    }

    private static void requireReadableFilters(DatasetBase dataset, String path) {
        List<Integer> filters = dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                .flatMap(message -> message.getFilters().stream())
                .map(FilterPipelineMessage.FilterInfo::getId)
                .toList();
        for (int filter : filters) {
            if (!READABLE.contains(filter)) {
                throw new BadInputException(
                        "\"" + path + "\" is compressed with " + FILTERS.getOrDefault(filter, "filter " + filter)
                                + ", which cannot be read; convert the file with h5repack -f GZIP=4");
            }
        }
    }
}

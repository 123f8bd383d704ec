package drvverify.formats.array;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.Column;
import drvverify.formats.data.Format;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Precision;
import drvverify.formats.data.Source;
import drvverify.gas.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Struct;

/** Reads MATLAB's .mat files up to version 7 with the MAT File Library. Version 7.3 is HDF5. */
@API(status = INTERNAL)
public final class MatReader implements Format {
    private final List<NdArray> arrays = new ArrayList<>();

    @Override
    public boolean recognises(Source source) {
        return source.head().startsWith("MATLAB 5.0");
    }

    @Override
    public List<Piece> read(Source source, Hints stated) throws IOException {
        // The arrays are read later, so the parsed file is left open. It holds nothing but memory.
        parse(source.bytes()).getEntries().forEach(entry -> add(entry.getName(), entry.getValue()));
        return NamedArrays.read(source, arrays, true, stated);
    }

    private static MatFile parse(ByteBuffer bytes) {
        try {
            return Mat5.newReader(Sources.wrap(bytes))
                    .disableSubsystemProcessing()
                    .readMat();
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The library trusts the file, so damage can show as any failure.
            throw new BadInputException("the MATLAB file is cut short or damaged", e);
        }
    }

    /** A struct is a group. The first index of a matrix runs fastest. */
    private void add(String path, Array value) {
        if (value instanceof Struct struct && struct.getNumElements() == 1) {
            struct.getFieldNames().forEach(field -> add(path + "/" + field, struct.get(field)));
        } else if (value instanceof Matrix matrix && matrix.getType() != MatlabType.Sparse) {
            int[] sizes = matrix.getDimensions();
            long[] shape = IntStream.range(0, sizes.length)
                    .mapToLong(i -> sizes[sizes.length - 1 - i])
                    .toArray();
            arrays.add(NdArray.of(path, shape, () -> column(path, matrix)));
        }
    }

    private static Column column(String path, Matrix matrix) {
        if (matrix.isComplex()) {
            throw new BadInputException(
                    "\"" + path + "\" holds complex numbers; did the solver take the root of a negative pressure?");
        }
        return Column.of(
                path,
                matrix.getNumElements(),
                matrix.getType() == MatlabType.Single ? Precision.SINGLE : Precision.DOUBLE,
                matrix::getDouble);
    }
}

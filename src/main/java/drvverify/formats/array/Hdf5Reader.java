package drvverify.formats.array;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Once;
import drvverify.formats.columns.ColumnNames;
import drvverify.formats.columns.Spellings;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Format;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Precision;
import drvverify.formats.data.Role;
import drvverify.formats.data.Source;
import drvverify.formats.line.Siblings;
import drvverify.gas.BadInputException;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.FixedPoint;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Reads HDF5 with jhdf: Athena++'s .athdf, or any data sets by name. Links are not followed. */
@API(status = INTERNAL)
public final class Hdf5Reader implements Format {
    private static final String SIGNATURE = "\u0089HDF\r\n\u001a\n";
    private static final int MOST_NODES = 20_000;
    private static final int LONGEST_ATTRIBUTE = 1 << 16;

    private final List<NdArray> arrays = new ArrayList<>();
    private final Set<Long> visited = new HashSet<>();
    private final List<String> links = new ArrayList<>();

    @Override
    public boolean recognises(Source source) throws IOException {
        // The signature may follow a user block of 512 bytes, or of twice that and so on.
        for (long offset = 0; offset < FileLimits.FILE_BYTES; offset = Math.max(512, 2 * offset)) {
            if (source.hasAt(offset, SIGNATURE)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Piece> read(Source source, Hints stated) {
        try (HdfFile file = new HdfFile(source.onDisk())) {
            if (file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > file.size()) {
                throw FileLimits.cutShort("its superblock");
            }
            visit(file, "");
            if (file.getAttributes().containsKey("VariableNames")
                    && file.getAttributes().containsKey("DatasetNames")) {
                return List.of(Athdf.piece(source.name(), name -> attribute(file, name), arrays, stated));
            }
            if (file.getChildren().containsKey("node type")
                    && file.getChildren().containsKey("bounding box")) {
                throw new BadInputException(
                        "FLASH's blocks cannot be read; extract a line with yt, and write it as CSV");
            }
            if (file.getAttributes().containsKey("polydeg")) {
                throw new BadInputException(
                        "the file is Trixi.jl's, whose values stand at Gauss nodes of a mesh in another file; convert it with trixi2vtk, or write x, rho, u and p as CSV");
            }
            List<Piece> pieces = NamedArrays.read(source, arrays, false, stated);
            if (!links.isEmpty() && !Siblings.hasState(pieces.get(0))) {
                throw new BadInputException("the file lacks a density, a velocity or a pressure");
            }
            return pieces;
        } catch (BadInputException e) {
            throw links.isEmpty()
                    ? e
                    : new BadInputException(
                            e.getMessage() + ". Links are not followed: " + ColumnNames.listed(links), e);
        } catch (RuntimeException | StackOverflowError | InternalError e) {
            // jhdf trusts the file, so damage can show as any failure.
            throw new BadInputException(
                    "the HDF5 file is cut short or damaged, or uses a part of HDF5 that cannot be read;"
                            + " copy it with h5repack -l CONTI, or write its data sets as CSV",
                    e);
        }
    }

    private void visit(Group group, String path) {
        if (!visited.add(group.getAddress())) {
            return;
        }
        for (String name : group.getAttributes().keySet()) {
            if (Spellings.role(name).equals(Optional.of(Role.TIME))) {
                number(group, name)
                        .ifPresent(time ->
                                arrays.add(NdArray.of(path + name, new long[0], () -> Column.constant(name, 1, time))));
            }
        }
        for (Node node : group.getChildren().values()) {
            if (visited.size() + arrays.size() > MOST_NODES) {
                throw new BadInputException(
                        "the file has more than the limit of " + MOST_NODES + " groups and data sets");
            }
            if (node.isLink()) {
                links.add(path + node.getName());
            } else if (node instanceof Group inner) {
                visit(inner, path + node.getName() + "/");
            } else if (node instanceof Dataset dataset && !isBareDimension(dataset)) {
                Hdf5Data.arrays(dataset, path + node.getName()).forEach(array -> arrays.add(unpacked(array, dataset)));
            }
        }
    }

    /** NetCDF keeps a dimension that has no coordinates as a data set with no values. */
    private static boolean isBareDimension(Dataset dataset) {
        return attribute(dataset, "NAME").stream()
                .anyMatch(name -> name.toString().startsWith("This is a netCDF dimension but not"));
    }

    /** NetCDF may store values as small integers, with the scale and offset that restore them. */
    private static NdArray unpacked(NdArray stored, Dataset dataset) {
        return new NdArray(stored.path(), stored.shape(), new Once<>(() -> {
            Column column = stored.values().get();
            double scale = number(dataset, "scale_factor").orElse(1);
            double offset = number(dataset, "add_offset").orElse(0);
            return scale == 1 && offset == 0
                    ? column
                    : column.scaled(
                            scale,
                            offset,
                            dataset.getDataType() instanceof FixedPoint
                                    ? new Precision(Precision.DOUBLE.digits(), Math.abs(scale))
                                    : column.precision());
        }));
    }

    /** As text, a float has none of the noise that widening would add. */
    private static OptionalDouble number(Node node, String name) {
        List<Object> values = attribute(node, name);
        return values.size() == 1 && values.get(0) instanceof Number number
                ? OptionalDouble.of(Double.parseDouble(number.toString()))
                : OptionalDouble.empty();
    }

    /** The values of an attribute of rank 0 or 1; none if there is no such attribute. */
    private static List<Object> attribute(Node node, String name) {
        Attribute attribute = node.getAttributes().get(name);
        if (attribute == null || attribute.isEmpty() || attribute.getSizeInBytes() > LONGEST_ATTRIBUTE) {
            return List.of();
        }
        Object data = attribute.getData();
        return data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data))
                        .mapToObj(i -> Array.get(data, i))
                        .toList()
                : List.of(data);
    }
}

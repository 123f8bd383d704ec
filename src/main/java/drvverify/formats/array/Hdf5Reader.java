package drvverify.formats.array;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.columns.Spellings;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Format;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import drvverify.formats.data.Source;
import drvverify.formats.line.Siblings;
import drvverify.gas.BadInputException;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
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
    public boolean recognises(Source source) {
        // The signature may follow a user block of 512 bytes, or of twice that and so on.
        return IntStream.of(0, 512, 1024, 2048).anyMatch(offset -> source.head().startsWith(SIGNATURE, offset));
    }

    @Override
    public List<Piece> read(Source source, Hints stated) {
        try (HdfFile file = new HdfFile(source.path)) {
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
                            + " copy its data sets into a plain file, or write them as CSV",
                    e);
        }
    }

    private void visit(Group group, String path) {
        if (!visited.add(group.getAddress())) {
            return;
        }
        for (String name : group.getAttributes().keySet()) {
            List<Object> values =
                    Spellings.role(name).equals(Optional.of(Role.TIME)) ? attribute(group, name) : List.of();
            if (values.size() == 1 && values.get(0) instanceof Number time) {
                arrays.add(NdArray.of(
                        path + name,
                        new long[0],
                        () -> Column.of(name, 1, row -> Double.parseDouble(time.toString()))));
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
            } else if (node instanceof Dataset dataset) {
                arrays.addAll(Hdf5Data.arrays(dataset, path + node.getName()));
            }
        }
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

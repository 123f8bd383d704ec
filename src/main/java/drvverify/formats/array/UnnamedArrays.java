package drvverify.formats.array;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.columns.UnnamedColumns;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import drvverify.formats.data.Source;
import drvverify.formats.line.Grid;
import drvverify.gas.BadInputException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads as a table with no header one matrix, or vectors of one length, whose names say nothing. */
final class UnnamedArrays {
    private UnnamedArrays() {}

    /** {@code known} holds the positions and the time, if their names gave them. */
    static Piece piece(Source source, List<NdArray> arrays, Map<Role, NdArray> known, boolean ordered, Hints stated) {
        List<NdArray> rest = arrays.stream()
                .filter(array -> array.size() > 1 && !known.containsValue(array))
                .toList();
        List<NdArray> vectors = rest;
        if (rest.size() == 1 && rest.get(0).rank() == 2) {
            NdArray matrix = rest.get(0);
            int across = matrix.shape().get(0) < matrix.shape().get(1) ? 0 : 1;
            vectors = UnnamedColumns.all(
                            (int) Math.min(Integer.MAX_VALUE, matrix.shape().get(across)))
                    .stream()
                    .map(index -> matrix.slice(across, index, "column " + (index + 1)))
                    .toList();
        } else if (rest.isEmpty()
                || rest.size() > FileLimits.UNNAMED_COLUMNS
                || (!ordered && !stated.columns().isEmpty())
                || rest.stream()
                        .anyMatch(array ->
                                array.rank() > 1 || array.size() != rest.get(0).size())) {
            throw new BadInputException(
                    "none of the arrays "
                            + ColumnNames.listed(arrays.stream()
                                    .map(array -> array.path() + array.shape())
                                    .toList())
                            + " is known as density; say which is which, as in --columns x=NAME,rho=NAME,u=NAME,p=NAME, or save one table with a row for each cell");
        }
        int rows = FileLimits.rows(vectors.get(0).size());
        Map<Role, Column> positions = new EnumMap<>(Role.class);
        Role.POSITIONS.stream().filter(known::containsKey).findFirst().ifPresent(role -> {
            Column x = Objects.requireNonNull(known.get(role)).column();
            positions.put(role, x.size() == rows + 1 ? Grid.centres(x) : x);
        });
        if (positions.values().stream().anyMatch(x -> x.size() != rows)) {
            throw new BadInputException("the positions are not as many as the " + rows + " rows of "
                    + rest.get(0).path());
        }
        Piece piece = UnnamedColumns.piece(
                        source, vectors.stream().map(NdArray::column).toList(), positions, stated)
                .at(Shapes.time(known));
        return rest.size() == 1
                ? piece
                : piece.noting("the columns are the arrays "
                        + ColumnNames.listed(rest.stream().map(NdArray::path).toList()));
    }
}

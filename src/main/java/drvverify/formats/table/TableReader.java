package drvverify.formats.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.columns.FileNames;
import drvverify.formats.columns.Spellings;
import drvverify.formats.columns.UnnamedColumns;
import drvverify.formats.data.Column;
import drvverify.formats.data.Format;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import drvverify.formats.data.Source;
import drvverify.formats.data.TextColumn;
import drvverify.gas.BadInputException;
import drvverify.text.LineSplitter;
import drvverify.text.Lines;
import drvverify.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Reads a delimited table: CSV, TSV, white space, Athena++ and AthenaK .tab, AMReX fextract, ParaView and OpenFOAM lines. */
@API(status = INTERNAL)
public final class TableReader implements Format {
    /** Fewer rows than this are no snapshot, unless each is a variable. */
    private static final int LEAST_ROWS = 8;

    @Override
    public boolean recognises(Source source) {
        // Any text may be a table, so this reader comes last.
        return true;
    }

    @Override
    public List<Piece> read(Source source, Hints stated) throws IOException {
        Lines lines = source.lines();
        TableLayout layout = TableLayout.of(lines.file, lines.head, stated);
        int cells = new LineSplitter(layout.delimiter()).split(lines.head.get(layout.firstRow()));
        if (isSideways(lines, layout, cells)) {
            return List.of(sideways(source, layout, stated).at(layout.time()));
        }
        boolean inOrder = ColumnNames.areInOrder(stated);
        boolean hasNames = !inOrder && (!stated.columns().isEmpty() || isHeaded(lines, layout, cells, stated));
        int width = hasNames && !layout.header().isEmpty() ? layout.header().size() : cells;
        Map<Role, Integer> roles = inOrder
                ? UnnamedColumns.stated(stated.columns(), width)
                : hasNames ? ColumnNames.of(layout.header(), stated) : Map.of();
        TableRows rows =
                new TableRows(lines, layout, width, inOrder || hasNames ? roles.values() : UnnamedColumns.all(width));
        rows.read();
        Piece piece;
        if (inOrder) {
            piece = UnnamedColumns.inOrder(source, rows.columns(), stated);
        } else if (hasNames) {
            Map<Role, Column> named = new EnumMap<>(Role.class);
            roles.forEach((role, column) -> named.put(
                    role, rows.columns().get(column).named(layout.header().get(column))));
            piece = Piece.of(lines.file, rows.count(), named, layout.header());
        } else {
            piece = UnnamedColumns.piece(source, rows.columns(), Map.of(), stated);
        }
        return rows.sections(withGhostNote(piece, source, layout, stated), FileNames.time(source.path));
    }

    /** A title can have as many words as the table has columns, and a comment can speak of density and pressure. */
    private static boolean isHeaded(Lines lines, TableLayout layout, int cells, Hints stated) {
        Set<Role> roles = Spellings.find(layout.header()).keySet();
        boolean isProse = layout.header().size() != cells
                && stated.left().isPresent()
                && lines.head.subList(0, layout.firstRow()).stream()
                        .allMatch(line -> line.isBlank() || TableLayout.isComment(line));
        return !isProse
                && roles.size() >= (cells > 2 ? 2 : 1)
                && (cells == 1 || roles.stream().anyMatch(Role::isState));
    }

    /** Athena++ counts cells from its first ghost cell, and does not say how many of those there are. */
    private static Piece withGhostNote(Piece piece, Source source, TableLayout layout, Hints stated)
            throws IOException {
        List<String> head = source.lines().head;
        boolean fromZero = head.get(0).contains("Athena++")
                && head.get(layout.firstRow()).strip().startsWith("0000 ");
        return fromZero && stated.domain().isEmpty()
                ? piece.noting(
                        "the cells are counted from 0, so the file includes ghost cells; any beyond the ends need --domain to be dropped")
                : piece;
    }

    /** Whether each variable is a row, which is how numpy.savetxt writes a tuple of arrays. */
    private static boolean isSideways(Lines lines, TableLayout layout, int cells) {
        return cells >= 2 * LEAST_ROWS
                && layout.header().size() < cells
                && lines.head.size() < Lines.LOOK_AHEAD
                && dataLines(lines, layout).size() < LEAST_ROWS;
    }

    private static List<String> dataLines(Lines lines, TableLayout layout) {
        return lines.head.subList(layout.firstRow(), lines.head.size()).stream()
                .filter(line -> !Text.trim(line).isEmpty() && !TableLayout.isComment(line))
                .toList();
    }

    private static Piece sideways(Source source, TableLayout layout, Hints stated) throws IOException {
        LineSplitter splitter = new LineSplitter(layout.delimiter());
        List<Column> columns = new ArrayList<>();
        for (String line : dataLines(source.lines(), layout)) {
            TextColumn values = new TextColumn();
            IntStream.range(0, splitter.split(line)).forEach(cell -> values.add(splitter, cell));
            columns.add(values.column("row " + (columns.size() + 1)));
        }
        if (columns.stream().anyMatch(column -> column.size() != columns.get(0).size())) {
            throw new BadInputException("each row is a variable, but the rows differ in length");
        }
        boolean headed = stated.columns().isEmpty() && layout.header().size() == columns.size();
        Piece piece = headed
                ? ColumnNames.piece(source, columns, layout.header(), stated)
                : UnnamedColumns.piece(source, columns, Map.of(), stated);
        return piece.placed(cell -> source.name() + ", column " + (cell + 1))
                .noting("each row of the file is a variable");
    }
}

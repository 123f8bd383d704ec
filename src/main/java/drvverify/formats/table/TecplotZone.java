package drvverify.formats.table;

import drvverify.cache.Once;
import drvverify.formats.data.ByteScanner;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.GrowingList;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import drvverify.formats.data.TextColumn;
import drvverify.formats.line.CellCorners;
import drvverify.formats.line.Grid;
import drvverify.formats.line.Variables;
import drvverify.gas.BadInputException;
import drvverify.text.LineSplitter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One zone of a Tecplot file: its header, and the values that follow it. */
final class TecplotZone {
    final TecplotHeader header;
    private final List<String> names;
    private final List<TecplotZone> earlier;
    private final int number;
    private final TextColumn values = new TextColumn();
    private final GrowingList lineNumbers = new GrowingList();

    private final Supplier<List<Column>> variables = new Once<>(this::variables);
    private boolean rowsAreLines = true;

    TecplotZone(String text, List<String> names, List<TecplotZone> earlier) {
        this.names = names;
        this.earlier = earlier;
        number = earlier.size() + 1;
        this.header = new TecplotHeader(text, names.size(), earlier.size());
    }

    /** Takes the line last split, in which 3*0.5 stands for three values. */
    void addLine(LineSplitter splitter, int cells, int line) {
        rowsAreLines &= cells == header.own.size();
        lineNumbers.add(line - lineNumbers.size());
        for (int cell = 0; cell < cells; cell++) {
            String[] repeat =
                    Double.isNaN(splitter.number(cell)) ? splitter.text(cell).split("\\*", -1) : new String[0];
            if (repeat.length == 2) {
                double value = ByteScanner.number("the zone", repeat[1]);
                IntStream.range(0, FileLimits.rows(ByteScanner.count("a repeat", repeat[0])))
                        .forEach(i -> values.add(value));
                rowsAreLines = false;
            } else {
                values.add(splitter, cell);
            }
            FileLimits.rows(values.size() / FileLimits.UNNAMED_COLUMNS);
        }
    }

    int values() {
        return values.size();
    }

    Piece piece(String file, Map<Role, Integer> roles) {
        boolean onCells =
                Variables.needed(roles.keySet()).stream().anyMatch(role -> header.centred.contains(roles.get(role)));
        Supplier<CellCorners> corners = new Once<>(this::corners);
        Map<Role, Column> columns = new EnumMap<>(Role.class);
        roles.forEach((role, variable) -> {
            Column column = variables.get().get(variable);
            if (onCells == header.centred.contains(variable)) {
                columns.put(role, column);
            } else if (onCells && Role.COORDINATES.contains(role)) {
                Grid.placeCells(column, Role.COORDINATES.indexOf(role), corners.get(), columns);
            } else if (onCells) {
                columns.put(role, Grid.atCells(column, corners.get()));
            }
        });
        return Piece.of(file, onCells ? header.cells() : nodes(), columns, names)
                .at(header.time())
                .placed(row -> rowsAreLines && !isByBlock() && row < lineNumbers.size()
                        ? file + ":" + (row + (int) lineNumbers.get(row))
                        : file + ", zone " + number + ", value " + (row + 1));
    }

    private void requireAllValues() {
        long expected = dataSize()
                + (header.sharesCorners()
                        ? 0
                        : FileLimits.product(
                                header.isFiniteElement() ? header.cells() : 0,
                                header.isFiniteElement() ? header.cornersOfElement() : 0));
        if (values.size() != expected) {
            throw new BadInputException(
                    "zone " + number + " has " + values.size() + " values where its header declares " + expected
                            + (values.size() < expected ? "; is the file cut short?" : ""));
        }
    }

    private List<Column> variables() {
        requireAllValues();
        Column all = values.column("");
        boolean byBlock = isByBlock();
        List<Column> columns = new ArrayList<>();
        int start = 0;
        for (int variable = 0; variable < names.size(); variable++) {
            Integer zone = header.elsewhere.get(variable);
            int first = start;
            Column column = zone == null
                    ? all.view(size(variable), byBlock ? row -> first + row : row -> first + row * header.own.size())
                    : zone == 0
                            ? Column.of("", size(variable), row -> 0)
                            : earlier.get(zone - 1).variables.get().get(variable);
            columns.add(column.named(names.get(variable)));
            start += zone != null ? 0 : byBlock ? size(variable) : 1;
        }
        return columns;
    }

    /** Versions differ in what they take when the header does not say; in a block, the first variable, x, runs on. */
    private boolean isByBlock() {
        String packing = header.parameter("DATAPACKING", "F").toUpperCase(Locale.ROOT);
        if (!packing.isEmpty() || !header.centred.isEmpty()) {
            return packing.endsWith("BLOCK") || !header.centred.isEmpty();
        }
        Column all = values.column("");
        int length = Math.min(all.size(), header.lattice(nodes())[0]);
        return length > 2 * header.own.size() && IntStream.range(1, length).allMatch(i -> all.at(i) > all.at(i - 1));
    }

    private long dataSize() {
        return header.own.stream().mapToLong(this::size).sum();
    }

    private int size(int variable) {
        return header.centred.contains(variable) ? header.cells() : nodes();
    }

    /** A plain list of rows may leave out I, or have more rows than that. */
    private int nodes() {
        int rows = values.size() / Math.max(1, header.own.size());
        boolean isList = rowsAreLines
                && header.centred.isEmpty()
                && header.count("J") <= 1
                && header.count("K") <= 1
                && rows > header.count("I");
        return header.isFiniteElement()
                ? header.count("N", "NODES")
                : isList ? rows : Grid.points(header.lattice(rows));
    }

    private CellCorners corners() {
        if (!header.isFiniteElement()) {
            return CellCorners.ofLattice(header.lattice(1));
        }
        if (header.sharesCorners()) {
            return earlier.get(header.earlierZone(header.parameter("CONNECTIVITYSHAREZONE")) - 1)
                    .corners();
        }
        requireAllValues();
        int each = header.cornersOfElement();
        int start = (int) dataSize();
        Column all = values.column("");
        return CellCorners.listed(
                header.cells(),
                cell -> cell * each,
                cell -> (cell + 1) * each,
                Column.of("", header.cells() * each, i -> all.at(start + i) - 1));
    }
}

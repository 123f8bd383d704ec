package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Precision;
import drvverify.formats.data.Role;
import drvverify.gas.BadInputException;
import drvverify.gas.Interval;
import drvverify.gas.Profile;
import drvverify.measure.Held;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Makes one line of cells from the blocks of a snapshot. */
@API(status = INTERNAL)
public final class LineOfCells {
    private LineOfCells() {}

    public static ReadSnapshot of(List<Piece> pieces, Hints stated) {
        Piece first = pieces.get(0);
        String name = name(pieces);
        pieces.forEach(piece -> requireAlike(first, piece));
        Held held = StandIns.held(first, stated);
        List<Piece> placed = pieces.stream()
                .map(Masks::applied)
                .map(piece -> StandIns.added(piece, held))
                .filter(piece -> piece.rows() > 0)
                .map(piece -> piece.has(Role.Kind.POSITION) ? piece : inDomain(piece, stated, pieces.size()))
                .toList();
        long rows = placed.stream().mapToLong(Piece::rows).sum();
        if (rows < 2) {
            throw new BadInputException(name + " has only " + rows + " row of data");
        }
        int limit = Axis.varying(placed).size() > 1 ? FileLimits.ROWS : FileLimits.LINE_ROWS;
        if (rows > limit) {
            throw FileLimits.tooManyRows(rows, limit).at(name);
        }
        return Centre.ofField(placed, stated)
                .map(centre -> new Shells(new RadialCells(placed, centre, stated), stated).snapshot(name, held))
                .orElseGet(() -> Shells.folded(alongAxis(name, placed, held, stated), stated));
    }

    private static ReadSnapshot alongAxis(String name, List<Piece> placed, Held held, Hints stated) {
        Axis axis = Axis.of(placed);
        List<Piece> joined = Seams.closed(placed, axis, stated);
        List<Piece> inside = stated.domain()
                .map(domain -> Seams.withinDomain(joined, axis, domain))
                .orElse(joined);
        return reading(name, inside, axis, held, stated);
    }

    private static ReadSnapshot reading(String name, List<Piece> inside, Axis axis, Held held, Hints stated) {
        boolean hasWidths = inside.get(0).has(axis.width())
                && Axis.range(inside, axis.width()).magnitude() > 0;
        boolean isPoints = axis.isLine() && !hasWidths;
        List<Piece> blocks = isPoints
                ? inside.stream()
                        .map(block -> PointsOnLine.ascending(block, axis))
                        .toList()
                : inside;
        List<Variables> variables =
                blocks.stream().map(block -> new Variables(block, axis, stated)).toList();
        Cells cells = cells(blocks, variables, axis);

        Piece first = blocks.get(0);
        List<String> notes = new ArrayList<>();
        blocks.forEach(block -> notes.addAll(block.notes()));
        if (axis.direction() > 0
                && (axis.position() != Role.DISTANCE || first.has(Role.VELOCITY_X) || first.has(Role.MOMENTUM_X))) {
            notes.add("the tube lies along " + Role.COORDINATES.get(axis.direction()));
        }
        variables.forEach(each -> notes.addAll(each.notes()));
        notes.addAll(Transverse.notes(blocks, axis));
        Profile profile = isPoints
                ? PointsOnLine.profile(cells, blocks, notes)
                : PointsOnLine.ofCells(cells, blocks, axis)
                        .orElseGet(() -> Slabs.profile(
                                name, cells, Partition.of(name, cells.x, blocks, axis, hasWidths), axis, notes));
        if (first.has(Role.VALID) || first.has(Role.MASK)) {
            Masks.requireNoHole(name, profile.mesh());
        }
        String columns = "x from \"" + first.get(axis.position()).name() + "\", "
                + variables.get(0).describe();
        return new ReadSnapshot(
                name,
                profile,
                variables.get(0).fromEnergy(),
                first.time(),
                columns,
                first.namesGuessed() ? first.names() : List.of(),
                List.copyOf(new LinkedHashSet<>(notes)),
                variables.stream()
                        .map(Variables::precision)
                        .reduce(Precision::finer)
                        .orElseThrow(),
                held,
                Optional.empty());
    }

    private static Cells cells(List<Piece> blocks, List<Variables> variables, Axis axis) {
        Cells cells = new Cells(blocks.stream().mapToInt(Piece::rows).sum());
        int filled = 0;
        for (int i = 0; i < blocks.size(); i++) {
            System.arraycopy(
                    axis.positions(blocks.get(i)),
                    0,
                    cells.x,
                    filled,
                    blocks.get(i).rows());
            variables.get(i).fill(cells, filled);
            filled += blocks.get(i).rows();
        }
        return cells;
    }

    private static String name(List<Piece> pieces) {
        long files = pieces.stream().map(Piece::file).distinct().count();
        if (files == 1) {
            return pieces.get(0).file();
        }
        Piece leftmost = Collections.min(
                pieces,
                Comparator.comparingDouble(piece -> piece.first(Role.POSITIONS)
                        .map(role -> piece.get(role).range().least())
                        .orElse(0.0)));
        return leftmost.file() + " and " + (files - 1) + " more blocks";
    }

    private static void requireAlike(Piece one, Piece other) {
        if (!one.time().equals(other.time())
                || !one.columns().keySet().equals(other.columns().keySet())) {
            throw new BadInputException(one.file() + " and " + other.file()
                    + " are not blocks of one snapshot: their times or their variables differ");
        }
    }

    private static Piece inDomain(Piece piece, Hints stated, int blocks) {
        if (blocks > 1) {
            throw new BadInputException(
                    piece.file() + " is one of " + blocks + " blocks, which need positions to be joined");
        }
        return piece.with(Role.DISTANCE, evenCells(piece.rows(), stated, piece.file() + ": ", piece.names()))
                .noting(evenCellsNote(piece.rows()));
    }

    /** Evenly spaced positions that fill the stated domain. */
    public static Column evenCells(int count, Hints stated, String prefix, List<String> names) {
        Interval domain = stated.domain()
                .orElseThrow(() -> new BadInputException(prefix + "none of the columns "
                        + ColumnNames.listed(names)
                        + " is known as x; if the cells are evenly spaced, give their ends with"
                        + " --domain A,B" + ColumnNames.HOW.replace("; name", ", or else name")));
        double width = (domain.end() - domain.start()) / (areNodes(count) ? count - 1 : count);
        double inset = areNodes(count) ? 0 : 0.5;
        return Column.of("--domain", count, row -> domain.start() + (row + inset) * width);
    }

    /** People choose a round number of intervals, so 101 or 257 rows include both ends. */
    private static boolean areNodes(int count) {
        return count % 50 == 1 || (count > 32 && Integer.bitCount(count - 1) == 1);
    }

    public static String evenCellsNote(int count) {
        return "the file has no positions; it is taken as " + count
                + (areNodes(count) ? " evenly spaced nodes from end to end of" : " equal cells that fill")
                + " the stated domain";
    }
}

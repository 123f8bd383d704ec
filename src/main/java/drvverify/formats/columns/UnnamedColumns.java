package drvverify.formats.columns;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Range;
import drvverify.formats.data.Role;
import drvverify.formats.data.Source;
import drvverify.gas.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Gives roles to columns that a file does not name: from {@code --columns}, the file's name, or the stated states. */
@API(status = INTERNAL)
public final class UnnamedColumns {
    private static final double NEGLIGIBLE = 1e-9;

    private UnnamedColumns() {}

    /** {@code known} holds the positions, where they are not among the columns. */
    public static Piece piece(Source source, List<Column> columns, Map<Role, Column> known, Hints stated) {
        Piece piece;
        if (ColumnNames.areInOrder(stated)) {
            // The positions may be listed although they come from elsewhere.
            boolean listsKnown = !known.isEmpty() && stated.columns().size() > columns.size();
            piece = inOrder(
                    source,
                    columns,
                    stated.columns().stream()
                            .filter(name -> !(listsKnown && name.strip().equals("x")))
                            .toList());
        } else if (!stated.columns().isEmpty()) {
            throw new BadInputException(
                    "the columns have no names to pair; list them in order, as in --columns x,rho,u,p");
        } else {
            piece = FileNames.columns(source.path, columns)
                    .map(names -> ColumnNames.piece(source, columns, names, stated)
                            .noting("the columns of " + source.path.getFileName() + " are taken from its name: "
                                    + String.join(", ", names)))
                    .orElseGet(() -> guessed(source, columns, known, stated));
        }
        for (Map.Entry<Role, Column> entry : known.entrySet()) {
            piece = piece.with(entry.getKey(), entry.getValue());
        }
        return piece;
    }

    private static Piece guessed(Source source, List<Column> columns, Map<Role, Column> known, Hints stated) {
        List<String> names = guess(source, columns, known, stated);
        return ColumnNames.piece(source, columns, names, ColumnNames.fixed(names))
                .withNamesGuessed()
                .noting("no header names the columns; only --columns " + String.join(",", names)
                        + " fits the stated states, so that is taken");
    }

    private static List<String> guess(Source source, List<Column> columns, Map<Role, Column> known, Hints stated) {
        try {
            return acrossRows(columns, stated)
                    .filter(any -> known.isEmpty())
                    .orElseGet(() ->
                            ColumnGuess.names(columns, known.values().stream().findFirst(), stated));
        } catch (BadInputException noFit) {
            throw FileNames.variable(source.path)
                    .filter(any -> columns.size() > 2)
                    .map(name -> new BadInputException(
                            noFit.getMessage() + ". If the columns are " + name
                                    + " at several times, write a file with the position and one of them",
                            noFit))
                    .orElse(noFit);
        }
    }

    /** The names for a lattice whose tube lies along the slow coordinate, from the first cell of each of its rows. */
    private static Optional<List<String>> acrossRows(List<Column> columns, Hints stated) {
        for (int fast = 0; fast < columns.size(); fast++) {
            int period = Positions.period(columns.get(fast));
            try {
                if (period > 1) {
                    List<String> names = ColumnGuess.names(
                            columns.stream()
                                    .map(column -> column.component(0, period))
                                    .toList(),
                            Optional.empty(),
                            stated);
                    names.set(fast, "y");
                    return Optional.of(names).filter(all -> all.contains("x"));
                }
            } catch (BadInputException noFit) {
                return Optional.empty();
            }
        }
        return Optional.empty();
    }

    public static List<Integer> all(int width) {
        if (width > FileLimits.UNNAMED_COLUMNS) {
            throw new BadInputException("no header names the " + width + " columns" + ColumnNames.HOW);
        }
        return IntStream.range(0, width).boxed().toList();
    }

    public static Map<Role, Integer> stated(List<String> names, int width) {
        if (names.size() > width) {
            throw new BadInputException("--columns names " + names.size() + " columns, but the rows have " + width
                    + (width == 1
                            ? "; if the variables follow one another in that column, reshape it to a row for each cell"
                            : ""));
        }
        return ColumnNames.fixed(names);
    }

    public static Piece inOrder(Source source, List<Column> columns, Hints stated) {
        return inOrder(source, columns, stated.columns());
    }

    private static Piece inOrder(Source source, List<Column> columns, List<String> names) {
        Piece piece = ColumnNames.piece(source, columns, names, stated(names, columns.size()));
        if (names.size() == columns.size()) {
            return piece;
        }
        String fewer = "the file has " + columns.size() + " columns, and only " + names.size() + " were named";
        if (lacksHeat(piece)) {
            throw new BadInputException(
                    fewer + ", which gives no plausible pressure; name them all, with _ for each one to skip");
        }
        return piece.noting(fewer + "; the rest are skipped");
    }

    /** Whether what was named as the pressure looks like something else, such as a transverse velocity. */
    private static boolean lacksHeat(Piece piece) {
        Optional<Range> heat =
                piece.first(Role.HEAT).map(role -> piece.get(role).range());
        Optional<Range> motion = piece.first(List.of(Role.VELOCITY_X, Role.MOMENTUM_X))
                .map(role -> piece.get(role).range());
        return heat.isPresent()
                && (heat.get().most() <= 0
                        || heat.get().least() < 0
                        || motion.filter(speed -> heat.get().most() < NEGLIGIBLE * speed.magnitude() * speed.magnitude()
                                        || (heat.get().length() == 0 && speed.length() > 0.01 * speed.magnitude()))
                                .isPresent());
    }
}

package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.Column;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Joins files that each hold some of the variables at the same positions. */
@API(status = INTERNAL)
public final class Siblings {
    /** Positions may be printed to different digits. */
    private static final double SAME_POSITION = 1e-5;

    /** Ways to tell one snapshot's files from another's, each tried where those before leave a variable twice. */
    private static final List<Function<Piece, Object>> KEYS = List.of(
            piece -> "",
            Piece::rows,
            piece -> String.valueOf(Path.of(piece.file()).getParent()),
            piece -> piece.file().replaceAll("\\D+", " "),
            piece -> piece.file().substring(piece.file().lastIndexOf('.') + 1));

    private Siblings() {}

    /** Each list holds the blocks of one file, or of files that were joined. */
    public static List<List<Piece>> joined(List<List<Piece>> files) {
        if (files.size() == 1 || files.stream().allMatch(file -> hasState(file.get(0)))) {
            return files;
        }
        List<List<Piece>> result = new ArrayList<>();
        List<List<Piece>> partial = new ArrayList<>();
        for (List<Piece> file : files) {
            (hasState(file.get(0)) && file.get(0).has(Role.Kind.POSITION) ? result : partial).add(file);
        }
        for (List<List<Piece>> group : split(partial, 0)) {
            if (group.stream().anyMatch(file -> file.size() != group.get(0).size())) {
                throw new BadInputException(names(group) + " hold different numbers of blocks");
            }
            result.add(IntStream.range(0, group.get(0).size())
                    .mapToObj(block ->
                            join(group.stream().map(file -> file.get(block)).toList()))
                    .toList());
        }
        return result;
    }

    public static boolean hasState(Piece piece) {
        long heat = Role.HEAT.stream().filter(piece::has).count();
        return piece.has(Role.Kind.MOTION) && heat >= (piece.has(Role.DENSITY) ? 1 : 2);
    }

    private static List<List<List<Piece>>> split(List<List<Piece>> files, int key) {
        if (key == KEYS.size()) {
            Role twice = repeated(files).orElseThrow();
            throw new BadInputException(
                    names(files.stream().filter(file -> file.get(0).has(twice)).toList()) + " hold the same variable, "
                            + twice + "; give one file for each variable");
        }
        Map<Object, List<List<Piece>>> groups = new LinkedHashMap<>();
        files.forEach(file -> groups.computeIfAbsent(KEYS.get(key).apply(file.get(0)), any -> new ArrayList<>())
                .add(file));
        List<List<List<Piece>>> result = new ArrayList<>();
        for (List<List<Piece>> group : groups.values()) {
            result.addAll(repeated(group).isPresent() ? split(group, key + 1) : List.of(group));
        }
        return result;
    }

    private static Optional<Role> repeated(List<List<Piece>> files) {
        Set<Role> seen = EnumSet.noneOf(Role.class);
        return files.stream()
                .flatMap(file -> file.get(0).columns().keySet().stream())
                .filter(role -> role.isState() && !seen.add(role))
                .findFirst();
    }

    private static Piece join(List<Piece> pieces) {
        Piece joined = pieces.get(0);
        List<String> names = new ArrayList<>(joined.names());
        for (Piece piece : pieces.subList(1, pieces.size())) {
            requireSameRows(joined, piece);
            for (Map.Entry<Role, Column> entry : piece.columns().entrySet()) {
                joined = joined.has(entry.getKey()) ? joined : joined.with(entry.getKey(), entry.getValue());
            }
            joined = joined.noting(piece.notes()).at(joined.time().isPresent() ? joined.time() : piece.time());
            piece.names().stream().filter(name -> !names.contains(name)).forEach(names::add);
        }
        String file = pieces.stream().map(Piece::file).collect(Collectors.joining(" + "));
        return pieces.size() == 1
                ? joined
                : new Piece(
                        file,
                        joined.rows(),
                        joined.columns(),
                        names,
                        false,
                        joined.time(),
                        joined.notes(),
                        row -> pieces.stream()
                                .map(piece -> piece.place().apply(row))
                                .collect(Collectors.joining(" + ")));
    }

    private static void requireSameRows(Piece one, Piece other) {
        String both = one.file() + " and " + other.file();
        if (one.rows() != other.rows()) {
            throw new BadInputException(both + " each hold only some of the variables, but have " + one.rows() + " and "
                    + other.rows() + " rows");
        }
        if (one.time().isPresent() && other.time().isPresent() && !one.time().equals(other.time())) {
            throw new BadInputException(both + " each hold only some of the variables, but their times differ");
        }
        for (Role role : Role.POSITIONS) {
            if (one.has(role) && other.has(role)) {
                requireSamePositions(one, one.get(role), other, other.get(role));
            }
        }
        if (Role.POSITIONS.stream().noneMatch(role -> one.has(role) && other.has(role))) {
            one.first(Role.POSITIONS)
                    .ifPresent(role -> other.first(Role.POSITIONS)
                            .ifPresent(otherRole ->
                                    requireSamePositions(one, one.get(role), other, other.get(otherRole))));
        }
    }

    private static void requireSamePositions(Piece one, Column x, Piece other, Column otherX) {
        double slack = SAME_POSITION * x.range().magnitude();
        for (int row = 0; row < one.rows(); row++) {
            if (!(Math.abs(one.finite("x", x, row) - other.finite("x", otherX, row)) <= slack)) {
                throw new BadInputException(one.place().apply(row) + " has x = " + Digits.exact(x.at(row)) + ", but "
                        + other.place().apply(row) + " has " + Digits.exact(otherX.at(row))
                        + "; files of one snapshot must share their positions");
            }
        }
    }

    private static String names(List<List<Piece>> files) {
        return files.stream().map(file -> file.get(0).file()).collect(Collectors.joining(" and "));
    }
}

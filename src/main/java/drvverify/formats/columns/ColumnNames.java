package drvverify.formats.columns;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.Column;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import drvverify.formats.data.Source;
import drvverify.gas.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Says which column holds what, from a file's names and from {@code --columns}. */
@API(status = INTERNAL)
public final class ColumnNames {
    public static final String HOW =
            "; name the columns in order with --columns, as in --columns x,rho,u,p, or by name, as in"
                    + " --columns rho=NAME (mom is momentum, E total energy per volume, e specific internal energy, rho_e internal"
                    + " energy per volume, T temperature, _ skips one)";

    /** As {@code rho=density}: the column that the file calls {@code name} holds {@code role}. */
    public record Pair(String role, String name) {}

    private ColumnNames() {}

    /** Whether {@code --columns} lists the columns in order. */
    public static boolean areInOrder(Hints stated) {
        long pairs =
                stated.columns().stream().filter(name -> name.contains("=")).count();
        if (pairs > 0 && pairs < stated.columns().size()) {
            throw new BadInputException("--columns takes names in order or pairs such as rho=NAME, but not both");
        }
        return pairs < stated.columns().size();
    }

    /** The entries of {@code --columns} as pairs. A bare name is paired with itself, for files whose data sets have no order. */
    public static List<Pair> pairs(Hints stated) {
        List<Pair> pairs = new ArrayList<>();
        for (String entry : stated.columns()) {
            String[] sides = entry.split("=", 2);
            Pair pair = new Pair(
                    sides[0].substring(sides[0].lastIndexOf('/') + 1).strip(), sides[sides.length - 1].strip());
            if (sides.length == 2
                    && !pair.role.equals("_")
                    && Spellings.role(pair.role).isEmpty()) {
                throw new BadInputException("\"" + pair.role + "\" in --columns " + entry + " is no variable" + HOW);
            }
            pairs.add(pair);
        }
        return pairs;
    }

    /** The roles of names that the user or a format has fixed, in which e and E differ. */
    static Map<Role, Integer> fixed(List<String> names) {
        return single(
                Spellings.find(names.stream().map(ColumnNames::unambiguous).toList()), names);
    }

    /** The roles of a file's own names, but for those that {@code --columns} pairs otherwise. */
    public static Map<Role, Integer> of(List<String> names, Hints stated) {
        List<String> paired = new ArrayList<>(Collections.nCopies(names.size(), ""));
        for (Pair pair : pairs(stated)) {
            for (int column = 0; column < names.size(); column++) {
                String name = names.get(column);
                if (name.equals(pair.name) || Spellings.withoutUnits(name).equals(pair.name)) {
                    paired.set(column, pair.role);
                } else if (name.startsWith(pair.name + ":")) {
                    paired.set(column, pair.role + name.substring(pair.name.length()));
                }
            }
        }
        if (!areInOrder(stated)) {
            pairs(stated).stream()
                    .filter(pair -> !isAmong(pair, names))
                    .findFirst()
                    .ifPresent(pair -> {
                        throw unknown(pair, names);
                    });
        }
        return of(names, paired);
    }

    /** {@code paired} has the user's name for each column, or "". */
    public static Map<Role, Integer> of(List<String> names, List<String> paired) {
        List<String> own = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            // AthenaK, known by its gid column, writes eint per volume.
            boolean perVolume =
                    names.get(0).equalsIgnoreCase("gid") && names.get(column).equalsIgnoreCase("eint");
            own.add(!paired.get(column).isEmpty() ? "" : perVolume ? "rho_e" : names.get(column));
        }
        Map<Role, List<Integer>> found = Spellings.find(own);
        Map<Role, List<Integer>> chosen =
                Spellings.find(paired.stream().map(ColumnNames::unambiguous).toList());
        for (Role role : chosen.keySet()) {
            found.keySet().removeIf(other -> replaces(role, other));
        }
        found.putAll(chosen);
        return single(found, names);
    }

    /** A stated pressure replaces the file's energies, and a stated velocity its momentum the same way. */
    private static boolean replaces(Role stated, Role other) {
        return stated.kind == other.kind
                && switch (stated.kind) {
                    case POSITION -> stated == other || stated == Role.DISTANCE || other == Role.DISTANCE;
                    case MOTION -> stated.direction() == other.direction();
                    case HEAT -> (stated == Role.TEMPERATURE) == (other == Role.TEMPERATURE);
                    default -> stated == other;
                };
    }

    private static boolean isAmong(Pair pair, List<String> names) {
        return names.stream()
                .anyMatch(name -> name.equals(pair.name)
                        || name.startsWith(pair.name + ":")
                        || Spellings.withoutUnits(name).equals(pair.name));
    }

    public static BadInputException unknown(Pair pair, List<String> names) {
        return new BadInputException(
                "--columns asks for \"" + pair.name + "\", but the file has only " + listed(names));
    }

    public static String listed(List<String> names) {
        return names.stream().limit(40).collect(Collectors.joining(", ", "", names.size() > 40 ? ", ..." : ""));
    }

    private static String unambiguous(String name) {
        return switch (name.strip()) {
            case "e" -> "sie";
            case "E" -> "etot";
            default -> name;
        };
    }

    /** Leaves out what will not be needed, which then may be named twice or hold anything. */
    private static Map<Role, Integer> single(Map<Role, List<Integer>> found, List<String> names) {
        if (found.containsKey(Role.PRESSURE)) {
            boolean needsTemperature = !found.containsKey(Role.DENSITY);
            found.keySet()
                    .removeIf(role -> role.kind == Role.Kind.HEAT
                            && role != Role.PRESSURE
                            && !(role == Role.TEMPERATURE && needsTemperature));
        }
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        found.forEach((role, columns) -> {
            if (columns.size() > 1 && role != Role.TIME) {
                throw new BadInputException("columns " + (columns.get(0) + 1) + " and " + (columns.get(1) + 1)
                        + (names.get(columns.get(0)).equals(names.get(columns.get(1)))
                                ? " are both named \"" + names.get(columns.get(0)) + "\""
                                : ", \"" + names.get(columns.get(0)) + "\" and \"" + names.get(columns.get(1))
                                        + "\", could each be the " + role)
                        + HOW);
            }
            roles.put(role, columns.get(0));
        });
        return roles;
    }

    /** Particles have no cells to judge. */
    public static void refuseParticles(List<String> names) {
        for (String name : names) {
            String key = Spellings.key(name);
            if (key.startsWith("parttype") || key.endsWith("smoothinglength") || key.endsWith("hsml")) {
                throw new BadInputException("the file holds particles (\"" + name
                        + "\"), which cannot be read; average them onto cells and write x, rho, u and p as CSV");
            }
        }
    }

    /** Makes a piece of columns that the file names. */
    public static Piece piece(Source source, List<Column> columns, List<String> names, Hints stated) {
        return piece(source, columns, names, of(names, stated));
    }

    static Piece piece(Source source, List<Column> columns, List<String> names, Map<Role, Integer> roles) {
        Map<Role, Column> named = new EnumMap<>(Role.class);
        roles.forEach((role, column) ->
                named.put(role, columns.get(column).named(names.get(column).strip())));
        int rows = columns.stream().mapToInt(Column::size).max().orElse(0);
        return Piece.of(source.name(), rows, named, names);
    }
}

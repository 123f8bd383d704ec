package drvverify.formats.array;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.columns.Spellings;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import drvverify.formats.data.Source;
import drvverify.formats.line.History;
import drvverify.gas.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds a snapshot among arrays that go by name, as in HDF5 and NumPy files. */
final class NamedArrays {
    private final Source source;
    private final Hints stated;
    private final List<NdArray> arrays;
    private final List<ColumnNames.Pair> pairs;

    /** Whether the arrays are in the order in which they were written, so that {@code --columns} can list them. */
    private final boolean ordered;

    private NamedArrays(Source source, List<NdArray> arrays, boolean ordered, Hints stated) {
        this.source = source;
        this.stated = stated;
        this.arrays = arrays;
        this.ordered = ordered;
        pairs = ColumnNames.pairs(stated);
    }

    static List<Piece> read(Source source, List<NdArray> arrays, boolean ordered, Hints stated) {
        ColumnNames.refuseParticles(arrays.stream()
                .flatMap(array -> Arrays.stream(array.path().split("/", -1)))
                .distinct()
                .toList());
        return new NamedArrays(source, arrays, ordered, stated).pieces();
    }

    private List<Piece> pieces() {
        for (ColumnNames.Pair pair : ColumnNames.areInOrder(stated) ? List.<ColumnNames.Pair>of() : pairs) {
            if (arrays.stream().noneMatch(array -> isNamed(array, pair))) {
                throw ColumnNames.unknown(pair, paths(arrays));
            }
        }
        List<NdArray> anchors = anchors(true);
        if (anchors.isEmpty()) {
            Map<Role, NdArray> known = roles(arrays.stream()
                    .filter(array -> Spellings.role(array.label())
                            .filter(role -> !role.isState())
                            .isPresent())
                    .toList());
            return List.of(UnnamedArrays.piece(source, arrays, known, ordered, stated));
        }
        List<List<String>> homes =
                anchors(false).stream().map(NdArray::group).distinct().toList();
        List<List<String>> groups =
                anchors.stream().map(NdArray::group).distinct().toList();
        List<List<String>> own = groups.stream()
                .filter(group -> !Spellings.isReference(String.join("/", group)))
                .toList();
        Map<List<String>, Map<Role, NdArray>> found = new LinkedHashMap<>();
        (own.isEmpty() ? groups : own).forEach(group -> found.put(group, roles(visibleFrom(group, homes))));
        List<String> notes = new ArrayList<>();
        List<Map<Role, NdArray>> chosen = chosen(found, notes);
        FileLimits.rows(chosen.stream()
                .mapToLong(roles -> Shapes.reference(roles).size())
                .sum());
        return chosen.stream()
                .map(roles -> Shapes.piece(source.name(), roles, paths(arrays), stated)
                        .noting(notes))
                .toList();
    }

    /** The arrays of density, or else of pressure: one for each snapshot or block that the file holds. */
    private List<NdArray> anchors(boolean asStated) {
        for (Role role : List.of(Role.DENSITY, Role.PRESSURE)) {
            List<NdArray> paired = arrays.stream()
                    .filter(array -> asStated && array.rank() > 0 && has(pairedName(array), role))
                    .toList();
            List<NdArray> found = paired.isEmpty()
                    ? arrays.stream()
                            .filter(array -> array.rank() > 0 && has(array.label(), role))
                            .toList()
                    : paired;
            if (!found.isEmpty()) {
                return found;
            }
        }
        // A lone matrix named U holds every variable.
        return arrays.stream()
                .filter(array -> array.rank() == 1
                        && Spellings.role(array.label()).filter(Role::isState).isPresent())
                .toList();
    }

    private static boolean has(String name, Role role) {
        return Spellings.role(name).equals(Optional.of(role));
    }

    /** The groups to read: those of one time if the times differ, or all if they are numbered like blocks or steps. */
    private List<Map<Role, NdArray>> chosen(Map<List<String>, Map<Role, NdArray>> groups, List<String> notes) {
        List<Map<Role, NdArray>> all = List.copyOf(groups.values());
        Set<Double> times = new HashSet<>();
        all.forEach(roles -> Shapes.time(roles).ifPresent(times::add));
        if (times.size() > 1
                && all.stream().allMatch(roles -> Shapes.time(roles).isPresent())) {
            History.Choice choice = History.choose(times, stated);
            notes.add(choice.note());
            return all.stream()
                    .filter(roles -> Shapes.time(roles).getAsDouble() == choice.time())
                    .toList();
        }
        List<String> names =
                groups.keySet().stream().map(group -> String.join("/", group)).toList();
        if (names.stream().map(name -> name.replaceAll("\\d+", "")).distinct().count() > 1
                || (all.size() > 1 && names.get(0).matches(".*\\d\\.\\d.*"))) {
            throw new BadInputException("the groups " + ColumnNames.listed(names)
                    + " each hold a solution, and give no times;" + " choose one, as with --columns rho="
                    + Shapes.reference(all.get(0)).path());
        }
        return IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> names.get(i).length())
                        .thenComparing(names::get))
                .map(all::get)
                .toList();
    }

    /** For each name, the arrays nearest to this group in the file's tree, leaving out those of other groups. */
    private List<NdArray> visibleFrom(List<String> group, List<List<String>> homes) {
        Set<List<String>> others = new HashSet<>();
        homes.forEach(home -> IntStream.rangeClosed(shared(home, group) + 1, home.size())
                .forEach(depth -> others.add(home.subList(0, depth))));
        Map<String, List<NdArray>> byLabel = new LinkedHashMap<>();
        for (NdArray array : arrays) {
            int depth = shared(array.group(), group);
            if (depth == array.group().size()
                    || !others.contains(array.group().subList(0, depth + 1))
                    || isNamedInFull(array)) {
                byLabel.computeIfAbsent(array.label(), label -> new ArrayList<>())
                        .add(array);
            }
        }
        Comparator<NdArray> nearness =
                Comparator.comparing(this::isNamedInFull).thenComparingInt(array -> shared(array.group(), group));
        // Beside the positions of cells there may be those of their corners, which are more.
        Comparator<NdArray> best = nearness.thenComparingLong(array ->
                Spellings.role(array.label()).filter(Role.POSITIONS::contains).isPresent() ? -array.size() : 0);
        return byLabel.values().stream()
                .flatMap(same -> same.stream().filter(array -> best.compare(array, Collections.max(same, best)) == 0))
                .toList();
    }

    private static int shared(List<String> one, List<String> other) {
        int depth = 0;
        while (depth < Math.min(one.size(), other.size()) && one.get(depth).equals(other.get(depth))) {
            depth++;
        }
        return depth;
    }

    /** A single number can only be the time. */
    private Map<Role, NdArray> roles(List<NdArray> visible) {
        List<NdArray> usable = visible.stream()
                .filter(array -> array.size() > 1 || (array.size() == 1 && has(array.label(), Role.TIME)))
                .toList();
        Map<Role, NdArray> roles = new EnumMap<>(Role.class);
        ColumnNames.of(
                        usable.stream().map(NdArray::label).toList(),
                        usable.stream().map(this::pairedName).toList())
                .forEach((role, index) -> roles.put(role, usable.get(index)));
        return roles;
    }

    private String pairedName(NdArray array) {
        return pairs.stream()
                .filter(pair -> isNamed(array, pair))
                .map(ColumnNames.Pair::role)
                .findFirst()
                .orElse("");
    }

    private static boolean isNamed(NdArray array, ColumnNames.Pair pair) {
        return ("/" + array.path()).endsWith(pair.name().startsWith("/") ? pair.name() : "/" + pair.name());
    }

    private boolean isNamedInFull(NdArray array) {
        return pairs.stream().anyMatch(pair -> pair.name().contains("/") && isNamed(array, pair));
    }

    private static List<String> paths(List<NdArray> arrays) {
        return arrays.stream().map(NdArray::path).toList();
    }
}

package drvverify.formats.array;

import drvverify.cache.Once;
import drvverify.formats.columns.Spellings;
import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * An array of any rank that is read only if it is needed.
 *
 * @param path its name, after those of its groups, with slashes between
 * @param shape its lengths other than 1; the last runs fastest
 */
record NdArray(String path, List<Long> shape, Supplier<Column> values) {
    /** A slash in brackets belongs to a unit, as in kg/m^3. */
    private static final Pattern SLASH = Pattern.compile("/(?![^\\[(]*[\\])])");

    static NdArray of(String path, long[] shape, Supplier<Column> values) {
        return new NdArray(
                path, Arrays.stream(shape).filter(length -> length != 1).boxed().toList(), new Once<>(values));
    }

    long size() {
        return FileLimits.product(shape.stream().mapToLong(Long::longValue).toArray());
    }

    int rank() {
        return shape.size();
    }

    Column column() {
        FileLimits.rows(size() / FileLimits.UNNAMED_COLUMNS);
        return values.get().named(path);
    }

    /** The part at one index of a dimension. */
    NdArray slice(int dimension, int index, String name) {
        List<Long> rest = new ArrayList<>(shape);
        int length = rest.remove(dimension).intValue();
        int inner = (int) FileLimits.product(rest.subList(dimension, rest.size()).stream()
                .mapToLong(Long::longValue)
                .toArray());
        return new NdArray(
                name,
                rest,
                () -> column().view((int) (size() / length), i -> (i / inner * length + index) * inner + i % inner));
    }

    /** The name that says what it holds: that of its group too, as in velocity/x, or alone, as in density/data. */
    String label() {
        List<String> parts = parts();
        return parts.subList(parts.size() - ownParts(), parts.size()).stream()
                .filter(part -> ownParts() == 1 || !isPlain(part))
                .collect(Collectors.joining("_"));
    }

    /** The groups above those of its label. */
    List<String> group() {
        return parts().subList(0, parts().size() - ownParts());
    }

    private int ownParts() {
        List<String> parts = parts();
        if (parts.size() < 2) {
            return 1;
        }
        String last = parts.get(parts.size() - 1);
        Optional<Role> parent = Spellings.role(parts.get(parts.size() - 2));
        boolean isComponent = last.matches("[xyz]")
                && parent.filter(role -> role.kind == Role.Kind.MOTION).isPresent();
        return isComponent || (isPlain(last) && parent.isPresent()) ? 2 : 1;
    }

    private static boolean isPlain(String name) {
        return name.strip().matches("data|values?");
    }

    private List<String> parts() {
        return List.of(SLASH.split(path, -1));
    }
}

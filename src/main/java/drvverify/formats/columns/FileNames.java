package drvverify.formats.columns;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.Column;
import drvverify.formats.data.Role;
import drvverify.formats.data.Source;
import drvverify.text.Decimals;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a file's name and folder say of its content. */
@API(status = INTERNAL)
public final class FileNames {
    private FileNames() {}

    /** The names of columns that have no header, if the file's name gives them. */
    static Optional<List<String>> columns(Path file, List<Column> columns) {
        int width = columns.size();
        boolean isSet = Source.unpackedName(file).endsWith(".xy");
        Optional<List<String>> listed =
                listed(stem(file), width - 1, isSet).map(names -> after(List.of("distance"), names));
        if (isSet && width > 3 && (listed.isEmpty() || columns.get(0).range().length() == 0)) {
            return listed(stem(file), width - 3, false).map(names -> after(List.of("x", "y", "z"), names));
        }
        if (listed.isPresent() || width > 2) {
            return listed;
        }
        return variable(file).map(name -> width == 1 ? List.of(name) : List.of("distance", name));
    }

    /** The one variable that a word of the name stands for, as in sod_den.pla or rho100.txt. */
    public static Optional<String> variable(Path file) {
        List<String> words = Arrays.stream(stem(file).split("[^\\p{L}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
        if (Spellings.role(stem(file)).isPresent()) {
            return Optional.of(stem(file));
        }
        // A single letter may as well be a direction or a label.
        List<Predicate<String>> tiers = List.of(
                word -> word.length() > 1
                        && Spellings.role(word).filter(Role::isState).isPresent(),
                word -> word.matches("[puvPUVTEe]"),
                word -> word.matches("[xyz]"));
        for (Predicate<String> tier : tiers) {
            List<String> found = words.stream().filter(tier).toList();
            if (!found.isEmpty()) {
                return found.size() == 1 ? Optional.of(withDirection(found.get(0), words)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Tells sod_vel_y from sod_vel_x, and rho_u from rho. */
    private static String withDirection(String word, List<String> words) {
        int next = words.indexOf(word) + 1;
        String longer = next < words.size() ? word + "_" + words.get(next) : word;
        return Spellings.role(longer).filter(Role::isState).isPresent() ? longer : word;
    }

    /**
     * The last words of the name, if they come to just so many columns. OpenFOAM names a sampled set so, as in
     * line_T_p_U.xy, where U has three.
     */
    private static Optional<List<String>> listed(String stem, int count, boolean anyWords) {
        List<String> words = List.of(stem.replace("p_rgh", "prgh").split("_", -1));
        for (int perVector : new int[] {3, 1}) {
            List<String> names = new ArrayList<>();
            int word = words.size();
            while (names.size() < count && word > (anyWords ? 1 : 0)) {
                String name = words.get(--word);
                boolean isVector = perVector == 3 && (name.equals("U") || name.equals("rhoU"));
                names.addAll(0, isVector ? List.of(name + "_0", name + "_1", name + "_2") : List.of(name));
            }
            long known = names.stream()
                    .filter(name -> Spellings.role(name).filter(Role::isState).isPresent())
                    .count();
            // For one column, the name's last word need not be the one that counts, unless OpenFOAM wrote it.
            if (names.size() == count && (anyWords ? known > 0 : known == count && count > 1)) {
                return Optional.of(names);
            }
        }
        return Optional.empty();
    }

    private static List<String> after(List<String> first, List<String> rest) {
        return Stream.concat(first.stream(), rest.stream()).toList();
    }

    private static String stem(Path file) {
        return Source.unpackedName(file).replaceFirst("\\.[A-Za-z]\\w*$", "");
    }

    /** OpenFOAM puts sampled sets in postProcessing/NAME/TIME. Elsewhere a folder's number may mean anything. */
    public static OptionalDouble time(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        int depth = whole.getNameCount();
        boolean isSampled = depth >= 4 && whole.getName(depth - 4).toString().equals("postProcessing");
        return isSampled ? Decimals.value(whole.getName(depth - 2).toString()) : OptionalDouble.empty();
    }
}

package drvverify.formats;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.array.NpyReader;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Source;
import drvverify.formats.line.Blocks;
import drvverify.formats.line.History;
import drvverify.formats.line.LineOfCells;
import drvverify.formats.line.ReadSnapshot;
import drvverify.formats.line.Siblings;
import drvverify.formats.table.ClawpackReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Turns files into snapshots. Each is read in its {@link Formats format} and cut down to one time by {@link History};
 * {@link Siblings} joins files that share their positions, {@link Blocks} those that share a domain, and {@link LineOfCells}
 * makes one line of cells of them.
 */
@API(status = INTERNAL)
public final class Snapshots {
    public static final int MAX_ROWS = FileLimits.LINE_ROWS;

    private Snapshots() {}

    public static List<ReadSnapshot> read(List<Path> given, Hints stated) {
        List<Path> files = withoutCompanions(given);
        boolean areArrays = files.size() > 1
                && files.stream().allMatch(file -> Source.unpackedName(file).endsWith(".npy"));
        Optional<List<Piece>> together = areArrays ? NpyReader.together(files, stated) : Optional.empty();
        List<List<Piece>> read = together.map(List::of)
                .orElseGet(() -> files.stream()
                        .map(file -> Source.read(file, source -> pieces(source, stated)))
                        .toList());
        return Blocks.snapshots(Siblings.joined(read)).stream()
                .map(blocks -> LineOfCells.of(blocks, stated))
                .toList();
    }

    /** The files, and those beside them that reading them would open too. */
    public static List<Path> withCompanions(List<Path> files) {
        return files.stream()
                .flatMap(file -> Stream.of(file, ClawpackReader.timeFile(file)))
                .toList();
    }

    private static List<Piece> pieces(Source source, Hints stated) throws IOException {
        List<Piece> pieces = Formats.of(source).read(source, stated);
        if (!source.isPacked) {
            LastNumber.requireWhole(source.path);
        }
        return History.atOneTime(pieces, stated);
    }

    /** A pattern such as fort.* takes in Clawpack's time files too. */
    private static List<Path> withoutCompanions(List<Path> files) {
        Set<Path> companions = new HashSet<>();
        for (Path file : files) {
            if (!ClawpackReader.timeFile(file).equals(file)) {
                companions.add(ClawpackReader.timeFile(file));
            }
        }
        return files.stream().filter(file -> !companions.contains(file)).toList();
    }
}

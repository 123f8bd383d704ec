package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.Piece;
import drvverify.formats.data.Range;
import drvverify.formats.data.Role;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Tells the blocks of one snapshot from separate snapshots. */
@API(status = INTERNAL)
public final class Blocks {
    /** Blocks overlap by their ghost zones at most. */
    private static final double WIDEST_OVERLAP = 0.45;

    /** What a file covers. */
    private record Cover(Map<Role, Range> ranges, int rows) {
        static Cover of(List<Piece> file) {
            Map<Role, Range> ranges = new EnumMap<>(Role.class);
            for (Piece piece : file) {
                Role.POSITIONS.stream()
                        .filter(piece::has)
                        .forEach(role -> ranges.merge(role, piece.get(role).range(), Range::union));
            }
            // Every block's own arc length starts from 0.
            if (ranges.size() > 1) {
                ranges.remove(Role.DISTANCE);
            }
            return new Cover(ranges, file.stream().mapToInt(Piece::rows).sum());
        }

        boolean isBeside(Cover other) {
            long directions =
                    ranges.values().stream().filter(range -> range.length() > 0).count();
            return ranges.entrySet().stream().anyMatch(entry -> {
                Range range = entry.getValue();
                Range otherRange = other.ranges.getOrDefault(entry.getKey(), range);
                double shorter = Math.min(range.length(), otherRange.length());
                double cell = Math.max(range.length() / rows, otherRange.length() / other.rows);
                double ghosts = directions > 1 ? shorter : (2 * Seams.MOST_GHOSTS + 1) * cell;
                return shorter > 0 && range.overlap(otherRange) < Math.min(WIDEST_OVERLAP * shorter, ghosts);
            });
        }
    }

    private Blocks() {}

    /** Files that lie side by side are one snapshot, and so are files whose names differ only in Athena++'s ".blockN". */
    public static List<List<Piece>> snapshots(List<List<Piece>> files) {
        if (files.size() == 1) {
            return files;
        }
        List<Cover> boxes = files.stream().map(Cover::of).toList();
        boolean sideBySide = IntStream.range(0, boxes.size())
                .allMatch(i -> boxes.subList(0, i).stream().allMatch(boxes.get(i)::isBeside));
        Map<String, List<Piece>> groups = new LinkedHashMap<>();
        for (List<Piece> file : files) {
            String key = sideBySide ? "" : file.get(0).file().replaceFirst("\\.block\\d+(?=\\.[^/\\\\]*$)", "");
            groups.computeIfAbsent(key, any -> new ArrayList<>()).addAll(file);
        }
        return List.copyOf(groups.values());
    }
}

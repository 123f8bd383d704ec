package drvverify.steps.runner;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Tells whether files have changed, without reading them. An editor that saves by renaming changes a file's key. */
final class Stamps {
    private Stamps() {}

    /** For each file at or under the path whose name matches; none if there is nothing there. */
    static Map<Path, String> under(Path path, String names) {
        Map<Path, String> stamps = new TreeMap<>();
        try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : files.filter(file -> file.equals(path)
                            || String.valueOf(file.getFileName()).matches(names))
                    .toList()) {
                BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
                if (about.isRegularFile()) {
                    stamps.put(file, about.lastModifiedTime() + " " + about.size() + " " + about.fileKey());
                }
            }
        } catch (IOException | UncheckedIOException missingOrMidSave) {
            // The run that follows says what is wrong, if it still is.
            return Map.of();
        }
        return stamps;
    }
}

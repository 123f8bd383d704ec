package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.io.Names;
import drvverify.io.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds the feature files of a folder. */
@API(status = INTERNAL)
public final class FeatureFolder {
    private FeatureFolder() {}

    /** In order, from every depth. A file whose name nearly ends in ".feature" is refused, not passed over. */
    public static List<Path> featuresUnder(Path folder) {
        List<Path> files = filesUnder(folder);
        files.stream().filter(FeatureFolder::isMisnamed).findFirst().ifPresent(file -> {
            throw new BadInputException(file + " would not run, since its name does not end in .feature; rename it, or"
                    + " end its name in .off");
        });
        List<Path> features = files.stream()
                .filter(file -> name(file).matches("(?i).*\\.feature"))
                .toList();
        if (features.isEmpty()) {
            throw new BadInputException("there is no .feature file in " + folder);
        }
        return features;
    }

    /** Names that begin with a dot are the lock and resource files of editors. */
    private static List<Path> filesUnder(Path folder) {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> !name(file).startsWith(".") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw TextFile.cannot("read", folder, e);
        } catch (UncheckedIOException e) {
            throw TextFile.cannot("read", folder, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Notepad adds ".txt" unasked. */
    private static boolean isMisnamed(Path file) {
        String ending = name(file).replaceFirst("^.*\\.", "");
        return name(file).matches("(?i).*\\.feature\\.txt")
                || (name(file).matches(".+\\.\\p{Alpha}+")
                        && !ending.equalsIgnoreCase("feature")
                        && Names.distance(ending, "feature") <= 2);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}

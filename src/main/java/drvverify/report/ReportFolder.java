package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.io.AtomicFile;
import drvverify.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Tells the files of a report from a user's own, which are never replaced or removed. */
@API(status = INTERNAL)
public final class ReportFolder {
    public static final String PAGE = "index.html";
    public static final String REVIEW = "review.html";
    public static final String JUNIT = "junit.xml";
    static final String JSON = "verdicts.json";
    public static final String RESULTS = "allure-results";

    /** Begins the name of every result and attachment, since other suites may add theirs to the folder. */
    public static final String RESULT_PREFIX = "drv-verify-";

    private record Part(String name, Predicate<Path> isOurs) {}

    private static final Part ENVIRONMENT =
            new Part(RESULTS + "/environment.properties", AtomicFile.markedBy("drv-verify"));

    /** The page of release 1.0.0 names no generator, and is known by its policy and title. */
    private static final List<Part> PARTS = List.of(
            new Part(
                    PAGE,
                    AtomicFile.markedBy("<meta name=\"generator\" content=\"drv-verify"
                            + "|(?s)content=\"default-src data: blob: .*<title>drv-verify</title>")),
            new Part(
                    JSON,
                    AtomicFile.markedBy("(?s)\\A\\{\\s*\"formatVersion\" : \\d+,.*\"(claims|statements)\" : \\[")),
            new Part(JUNIT, AtomicFile.markedBy("<testsuites[^>]* name=\"drv-verify\"")),
            // Allure fixes these two names, and the first has no room for a mark.
            new Part(
                    RESULTS + "/categories.json",
                    file -> ENVIRONMENT.isOurs.test(file.resolveSibling("environment.properties"))),
            ENVIRONMENT);

    private ReportFolder() {}

    /**
     * Changes nothing.
     *
     * @throws BadInputException if a report cannot be written there, or would replace a file that is not ours
     */
    public static void requireWritable(Path folder) {
        PARTS.forEach(part -> AtomicFile.requireReplaceable(folder.resolve(part.name), part.isOurs));
    }

    /** Whether a file of the user's has the review's name. It is left alone and stops nothing, as in releases with no review. */
    public static boolean isForeignReview(Path review) {
        return AtomicFile.isForeign(review, AtomicFile.markedBy("<meta name=\"generator\" content=\"drv-verify"));
    }

    /** As {@link #requireWritable}; then removes the last report, which must not pass for that of a run that fails. */
    public static void clear(Path folder) {
        requireWritable(folder);
        try {
            for (Path file : results(folder.resolve(RESULTS))) {
                Files.delete(file);
            }
            if (!isForeignReview(folder.resolve(REVIEW))) {
                AtomicFile.remove(folder.resolve(REVIEW));
            }
            for (Part part : PARTS) {
                AtomicFile.remove(folder.resolve(part.name));
            }
        } catch (IOException e) {
            throw TextFile.cannot("clear", folder, e);
        }
    }

    private static List<Path> results(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).startsWith(RESULT_PREFIX))
                    .filter(Files::isRegularFile)
                    .toList();
        }
    }
}

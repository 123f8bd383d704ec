package drvverify.steps;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.TextFile;
import drvverify.steps.runner.FeatureFile;
import drvverify.steps.runner.FeatureFolder;
import drvverify.steps.runner.Workspace;
import io.cucumber.java.Before;
import io.cucumber.java.Scenario;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apiguardian.api.API;

/**
 * Under a Cucumber runner other than {@link ClaimRunner}, fails every scenario while a feature file has a slip. The
 * whole folder is read, since a file that has lost all its scenarios runs no hook of its own.
 */
@API(status = INTERNAL)
public final class FeatureGuard {
    private static final Set<Path> SOUND = ConcurrentHashMap.newKeySet();

    @Before(order = 0)
    public void requireNoSlip(Scenario scenario) {
        if (Workspace.OF_THREAD.get() == null) {
            folderOf(scenario.getUri())
                    .filter(folder -> !SOUND.contains(folder))
                    .ifPresent(folder -> {
                        FeatureFolder.featuresUnder(folder).forEach(FeatureGuard::requireNoSlip);
                        SOUND.add(folder);
                    });
        }
    }

    /** Reads the file as the other runner does: in UTF-8, and with nothing mended. */
    private static void requireNoSlip(Path file) {
        try {
            FeatureFile.parse(
                    file.toString(),
                    new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replaceFirst("^\ufeff", ""),
                    Path.of(""),
                    StepPatterns.GLUE);
        } catch (IOException e) {
            throw TextFile.cannot("read", file, e);
        }
    }

    /** On the class path, the top package; empty for features in a jar, which nobody is editing. */
    private static Optional<Path> folderOf(URI feature) {
        if ("file".equals(feature.getScheme())) {
            return Optional.ofNullable(
                    (feature.isOpaque() ? Path.of(feature.getSchemeSpecificPart()) : Path.of(feature))
                            .toAbsolutePath()
                            .getParent());
        }
        String name = feature.getSchemeSpecificPart().replaceFirst("^/", "");
        URL resource = Thread.currentThread().getContextClassLoader().getResource(name);
        if (resource == null || !resource.getProtocol().equals("file")) {
            return Optional.empty();
        }
        try {
            long depth = Math.max(1, name.chars().filter(c -> c == '/').count());
            return Optional.of(Path.of(resource.toURI().resolve("./" + "../".repeat((int) depth - 1))));
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot find " + feature, e);
        }
    }
}

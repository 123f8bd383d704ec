package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The paper's features and expected values, as they are packed into the jar. */
public final class Bundled {
    private static final String ROOT = "/drvverify/bundled/";
    private static final String PROBLEMS = ROOT + "expected/" + Problems.FILE;

    private static @Nullable Path root;

    private Bundled() {}

    /** "features" or "expected". */
    public static synchronized Path folder(String name) {
        if (root == null) {
            root = open();
        }
        return root.resolve(name);
    }

    /** A jar is mounted privately, and for good: Cucumber mounts it too, under its public name. */
    private static Path open() {
        try {
            URL anchor = find(PROBLEMS);
            return anchor.openConnection() instanceof JarURLConnection jar
                    ? FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))
                            .getPath(ROOT)
                    : Path.of(anchor.toURI().resolve(".."));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the bundled claims cannot be opened", e);
        }
    }

    /** Without mounting the jar, which would double the start-up time of a command. */
    static String problems() {
        return text(PROBLEMS);
    }

    static String standardProblems() {
        return text("/drvverify/io/" + Problems.STANDARD);
    }

    /** A file of the folder that {@code init} makes. */
    @API(status = INTERNAL)
    public static String starter(String name) {
        return text("/drvverify/starter/" + name);
    }

    /** A program that reads and writes the files of an audit, by the ending of its name. */
    @API(status = INTERNAL)
    public static String adapter(String ending) {
        return text("/drvverify/audit/external/solver." + ending);
    }

    private static URL find(String resource) {
        URL found = Bundled.class.getResource(resource);
        if (found == null) {
            throw new BadInputException(
                    resource.replace(ROOT, "") + " was missing when drv-verify was built; restore it");
        }
        return found;
    }

    private static String text(String resource) {
        try (InputStream in = find(resource).openStream()) {
            return TextFile.read(Path.of(resource.substring(resource.lastIndexOf('/') + 1)), in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

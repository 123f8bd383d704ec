package drvverify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What a release shipped and wrote, frozen among the test resources. Those files are never edited. */
public enum Release {
    V1_0_0("1.0.0"),
    V1_1_0("1.1.0");

    private final String version;

    Release(String version) {
        this.version = version;
    }

    /** Holds its features and tables, and in {@code written} its output for each line of commands.txt. */
    public Path folder() {
        return Path.of("src/test/resources/drvverify/release-" + version).toAbsolutePath();
    }

    /** As {@link PublicSignatures} lists them. */
    List<String> signatures() throws IOException {
        return Files.readAllLines(folder().resolve("signatures.txt"));
    }

    @Override
    public String toString() {
        return version;
    }
}

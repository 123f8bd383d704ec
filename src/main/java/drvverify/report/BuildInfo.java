package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.Json;
import drvverify.scheme.FiniteVolumeSolver;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Which build this is, and what it runs on. */
public final class BuildInfo {
    private BuildInfo() {}

    /** As "1.0.0 (commit abc...)". */
    public static String version() {
        Properties build = load();
        return build.getProperty("version") + " (commit " + commit(build) + ")";
    }

    static Json environment() {
        Json json = new Json();
        facts().forEach(json::put);
        return json;
    }

    @API(status = INTERNAL)
    public static Map<String, String> facts() {
        Properties build = load();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("version", build.getProperty("version"));
        facts.put("commit", commit(build));
        facts.put("java", System.getProperty("java.version") + " (" + System.getProperty("java.vendor") + ")");
        facts.put(
                "machine",
                System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", " + processor()
                        + Runtime.getRuntime().availableProcessors() + " cores");
        facts.put("solver", FiniteVolumeSolver.fastest().path() + " path");
        return facts;
    }

    private static String commit(Properties build) {
        return build.getProperty("commit")
                + (Boolean.parseBoolean(build.getProperty("dirty")) ? " with local changes" : "");
    }

    private static String processor() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .findFirst()
                    .map(line -> line.replaceFirst(".*?:\\s*", "") + ", ")
                    .orElse("");
        } catch (IOException notLinux) {
            return "";
        }
    }

    private static Properties load() {
        Properties build = new Properties();
        try {
            build.load(new StringReader(resource("build.properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return build;
    }

    @API(status = INTERNAL)
    public static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(BuildInfo.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package drvverify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Fixtures;
import drvverify.Processes;
import drvverify.io.AtomicFile;
import drvverify.report.BuildInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built jar and archive, in a JVM of their own and away from the project. */
class DistributionIT {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final String VERSION = BuildInfo.version().split(" ", 2)[0];

    @TempDir
    Path folder;

    @Test
    @EnabledOnOs(OS.LINUX)
    void theJarRunsThePapersClaimsOnAMachineWithNoFonts() throws Exception {
        Path noFonts = Fixtures.write(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        Processes.Result result = Processes.run(
                folder,
                Map.of("FONTCONFIG_FILE", noFonts.toString()),
                List.of(
                        Processes.JAVA,
                        "-Duser.home=" + folder,
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        TARGET.resolve("drv-verify.jar").toString(),
                        "verify",
                        "--tags",
                        "@figure-2"));
        assertThat(result.exit()).as(result.err()).isZero();
        assertThat(result.out()).contains("The paper's claims: 2 confirmed, 0 discrepancies, 0 failed");
        assertThat(folder.resolve("target/claims/review.html")).content().contains("<svg", "Sod: density on 600 cells");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void theLauncherTakesTheVectorPathThroughALinkToAFolderWithSpaces() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("drv"), unpack().resolve("bin/drv-verify"));
        assertThat(launch(link, Map.of(), "drv run --problem sod --cells 20").out())
                .contains("on the vector path");
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS"})
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void theLauncherGivesWayToTheUsersCollector(String variable) throws Exception {
        Processes.Result result =
                launch(unpack().resolve("bin/drv-verify"), Map.of(variable, "-XX:+UseG1GC -Xlog:gc"), "drv --version");
        assertThat(result.out()).contains("Using G1", "drv-verify " + VERSION);
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void theLauncherMakesAClassArchiveOnceAndRunsWithoutADamagedOne() throws Exception {
        // Java 17 archives no class of a jar whose path has a space.
        Path launcher = Files.move(unpack(), folder.resolve("home")).resolve("bin/drv-verify");
        String verify = "drv verify --tags @figure-2";
        assertThat(launch(launcher, Map.of(), verify).err()).contains("preparing a quicker start");
        Processes.Result second =
                launch(launcher, Map.of("JAVA_OPTS", "-Xlog:class+load"), verify + " | grep 'drvverify.cli.Main '");
        assertThat(second.err()).doesNotContain("preparing");
        assertThat(second.out()).contains("shared objects file");
        Processes.Result damaged = launch(
                launcher,
                Map.of(),
                "for f in home/lib/*.jsa; do head -c 99999 \"$f\" > part; mv -f part \"$f\"; done; " + verify
                        + " --json");
        assertThat(damaged.exit()).as(damaged.err()).isZero();
        assertThat(damaged.out()).startsWith("{");
    }

    /** The shell spells the name, since this JVM may itself be unable to. */
    @ParameterizedTest
    @ValueSource(strings = {"C", "xx_XX.UTF-8"})
    @EnabledOnOs(OS.LINUX)
    void theLauncherOpensAnyFileNameInALocaleWithoutUtf8(String locale) throws Exception {
        Processes.Result result = launch(
                unpack().resolve("bin/drv-verify"),
                Map.of("LANG", locale, "LC_ALL", "", "LC_CTYPE", ""),
                "name=$(printf 'd\\303\\251.csv'); drv exact --problem sod --out $name && cat $name && rm $name");
        assertThat(result.out()).as(result.err()).contains("x,rho,u,p,e");
    }

    @Test
    void theArchiveNamesTheLicenceOfEachLibrary() throws IOException {
        Path home = unpack();
        assertThat(home.resolve("THIRD-PARTY.txt"))
                .content()
                .contains("io.cucumber:gherkin:")
                .doesNotContain("junit-jupiter", "Unknown", "LGPL");
        assertThat(home.resolve("licenses/Apache-2.0.txt")).isNotEmptyFile();
    }

    private Path unpack() throws IOException {
        Path tools = folder.resolve("my tools");
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(TARGET.resolve("drv-verify-" + VERSION + ".zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory()) {
                    AtomicFile.write(tools.resolve(entry.getName()), zip::transferTo);
                }
            }
        }
        return tools.resolve("drv-verify-" + VERSION);
    }

    /** Runs a line of shell in which "drv" is the launcher. */
    private Processes.Result launch(Path launcher, Map<String, String> variables, String line) throws Exception {
        Map<String, String> environment = new HashMap<>(variables);
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("LAUNCHER", launcher.toString());
        return Processes.run(folder, environment, List.of("sh", "-c", "drv() { sh \"$LAUNCHER\" \"$@\"; }; " + line));
    }
}

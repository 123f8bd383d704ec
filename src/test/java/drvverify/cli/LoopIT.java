package drvverify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import drvverify.Fixtures;
import drvverify.Processes;
import drvverify.gas.IdealGas;
import drvverify.io.ProfileCsv;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From {@code init} to a report that follows each save. */
class LoopIT {
    @TempDir
    Path folder;

    private final BlockingQueue<String> rounds = new LinkedBlockingQueue<>();

    @BeforeEach
    void init() {
        assertThat(Commands.run("init {} --title {} --author Noether", folder, "On \\gamma <1")
                        .exit())
                .isZero();
    }

    @Test
    void theStarterPassesUnderItsOwnTitle() throws IOException {
        Processes.Result result =
                Commands.run("verify {} --json --out {}", folder.resolve("features"), folder.resolve("out"));
        assertThat(result.exit()).isZero();
        assertThat(result.json().get("statements"))
                .extracting((JsonNode statement) -> statement.get("status").asText())
                .containsExactly("holds", "holds", "holds");
        assertThat(Files.readString(folder.resolve("out/index.html"))
                        .lines()
                        .filter(line -> line.contains("<title>"))
                        .findFirst()
                        .orElseThrow())
                .contains("Noether: On \\gamma &lt;1");
    }

    @Test
    void anotherPapersFolderDoesNotSeeOurTables() throws IOException {
        edit("features/claims.feature", "Table 1", "Table 3");
        Processes.Result result =
                Commands.run("verify {} --out {}", folder.resolve("features/claims.feature:16"), folder.resolve("out"));
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains("unknown table \"Table 3\"");
    }

    @Test
    void initReplacesNothingAndThenWritesNothing() throws IOException {
        Files.delete(folder.resolve("paper.properties"));
        Path feature = Fixtures.write(folder.resolve("features/claims.feature"), "mine");
        Processes.Result result = Commands.run("init {}", folder);
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains(feature + " exists already");
        assertThat(feature).hasContent("mine");
        assertThat(folder.resolve("paper.properties")).doesNotExist();
    }

    @Test
    void eachSaveRunsWhatItAffects() throws Exception {
        Thread watch = watch();
        try {
            expect("ran 5 of 5", 0);
            edit("expected/table-1.csv", "0.4663", "0.4763");
            expect("ran 1 of 5", 1);
            edit("features/claims.feature", "@paper", "# moved\n@paper");
            expect("ran 1 of 5", 1);
            edit("expected/table-1.csv", "0.4763", "0.4663");
            expect("ran 1 of 5", 0);
            edit("features/claims.feature", "Then the pattern", "then the pattern");
            expect("stopped", 1);
            edit("features/claims.feature", "then the pattern", "Then the pattern");
            expect("ran 0 of 5", 0);
            edit("expected/problems.csv", "0.75", "0.5");
            expect("ran 5 of 5", 2);
            Path added = Fixtures.write(
                    folder.resolve("features/more/new.feature"),
                    "Feature: F\nScenario: S\nGiven the snapshot \"../../sod.csv\"\nAnd the Sod problem\nThen the check verdict is consistent\n");
            expect("ran 1 of 6", 3);
            ProfileCsv.write(folder.resolve("sod.csv"), Fixtures.baseline("sod", 100), IdealGas.AIR);
            expect("ran 1 of 6", 2);
            Files.delete(added);
            expect("ran 0 of 5", 2);
        } finally {
            watch.interrupt();
            watch.join();
        }
    }

    private Thread watch() {
        Writer remarks = new StringWriter() {
            @Override
            public void flush() {
                toString().lines().filter(line -> line.contains("watching")).forEach(rounds::add);
                getBuffer().setLength(0);
            }
        };
        Thread watch = new Thread(() -> Main.run(
                new PrintWriter(Writer.nullWriter()),
                new PrintWriter(remarks),
                "verify",
                folder.resolve("features").toString(),
                "--watch",
                "--out",
                folder.resolve("out").toString()));
        watch.start();
        return watch;
    }

    /** By renaming a new file over the old, as many editors do. */
    private void edit(String name, String from, String to) throws IOException {
        Fixtures.write(
                folder.resolve(name), Files.readString(folder.resolve(name)).replace(from, to));
    }

    private void expect(String round, int failures) throws InterruptedException {
        assertThat(rounds.poll(2, TimeUnit.MINUTES)).startsWith(round);
        assertThat(folder.resolve("out/junit.xml"))
                .content()
                .containsPattern("<testsuites[^>]* failures=\"" + failures + "\"");
    }
}

package drvverify.audit.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import drvverify.Fixtures;
import drvverify.Processes;
import drvverify.gas.BadInputException;
import drvverify.gas.IdealGas;
import drvverify.gas.Simulation;
import drvverify.io.SolverOutput;
import drvverify.io.TextFile;
import drvverify.scheme.BreakdownException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shell scripts stand in for solvers. One that copies its input to its output has "solved" the problem. */
class ProgramIT {
    private static final Simulation SOD = Simulation.of(Fixtures.tube("sod", 16));
    private static final String COPY = "cp \"$1\" \"$2\"";

    @TempDir
    Path folder;

    /** The script has the input as $1, the output as $2 and this test's folder as $3. */
    private List<String> script(String text, String... more) {
        return Stream.concat(
                        Stream.of("sh", "-c", text, "sh", "{input}", "{output}", folder.toString()), Stream.of(more))
                .toList();
    }

    private static SolverCommand command(
            List<String> words, @Nullable Path template, @Nullable String glob, double timeout) {
        return new SolverCommand(
                words,
                Stream.ofNullable(template).toList(),
                List.of(),
                Optional.ofNullable(glob),
                timeout,
                SolverCommand.ALL_BOUNDARIES,
                SolverCommand.boundaryNames(List.of("transmissive=outflow")),
                List.of(),
                Optional.empty());
    }

    private static SolverOutput solve(SolverCommand command) {
        try (Program program = new Program(command)) {
            return program.solve(SOD);
        }
    }

    private String said(String file) {
        return TextFile.read(folder.resolve(file)).strip();
    }

    @Test
    void eachArgumentStaysOneAndNoShellReadsIt() {
        solve(SolverCommand.of(script(
                "printf '[%s]' \"$4\" \"$5\" \"$6\" > \"$3/args\"; " + COPY,
                "a b; $(touch x) `y` *",
                "",
                "{gamma} {cells}")));
        assertThat(said("args")).isEqualTo("[a b; $(touch x) `y` *][][1.4 16]");
    }

    @Test
    void eachRunHasAFolderThatGoesAfterwards() {
        try (Program program = new Program(SolverCommand.of(script("pwd >> \"$3/folders\"; " + COPY)))) {
            program.solve(SOD);
            program.solve(SOD);
        }
        List<Path> folders = said("folders").lines().map(Path::of).toList();
        assertThat(folders).hasSize(2).doesNotHaveDuplicates();
        assertThat(folders.get(0).getParent()).doesNotExist();
    }

    @Test
    void relativePathsWorkAndWordsThatHappenToNameFilesStay() {
        String text =
                "test -f \"$4\" && test -f \"${5#*=}\" && test -d \"$6/main\" && echo \"$6 $7\" > \"$3/words\" && "
                        + COPY;
        solve(SolverCommand.of(script(text, "src/test/c/outside/main.c", "--table=pom.xml", "src", ".")));
        assertThat(said("words")).isEqualTo("src .");
        assertThat(Path.of("src/main")).isNotEmptyDirectory();
    }

    @Test
    void aTemplateIsFilledInUnderItsOwnName() {
        Path template = Fixtures.write(folder.resolve("deck/sod.in"), "bc = {boundary}\np = {p_right} # \u00b0\n");
        solve(command(script("cat sod.in \"$4\" > \"$3/seen\"; " + COPY, template.toString()), template, null, 60));
        assertThat(said("seen"))
                .isEqualTo("bc = outflow\np = 0.1 # \u00b0\n".repeat(2).strip());
        assertThat(said("deck/sod.in")).contains("{boundary}");
    }

    @Test
    void ofSeveralDumpsTheLastIsTaken() {
        String dumps = "sed 's/,0.125,/,0.25,/' \"$1\" > out/d9.tab; cp \"$1\" out/d10.tab; cp out/d9.tab out/d0.tab";
        assertThat(solve(command(script(dumps), null, "out/*.tab", 60))
                        .state(15, IdealGas.AIR)
                        .density())
                .isEqualTo(0.125);
        String timed = "(echo '# time=0.15'; cat \"$1\") > a.tab; (echo '# time=0.1'; cat \"$1\") > b.tab";
        assertThat(solve(command(script(timed), null, "*.tab", 60)).time()).hasValue(0.15);
    }

    @Test
    void aResultMayBePrintedAndStandardInputIsClosed() {
        assertThat(solve(command(script("cat; echo chatter >&2; cat \"$1\""), null, "-", 60))
                        .mesh()
                        .cells())
                .isEqualTo(16);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exit 7                              | crashed with exit code 7
            touch other.dat                     | there is no file output.csv, but there are [other.dat]
            sed '5s/,1.0$/,NaN/' "$1" > "$2"    | NaN
            sed '5s/,1.0$/,-0.5/' "$1" > "$2"   | -0.5
            """)
    void aFailureShowsTheLastLinesAndKeepsItsFolder(String ending, String finding) {
        String message;
        try (Program program = new Program(
                SolverCommand.of(script("pwd > \"$3/folder\"; seq 200000; echo last words >&2; " + ending)))) {
            message = catchThrowableOfType(BreakdownException.class, () -> program.solve(SOD))
                    .getMessage();
            program.keepFoldersIn(message);
        }
        Path kept = Path.of(said("folder"));
        assertThat(message)
                .containsIgnoringCase(finding)
                .contains("| 200000\n  | last words", "cd " + kept)
                .hasSizeLessThan(1000);
        assertThat(kept.resolve("input.csv")).exists();
        RunFolders.delete(kept.getParent());
    }

    @Test
    void aHangIsEndedWithItsChildrenAndOrphans() {
        String hangs =
                "trap '' TERM; sleep 300 & echo $! > \"$3/pids\"; (sleep 300 & echo $! >> \"$3/pids\"); echo $$ >> \"$3/pids\"; yes";
        assertThatThrownBy(() -> solve(command(script(hangs), null, null, 1)))
                .hasMessageContaining("time-out of 1 s")
                .message()
                .hasSizeLessThan(1000);
        assertEnded(3);
    }

    @Test
    void everythingIsEndedWhenJavaIsTold() throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of(
                Processes.JAVA,
                "-cp",
                System.getProperty("java.class.path"),
                "drvverify.cli.Main",
                "audit",
                "--out",
                folder.resolve("out").toString(),
                "--"));
        line.addAll(script(
                "pwd > \"$3/folder\"; sleep 300 & printf '%s\\n' $! $$ > \"$3/p\"; mv \"$3/p\" \"$3/pids\"; wait"));
        Process audit = new ProcessBuilder(line)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        while (!Files.exists(folder.resolve("pids")) && audit.isAlive()) {
            Thread.sleep(20);
        }
        // A build that runs in the background ignores SIGINT; Java takes SIGTERM by the same path.
        audit.destroy();
        audit.waitFor();
        assertEnded(2);
        assertThat(Path.of(said("folder")).getParent()).doesNotExist();
        assertThat(folder.resolve("out/index.html")).doesNotExist();
    }

    /** A process that nobody has reaped is still listed, but has no command. */
    private void assertEnded(int count) {
        List<Long> pids = said("pids").lines().map(Long::valueOf).toList();
        assertThat(pids).hasSize(count);
        Supplier<List<Long>> alive = () -> pids.stream()
                .filter(pid -> ProcessHandle.of(pid)
                        .flatMap(process -> process.info().command())
                        .isPresent())
                .toList();
        for (int tries = 0; tries < 200 && !alive.get().isEmpty(); tries++) {
            LockSupport.parkNanos(25_000_000);
        }
        assertThat(alive.get()).isEmpty();
    }

    @Test
    void aCommandThatCannotStartIsBadInput() {
        assertThatThrownBy(() -> solve(SolverCommand.of(List.of("./no-such-solver", "{output}"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no such program");
        assertThatThrownBy(() -> solve(SolverCommand.of(List.of("./pom.xml", "{output}"))))
                .hasMessageContaining("chmod +x");
        assertThatThrownBy(() -> solve(SolverCommand.of(List.of("sh")))).hasMessageContaining("put {output}");
        assertThatThrownBy(() -> command(List.of("sh"), null, "../*.tab", 1)).hasMessageContaining("inside the folder");
    }

    @Test
    void aChildThatOutlivesACleanExitIsEnded() throws IOException, InterruptedException {
        Path pid = folder.resolve("pid");
        solve(command(
                List.of("sh", "-c", "cp {input} {output}; sleep 60 >/dev/null 2>&1 & echo $! > " + pid),
                null,
                null,
                10));
        long child = Long.parseLong(Files.readString(pid).strip());
        // The signal takes a moment, and a process that nobody has waited for is still listed, with no command.
        Supplier<Optional<String>> running =
                () -> ProcessHandle.of(child).flatMap(handle -> handle.info().command());
        for (int tries = 0; tries < 100 && running.get().isPresent(); tries++) {
            Thread.sleep(50);
        }
        assertThat(running.get()).isEmpty();
    }
}

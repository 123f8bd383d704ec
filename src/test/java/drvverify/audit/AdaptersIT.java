package drvverify.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import drvverify.Fixtures;
import drvverify.Processes;
import drvverify.cli.Commands;
import drvverify.io.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each adapter, with its real compiler or interpreter. It advances nothing, so it gets a uniform flow right and a tube wrong. */
class AdaptersIT {
    private static final List<String> ARGUMENTS = List.of("{gamma}", "{time}", "{boundary}", "{input}", "{output}");

    @TempDir
    Path folder;

    private Path printed(String language, String name) {
        return Fixtures.write(
                folder.resolve(name),
                Commands.run("audit --adapter " + language).out());
    }

    private void assertReadsAndWrites(List<String> options, List<String> command) throws IOException {
        List<Object> all = new ArrayList<>(List.of(folder.resolve("out"), "@uniform or @time"));
        all.addAll(options);
        all.add("--");
        all.addAll(command);
        Processes.Result result =
                Commands.run("audit --json --cases 0 --out {} --tags {}" + " {}".repeat(all.size() - 2), all.toArray());
        assertThat(result.json().get("tests"))
                .as(result.err())
                .hasSizeGreaterThan(10)
                .allSatisfy(test -> assertThat(test.get("verdict").asText().equals("passed"))
                        .as("%s", test)
                        .isEqualTo(test.get("name").asText().contains("uniform")))
                .anySatisfy(test -> assertThat(test.get("verdict").asText()).isEqualTo("failed"));
    }

    private static List<String> with(List<String> arguments, String... program) {
        return Stream.concat(Stream.of(program), arguments.stream()).toList();
    }

    @Test
    void python() throws IOException {
        assertReadsAndWrites(
                List.of(),
                with(
                        ARGUMENTS,
                        "/usr/bin/python3",
                        printed("python", "solver.py").toString()));
    }

    @Test
    void fortran() throws IOException {
        assertReadsAndWrites(
                List.of(
                        "--template",
                        printed("fortran", "solver.f90").toString(),
                        "--build",
                        "gfortran -o solver solver.f90"),
                with(ARGUMENTS, "./solver"));
    }

    @Test
    void cWithItsGammaWrittenIntoTheSource() throws IOException {
        Path source = printed("c", "solver.c");
        Fixtures.write(
                source,
                TextFile.read(source)
                        .replace("atof(argv[1])", "{gamma}")
                        .replace("int n = 0;", "int n = 0, first[] = {n};"));
        assertReadsAndWrites(
                List.of("--template", source.toString(), "--build", "cc -o solver solver.c"),
                List.of("./solver", "_", "{time}", "{boundary}", "{input}", "{output}"));
    }

    @Test
    void aBuildThatFailsShowsWhatTheCompilerSaid() {
        Path source = Fixtures.write(folder.resolve("bad.c"), "int main() { return nothing; }");
        assertThat(Commands.run(
                                "audit --out {} --template {} --build {} -- ./a.out {input} {output}",
                                folder.resolve("out"),
                                source,
                                "cc bad.c")
                        .out())
                .contains("was not built", "nothing");
    }

    /** Octave is too large to install for every build. */
    @Test
    void matlab() throws IOException {
        assumeTrue(Files.exists(Path.of("/usr/bin/octave-cli")));
        printed("matlab", "solver.m");
        assertReadsAndWrites(
                List.of(),
                List.of(
                        "octave-cli",
                        "--eval",
                        "addpath('" + folder + "'); solver({gamma}, {time}, '{boundary}', '{input}', '{output}')"));
    }
}

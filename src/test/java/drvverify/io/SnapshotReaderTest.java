package drvverify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import drvverify.Fixtures;
import drvverify.gas.BadInputException;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.RiemannProblem;
import drvverify.gas.State;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.text.Text;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotReaderTest {
    private static final int CELLS = 12;
    private static final Profile FLOW =
            Profile.of(Mesh.uniform(0, 3, CELLS), i -> new State(1 + 0.5 * i, -1 + 0.25 * i, 20 - 1.5 * i));

    @TempDir
    Path folder;

    /** In a row, x r u p stand for themselves, m for momentum, E for total energy, e for specific and i for volumetric internal energy. */
    private static String rows(String row, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(cell -> {
                    State state = FLOW.state(cell);
                    Map<String, Double> values = Map.of(
                            "x",
                            FLOW.mesh().centre(cell),
                            "r",
                            state.density(),
                            "u",
                            state.velocity(),
                            "p",
                            state.pressure(),
                            "m",
                            IdealGas.AIR.conserved(state).momentum(),
                            "E",
                            IdealGas.AIR.conserved(state).energy(),
                            "e",
                            IdealGas.AIR.internalEnergy(state),
                            "i",
                            state.pressure() / 0.4);
                    return Pattern.compile("[xrupmEei]")
                                    .matcher(row)
                                    .replaceAll(name -> values.get(name.group()).toString())
                            + "\n";
                })
                .collect(Collectors.joining());
    }

    private static String rows(String row) {
        return rows(row, 0, CELLS);
    }

    static Stream<String> layouts() {
        String clean = "x,rho,u,p\n" + rows("x,r,u,p");
        return Stream.of(
                clean,
                "P\tVelocity\tDENSITY\tX\n" + rows("p\tu\tr\tx"),
                "x,density,x-momentum,energy\n" + rows("x,r,m,E"),
                "x [m], Density (kg/m3), u [m/s], Specific internal energy [J/kg]\n" + rows("x, r, u, e"),
                "# x, rho, u, p\n" + rows("  x  r  u  p"),
                "#  Position    Density    Velocity    Pressure   Int. Energy\n" + rows("  x r u p e"),
                "\"density\",\"mach\",\"pressure\",\"vel_x\",\"vel_y\",\"Points:0\",\"Points:1\"\n"
                        + rows("r,9,p,u,0,x,0"),
                "# i x1v dens Etot mom1 mom2 mom3\n" + rows("0003 x r E m 0 0"),
                "# gid i x1v dens velx vely velz eint\n" + rows("00000 0002 x r u 0 0 i"),
                "# 1-d slice in x-direction\n#\n# x density xmom rho_E rho_e Temp\n" + rows(" x r m E i 300")
                        + "#\n# Inputs: density = 1\n",
                "Shock tube: density and pressure;;;\n2026;12;19;\n;;;\nx;rho;u;p\nm;kg/m3;m/s;Pa\n"
                        + rows("x;r;u;p").replace('.', ',') + ";;;\n",
                "x rho u p\n" + rows("x r u p").replace('.', ','),
                "x,rho,u,p\n" + rows("\"x\",\"r\",\"u\",\"p\"").replace('.', ','),
                "x rho u p\n"
                        + rows("x r u p").replaceAll("(\\d)(\\s)", "$1D+00$2").replace('-', '\u2212'),
                "x,rho,u,p\n"
                        + rows("x,r,u,p")
                                .lines()
                                .sorted(Comparator.reverseOrder())
                                .collect(Collectors.joining("\n\n")),
                "x,rho,u,p\n" + rows("x,r,u,p", 0, 5) + "x,rho,u,p\n" + rows("x,r,u,p", 5, CELLS),
                "x,rho,u,p,unused\n" + rows("x,r,u,p,"),
                "x;rho;u;p\n" + rows("x;r;u;p", 0, 4).replace('.', ',')
                        + rows("x;r;u;p", 4, CELLS).replaceAll("(?m)^(\\d\\.\\d+)", "$10"),
                "label,x,rho,u,p,\n" + rows("A,x,r,u,p,"),
                clean.replace("\n", "\r\n"),
                clean.replace("\n", "\r"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyLayoutGivesTheSameFlow(String text) {
        assertIsTheFlow(SnapshotReader.read(file("flow.dat", text)));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void everyEncodingGivesTheSameFlow(String charset, boolean mark) throws IOException {
        String text = (mark ? "\ufeff" : "") + "# Sto\u00dfrohr\nx,rho,u,p\n" + rows("x,r,u,p");
        assertIsTheFlow(
                SnapshotReader.read(Files.writeString(folder.resolve("flow.csv"), text, Charset.forName(charset))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,_,rho,u,p | x 0 r u p",
                "x,rho,mom,E | x r m E",
                "x,rho,u,e | x r u e",
                "x,rho,u,E | x r u E 7",
                "x,rho,u,rho_e | x r u i"
            })
    void statedColumnsReadATableWithNoHeader(String columns, String row) {
        assertIsTheFlow(SnapshotReader.read(List.of(file("data.tab", rows(row))), List.of(columns.split(",")))
                .get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time = 2.5D-01 | 0.25",
                "Time: 0,25 | 0.25",
                "Sod at t = 0.25 s. | 0.25",
                "dt = 0.1 | -1",
                "wall time = 3.5 | -1",
                "Time: 12:30 | -1",
                "time: 2026-12-19 | -1",
                "t = 2 ms | -1"
            })
    void onlyTheSimulationsTimeIsTakenFromAComment(String comment, double time) {
        assertThat(SnapshotReader.read(file("flow.csv", "# " + comment + "\nx,rho,u,p\n" + rows("x,r,u,p")))
                        .time()
                        .orElse(-1))
                .isEqualTo(time);
    }

    @Test
    void aStretchedMeshGetsItsOwnWidths() {
        DoubleUnaryOperator edge = i -> Math.pow(1.03, i);
        Mesh mesh = SnapshotReader.read(file(
                        "stretched.csv",
                        IntStream.range(0, 40)
                                .mapToObj(i -> (edge.applyAsDouble(i) + edge.applyAsDouble(i + 1)) / 2 + ",1,0,1\n")
                                .collect(Collectors.joining("", "x,rho,u,p\n", ""))))
                .mesh();
        assertThat(IntStream.range(0, 40))
                .allSatisfy(
                        i -> assertThat(mesh.width(i)).isCloseTo(0.03 * edge.applyAsDouble(i), withinPercentage(2)));
    }

    @Test
    void saysHowTheColumnsWereRead() {
        assertThat(SnapshotReader.read(file("flow.csv", "x,density,x-momentum,energy\n" + rows("x,r,m,E")))
                        .columnsRead())
                .contains("momentum from \"x-momentum\"", "total energy per volume from \"energy\"");
    }

    @Test
    void athenaBlocksAreOneSnapshotWithTheHeadersTime() {
        List<SolverOutput> outputs = SnapshotReader.read(
                List.of(block(2, 8, 12, "2.5e-01"), block(0, 0, 4, "2.5e-01"), block(1, 4, 8, "2.5e-01")), List.of());
        assertThat(outputs).singleElement().satisfies(SnapshotReaderTest::assertIsTheFlow);
        assertThat(outputs.get(0).time()).hasValue(0.25);
    }

    @Test
    void blocksWithAGapOrOfDifferentTimesAreRefused() {
        assertThatThrownBy(() -> SnapshotReader.read(List.of(block(0, 0, 4, "1"), block(2, 8, 12, "1")), List.of()))
                .hasMessageContaining("is a block missing?");
        assertThatThrownBy(() -> SnapshotReader.read(List.of(block(0, 0, 6, "1"), block(1, 6, 12, "2")), List.of()))
                .hasMessageContaining("their times");
    }

    @Test
    void clawpackHasItsTimeBesideItAndFinerPatchesWin() {
        file("fort.t0003", "    0.20000000E+00    time\n     3                 num_eqn\n");
        SolverOutput single = SnapshotReader.read(file("fort.q0003", patch(1, CELLS, 0, 0.25) + rows("  r m E")));
        assertIsTheFlow(single);
        assertThat(single.time()).hasValue(0.2);

        Mesh refined = SnapshotReader.read(file(
                        "fort.q0004",
                        patch(1, CELLS, 0, 0.25) + rows("r m E") + patch(2, 4, 1, 0.125) + rows("r m E", 0, 4)))
                .mesh();
        assertThat(IntStream.range(2, 10).mapToDouble(refined::width).toArray())
                .containsExactly(0.25, 0.25, 0.125, 0.125, 0.125, 0.125, 0.25, 0.25);
        assertThatThrownBy(
                        () -> SnapshotReader.read(file("fort.q0005", patch(1, CELLS, 0, 0.25) + rows("r m E", 0, 9))))
                .hasMessageContaining("ends after 9 of the patch's 12 rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3.125,1,0        | bad.csv:14: the row has 3 cells where 4 are expected
            3.125,NaN,0,1    | bad.csv:14: density is "NaN"
            3.125,1,#N/A,1   | bad.csv:14: velocity is "#N/A"
            3.125,1,,1       | bad.csv:14: velocity is ""
            3.125,-0.2,0,1   | bad.csv:14: density must not be negative, but is -0.2
            3.125,1,0,-1e-9  | bad.csv:14: pressure must not be negative
            0.125,1,0,1      | bad.csv:14: x = 0.125 repeats line 2
            3.125,1,0,"1,000"| bad.csv:14: "1,000" is ambiguous
            #DIV/0!,1,0,1    | bad.csv:14: x is "#DIV/0!"
            3.125,1,0,       | bad.csv:14: pressure is ""
            """)
    void aBadRowIsRefusedWithItsLineAndCause(String row, String message) {
        assertThatThrownBy(() -> SnapshotReader.read(file("bad.csv", "x,rho,u,p\n" + rows("x,r,u,p") + row)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x,rho,u,p\n", "# x rho u p\n"})
    void aTruncatedFirstRowIsNotTakenForATitle(String header) {
        assertThatThrownBy(() -> SnapshotReader.read(file("bad.csv", header + "-0.125,1\n" + rows("x,r,u,p"))))
                .hasMessageContaining("bad.csv:2:");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,rho,u,energy | specific or total",
                "x,rho,u,eint | per mass or per volume",
                "x,rho,q2,p | known as velocity",
                "'' | no header",
                "x,rho,rho,p | both named"
            })
    void anAmbiguousHeaderAsksForColumns(String header, String message) {
        assertThatThrownBy(() -> SnapshotReader.read(file("vague.csv", header + "\n" + rows("x,r,u,p"))))
                .hasMessageContainingAll("vague.csv", message, "--columns");
    }

    @Test
    void binaryAndOversizedFilesAreRefusedUnread() throws IOException {
        assertThatThrownBy(() -> SnapshotReader.read(Files.write(folder.resolve("data.h5"), new byte[100])))
                .hasMessageContaining("not a text file");
        assertThatThrownBy(() -> SnapshotReader.read(file("one-line.csv", "x,".repeat(100_000))))
                .hasMessageContaining("longer than the limit");
        assertThatThrownBy(() -> Text.open(file("big.csv", "123"), 2)).hasMessageContaining("the limit is");
    }

    @Test
    void writtenCsvReadsBackExactlyVacuumIncluded() {
        Mesh mesh = Mesh.uniform(-0.5, 0.5, 97);
        Profile profile = ExactRiemannSolver.solve(
                        new RiemannProblem(IdealGas.AIR, new State(1, -5, 0.4), new State(1e-24, 7, 1e-24), 0, 0.05))
                .sample(mesh);
        ProfileCsv.write(folder.resolve("out.csv"), profile, IdealGas.AIR);
        SolverOutput read = SnapshotReader.read(folder.resolve("out.csv"));
        Fixtures.assertSameBits(read.profile(IdealGas.AIR), profile);
        assertThat(read.mesh().centres()).isEqualTo(mesh.centres());
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() {
        Path file = file("out.csv", "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    private static String patch(int level, int cells, double start, double width) {
        return "  " + level + "  patch_number\n  " + level + "  AMR_level\n  " + cells + "  mx\n  " + start
                + "  xlow\n  " + width + "  dx\n\n";
    }

    private Path block(int number, int from, int to, String time) {
        return file(
                "Sod.block" + number + ".out1.00025.tab",
                "# Athena++ data at time=" + time + "  cycle=175  variables=prim \n# i x1v rho press vel1 vel2 vel3\n"
                        + rows("0003 x r p u 0 0", from, to));
    }

    private Path file(String name, String text) {
        return Fixtures.write(folder.resolve(name), text);
    }

    private static void assertIsTheFlow(SolverOutput output) {
        Profile profile = output.profile(IdealGas.AIR);
        assertThat(profile.mesh().isUniform()).isTrue();
        assertThat(profile.mesh().centres()).isEqualTo(FLOW.mesh().centres());
        assertThat(profile.densities()).isEqualTo(FLOW.densities());
        assertThat(profile.velocities()).containsExactly(FLOW.velocities(), within(1e-14));
        assertThat(profile.pressures()).containsExactly(FLOW.pressures(), within(1e-13));
    }
}

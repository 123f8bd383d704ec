package drvverify.scheme;

import static drvverify.scheme.Flows.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Fixtures;
import drvverify.Processes;
import drvverify.gas.Boundary;
import drvverify.gas.Domain;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.scheme.stepping.Block;
import drvverify.study.RandomProblems;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The vector path gives the plain path's bits: compiled, on this machine's width, and on narrower vectors. */
class VectorPathIT {
    @Test
    void isTakenWithoutAFlagFromTheUser() {
        assertThat(FiniteVolumeSolver.fastest().path()).isEqualTo("vector");
    }

    /** The random problems reach the floors, the HLL fallback, the boundaries and breakdowns. */
    @Test
    void givesTheSameBitsOnRandomProblems() {
        assertThat(fingerprints(FiniteVolumeSolver.fastest(), 56, 100)).isEqualTo(fingerprints(PLAIN, 56, 100));
    }

    @ParameterizedTest
    @EnumSource
    void givesTheSameBitsAcrossBlocks(Scheme scheme) {
        SchemeSettings settings = SchemeSettings.BASELINE.with(scheme);
        ShockTube tube = Fixtures.tube("toro-123", Block.CELLS + 29);
        Fixtures.assertSameBits(
                FiniteVolumeSolver.fastest().solve(tube, settings).profile(),
                PLAIN.solve(tube, settings).profile());
    }

    @Test
    void givesTheSameBitsInVacuumAndColdGasAtEveryEnd() {
        for (Problem tube : Flows.hardTubes()) {
            for (Boundary ends : Boundary.values()) {
                assertSameBits(tube.on(Domain.of(0, 1, ends)), 75, Scheme.ROBUST);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void givesTheSameBitsWhereNoCellIsSkipped(Scheme scheme) {
        assertSameBits(Flows.densityWave().at(0.01), Block.CELLS + 96, scheme);
        assertSameBits(Flows.woodwardColella(), 100, scheme);
        assertSameBits(Flows.noh(), 100, scheme);
    }

    @ParameterizedTest
    @MethodSource("drvverify.scheme.Flows#eachPart")
    void everyPartGivesTheSameBits(SchemeSettings part) {
        // The unlimited slope needs floors at a jump.
        SchemeSettings settings = part.withStep(TimeStep.USUAL, true);
        for (Problem problem : List.of(
                Flows.densityWave().at(0.005),
                Fixtures.spec("sonic-sod").time(0.01).problem())) {
            Simulation simulation = new Simulation(problem, Block.CELLS + 29, 0.2);
            Fixtures.assertSameBits(
                    FiniteVolumeSolver.fastest()
                            .solve(simulation, settings, done -> {})
                            .profile(),
                    PLAIN.solve(simulation, settings, done -> {}).profile());
        }
    }

    private static void assertSameBits(Problem problem, int cells, Scheme scheme) {
        Fixtures.assertSameBits(
                Flows.evolve(FiniteVolumeSolver.fastest(), problem, cells, scheme)
                        .solution()
                        .profile(),
                Flows.solve(problem, cells, scheme));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32})
    void givesTheSameBitsOnNarrowerVectors(int bytes, @TempDir Path folder) throws Exception {
        Processes.Result result = Processes.run(
                folder,
                Map.of(),
                List.of(
                        Processes.JAVA,
                        "--add-modules=jdk.incubator.vector",
                        "-XX:MaxVectorSize=" + bytes,
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName()));
        assertThat(result.out().strip())
                .endsWith(Math.min(bytes / 8, Kernels.fastest().lanes()) + " " + fingerprints(PLAIN, 14, 20));
    }

    /** What the narrower JVM runs. */
    public static void main(String[] args) {
        System.out.println(Kernels.fastest().lanes() + " " + fingerprints(FiniteVolumeSolver.fastest(), 14, 20));
    }

    private static List<String> fingerprints(FiniteVolumeSolver solver, int problems, int leastCells) {
        return IntStream.range(0, problems)
                .mapToObj(index -> {
                    ShockTube drawn = RandomProblems.draw(3, index);
                    ShockTube tube =
                            new ShockTube(drawn.problem(), drawn.start(), drawn.end(), leastCells + index, drawn.cfl());
                    try {
                        Profile profile = solver.solve(
                                        tube,
                                        SchemeSettings.BASELINE.with(
                                                List.of(Scheme.values()).get(index / 2 % Scheme.values().length)))
                                .profile();
                        return String.valueOf(Arrays.deepHashCode(
                                new double[][] {profile.densities(), profile.velocities(), profile.pressures()}));
                    } catch (BreakdownException e) {
                        return e.getMessage();
                    }
                })
                .toList();
    }
}

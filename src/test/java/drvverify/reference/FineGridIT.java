package drvverify.reference;

import static drvverify.reference.Setups.exact;
import static drvverify.reference.Setups.noh;
import static drvverify.reference.Setups.problem;
import static drvverify.reference.Setups.sedov;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drvverify.gas.Geometry;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FineGridIT {
    static Stream<Named<StoredGrids>> stored() {
        return StoredGrids.ALL.stream().map(stored -> Named.of(stored.name(), stored));
    }

    @ParameterizedTest
    @MethodSource("stored")
    void theCoarsestStoredGridIsWhatTheSchemeGives(StoredGrids stored) {
        Profile fresh = Grids.solve(stored.problem(), Grids.LEAST_CELLS, Double.POSITIVE_INFINITY)
                .profile();
        assertThat(stored.on(Grids.LEAST_CELLS).orElseThrow().densities())
                .as("if the robust scheme has changed, run StoreGrids as docs/contributing.md says")
                .containsExactly(fresh.densities(), within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("stored")
    void theStoredGridsConvergeToTheFinest(StoredGrids stored) {
        Reference finest = References.of(stored.problem());
        double coarserDistance = Double.POSITIVE_INFINITY;
        for (int cells = Grids.LEAST_CELLS; cells < stored.finest(); cells *= 2) {
            Profile grid = stored.on(cells).orElseThrow();
            double distance = IntStream.range(0, cells)
                    .mapToDouble(i -> Math.abs(
                            grid.density(i) - finest.at(grid.mesh().centre(i)).density()))
                    .average()
                    .orElseThrow();
            assertThat(distance).isLessThan(0.7 * coarserDistance);
            coarserDistance = distance;
        }
    }

    static Stream<Named<Problem>> solved() {
        return Stream.of(
                Named.of("Sod", problem("1, 0, 1; 0.125, 0, 0.1", "transmissive", 0.2, 0.5)),
                Named.of("two blasts", problem("1, 0, 1000; 1, 0, 0.01; 1, 0, 100", "reflecting", 0.005, 0.4, 0.8)),
                Named.of("stream between walls", problem("1, 0.7, 1", "reflecting", 0.2)),
                Named.of("sound", problem(Setups.sound(Setups.SOUND, 1), "periodic", 0.5)),
                Named.of("inflow", problem("2 + sin(7 x), 1, 1", "transmissive", 0.3)),
                Named.of("Noh", noh(5.0 / 3, Geometry.PLANAR)),
                Named.of("Sedov", sedov(1.4, Geometry.PLANAR, 0.0673185)));
    }

    /** The scheme and the exact references check each other here. */
    @ParameterizedTest
    @MethodSource("solved")
    void gridsConvergeToTheExactSolution(Problem problem) {
        Reference grid = FineGridTest.grid(problem, 400);
        assertThat(meanError(problem, grid))
                .isLessThan(0.5 * meanError(problem, grid.coarser().get(1)));
    }

    /** The shares that docs/references.md gives. Energy released in one cell leaves an error that wanders. */
    @ParameterizedTest
    @MethodSource("solved")
    void theUncertaintyCoversTheErrorAtMostPoints(Problem problem) {
        Reference exact = exact(problem);
        Reference grid = FineGridTest.grid(problem, 400);
        double covered = points(problem)
                .map(x -> error(exact, grid, x)
                                <= 1e-4 + Uncertainty.of(grid, any -> any.at(x).density())
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
        assertThat(covered).isGreaterThan(problem.initial().energy() > 0 ? 0.87 : 0.98);
    }

    private static double meanError(Problem problem, Reference grid) {
        Reference exact = exact(problem);
        return points(problem).map(x -> error(exact, grid, x)).average().orElseThrow();
    }

    private static double error(Reference exact, Reference grid, double x) {
        return Math.abs(grid.at(x).density() - exact.at(x).density());
    }

    private static DoubleStream points(Problem problem) {
        return Arrays.stream(Mesh.uniform(0, problem.domain().end(), 997).centres());
    }
}

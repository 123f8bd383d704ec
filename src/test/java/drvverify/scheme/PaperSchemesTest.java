package drvverify.scheme;

import static drvverify.scheme.Flows.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import drvverify.Fixtures;
import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.Material;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.ShockTube;
import drvverify.gas.State;
import drvverify.io.ProblemDraft;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's formulas, and what a solve with them refuses. */
class PaperSchemesTest {
    @ParameterizedTest
    @ValueSource(strings = {"sod", "leblanc", "toro-123", "collision"})
    void theBaselineIsAppendixAAsPrinted(String problem) {
        ShockTube tube = Fixtures.tube(problem, 60);
        assertThat(solve(PLAIN, tube).densities())
                .containsExactly(solve(Textbook.faithful(), tube).densities(), within(1e-9));
    }

    /** The errors are those of a separate calculation. */
    @ParameterizedTest
    @CsvSource({"20, 2.92e-4", "40, 9.60e-6", "80, 3.61e-7"})
    void theBaselineHasItsKnownErrorOnTheDensityWave(int cells, double error) {
        assertThat(Flows.densityWaveError(cells, Scheme.WENO5)).isCloseTo(error, withinPercentage(0.2));
    }

    @Test
    void dataThatTheFloorWouldReplaceAreRefused() {
        for (State state : List.of(new State(1, 0, 1e-20), new State(1e-20, 1e10, 0), new State(1, 1e-10, 0))) {
            Problem problem = Flows.states(Domain.of(0, 1, Boundary.REFLECTING), 1e-10, state);
            assertThatThrownBy(() -> Flows.solve(problem, 20, Scheme.WENO5))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("below the paper's floor");
        }
    }

    @Test
    void whatIsNotPlanarAndOfOneIdealGasIsRefused() {
        Problem tube = Flows.states(Domain.of(0, 1, Boundary.FIXED), 0.1, new State(1, 0, 1), new State(2, 0, 2));
        Material water = new Material(new IdealGas(4.4), 6e8);
        Material other = Material.of(new IdealGas(2));
        assertRefused(
                tube.on(new Domain(0, 1, Boundary.REFLECTING, Boundary.FIXED, Geometry.SPHERICAL)), "is spherical");
        assertRefused(new Problem(tube.initial(), tube.left(), other, tube.domain(), 0.1), "has two gammas");
        assertRefused(new Problem(tube.initial(), water, water, tube.domain(), 0.1), "has a stiffened gas");
    }

    private static void assertRefused(Problem problem, String reason) {
        assertThatThrownBy(() -> Flows.solve(problem, 20, Scheme.WENO5))
                .isInstanceOf(BadInputException.class)
                .hasMessage("our schemes are planar and of one ideal gas, but this problem " + reason);
    }

    @Test
    void aBreakdownInThinGasIsTheMethodsAndNotOurRearrangement() {
        ShockTube tube = new ProblemDraft()
                .left(new State(1, 0, 1))
                .right(new State(1e-7, 0, 0.5))
                .time(5e-5)
                .cells(100)
                .simulation()
                .tube()
                .orElseThrow();
        assertThatThrownBy(() -> solve(PLAIN, tube)).isInstanceOf(BreakdownException.class);
        assertThatThrownBy(() -> solve(Textbook.faithful(), tube))
                .isInstanceOfAny(BreakdownException.class, BadInputException.class);
    }

    @Test
    void anUnstableRunStopsWithItsTimeAndCell() {
        assertThatThrownBy(() -> solve(
                        PLAIN, Fixtures.spec("sod").cfl(5).simulation().tube().orElseThrow()))
                .isInstanceOf(BreakdownException.class)
                .hasMessageMatching("the solve broke down at t = 0\\.00\\d+ in cell (29|30)\\d .*");
    }

    @Test
    void anEndlessRunIsRefused() {
        assertThatThrownBy(() -> solve(
                        PLAIN,
                        Fixtures.spec("sod").time(1e9).simulation().tube().orElseThrow()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the limit is");
    }

    @Test
    void thincIsTheTanhStepWithTheCellsMean() {
        double[] west = new double[1];
        double[] east = new double[1];
        // 0.5 (1 + tanh(beta (x - 0.3))) on [0, 1], between neighbours 0 and 1.
        double mean = 0.5 + 0.5 * Math.log(Math.cosh(Thinc.BETA * 0.7) / Math.cosh(Thinc.BETA * 0.3)) / Thinc.BETA;
        new Thinc().reconstruct(new double[] {0, mean, 1}, 1, 1, west, east);
        assertThat(west[0]).isCloseTo(0.5 + 0.5 * Math.tanh(-Thinc.BETA * 0.3), within(1e-15));
        assertThat(east[0]).isCloseTo(0.5 + 0.5 * Math.tanh(Thinc.BETA * 0.7), within(1e-15));
    }

    private static Profile solve(FiniteVolumeSolver solver, ShockTube tube) {
        return solver.solve(tube, SchemeSettings.BASELINE).profile();
    }
}

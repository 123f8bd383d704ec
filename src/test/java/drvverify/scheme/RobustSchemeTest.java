package drvverify.scheme;

import static drvverify.scheme.Flows.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import drvverify.Fixtures;
import drvverify.gas.Boundary;
import drvverify.gas.Domain;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.measure.ObservedOrder;
import drvverify.riemann.ExactRiemannSolver;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the robust scheme promises beyond the suites that it shares with the others. */
class RobustSchemeTest {
    private static final int CELLS = 64;

    @Test
    void isOfFifthOrderOnTheDensityWave() {
        assertThat(order(cells -> Flows.densityWaveError(cells, Scheme.ROBUST), 20))
                .isGreaterThan(4.8);
    }

    @Test
    void isOfFifthOrderOnANonlinearWaveWhereTheBaselineIsOfSecond() {
        assertThat(order(cells -> Flows.soundWaveError(cells, Scheme.ROBUST), 80))
                .isGreaterThan(4.8);
        assertThat(order(cells -> Flows.soundWaveError(cells, Scheme.WENO5), 80))
                .isCloseTo(2, within(0.2));
    }

    private static double order(IntToDoubleFunction error, int cells) {
        return ObservedOrder.of(
                new double[] {2, 1},
                IntStream.of(cells, 2 * cells).mapToDouble(error).toArray());
    }

    static List<Problem> hardTubes() {
        return Flows.hardTubes();
    }

    @ParameterizedTest
    @MethodSource("hardTubes")
    void comesCloseToTheExactSolution(Problem tube) {
        Profile result = Flows.solve(tube, CELLS, Scheme.ROBUST);
        Profile exact = ExactRiemannSolver.solve(tube.riemann().orElseThrow()).sample(result.mesh());
        assertThat(Flows.densityError(result, exact)).isLessThan(2 * variation(exact) / CELLS);
        // The worst is the cold collision, whose slow shocks leave ripples of 4%.
        assertThat(peak(result)).isLessThan(1.05 * peak(exact));
    }

    private static double peak(Profile profile) {
        return Arrays.stream(profile.densities()).max().orElseThrow();
    }

    private static double variation(Profile profile) {
        return IntStream.range(1, profile.cells())
                .mapToDouble(i -> Math.abs(profile.density(i) - profile.density(i - 1)))
                .sum();
    }

    @ParameterizedTest
    @MethodSource("hardTubes")
    void conservesWhereTheLimiterActsAtAnEnd(Problem tube) {
        for (Boundary ends : List.of(Boundary.REFLECTING, Boundary.PERIODIC, Boundary.TRANSMISSIVE)) {
            Problem problem = tube.on(Domain.of(0, 1, ends)).at(2 * tube.time());
            Evolution run = Flows.evolve(PLAIN, problem, 24, Scheme.ROBUST);
            assertThat(Flows.drift(problem, run.solution().profile(), run.inflow()))
                    .as("%s", ends)
                    .isLessThan(1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("hardTubes")
    void givesTheSameBitsInAMirrorAndInOtherUnits(Problem tube) {
        double density = 0x1p-81;
        double velocity = 0x1p-40;
        double length = 0x1p33;
        State left = Fixtures.inUnits(tube.initial().at(0), density, velocity);
        State right = Fixtures.inUnits(tube.initial().at(1), density, velocity);
        Problem image = Flows.states(
                Domain.of(0, length, Boundary.TRANSMISSIVE),
                tube.time() * length / velocity,
                right.mirrored(),
                left.mirrored());
        Profile result = Fixtures.inUnits(Flows.solve(tube, CELLS, Scheme.ROBUST), density, velocity, length);
        Fixtures.assertSameBits(
                Flows.solve(image, CELLS, Scheme.ROBUST),
                Profile.of(result.mesh(), i -> result.state(CELLS - 1 - i).mirrored()));
    }

    @Test
    void aVacuumClosesWithoutTheTimeStepCollapsing() {
        InitialData initial = InitialData.of(List.of(new State(1, 0, 1), new State(0, 0, 0)), List.of(0.5));
        Problem problem = Problem.of(initial, new IdealGas(5), Domain.of(0, 1, Boundary.REFLECTING), 0.5);
        Evolution run = Flows.evolve(PLAIN, problem, 50, Scheme.ROBUST);
        // The initial sound speed calls for 140 steps, and overheating begins at 18 times that speed.
        assertThat(run.solution().steps()).isLessThan(18 * 140);
        assertThat(Flows.drift(problem, run.solution().profile(), run.inflow())).isLessThan(1e-13);
    }

    @Test
    void whatRunsAheadIntoColdGasDoesNotUnderflow() {
        Problem problem = Flows.states(Domain.of(0, 1, Boundary.PERIODIC), 0.4, new State(1, 0, 1), new State(1, 0, 0));
        Evolution run = Flows.evolve(PLAIN, problem, 75, Scheme.ROBUST);
        assertThat(Flows.drift(problem, run.solution().profile(), run.inflow())).isLessThan(1e-13);
    }

    @Test
    void stopsWhenTooLongAStepLosesPositivity() {
        assertThatThrownBy(() -> PLAIN.solve(
                        Fixtures.spec("sod").cfl(5).simulation().tube().orElseThrow(),
                        SchemeSettings.BASELINE.with(Scheme.ROBUST)))
                .isInstanceOf(BreakdownException.class)
                .hasMessageEndingWith("up to a CFL number of 0.5");
    }
}

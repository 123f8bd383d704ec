package drvverify.scheme;

import static drvverify.scheme.Flows.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drvverify.Fixtures;
import drvverify.gas.Boundary;
import drvverify.gas.Domain;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.io.Printed;
import drvverify.io.Problems;
import drvverify.io.SchemeText;
import drvverify.measure.ObservedOrder;
import drvverify.reference.References;
import drvverify.scheme.stepping.Block;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One suite for every flux, limiter and integrator, on the plain path. */
class PartsSuiteTest {
    private static final String EACH_PART = "drvverify.scheme.Flows#eachPart";
    private static final State DENSE = new State(1, 0.9, 1);
    private static final State THIN = new State(0.5, 0, 0.45);

    private static Evolution evolve(
            FiniteVolumeSolver solver, Problem problem, int cells, double cfl, SchemeSettings settings) {
        return solver.evolve(new Simulation(problem, cells, cfl), settings, done -> {});
    }

    private static Profile solve(Problem problem, int cells, double cfl, SchemeSettings settings) {
        return evolve(PLAIN, problem, cells, cfl, settings).solution().profile();
    }

    @ParameterizedTest
    @MethodSource(EACH_PART)
    void theTotalsChangeByTheInflow(SchemeSettings settings) {
        for (Boundary ends : Boundary.values()) {
            Problem problem = Flows.states(Domain.of(0, 1, ends), 0.4, DENSE, THIN);
            Evolution run = evolve(PLAIN, problem, 32, 0.2, settings);
            assertThat(Flows.drift(problem, run.solution().profile(), run.inflow()))
                    .as("%s", ends)
                    .isLessThan(1e-13);
        }
    }

    @ParameterizedTest
    @MethodSource(EACH_PART)
    void treatsLeftAndRightAlike(SchemeSettings settings) {
        Problem problem = Flows.states(Domain.of(0, 1, Boundary.TRANSMISSIVE), 0.2, DENSE, THIN);
        Profile image = solve(problem.mirrored(), 60, 0.2, settings);
        Fixtures.assertSameBits(
                Profile.of(image.mesh(), i -> image.state(59 - i).mirrored()), solve(problem, 60, 0.2, settings));
    }

    /** The grid has several blocks. */
    @ParameterizedTest
    @MethodSource(EACH_PART)
    void skippingUndisturbedCellsChangesNoBit(SchemeSettings settings) {
        Problem problem = Flows.states(Domain.of(0, 1, Boundary.TRANSMISSIVE), 0.004, DENSE, THIN);
        Fixtures.assertSameBits(
                solve(problem, Block.CELLS + 4, 0.2, settings),
                evolve(new FiniteVolumeSolver(Kernels.PLAIN, false), problem, Block.CELLS + 4, 0.2, settings)
                        .solution()
                        .profile());
    }

    @ParameterizedTest
    @MethodSource(EACH_PART)
    void allocatesNothingInAStepButForTheExactSolver(SchemeSettings settings) {
        if (settings.parts().flux() != Flux.EXACT) {
            Flows.assertNoAllocation(settings);
        }
    }

    /** The wave is nonlinear, so this also needs the right flux of momentum and of energy. */
    @ParameterizedTest
    @EnumSource
    void aFluxKeepsMusclsSecondOrder(Flux flux) {
        assertThat(orderOnASoundWave(Flows.muscl(flux, Limiter.NONE))).isCloseTo(2, within(0.15));
    }

    @ParameterizedTest
    @EnumSource
    void aLimiterKeepsNearlySecondOrder(Limiter limiter) {
        assertThat(orderOnASoundWave(Flows.muscl(limiter))).isBetween(1.6, 2.3);
    }

    private static double orderOnASoundWave(SchemeSettings settings) {
        Problem wave =
                Problems.bundled().named("sound-wave").simulation().problem().at(0.2);
        double[] errors = IntStream.of(100, 200)
                .mapToDouble(cells -> {
                    Profile result = solve(wave, cells, 0.4, settings);
                    return Flows.densityError(result, References.of(wave).sample(result.mesh()));
                })
                .toArray();
        return ObservedOrder.of(new double[] {2, 1}, errors);
    }

    /** On one grid, halving the step shows the error in time alone. */
    @ParameterizedTest
    @CsvSource({"EULER, 1", "SSP_RK2, 2", "SSP_RK3, 3", "RK4, 4"})
    void aRungeKuttaMethodHasItsOrderInTime(Integrator integrator, double order) {
        List<Profile> results = Stream.of(0.008, 0.004, 0.002)
                .map(step -> solve(
                        Flows.densityWave().at(0.16),
                        20,
                        1,
                        Flows.muscl(Limiter.NONE, integrator)
                                .withStep(new TimeStep(OptionalDouble.of(step), 0), false)))
                .toList();
        double[] changes = {
            Flows.densityError(results.get(0), results.get(1)), Flows.densityError(results.get(1), results.get(2))
        };
        assertThat(ObservedOrder.of(new double[] {2, 1}, changes)).isCloseTo(order, within(0.1));
    }

    @Test
    void hancocksStepIsOfSecondOrderWhereEulersIsOfFirst() {
        assertThat(orderOnASoundWave(Flows.muscl(Limiter.NONE, Integrator.HANCOCK)))
                .isCloseTo(2, within(0.15));
        assertThat(orderOnASoundWave(Flows.muscl(Limiter.NONE, Integrator.EULER)))
                .isCloseTo(1, within(0.15));
    }

    /** The density's L1 error on Sod, from a separate calculation in NumPy. */
    @ParameterizedTest
    @CsvSource({
        "first-order with exact and euler, 0.8, 9.382540e-3",
        "first-order with rusanov and euler, 0.8, 1.561225e-2",
        "first-order with hll and euler, 0.8, 1.065236e-2",
        "first-order with hllc and euler, 0.8, 9.821014e-3",
        "first-order with roe and euler, 0.8, 9.502846e-3",
        "muscl with minmod and ssp-rk2, 0.4, 4.219055e-3",
        "muscl with van-leer and ssp-rk2, 0.4, 2.902961e-3",
        "muscl with superbee and ssp-rk2, 0.4, 1.830118e-3",
        "muscl with mc and hancock, 0.8, 2.398875e-3",
        "weno5 with rusanov, 0.4, 2.968278e-3"
    })
    void givesThePinnedErrorOnSod(String scheme, double cfl, String error) {
        SchemeText.Named named = SchemeText.scheme(scheme);
        Problem sod = Fixtures.spec("sod").time(0.2).problem();
        Profile result =
                solve(sod, 200, cfl, SchemeSettings.BASELINE.with(named.scheme().orElseThrow(), named.parts()));
        assertThat(Flows.densityError(result, References.of(sod).sample(result.mesh())))
                .isCloseTo(Double.parseDouble(error), within(Printed.halfUnit(error)));
    }

    /** Einfeldt's speeds and Roe's matrix are both exact for a lone shock. */
    @ParameterizedTest
    @EnumSource(names = {"HLLE", "ROE", "EXACT"})
    void keepsAStandingShockSharp(Flux flux) {
        // Mach 2 in air.
        Problem shock = Flows.states(
                Domain.of(0, 1, Boundary.TRANSMISSIVE), 0.3, new State(1.4, 2, 1), new State(1.4 * 8 / 3, 0.75, 4.5));
        Profile result = solve(shock, 20, 0.5, SchemeSettings.BASELINE.with(Scheme.FIRST_ORDER, List.of(flux)));
        assertThat(Flows.densityError(result, shock.initialProfile(result.mesh())))
                .isLessThan(1e-12);
    }
}

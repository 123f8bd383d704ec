package drvverify.scheme;

import static drvverify.scheme.Flows.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import drvverify.Fixtures;
import drvverify.gas.Boundary;
import drvverify.gas.Conserved;
import drvverify.gas.Domain;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.io.ProblemDraft;
import drvverify.measure.Norms;
import drvverify.measure.ObservedOrder;
import drvverify.measure.Totals;
import drvverify.measure.Variable;
import drvverify.riemann.ExactRiemannSolver;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One suite for every scheme, on the plain path. */
class SchemeSuiteTest {
    @ParameterizedTest
    @CsvSource({
        "WENO5, 4.5",
        "WENO_Z_THINC_BVD, 4.5",
        "MUSCL_THINC_BVD, 1.8",
        "FIRST_ORDER, 0.8",
        "MUSCL, 1.8",
        "WENO_Z, 4.5",
        "ROBUST, 4.8",
        "GODUNOV, 0.8",
        "MUSCL_HANCOCK, 1.8"
    })
    void reachesItsOrderOnSmoothFlow(Scheme scheme, double order) {
        double[] errors = IntStream.of(100, 200)
                .mapToDouble(cells -> {
                    Mesh mesh = Mesh.uniform(-1, 1, cells);
                    // A time step that shrinks faster than the cells keeps the third-order error in time out of sight.
                    Profile result = PLAIN.resume(
                                    new Simulation(
                                            Flows.states(Domain.of(-1, 1, Boundary.FIXED), 0.1, new State(1, 1, 1)),
                                            cells,
                                            20.0 / cells),
                                    ramp(mesh, 0),
                                    0,
                                    SchemeSettings.BASELINE.with(scheme),
                                    done -> {})
                            .solution()
                            .profile();
                    return Norms.of(Variable.DENSITY, IdealGas.AIR, result, ramp(mesh, 0.1))
                            .l1();
                })
                .toArray();
        assertThat(ObservedOrder.of(new double[] {2, 1}, errors)).isGreaterThan(order);
    }

    /** A density ramp carried at unit speed. The flux is linear in the density, so point values evolve as averages do. */
    private static Profile ramp(Mesh mesh, double shift) {
        return Profile.of(mesh, i -> new State(2 + Erf.erf((mesh.centre(i) - shift) / 0.16), 1, 1));
    }

    @ParameterizedTest
    @EnumSource
    void conservesMassMomentumAndEnergy(Scheme scheme) {
        ShockTube tube =
                Fixtures.spec("lax").cells(200).time(0.04).simulation().tube().orElseThrow();
        Conserved exact = ExactRiemannSolver.solve(tube.problem()).integral(tube.start(), tube.end());
        assertThat(Totals.relativeDefects(tube.problem().gas(), solve(PLAIN, tube, scheme), exact)
                        .largestMagnitude())
                .isLessThan(1e-13);
    }

    @ParameterizedTest
    @EnumSource
    void treatsLeftAndRightAlike(Scheme scheme) {
        ShockTube tube = Fixtures.tube("lax", 100);
        Profile image = solve(PLAIN, tube.mirrored(), scheme);
        Fixtures.assertSameBits(
                Profile.of(tube.mesh(), i -> image.state(99 - i).mirrored()), solve(PLAIN, tube, scheme));
    }

    @ParameterizedTest
    @EnumSource
    void keepsAContactAtRestSharp(Scheme scheme) {
        ShockTube tube = new ProblemDraft()
                .left(new State(3, 0, 1))
                .right(new State(0.1, 0, 1))
                .time(0.1)
                .cells(50)
                .simulation()
                .tube()
                .orElseThrow();
        assertThat(solve(PLAIN, tube, scheme).densities())
                .containsExactly(tube.problem().initialProfile(tube.mesh()).densities(), within(1e-13));
    }

    @ParameterizedTest
    @EnumSource
    void skippingUndisturbedCellsChangesNoBit(Scheme scheme) {
        for (String problem : List.of("sod", "collision", "toro-123")) {
            ShockTube tube = Fixtures.tube(problem, 150);
            Fixtures.assertSameBits(
                    solve(PLAIN, tube, scheme), solve(new FiniteVolumeSolver(Kernels.PLAIN, false), tube, scheme));
        }
    }

    @ParameterizedTest
    @EnumSource
    void stopsColdGasAtAWall(Scheme scheme) {
        Profile result = Flows.solve(Flows.noh(), 100, scheme);
        assertThat(result.density(12)).isCloseTo(4, withinPercentage(3));
        assertThat(result.pressure(12)).isCloseTo(4.0 / 3, withinPercentage(3));
        assertThat(result.density(25)).isCloseTo(1, within(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    void drivesABlastIntoColdGas(Scheme scheme) {
        Profile result = Flows.solve(Flows.sedov(), 120, scheme);
        int peak = IntStream.range(0, 120)
                .boxed()
                .max(Comparator.comparing(result::density))
                .orElseThrow();
        assertThat(result.mesh().centre(peak)).isCloseTo(0.5, within(0.03));
    }

    @ParameterizedTest
    @EnumSource
    void leavesColdGasAtRestAlone(Scheme scheme) {
        Problem still = Flows.states(Domain.of(0, 1, Boundary.REFLECTING), 1, new State(2, 0, 0), new State(1, 0, 0));
        Profile result = Flows.solve(still, 20, scheme);
        assertThat(result.densities())
                .containsExactly(still.initialProfile(result.mesh()).densities(), within(1e-12));
    }

    private static Profile solve(FiniteVolumeSolver solver, ShockTube tube, Scheme scheme) {
        return solver.solve(tube, SchemeSettings.BASELINE.with(scheme)).profile();
    }

    /** Godunov's scheme calls the exact solver, which allocates. */
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GODUNOV")
    void allocatesNothingInAStep(Scheme scheme) {
        Flows.assertNoAllocation(SchemeSettings.BASELINE.with(scheme));
    }

    /** The hashes are of the densities that release 1.1.0 wrote. */
    @ParameterizedTest
    @CsvSource({
        "WENO5, -1547288974",
        "MUSCL_THINC_BVD, 1534006229",
        "WENO_Z_THINC_BVD, 349848105",
        "FIRST_ORDER, -176679818",
        "MUSCL, 2027056347",
        "WENO_Z, -1754385413",
        "ROBUST, 231899903",
    })
    void aReleasedSchemeKeepsItsBits(Scheme scheme, int hash) {
        assertThat(Arrays.hashCode(
                        solve(PLAIN, Fixtures.tube("lax", 100), scheme).densities()))
                .isEqualTo(hash);
    }
}

package drvverify.diagnosis;

import static drvverify.diagnosis.Checks.check;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import drvverify.Fixtures;
import drvverify.drv.Closure;
import drvverify.drv.DrvSettings;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.ShockTube;
import drvverify.gas.State;
import drvverify.io.ProblemDraft;
import drvverify.io.SolverOutput;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.scheme.Scheme;
import drvverify.study.Parameter;
import drvverify.study.Run;
import drvverify.study.SnapshotCheck;
import drvverify.study.SolverCheck;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapshotCheckTest {
    private static final Profile SOD = Fixtures.baseline("sod", 400);

    @ParameterizedTest
    @ValueSource(strings = {"sod", "severe-expansion", "leblanc", "lax", "toro-123", "left-blast", "collision"})
    void soundSolutionsAndExactTablesAreConsistent(String problem) {
        for (Scheme scheme : Scheme.values()) {
            Run run = Fixtures.run(Fixtures.tube(problem, 150), scheme);
            assertThat(check(Fixtures.printed(run.baseline()), Fixtures.spec(problem))
                            .reasons())
                    .as("%s", scheme)
                    .isEmpty();
            assertThat(check(Fixtures.printed(run.exactProfile()), Fixtures.spec(problem))
                            .reasons())
                    .isEmpty();
        }
    }

    @Test
    void resampledOutputIsConsistent() {
        Profile nodes = Profile.of(
                Mesh.uniform(SOD.mesh().centre(0), SOD.mesh().centre(399), 399),
                i -> new State(
                        (SOD.density(i) + SOD.density(i + 1)) / 2,
                        (SOD.velocity(i) + SOD.velocity(i + 1)) / 2,
                        (SOD.pressure(i) + SOD.pressure(i + 1)) / 2));
        assertThat(check(nodes, Fixtures.spec("sod")).reasons()).isEmpty();
    }

    @Test
    void measuresTheWavesInTheSnapshotAndNotInTheTheory() {
        // Told a later time, the exact shock moves on by 0.026 and the measured one stays.
        SnapshotCheck late = check(SOD, Fixtures.spec("sod").time(0.165));
        assertThat(late.measured()
                        .largestDistance(ExactRiemannSolver.solve(
                                        Fixtures.tube("sod", 400).problem())
                                .waves()))
                .isLessThan(1.0 / 400);
        assertThat(late.offsetsInCells().rightHead()).isCloseTo(-10.5, within(0.5));
        assertThat(late.contactWidthInCells()).isBetween(3.0, 6.0);
        assertThat(late.shockWidthInCells()).isBetween(1.0, 4.0);
    }

    @ParameterizedTest
    @CsvSource({"TIME, 0.1575, 0.15", "GAMMA, 1.5, 1.4", "GAMMA, 1.44, 1.4", "INTERFACE, 0.025, 0"})
    void aWrongValueIsNamedWithWhatTheDataImply(Parameter parameter, double stated, double truth) {
        Problem wrong = parameter.unknown().with(Fixtures.spec("sod").problem(), stated);
        SnapshotCheck check = check(Fixtures.printed(SOD), ProblemDraft.stating(wrong));
        assertThat(check.reasons()).last().asString().startsWith("the data fit " + parameter);
        assertThat(check.implied()).containsOnlyKeys(parameter);
        assertThat(check.implied().get(parameter)).isCloseTo(truth, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.4, 5.0 / 3, 1.3, 2.2})
    void withNothingStatedEverythingComesFromTheData(double gamma) {
        SnapshotCheck check = check(
                Fixtures.run(
                                Fixtures.spec("lax")
                                        .cells(200)
                                        .gamma(gamma)
                                        .time(0.08)
                                        .interfaceAt(0.05)
                                        .simulation()
                                        .tube()
                                        .orElseThrow(),
                                Scheme.WENO5)
                        .baseline(),
                new ProblemDraft());
        assertThat(check.reasons()).isEmpty();
        assertThat(check.notes()).anyMatch(note -> note.contains("taken from the left end"));
        assertThat(Arrays.stream(Parameter.values())
                        .mapToDouble(check.implied()::get)
                        .toArray())
                .containsExactly(new double[] {0.08, 0.05, gamma}, within(2e-3));
    }

    @Test
    void slowShocksInFastGasAreFittedToo() {
        Run collision = Fixtures.run(
                new ProblemDraft()
                        .left(new State(1, 20, 1))
                        .right(new State(1, -20, 1))
                        .time(0.099)
                        .cells(200)
                        .simulation()
                        .tube()
                        .orElseThrow(),
                Scheme.FIRST_ORDER);
        SnapshotCheck check = check(collision.exactProfile(), new ProblemDraft());
        assertThat(check.reasons()).isEmpty();
        assertThat(check.problem().time()).isCloseTo(0.099, withinPercentage(1));
    }

    @Test
    void aWrongEndStateIsNamed() {
        assertThat(check(SOD, Fixtures.spec("sod").right(new State(0.125, 0, 0.107)))
                        .reasons())
                .contains("the snapshot's right pressure is 0.1, not 0.107");
    }

    @Test
    void aFlowThatIsNoRiemannProblemIsCalledSoAndNotSharpened() {
        Profile wavy = Profile.of(
                SOD.mesh(),
                i -> new State(SOD.density(i) * (1 + 0.3 * Math.sin(0.2 * i)), SOD.velocity(i), SOD.pressure(i)));
        SnapshotCheck check = check(wavy, new ProblemDraft());
        assertThat(check.reasons()).last().asString().contains("not a Riemann problem");
        assertThat(check.sharpen(DrvSettings.of(Closure.ADAPTIVE), false).profile())
                .isSameAs(wavy);
    }

    @Test
    void anExpansionShockIsCaughtThoughItConservesEverything() {
        // A standing shock run backward: a weak solution, where the true one is a fan.
        State upstream = new State(1, 2 * Math.sqrt(1.4), 1);
        State downstream = new State(8.0 / 3, 0.75 * Math.sqrt(1.4), 4.5);
        Profile frozen = Profile.of(SOD.mesh(), i -> i < 200 ? downstream : upstream);
        assertThat(check(
                                frozen,
                                new ProblemDraft()
                                        .left(downstream)
                                        .right(upstream)
                                        .gamma(1.4)
                                        .interfaceAt(0)
                                        .time(0.05))
                        .reasons())
                .anyMatch(reason -> reason.contains("expansion shock"));
    }

    @ParameterizedTest
    @CsvSource({"1.225, 287.6, 1", "1e-24, 1e6, 3e18"})
    void verdictsDoNotDependOnUnits(double density, double velocity, double length) {
        for (double time : new double[] {0.15, 0.16}) {
            SnapshotCheck plain = check(SOD, Fixtures.spec("sod").time(time));
            SnapshotCheck scaled = check(
                    Fixtures.inUnits(SOD, density, velocity, length),
                    Fixtures.spec("sod")
                            .time(time * length / velocity)
                            .left(Fixtures.inUnits(SOD.first(), density, velocity))
                            .right(Fixtures.inUnits(SOD.last(), density, velocity)));
            assertThat(scaled.consistent()).isEqualTo(plain.consistent()).isEqualTo(time == 0.15);
            assertThat(scaled.misfit()).isCloseTo(plain.misfit(), within(1e-9));
        }
    }

    @Test
    void thePapersClosuresRefuseUnitsBelowTheirFloor() {
        SnapshotCheck cgs = check(Fixtures.inUnits(SOD, 1e-24, 1e6, 3e18), new ProblemDraft());
        assertThat(cgs.sharpen(DrvSettings.of(Closure.CHECKED), false).fellBack())
                .isFalse();
        assertThatThrownBy(() -> cgs.sharpen(DrvSettings.of(Closure.ADAPTIVE), false))
                .hasMessageContaining("below the paper's floor");
    }

    @Test
    void anUnevenMeshIsCheckedWithItsOwnWidthsButNotSharpened() {
        // The undisturbed 50 cells at each end become 25.
        int[] edges = IntStream.rangeClosed(0, 400)
                .filter(edge -> edge % 2 == 0 || (edge > 50 && edge < 350))
                .toArray();
        double[] x = Arrays.stream(edges).mapToDouble(SOD.mesh()::edge).toArray();
        Mesh mesh = Mesh.uneven(
                IntStream.range(1, x.length)
                        .mapToDouble(i -> (x[i - 1] + x[i]) / 2)
                        .toArray(),
                x);
        SnapshotCheck check = check(Profile.of(mesh, i -> SOD.state(edges[i])), Fixtures.spec("sod"));
        assertThat(check.reasons()).isEmpty();
        assertThat(check.defects().largestMagnitude()).isLessThan(1e-12);
        assertThatThrownBy(() -> check.sharpen(DrvSettings.of(Closure.CHECKED), false))
                .hasMessageContaining("uneven");
    }

    @ParameterizedTest
    @CsvSource({"WENO5, 0.9", "FIRST_ORDER, 0.6"})
    void severalResolutionsGiveTheObservedOrder(Scheme scheme, double order) {
        SolverCheck check = refinement("sod", tube -> Fixtures.run(tube, scheme).baseline());
        assertThat(check.reasons()).isEmpty();
        assertThat(check.observedOrder()).isCloseTo(order, within(0.12));
    }

    @Test
    void aSchemeThatConvergesToTheWrongShockSpeedIsCaught() {
        assertThat(refinement("left-blast", NonConservativeSolver::solve).reasons())
                .anyMatch(reason -> reason.contains("right shock converges to the wrong speed"));
    }

    private static SolverCheck refinement(String problem, Function<ShockTube, Profile> solver) {
        return SolverCheck.of(
                IntStream.of(200, 400, 100)
                        .mapToObj(cells -> SolverOutput.of("n" + cells, solver.apply(Fixtures.tube(problem, cells))))
                        .toList(),
                Fixtures.spec(problem));
    }
}

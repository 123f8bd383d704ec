package drvverify.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import drvverify.Fixtures;
import drvverify.diagnosis.CartesianSolver.Flux;
import drvverify.gas.Geometry;
import drvverify.study.SnapshotCheck;
import drvverify.study.SolverCheck;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Blasts and implosions as people run them: centred, or on a Cartesian mesh. */
class RoundFlowsIT {
    private static final String WHOLE =
            RoundCalibration.run(new CartesianSolver(2, 32, false, Flux.HLL, true, 1), "sedov", 2);

    @ParameterizedTest
    @CsvSource({
        "sedov, 1, 100, false, PLANAR",
        "noh, 1, 100, false, PLANAR",
        "sedov, 2, 40, true, CYLINDRICAL",
        "noh, 2, 64, true, CYLINDRICAL",
        "sedov, 3, 20, true, SPHERICAL"
    })
    void aSoundRunPassesInTheGeometryThatItsMeshHas(
            String problem, int dimensions, int cells, boolean mirrored, Geometry geometry) {
        SnapshotCheck check = RoundCalibration.check(
                        RoundCalibration.run(
                                new CartesianSolver(dimensions, cells, mirrored, Flux.RUSANOV, false, 1), problem, 2),
                        Fixtures.spec(problem))
                .finest();
        assertThat(check.reasons()).isEmpty();
        assertThat(check.generalProblem().domain().geometry()).isEqualTo(geometry);
        assertThat(check.round().orElseThrow().centre()).hasSize(dimensions).containsOnly(0.0);
    }

    @Test
    void theShellsKeepTheTotalsAndAQuadrantGivesWhatTheWholeDoes() {
        SnapshotCheck whole =
                RoundCalibration.check(WHOLE, Fixtures.spec("sedov")).finest();
        SnapshotCheck quadrant = RoundCalibration.check(
                        RoundCalibration.run(new CartesianSolver(2, 32, true, Flux.HLL, true, 1), "sedov", 2),
                        Fixtures.spec("sedov"))
                .finest();
        assertThat(whole.defects().mass()).isCloseTo(0, within(1e-5));
        assertThat(whole.defects().energy()).isCloseTo(0, within(1e-4));
        assertThat(quadrant.profile().densities())
                .containsExactly(whole.profile().densities(), within(1e-5));
    }

    @Test
    void aCentreIsFoundOffTheMiddleAndOffTheOrigin() {
        String moved = WHOLE.lines()
                .filter(line -> !line.startsWith("-1."))
                .map(line -> line.matches("[#x].*")
                        ? line
                        : Double.parseDouble(line.substring(0, line.indexOf(',')))
                                + 7
                                + line.substring(line.indexOf(',')))
                .collect(Collectors.joining("\n", "", "\n"));
        SnapshotCheck check =
                RoundCalibration.check(moved, Fixtures.spec("sedov")).finest();
        assertThat(check.round().orElseThrow().centre().get(0)).isCloseTo(7, within(1e-4));
        assertThat(check.reasons()).isEmpty();
    }

    @Test
    void aWrongEnergyIsNamed() {
        assertThat(RoundCalibration.check(WHOLE, Fixtures.spec("sedov").energy(0.325))
                        .reasons())
                .last()
                .asString()
                .startsWith("the data fit energy = 0.311");
    }

    @Test
    void aDirectionThatIsTooSlowIsBlamedOnTheSolver() {
        SolverCheck check = RoundCalibration.check(
                RoundCalibration.run(new CartesianSolver(2, 64, true, Flux.HLL, false, 0.8), "sedov", 2),
                Fixtures.spec("sedov"));
        assertThat(check.finest().round().orElseThrow().roundness().share()).isCloseTo(0.22, within(0.04));
        assertThat(check.reasons())
                .anyMatch(reason -> reason.startsWith("the shock is not the same in all directions"));
    }

    @Test
    void missingCellsAreNotAveragedOver() {
        String holed =
                WHOLE.lines().filter(line -> !line.matches("-?0\\.[89].*")).collect(Collectors.joining("\n", "", "\n"));
        assertThatThrownBy(() -> RoundCalibration.check(
                        holed
                                + WHOLE.lines()
                                        .skip(2)
                                        .filter(line -> line.matches("-?0\\.[0-3].*"))
                                        .collect(Collectors.joining("\n")),
                        Fixtures.spec("sedov")))
                .hasMessageContaining("of their space");
    }

    @Test
    void aHalfIsNotFoldedAboutItsPeak() {
        assertThat(RoundCalibration.check(
                                RoundCalibration.run(new CartesianSolver(1, 100, true, Flux.HLL, false, 1), "sedov", 2),
                                Fixtures.spec("sedov"))
                        .finest()
                        .round())
                .isEmpty();
    }

    @Test
    void swappedVelocitiesAreRefusedAndAnRzHeaderIsRead() {
        assertThatThrownBy(() -> RoundCalibration.check(WHOLE.replace(",u,v,", ",v,u,"), Fixtures.spec("sedov")))
                .hasMessageContaining("velocities are swapped");
        assertThat(RoundCalibration.check(WHOLE.replace("x,y,z,rho,u,v,w", "r,z,k,rho,vr,vz,q"), Fixtures.spec("sedov"))
                        .reasons())
                .isEmpty();
    }
}

package drvverify.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drvverify.drv.Closure;
import drvverify.drv.DrvSettings;
import drvverify.drv.Reconstructor;
import drvverify.drv.Snapshot;
import drvverify.drv.Stages;
import drvverify.drv.Surrogates;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.RiemannProblem;
import drvverify.gas.State;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Wave;
import org.junit.jupiter.api.Test;

/** The measures behind Proposition 3.2, Table 1 and the order of the waves give known values, and can fail. */
class ComputedDrvsTest {
    private static final IdealGas AIR = IdealGas.AIR;
    private static final Mesh MESH = Mesh.uniform(-0.5, 0.5, 400);
    private static final DrvSettings AS_WRITTEN =
            DrvSettings.of(Closure.ONE_STEP).withChainRuleEntropy(false);
    private static final SelfSimilarSolution SOD = solve(new State(1, 0, 1), new State(0.125, 0, 0.1));

    @Test
    void aContactThatCarriesAVelocityJumpHasALargeAcousticShare() {
        Profile sound = SOD.sample(MESH);
        Profile faulty = Profile.of(
                MESH,
                i -> new State(
                        sound.density(i),
                        sound.velocity(i) + (MESH.centre(i) > SOD.position(Wave.CONTACT) ? 0.3 : 0),
                        sound.pressure(i)));
        assertThat(new CapturedContact(sound, SOD, AS_WRITTEN).acousticShare()).isZero();
        assertThat(new CapturedContact(faulty, SOD, AS_WRITTEN).acousticShare()).isGreaterThan(0.1);
    }

    @Test
    void onSharpJumpsTheEntropyRatioIsThatOfTheJumps() {
        double behindShock = AIR.entropy(SOD.fan().right().star());
        double jumps = (behindShock - AIR.entropy(SOD.fan().right().outer()))
                / (behindShock - AIR.entropy(SOD.fan().left().star()));
        assertThat(new FamilySeparation(Surrogates.of(SOD.sample(MESH), AIR, AS_WRITTEN), MESH, SOD)
                        .entropyAtShockOverContact())
                .isCloseTo(jumps, within(1e-12));
    }

    @Test
    void aPositionBelongsToTheNearestWave() {
        assertThat(FamilySeparation.waveAt(SOD, -0.1)).isEqualTo("fan");
        assertThat(FamilySeparation.waveAt(SOD, 0.15)).isEqualTo("contact");
        assertThat(FamilySeparation.waveAt(SOD, 0.25)).isEqualTo("shock");
    }

    @Test
    void aShockOnTheLeftDefeatsTheMarkerAndTheOrderOfSection47() {
        SelfSimilarSolution mirrored = solve(new State(0.125, 0, 0.1), new State(1, 0, 1));
        assertThat(stages(SOD).leastGapBeforeClamp()).isGreaterThan(1);
        assertThat(stages(mirrored).leastGapBeforeClamp()).isLessThan(1);
        assertThat(new FamilySeparation(stages(mirrored).filtered(), MESH, mirrored).negativeDominanceOfW())
                .isLessThan(10);
    }

    private static Stages stages(SelfSimilarSolution exact) {
        return new Reconstructor(AS_WRITTEN).stages(new Snapshot(exact.sample(MESH), AIR, 0, exact.time()));
    }

    private static SelfSimilarSolution solve(State left, State right) {
        return ExactRiemannSolver.solve(new RiemannProblem(AIR, left, right, 0, 0.15));
    }
}

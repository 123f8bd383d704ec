package drvverify.drv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drvverify.Fixtures;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.RiemannProblem;
import drvverify.gas.ShockTube;
import drvverify.gas.State;
import drvverify.measure.Totals;
import drvverify.measure.WaveWindows;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.Waves;
import drvverify.scheme.Scheme;
import drvverify.study.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReconstructorTest {
    private static final DrvSettings CHECKED = DrvSettings.of(Closure.CHECKED);

    /** The values are those of scipy.ndimage.gaussian_filter1d. The wider filter reflects more than once. */
    @Test
    void theGaussianIsSciPys() {
        double[] field = {1, 0, 0, 4, 2, 0};
        assertThat(GaussianFilter.fixed(6, 1.25, 4).apply(field))
                .containsExactly(
                        new double[] {
                            0.6342313982684197,
                            0.7117006679206012,
                            1.211360523183161,
                            1.7641988319358544,
                            1.6108056530109431,
                            1.0677029256810207
                        },
                        within(1e-14));
        assertThat(GaussianFilter.fixed(6, 3, 4).apply(field))
                .containsExactly(
                        new double[] {
                            1.022201760224156,
                            1.0648236023835878,
                            1.1347499769451996,
                            1.2093622365070222,
                            1.2685054921302,
                            1.3003569318098347
                        },
                        within(1e-14));
    }

    @Test
    void theFilterHasNoSeamsBetweenItsBlocks() {
        double[] ramp = IntStream.range(0, 3000).asDoubleStream().toArray();
        assertThat(Arrays.copyOfRange(GaussianFilter.fixed(3000, 3, 4).apply(ramp), 12, 2988))
                .containsExactly(Arrays.copyOfRange(ramp, 12, 2988), within(1e-11));
    }

    @Test
    void quantilesAreCommonsMathsWithLinearInterpolation() {
        SplittableRandom random = new SplittableRandom(1);
        for (int size = 1; size < 200; size++) {
            // Rounded, so that many values are equal, as on a plateau.
            double[] values = random.doubles(size + 2)
                    .map(value -> Math.rint(20 * value * value))
                    .toArray();
            for (double share : new double[] {0.01, 0.5, 0.9, 1}) {
                double expected = new Percentile()
                        .withEstimationType(Percentile.EstimationType.R_7)
                        .evaluate(values, 1, size, 100 * share);
                assertThat(Quantiles.of(values, 1, size + 1, share)).isCloseTo(expected, within(1e-12));
            }
        }
    }

    @Test
    void aSpikeOfOneCellGetsTheMinimumWindow() {
        double[] field = new double[20];
        field[9] = -1;
        assertThat(Spike.around(field, 9, new Tuning(CHECKED, constant -> {}))).isEqualTo(new Spike(6, 12, 9));
    }

    @Test
    void theFixedFilterMovesTheDetectedWavesButNotTheRefinedOnes() {
        Snapshot sod = snapshot("sod", 400);
        Reconstruction adaptive = new Reconstructor(DrvSettings.of(Closure.EXACT)).reconstruct(sod);
        Reconstruction fixed = new Reconstructor(
                        new DrvSettings(Closure.EXACT, Detector.ONE_SIDED, false, true, Map.of()))
                .reconstruct(sod);
        assertThat(fixed.detected().largestDistance(adaptive.detected())).isBetween(1e-5, 1e-2);
        assertThat(fixed.refined().largestDistance(adaptive.refined())).isLessThan(1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sod", "lax", "toro-123", "left-blast", "collision"})
    void theTwoSidedDetectorFindsEveryWaveToAFewCells(String problem) {
        for (ShockTube tube :
                List.of(Fixtures.tube(problem, 300), Fixtures.tube(problem, 300).mirrored())) {
            Run run = Fixtures.run(tube, Scheme.WENO5);
            assertThat(run.reconstruction()
                            .detected()
                            .largestDistance(run.exact().waves()))
                    .isLessThan(6.0 / 300);
        }
    }

    @Test
    void theExactClosureKeepsTheSampledStatesForAnotherPattern() {
        Reconstruction result =
                new Reconstructor(DrvSettings.of(Closure.EXACT)).reconstruct(snapshot("collision", 200));
        assertThat(result.reasons()).singleElement().asString().contains("not R-C-S");
        assertThat(result.refined().largestDistance(result.detected())).isLessThan(1e-14);
    }

    @ParameterizedTest
    @EnumSource
    void everyClosureLeavesUniformGasAlone(Closure closure) {
        Profile uniform = Profile.of(Mesh.uniform(0, 1, 50), i -> new State(2, 0.3, 5));
        Profile result = new Reconstructor(DrvSettings.of(closure))
                .reconstruct(new Snapshot(uniform, IdealGas.AIR, 0.5, 0.1))
                .profile();
        assertThat(result.densities()).containsExactly(uniform.densities(), within(1e-12));
    }

    @ParameterizedTest
    @EnumSource
    void everyDetectorKeepsItsWavesInOrderAndInsideOnAnyProfile(Detector detector) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            double roughness = trial % 2;
            Profile profile = Profile.of(
                    Mesh.uniform(0, 1, random.nextInt(Snapshot.MIN_CELLS, 60)),
                    i -> new State(1 + roughness * random.nextDouble(), roughness * random.nextDouble(), 1));
            Waves found = new Reconstructor(DrvSettings.of(Closure.ADAPTIVE).with(detector))
                    .reconstruct(new Snapshot(profile, IdealGas.AIR, 0.5, 0.1))
                    .detected();
            assertThat(List.of(
                            -1e-12,
                            found.leftHead(),
                            found.leftTail(),
                            found.contact(),
                            found.rightTail(),
                            found.rightHead(),
                            1 + 1e-12))
                    .isSorted();
        }
    }

    @Test
    void theCheckedClosureDoesNotDependOnUnits() {
        Snapshot lax = snapshot("lax", 200);
        Reconstruction plain = new Reconstructor(CHECKED).reconstruct(lax);
        Reconstruction cgs = new Reconstructor(CHECKED)
                .reconstruct(new Snapshot(
                        Fixtures.inUnits(lax.profile(), 1e-24, 1e6, 3e18), lax.gas(), 0, lax.time() * 3e12));
        assertThat(cgs.fellBack()).isFalse();
        assertThat(Waves.of(wave -> cgs.refined().at(wave) / 3e18).largestDistance(plain.refined()))
                .isLessThan(1e-14);
        assertThat(Waves.of(wave -> cgs.detected().at(wave) / 3e18).largestDistance(plain.detected()))
                .isLessThan(1e-9);
    }

    @Test
    void theCheckedClosureReturnsAWrongSnapshotUntouched() {
        Profile sod = Fixtures.baseline("sod", 200);
        Reconstruction result = new Reconstructor(CHECKED).reconstruct(new Snapshot(sod, IdealGas.AIR, 0, 0.17));
        assertThat(result.profile()).isSameAs(sod);
        assertThat(result.reasons()).anyMatch(reason -> reason.contains("total momentum is too low"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sod", "toro-123", "leblanc", "collision"})
    void conservativeAveragesKeepTheTotalsOfARoundedSnapshot(String problem) {
        Snapshot exactDigits = snapshot(problem, 200);
        Snapshot rounded = new Snapshot(
                Fixtures.printed(exactDigits.profile()),
                exactDigits.gas(),
                exactDigits.interfaceAt(),
                exactDigits.time());
        Reconstruction result = ConservativeAverages.reconstruct(rounded, CHECKED);
        assertThat(result.reasons()).isEmpty();
        assertThat(Totals.relativeDefects(rounded.gas(), result.profile(), rounded.profile())
                        .largestMagnitude())
                .isLessThan(1e-12);
        assertThat(Arrays.stream(result.profile().pressures()).min().orElseThrow())
                .isPositive();
        assertThat(new WaveWindows(result.profile(), result.solution().orElseThrow()).overshoot())
                .isLessThan(1e-12);
    }

    @Test
    void conservativeAveragesSayWhyNotForAVacuum() {
        RiemannProblem problem = new RiemannProblem(IdealGas.AIR, new State(1, -5, 0.4), new State(1, 5, 0.4), 0, 0.06);
        Profile exact = ExactRiemannSolver.solve(problem).sample(Mesh.uniform(-0.5, 0.5, 200));
        Reconstruction result = ConservativeAverages.reconstruct(new Snapshot(exact, IdealGas.AIR, 0, 0.06), CHECKED);
        assertThat(result.profile()).isSameAs(exact);
        assertThat(result.reasons()).singleElement().asString().contains("vacuum");
    }

    private static Snapshot snapshot(String name, int cells) {
        RiemannProblem problem = Fixtures.tube(name, cells).problem();
        return new Snapshot(Fixtures.baseline(name, cells), problem.gas(), problem.interfaceAt(), problem.time());
    }
}

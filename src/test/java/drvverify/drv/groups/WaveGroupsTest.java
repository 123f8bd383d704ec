package drvverify.drv.groups;

import static drvverify.drv.groups.GroupSnapshots.FACING;
import static drvverify.drv.groups.GroupSnapshots.problem;
import static drvverify.drv.groups.GroupSnapshots.solved;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drvverify.Fixtures;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.measure.Norms;
import drvverify.measure.Totals;
import drvverify.measure.Variable;
import drvverify.reference.References;
import drvverify.scheme.Scheme;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaveGroupsTest {
    private static final int CELLS = 200;
    private static final double TIME = 0.06;
    private static final Problem THREE =
            problem("1,0,1; 0.125,0,0.1; 0.6,-0.5,0.9; 2,-0.2,0.4", TIME, 0.17, 0.56, 0.87);
    private static final Problem TWO = problem(FACING, TIME, 0.3, 0.7);
    private static final Profile TWO_SOLVED = solved(TWO, CELLS, Scheme.WENO5);

    private static WaveGroups groups(Profile snapshot, double time) {
        return WaveGroups.of(snapshot, IdealGas.AIR, time, Groups.AUTO, false);
    }

    private static double[] interfaces(WaveGroups groups) {
        return groups.accepted().stream()
                .mapToDouble(group -> group.solution().origin())
                .toArray();
    }

    private static double error(Profile profile, Problem problem) {
        return Norms.of(
                        Variable.DENSITY,
                        IdealGas.AIR,
                        profile,
                        References.of(problem).sample(profile.mesh()))
                .l1();
    }

    private static void assertUntouched(Profile snapshot, WaveGroups groups, String reason) {
        assertThat(groups.accepted()).isEmpty();
        assertThat(String.join("; ", groups.reasons())).contains(reason);
        Fixtures.assertSameBits(groups.profile(), snapshot);
    }

    @ParameterizedTest
    @CsvSource({"WENO5, AUTO", "WENO5, GRADIENTS", "MUSCL, AUTO", "ROBUST, AUTO"})
    void eachInterfaceIsFoundWithItsPattern(Scheme scheme, Groups by) {
        Profile snapshot = solved(THREE, CELLS, scheme);
        WaveGroups groups = WaveGroups.of(snapshot, IdealGas.AIR, TIME, by, false);
        assertThat(interfaces(groups)).containsExactly(new double[] {0.17, 0.56, 0.87}, within(0.01 / CELLS));
        assertThat(groups.accepted()).extracting(WaveGroups.Group::pattern).containsExactly("R-C-S", "S-C-R", "R-C-S");
        assertThat(groups.refused()).isEmpty();
        assertThat(error(groups.profile(), THREE)).isLessThan(error(snapshot, THREE) / 100);
    }

    @Test
    void firstOrderSmearingIsSharpened() {
        Profile snapshot = solved(TWO, CELLS, Scheme.FIRST_ORDER);
        assertThat(error(groups(snapshot, TIME).profile(), TWO)).isLessThan(error(snapshot, TWO) / 100);
    }

    @Test
    void aStarStateWiderThanTheGapBetweenGroupsDoesNotSplitAGroup() {
        Problem wide = problem("1,1,1; 1,-1,1; 1,-3,0.8", 0.15, 0.2, 0.9);
        WaveGroups groups = groups(solved(wide, CELLS, Scheme.WENO5), 0.15);
        assertThat(interfaces(groups)).containsExactly(new double[] {0.2, 0.9}, within(0.05 / CELLS));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3.857143,2.629369,10.33333; 1,0,1 | right shock",
                "1.4,1,1; 1,1,1 | contact",
                "1,0,1; 0.426319428,0.927452620,0.303130178 | left rarefaction",
                "1,1,0; 2,1,0 | contact",
                "1,1,0; 1,-1,0 | left shock, right shock"
            })
    void absentWavesAreNotNamed(String states, String waves) {
        Problem problem = problem(states, 0.11, 0.4);
        Profile snapshot = solved(problem, CELLS, Scheme.ROBUST);
        WaveGroups groups = groups(snapshot, 0.11);
        assertThat(interfaces(groups)).containsExactly(new double[] {0.4}, within(0.05 / CELLS));
        assertThat(groups.accepted().get(0).waves().stream()
                        .map(PlacedWave::name)
                        .collect(Collectors.joining(", ")))
                .isEqualTo(waves);
        assertThat(error(groups.profile(), problem)).isLessThan(error(snapshot, problem) / 10);
    }

    @ParameterizedTest
    @CsvSource({"1e-24, 1e8, 3e18", "1e9, 1e-6, 1e-7"})
    void unitsAndPrintedDigitsDoNotMatter(double density, double velocity, double length) {
        Profile snapshot = Fixtures.printed(Fixtures.inUnits(TWO_SOLVED, density, velocity, length));
        assertThat(interfaces(groups(snapshot, TIME * length / velocity)))
                .containsExactly(new double[] {0.3 * length, 0.7 * length}, within(0.01 * length / CELLS));
    }

    @Test
    void aSmoothRegionKeepsItsBitsBesideASharpenedGroup() {
        Problem problem = problem("1,0,1; 0.125 + 0.05 exp(0 - ((x - 0.75) / 0.05)^2),0,0.1", TIME, 0.3);
        Profile snapshot = solved(problem, CELLS, Scheme.WENO5);
        WaveGroups groups = groups(snapshot, TIME);
        assertThat(interfaces(groups)).containsExactly(new double[] {0.3}, within(0.01 / CELLS));
        assertThat(groups.reasons()).singleElement().asString().contains("smooth");
        Stretch replaced = groups.accepted().get(0).cells();
        assertThat(replaced.end(snapshot.mesh())).isLessThan(0.6);
        for (Stretch rest : List.of(new Stretch(0, replaced.from()), new Stretch(replaced.to(), CELLS))) {
            Fixtures.assertSameBits(rest.of(groups.profile()), rest.of(snapshot));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5 + 0.5 tanh((x - 0.4) / 0.04), 1, 1",
                "0.5625 - 0.4375 tanh((x - 0.5) / 0.04), 0, 0.55 - 0.45 tanh((x - 0.5) / 0.04)",
                "1 + 0.2 sin(20 x), 1, 1"
            })
    void smoothFlowIsUntouched(String gas) {
        Profile snapshot = solved(problem(gas, 0.15), CELLS, Scheme.WENO5);
        assertUntouched(snapshot, groups(snapshot, 0.15), "smooth");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.118, 0.14, 0.2})
    void groupsThatHaveMetAreUntouched(double time) {
        Profile snapshot = solved(TWO.at(time), CELLS, Scheme.WENO5);
        WaveGroups groups = groups(snapshot, time);
        assertUntouched(snapshot, groups, "met");
        assertThat(groups.isMistimed()).isFalse();
    }

    @Test
    void aGroupAtAnEndIsUntouchedAndTheOtherIsNot() {
        WaveGroups groups = groups(solved(problem(FACING, TIME, 0.04, 0.7), CELLS, Scheme.WENO5), TIME);
        assertThat(interfaces(groups)).containsExactly(new double[] {0.7}, within(0.01 / CELLS));
        assertThat(groups.reasons()).singleElement().asString().contains("an end of the domain");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.9, 1.02, 10})
    void aWrongTimeIsRefusedWithTheRightOne(double factor) {
        WaveGroups groups = groups(TWO_SOLVED, factor * TIME);
        assertUntouched(TWO_SOLVED, groups, "at time 0.06,");
        assertThat(groups.isMistimed()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.3, 1.45, 5.0 / 3})
    void aWrongGammaIsRefused(double gamma) {
        assertUntouched(TWO_SOLVED, WaveGroups.of(TWO_SOLVED, new IdealGas(gamma), TIME, Groups.AUTO, false), "from x");
    }

    @Test
    void aUniformSnapshotHasNoWaves() {
        Profile snapshot = Profile.of(Mesh.uniform(0, 1, 50), i -> new State(1, 2, 3));
        assertUntouched(snapshot, groups(snapshot, 1), "no waves");
    }

    @Test
    void anExactTableIsRecognisedAndKept() {
        Profile table = References.of(TWO).sample(Mesh.uniform(0, 1, CELLS));
        WaveGroups groups = groups(table, TIME);
        assertThat(interfaces(groups)).containsExactly(new double[] {0.3, 0.7}, within(0.5 / CELLS));
        Fixtures.assertSameBits(groups.profile(), table);
    }

    @Test
    void conservativeAveragesKeepTheTotalsOfPrintedDigits() {
        Profile snapshot = Fixtures.printed(solved(THREE, CELLS, Scheme.WENO5));
        WaveGroups groups = WaveGroups.of(snapshot, IdealGas.AIR, TIME, Groups.AUTO, true);
        assertThat(groups.accepted()).hasSize(3);
        assertThat(Totals.relativeDefects(IdealGas.AIR, groups.profile(), snapshot)
                        .largestMagnitude())
                .isLessThan(1e-14);
        assertThat(error(groups.profile(), THREE)).isLessThan(error(snapshot, THREE) / 2);
    }

    @Test
    void theBenchmarksSnapshotsAreSharpened() {
        Profile blurred = GroupSnapshots.blurred(TWO, 1000);
        assertThat(groups(GroupSnapshots.repeated(blurred, 5), TIME).accepted()).hasSize(10);
    }

    @Test
    void noiseIsUntouched() {
        SplittableRandom random = new SplittableRandom(1);
        Profile noise = Profile.of(
                Mesh.uniform(0, 1, 2000),
                i -> new State(
                        Math.exp(random.nextDouble(-9, 9)), random.nextGaussian(), Math.exp(random.nextDouble(-9, 9))));
        assertUntouched(noise, groups(noise, 0.01), "not the waves of one interface");
    }
}

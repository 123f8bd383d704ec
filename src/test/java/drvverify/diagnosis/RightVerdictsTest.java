package drvverify.diagnosis;

import static drvverify.diagnosis.Checks.check;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drvverify.Fixtures;
import drvverify.diagnosis.given.Resampling;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.io.ProblemDraft;
import drvverify.reference.References;
import drvverify.scheme.Scheme;
import drvverify.study.Parameter;
import drvverify.study.SnapshotCheck;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people have them: set up differently from a name, resampled, on uneven meshes, or from a faulty scheme. */
class RightVerdictsTest {
    private static final Profile SOD = Fixtures.baseline("sod", 400);
    private static final Profile LATER_ON_UNIT =
            Checks.moved(Checks.solved(Fixtures.spec("sod").time(0.2), 200, Scheme.MUSCL), 0.5);

    @Test
    void aNameGivesOnlyItsStatesAndGammaToAFileThatDoesNotHoldItsInterface() {
        // Nodes reach half a cell past zero.
        for (Profile profile : List.of(LATER_ON_UNIT, Checks.moved(LATER_ON_UNIT, -0.0025))) {
            SnapshotCheck check = check(profile, Fixtures.spec("sod"));
            assertThat(check.reasons()).isEmpty();
            assertThat(check.conclusive()).isTrue();
            assertThat(check.notes())
                    .anyMatch(note -> note.contains("only the states and gamma are taken from the name"));
            assertThat(check.implied().get(Parameter.TIME)).isCloseTo(0.2, within(1e-4));
            assertThat(check.sharpness().orElseThrow()).startsWith("the time was fitted");
        }
        assertThat(check(LATER_ON_UNIT, Fixtures.spec("sod").interfaceAt(0.5)).implied())
                .containsOnlyKeys(Parameter.TIME);
        assertThat(check(LATER_ON_UNIT, Fixtures.spec("lax")).consistent()).isFalse();
    }

    @Test
    void aValueFromTheNameThatDoesNotFitComesWithItsOption() {
        assertThat(check(LATER_ON_UNIT, Fixtures.spec("sod").interfaceAt(0.5).domain(0, 1))
                        .reasons())
                .last()
                .asString()
                .endsWith("the time came from the name sod, so give --time 0.2");
        assertThat(check(Checks.moved(LATER_ON_UNIT, -0.4), Fixtures.spec("sod"))
                        .reasons())
                .noneMatch(reason -> reason.contains("solver") || reason.contains("conserve"))
                .last()
                .asString()
                .endsWith("give --time 0.2 --interface 0.1");
        assertThat(check(SOD, Fixtures.spec("sod").time(0.2)).reasons())
                .last()
                .isEqualTo("the data fit time = 0.15, not 0.2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sod", "lax", "left-blast"})
    void anExactTableFitsThoughItDoesNotBalance(String problem) {
        Profile table = Checks.exact(Fixtures.spec(problem), 101);
        assertThat(check(table, new ProblemDraft()).reasons()).isEmpty();
        assertThat(check(
                                table,
                                Fixtures.spec(problem)
                                        .time(1.3
                                                * Fixtures.tube(problem, 101)
                                                        .problem()
                                                        .time()))
                        .reasons())
                .last()
                .asString()
                .startsWith("the data fit time");
    }

    @Test
    void anExpansionShockIsFoundOutsideTheFanAndInCoarserCells() {
        Profile ringing = MacCormackSolver.solve(Fixtures.tube("sod", 200), 0);
        Profile coarser = Checks.merged(
                ringing, IntStream.rangeClosed(0, 100).map(i -> 2 * i).toArray());
        Profile offset = Checks.merged(
                ringing, IntStream.range(0, 100).map(i -> 2 * i + 1).toArray());
        for (Profile profile : List.of(ringing, coarser, offset)) {
            SnapshotCheck check = check(profile, Fixtures.spec("sod"));
            assertThat(check.reasons()).anyMatch(reason -> reason.contains("expansion shock"));
            assertThat(check.examination().expansionShock().orElseThrow().position())
                    .isCloseTo(0, within(0.006));
        }
    }

    @Test
    void aSonicJumpIsToldFromAHarmlessGlitch() {
        ProblemDraft sonic = Fixtures.spec("sonic-sod");
        Profile glitch = Checks.solved(sonic, 100, Scheme.FIRST_ORDER);
        assertThat(check(glitch, sonic).reasons()).isEmpty();
        // Roe's flux with no entropy fix holds the two cells on each side of the interface at these states.
        Profile held = Profile.of(
                glitch.mesh(),
                i -> i < 28 || i > 31
                        ? glitch.state(i)
                        : References.of(sonic.problem()).at(i < 30 ? 0.277 : 0.326));
        assertThat(check(held, sonic).reasons())
                .anyMatch(reason -> reason.contains("x = 0.3,") && reason.contains("expansion shock"));
    }

    @Test
    void ringingIsReportedAndFailsOnlyWhenGross() {
        SnapshotCheck damped = check(MacCormackSolver.solve(Fixtures.tube("sod", 200), 0.01), Fixtures.spec("sod"));
        assertThat(damped.reasons()).isEmpty();
        assertThat(damped.notes()).anyMatch(note -> note.startsWith("oscillation"));
        assertThat(check(SOD, Fixtures.spec("sod")).notes()).noneMatch(note -> note.startsWith("oscillation"));

        Profile sawtooth = Profile.of(
                SOD.mesh(),
                i -> new State(
                        SOD.density(i),
                        SOD.velocity(i) + (i >= 280 && i < 290 ? 0.35 - 0.7 * (i % 2) : 0),
                        SOD.pressure(i)));
        assertThat(check(sawtooth, Fixtures.spec("sod")).reasons())
                .anyMatch(reason -> reason.contains("velocity has a spurious swing"));
    }

    @ParameterizedTest
    @CsvSource({"1001, false", "1001, true", "256, false", "777, true", "256, true"})
    void aResampledRunIsCountedInItsOwnCells(int rows, boolean lines) {
        Profile run = Checks.solved(Fixtures.spec("sod"), 100, Scheme.FIRST_ORDER);
        Profile resampled = Fixtures.printed(CalibrationCases.resample(run, rows, lines));
        SnapshotCheck check = check(resampled, Fixtures.spec("sod"));
        assertThat(check.reasons()).isEmpty();
        assertThat(check.profile().cells()).isEqualTo(rows);
        assertThat(check.examination().profile().densities()).containsExactly(run.densities(), within(1e-4));
        assertThat(check(resampled, Fixtures.spec("sod").time(0.165)).consistent())
                .isFalse();
    }

    @Test
    void aRefinedMeshThatWasResampledIsNotBlamed() {
        Profile refined = Checks.merged(
                Checks.solved(Fixtures.spec("sod"), 200, Scheme.FIRST_ORDER),
                IntStream.rangeClosed(0, 200)
                        .filter(edge -> edge % 4 == 0 || edge > 120)
                        .toArray());
        SnapshotCheck check = check(CalibrationCases.resample(refined, 2001, false), Fixtures.spec("sod"));
        assertThat(check.reasons()).isEmpty();
        assertThat(check.examination().profile().cells()).isLessThan(250);
    }

    @Test
    void cellsOfTheirOwnAreNotTakenForResampled() {
        for (Profile profile : List.of(
                SOD,
                Fixtures.printed(Checks.exact(Fixtures.spec("collision"), 2000)),
                Checks.exact(Fixtures.spec("sod"), 3000))) {
            assertThat(Resampling.undo(profile, 0)).isEmpty();
        }
    }

    @Test
    void hugeCellsFarFromTheWavesDoNotBluntTheCheck() {
        Profile uneven = Checks.merged(
                SOD,
                IntStream.rangeClosed(0, 400)
                        .filter(edge -> edge % 400 == 0 || (edge > 110 && edge < 330))
                        .toArray());
        assertThat(check(uneven, Fixtures.spec("sod")).timeErrorCaught()).isLessThanOrEqualTo(0.02);
        assertThat(check(uneven, Fixtures.spec("sod").time(0.1)).reasons())
                .anyMatch(reason -> reason.contains("more than smearing explains"));
    }

    @Test
    void theSharpnessThatIsClaimedIsReal() {
        SnapshotCheck check = check(SOD, Fixtures.spec("sod"));
        assertThat(check.sharpness()).contains("a time 1% off would have been caught");
        assertThat(List.of(0.99, 1.01))
                .allMatch(factor ->
                        !check(SOD, Fixtures.spec("sod").time(0.15 * factor)).consistent());
    }

    @Test
    void aCheckThatCouldSeeNothingIsInconclusive() {
        ProblemDraft early = Fixtures.spec("sod").time(0.002);
        ProblemDraft gone = Fixtures.spec("moving-contact").time(20);
        for (SnapshotCheck check : List.of(
                check(SOD, new ProblemDraft()),
                check(Checks.exact(early, 50), early),
                check(Checks.exact(gone, 100), gone))) {
            assertThat(check.consistent()).isTrue();
            assertThat(check.conclusive()).isFalse();
        }
    }
}

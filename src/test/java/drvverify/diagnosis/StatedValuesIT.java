package drvverify.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Fixtures;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.scheme.Scheme;
import drvverify.study.SnapshotCheck;
import drvverify.study.SolverCheck;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every value that states a problem is tested, or the verdict says that it was not. */
class StatedValuesIT {
    @ParameterizedTest
    @CsvSource({"sod, 0.03", "lax, 0.03", "toro-123, 0.03", "noh, 0.03", "shu-osher, 0.03"})
    void eachWrongStateIsCaughtAndNamed(String name, double share) {
        Problem problem = Fixtures.spec(name).problem();
        assertThat(Unknown.all(problem).stream().filter(Unknown::isOfARegion))
                .isNotEmpty()
                .allSatisfy(value -> {
                    SnapshotCheck check = NamedProblemCalibration.planted(problem, value, share, 1)
                            .orElseThrow();
                    assertThat(check.consistent()).as("%s", value).isFalse();
                    assertThat(Calibration.names(check, value))
                            .as("%s", check.reasons())
                            .isTrue();
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"leblanc", "woodward-colella", "sedov"})
    void aWrongGammaIsCaught(String name) {
        assertThat(NamedProblemCalibration.planted(Fixtures.spec(name).problem(), Unknown.GAMMA, 0.2, 1)
                        .orElseThrow()
                        .consistent())
                .isFalse();
    }

    @Test
    void swappedValuesAreBothNamed() {
        Profile swapped = Checks.solved(Fixtures.spec("sod").right(new State(0.1, 0, 0.125)), 100, Scheme.MUSCL);
        assertThat(Checks.check(swapped, Fixtures.spec("sod")).reasons())
                .last()
                .asString()
                .contains("right density = 0.1, not 0.125", "right pressure = 0.125, not 0.1");
    }

    @Test
    void gasBehindAWaveThatHasLeftIsNotUndisturbed() {
        assertThat(Checks.check(Fixtures.baseline("slow-shock", 400), Fixtures.spec("slow-shock"))
                        .reasons())
                .isEmpty();
    }

    @Test
    void whatCouldHaveBeenWrongIsListedAndLeavesTheCheckIncomplete() {
        SolverCheck damped = Checks.check(
                Stream.of(Checks.solved(Fixtures.spec("density-wave").time(0.7), 100, Scheme.FIRST_ORDER)),
                Fixtures.spec("density-wave").time(0.7));
        assertThat(damped.consistent()).isTrue();
        assertThat(damped.untested().missed()).anyMatch(Unknown::isAmplitude);
        assertThat(damped.isComplete()).isFalse();
        assertThat(Checks.check(Stream.of(Fixtures.baseline("sod", 200)), Fixtures.spec("sod"))
                        .isComplete())
                .isTrue();
    }

    @Test
    void aStateThatIsOnlyCoarselyTestedIsListed() {
        assertThat(NamedProblemCalibration.planted(Fixtures.spec("leblanc").problem(), Unknown.TIME, 0, 104)
                        .orElseThrow()
                        .untested()
                        .coarse())
                .map(String::valueOf)
                .contains("left pressure");
    }
}

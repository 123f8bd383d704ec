package drvverify.diagnosis;

import static drvverify.diagnosis.Checks.check;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import drvverify.Fixtures;
import drvverify.diagnosis.given.Resampling;
import drvverify.gas.Boundary;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.io.ProblemDraft;
import drvverify.io.ProblemText;
import drvverify.scheme.Scheme;
import drvverify.study.Parameter;
import drvverify.study.SnapshotCheck;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A check sees what the data can show, and says so where they show nothing. */
class SharpnessTest {
    @ParameterizedTest
    @EnumSource(names = {"REFLECTING", "PERIODIC", "TRANSMISSIVE"})
    void severalFansTellTheTimeThoughItMovesThemByLessThanACell(Boundary ends) {
        ProblemDraft spec = new ProblemDraft()
                .regions(List.of(
                        ProblemText.regions("1, 0.2, 1").get(0),
                        ProblemText.regions("0.3, 0, 0.2").get(0),
                        ProblemText.regions("2, -0.3, 0.7").get(0)))
                .interfaces(List.of(0.331, 0.672))
                .domain(0, 1)
                .boundaries(List.of(ends, ends))
                .time(0.04);
        Profile run = Checks.solved(spec, 150, Scheme.MUSCL);
        assertThat(check(run, spec).timeErrorCaught()).isLessThanOrEqualTo(0.03);
        SnapshotCheck late = check(run, spec.copy().time(0.042));
        assertThat(late.isMisstated()).isTrue();
        assertThat(late.implied().get(Parameter.TIME)).isCloseTo(0.04, within(1e-4));
    }

    @Test
    void aRampOnAFewCellsNeverPasses() {
        SplittableRandom random = new SplittableRandom(1);
        for (int draw = 0; draw < 3; draw++) {
            double density = random.nextDouble(0.1, 1);
            double velocity = random.nextDouble(-2, 2);
            // On [0, 1] the name's interface is outside, so it is fitted, and the time with it.
            for (double start : new double[] {-0.5, 0}) {
                Profile ramp = Profile.of(
                        Mesh.uniform(start, start + 1, 24),
                        i -> new State(density * (1 + 0.01 * i), velocity, 0.4 * density));
                SnapshotCheck check = check(ramp, Fixtures.spec("toro-123"));
                assertThat(check.consistent() && check.conclusive()).isFalse();
            }
        }
    }

    @Test
    void cellsAreRecoveredWhereOneContactHidesTheOtherCornersOfTheDensity() {
        Profile run =
                Profile.of(Mesh.uniform(0, 1, 50), i -> new State(i < 20 ? 1 : 1e-3, 0, 2 + Math.tanh((i - 35) / 3.0)));
        assertThat(Resampling.undo(CalibrationCases.resample(run, 701, true), 1e-14)
                        .map(Profile::cells))
                .contains(50);
    }
}

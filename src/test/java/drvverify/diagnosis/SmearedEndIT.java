package drvverify.diagnosis;

import static drvverify.diagnosis.Checks.check;
import static org.assertj.core.api.Assertions.assertThat;

import drvverify.gas.Conserved;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.io.ProblemDraft;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The check of a scheme so diffusive that the foot of a fan changes an end cell. */
class SmearedEndIT {
    private static final IdealGas GAS = IdealGas.AIR;
    private static final State LEFT = new State(0.4, 0.7, 3.528);
    private static final State RIGHT = new State(0.5, 0, 0.571);
    private static final double TIME = 0.122;
    private static final int CELLS = 100;
    private static final int STEPS = 129;

    @Test
    void theFootIsNotTakenForAWrongGamma() {
        Profile run = force();
        ProblemDraft tube = new ProblemDraft()
                .left(LEFT)
                .right(RIGHT)
                .gamma(1.4)
                .interfaceAt(0.5)
                .time(TIME);
        assertThat(run.first().pressure()).isLessThan(0.998 * LEFT.pressure());
        assertThat(check(run, tube).reasons()).isEmpty();
        assertThat(check(run, tube.time(1.2 * TIME)).consistent()).isFalse();
    }

    /** Toro's FORCE scheme on [-1, 2], of which [0, 1] is kept. */
    private static Profile force() {
        double ratio = TIME / STEPS * CELLS;
        Conserved[] cells = new Conserved[3 * CELLS];
        Arrays.setAll(cells, i -> GAS.conserved(2 * i < cells.length ? LEFT : RIGHT));
        for (int step = 0; step < STEPS; step++) {
            Conserved[] old = cells.clone();
            for (int i = 1; i < cells.length - 1; i++) {
                cells[i] = old[i].minus(flux(old[i], old[i + 1], ratio)
                        .minus(flux(old[i - 1], old[i], ratio))
                        .times(ratio));
            }
        }
        return Profile.of(Mesh.uniform(0, 1, CELLS), i -> GAS.state(cells[CELLS + i]));
    }

    private static Conserved flux(Conserved left, Conserved right, double ratio) {
        Conserved ofLeft = GAS.flux(GAS.state(left));
        Conserved ofRight = GAS.flux(GAS.state(right));
        Conserved laxFriedrichs =
                ofLeft.plus(ofRight).minus(right.minus(left).times(1 / ratio)).times(0.5);
        Conserved middle =
                left.plus(right).minus(ofRight.minus(ofLeft).times(ratio)).times(0.5);
        return laxFriedrichs.plus(GAS.flux(GAS.state(middle))).times(0.5);
    }
}

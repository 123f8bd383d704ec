package drvverify.drv.groups;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.gas.State;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import drvverify.riemann.Waves;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/**
 * One of the three waves of a placed fan. A jump has {@code from} equal to {@code to}.
 *
 * @param family 0 for the left-going wave, 1 for the contact, 2 for the right-going wave
 */
@API(status = INTERNAL)
public record PlacedWave(int family, double from, double to, State left, State right) {
    static List<PlacedWave> of(SelfSimilarSolution solution) {
        List<State> states = solution.fan().plateaus();
        Waves at = solution.waves();
        return List.of(
                new PlacedWave(0, at.leftHead(), at.leftTail(), states.get(0), states.get(1)),
                new PlacedWave(1, at.contact(), at.contact(), states.get(1), states.get(2)),
                new PlacedWave(2, at.rightTail(), at.rightHead(), states.get(2), states.get(3)));
    }

    public boolean isJump() {
        return from == to;
    }

    boolean isContact() {
        return family == 1;
    }

    boolean isOn(Side side) {
        return family == 1 + side.outward();
    }

    boolean isShock() {
        return isJump() && !isContact();
    }

    double change(ToDoubleFunction<State> variable) {
        return Math.abs(variable.applyAsDouble(left) - variable.applyAsDouble(right));
    }

    /** The change of density, over the higher density. */
    double strength() {
        return change(State::density) / Math.max(Double.MIN_NORMAL, Math.max(left.density(), right.density()));
    }

    /** The speed of the characteristics of this wave's family in a state. */
    double speed(IdealGas gas, State state) {
        return state.velocity() + (family - 1) * gas.soundSpeed(state);
    }

    double distance(double x) {
        return Math.max(0, Math.max(from - x, x - to));
    }

    public String name() {
        return isContact() ? "contact" : (family == 0 ? "left " : "right ") + (isJump() ? "shock" : "rarefaction");
    }
}

package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Material;
import drvverify.gas.State;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A function of the local state that a claim can speak of, in any material. */
@API(status = INTERNAL)
public enum FlowVariable {
    DENSITY("density"),
    VELOCITY("velocity"),
    PRESSURE("pressure"),
    /** Per unit mass. */
    INTERNAL_ENERGY("internal energy"),
    SOUND_SPEED("sound speed"),
    /** |u| / c. */
    MACH_NUMBER("Mach number"),
    /** The paper's s = log p - gamma log rho. */
    ENTROPY("entropy"),
    /** Per unit volume. */
    MOMENTUM("momentum"),
    /** Per unit volume. */
    TOTAL_ENERGY("total energy");

    private final String text;

    FlowVariable(String text) {
        this.text = text;
    }

    /** The Mach number and the entropy are not finite in a vacuum or in cold gas. */
    public double of(Material material, State state) {
        return switch (this) {
            case DENSITY -> state.density();
            case VELOCITY -> state.velocity();
            case PRESSURE -> state.pressure();
            case INTERNAL_ENERGY -> material.internalEnergy(state);
            case SOUND_SPEED -> material.soundSpeed(state);
            case MACH_NUMBER -> Math.abs(state.velocity()) / material.soundSpeed(state);
            case ENTROPY -> material.gas().entropy(material.shifted(state));
            case MOMENTUM -> material.conserved(state).momentum();
            case TOTAL_ENERGY -> material.conserved(state).energy();
        };
    }

    /** The size of the terms that cancel where the variable is zero, which sets its roundoff there. */
    public double naturalSize(Material material, State state) {
        return switch (this) {
            case VELOCITY -> material.soundSpeed(state);
            case MOMENTUM -> state.density() * material.soundSpeed(state);
            case MACH_NUMBER, ENTROPY -> 1;
            case DENSITY, PRESSURE, INTERNAL_ENERGY, SOUND_SPEED, TOTAL_ENERGY -> 0;
        };
    }

    /** Its place among the conserved totals, if it is the density of one. */
    public OptionalInt conserved() {
        return IntStream.of(List.of(DENSITY, MOMENTUM, TOTAL_ENERGY).indexOf(this))
                .filter(index -> index >= 0)
                .findFirst();
    }

    @Override
    public String toString() {
        return text;
    }
}

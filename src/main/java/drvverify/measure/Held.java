package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Conserved;
import drvverify.gas.Profile;
import drvverify.gas.State;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Which variables a snapshot holds. A partial check takes the others from the reference, and tests nothing that rests on them. */
@API(status = INTERNAL)
public record Held(boolean density, boolean velocity, boolean pressure) {
    public static final Held ALL = new Held(true, true, true);

    public boolean has(Variable variable) {
        return switch (variable) {
            case DENSITY -> density;
            case VELOCITY -> velocity;
            case PRESSURE -> pressure;
            case INTERNAL_ENERGY -> density && pressure;
        };
    }

    public boolean isAll() {
        return equals(ALL);
    }

    public List<Variable> lacking() {
        return Stream.of(Variable.DENSITY, Variable.VELOCITY, Variable.PRESSURE)
                .filter(variable -> !has(variable))
                .toList();
    }

    /** The totals that these variables give, with {@code other} for the rest. */
    public Conserved only(Conserved all, double other) {
        return new Conserved(
                density ? all.mass() : other,
                density && velocity ? all.momentum() : other,
                isAll() ? all.energy() : other);
    }

    public State completed(State own, State other) {
        return new State(
                (density ? own : other).density(),
                (velocity ? own : other).velocity(),
                (pressure ? own : other).pressure());
    }

    public Profile completed(Profile own, Profile other) {
        return isAll()
                ? own
                : new Profile(
                        own.mesh(),
                        (density ? own : other).densities(),
                        (velocity ? own : other).velocities(),
                        (pressure ? own : other).pressures());
    }
}

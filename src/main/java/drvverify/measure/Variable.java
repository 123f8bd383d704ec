package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.gas.Material;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.reference.Reference;
import java.util.Arrays;
import java.util.Locale;
import org.apiguardian.api.API;

/** A field that can be measured or plotted. */
public enum Variable {
    DENSITY,
    VELOCITY,
    PRESSURE,
    INTERNAL_ENERGY;

    public double of(IdealGas gas, State state) {
        return switch (this) {
            case DENSITY -> state.density();
            case VELOCITY -> state.velocity();
            case PRESSURE -> state.pressure();
            case INTERNAL_ENERGY -> gas.internalEnergy(state);
        };
    }

    @API(status = INTERNAL)
    public double at(Material material, Profile profile, int cell) {
        return switch (this) {
            case DENSITY -> profile.density(cell);
            case VELOCITY -> profile.velocity(cell);
            case PRESSURE -> profile.pressure(cell);
            case INTERNAL_ENERGY -> material.internalEnergy(profile.state(cell));
        };
    }

    public double[] of(IdealGas gas, Profile profile) {
        return profile.map(state -> of(gas, state));
    }

    @API(status = INTERNAL)
    public double of(Material material, State state) {
        return this == INTERNAL_ENERGY ? material.internalEnergy(state) : of(material.gas(), state);
    }

    /** This variable in each cell, in the materials of a reference. */
    @API(status = INTERNAL)
    public double[] of(Reference reference, Profile profile) {
        double[] values = new double[profile.cells()];
        Arrays.setAll(values, i -> at(reference.materialAt(profile.mesh().centre(i)), profile, i));
        return values;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.gas.Material;
import drvverify.gas.Profile;
import drvverify.reference.Reference;
import java.util.function.DoubleFunction;
import org.apiguardian.api.API;

/** Norms of a difference at cell centres: the sum of |d| dx, the root of the sum of d^2 dx, and the largest |d|. */
public record Norms(double l1, double l2, double max) {
    @API(status = INTERNAL)
    public static final Norms UNKNOWN = new Norms(Double.NaN, Double.NaN, Double.NaN);

    public static Norms of(Variable variable, IdealGas gas, Profile profile, Profile reference) {
        Material material = Material.of(gas);
        return of(variable, x -> material, profile, reference);
    }

    /** In the materials of a reference, whose point values are {@code sampled}. */
    @API(status = INTERNAL)
    public static Norms of(Variable variable, Reference reference, Profile profile, Profile sampled) {
        return of(variable, reference::materialAt, profile, sampled);
    }

    private static Norms of(Variable variable, DoubleFunction<Material> materials, Profile profile, Profile reference) {
        double sum = 0;
        double squares = 0;
        double max = 0;
        for (int i = 0; i < profile.cells(); i++) {
            Material material = materials.apply(profile.mesh().centre(i));
            double difference = Math.abs(variable.at(material, profile, i) - variable.at(material, reference, i));
            sum += difference * profile.mesh().width(i);
            squares += difference * difference * profile.mesh().width(i);
            max = Math.max(max, difference);
        }
        return new Norms(sum, Math.sqrt(squares), max);
    }
}

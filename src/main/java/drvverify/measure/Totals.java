package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Conserved;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.reference.Reference;
import org.apiguardian.api.API;

/** Mass, momentum and energy summed over a profile. */
public final class Totals {
    /** A momentum below this share of its natural size has cancelled, and cannot serve as a scale. */
    private static final double CANCELLED = 1e-3;

    /** Differences below this share of a value may come from printing it. */
    private static final double PRINTED = 1e-5;

    private Totals() {}

    /** The profile's totals, in the materials and the geometry of a reference. */
    @API(status = INTERNAL)
    public static Conserved of(Reference reference, Profile profile) {
        RunningTotal total = new RunningTotal();
        for (int i = 0; i < profile.cells(); i++) {
            total.add(inCell(reference, profile, i));
        }
        return total.get();
    }

    /** What one cell holds. */
    @API(status = INTERNAL)
    public static Conserved inCell(Reference reference, Profile profile, int cell) {
        Mesh mesh = profile.mesh();
        Material material = reference.materialAt(mesh.centre(cell));
        // A stiffened gas has the energy of an ideal one at the pressure p + gamma p_inf.
        double stiffness = profile.density(cell) > 0 ? material.gamma() * material.pInf() : 0;
        return material.gas()
                .conserved(profile.density(cell), profile.velocity(cell), profile.pressure(cell) + stiffness)
                .times(volume(reference.geometry(), mesh, cell));
    }

    static double volume(Geometry geometry, Mesh mesh, int cell) {
        return geometry == Geometry.PLANAR ? mesh.width(cell) : geometry.volume(mesh.edge(cell), mesh.edge(cell + 1));
    }

    public static Conserved of(IdealGas gas, Profile profile) {
        RunningTotal total = new RunningTotal();
        for (int i = 0; i < profile.cells(); i++) {
            total.add(gas.conserved(profile.density(i), profile.velocity(i), profile.pressure(i))
                    .times(profile.mesh().width(i)));
        }
        return total.get();
    }

    /**
     * (total - reference's total) / |reference's total|, as in the paper's Table 4. Where the momentum cancels, as in
     * a symmetric problem or gas at rest, its scale is the root of mass times energy instead.
     */
    public static Conserved relativeDefects(IdealGas gas, Profile profile, Profile reference) {
        return relativeDefects(gas, profile, of(gas, reference));
    }

    public static Conserved relativeDefects(IdealGas gas, Profile profile, Conserved reference) {
        return relativeDefects(of(gas, profile), reference);
    }

    /** Against the reference's integrals over the profile's mesh. */
    @API(status = INTERNAL)
    public static Conserved relativeDefects(Reference reference, Profile profile) {
        return relativeDefects(
                of(reference, profile),
                reference.integral(profile.mesh().start(), profile.mesh().end()));
    }

    private static Conserved relativeDefects(Conserved totals, Conserved reference) {
        Conserved size = size(reference);
        double momentum = Math.abs(reference.momentum());
        return totals.minus(reference).over(momentum > CANCELLED * size.momentum() ? reference.abs() : size);
    }

    /** How far printing may have moved each total. */
    @API(status = INTERNAL)
    public static Conserved noise(Conserved totals) {
        return size(totals).times(PRINTED);
    }

    /** A positive size for each total, even in gas at rest. */
    static Conserved size(Conserved totals) {
        return new Conserved(totals.mass(), Math.sqrt(totals.mass()) * Math.sqrt(totals.energy()), totals.energy());
    }
}

package drvverify.measure;

import drvverify.gas.Conserved;
import drvverify.gas.Geometry;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * How far a snapshot's totals are from a reference's, beyond what printing, the placing of the interfaces and a mixed
 * cell explain. In cells, and signed. A total that the problem does not conserve has no defect.
 */
final class Defects {
    /** Where two materials meet, a few cells hold a mixture, and a sharp-interface method does not conserve. */
    private static final double MIXED_CELLS = 2;

    private static final int SWEEPS = 20;

    private final Mesh mesh;
    private final Reference reference;
    private final Surroundings surroundings;
    private final Yardstick yardstick;
    private final Conserved totals;

    Defects(Mesh mesh, Conserved totals, Reference reference, Surroundings surroundings, Yardstick yardstick) {
        this.mesh = mesh;
        this.totals = totals;
        this.reference = reference;
        this.surroundings = surroundings;
        this.yardstick = yardstick;
    }

    /** A finite-volume solution has the exact integrals; an exact table has the sums of point values. */
    Conserved against(Profile sampled) {
        Conserved slack = Totals.noise(totals).plus(mixture());
        Conserved oneCell = yardstick.moved(yardstick.width(), totals);
        Conserved overExact = conserved(totals.minus(reference.integral(mesh.start(), mesh.end())));
        Conserved asAverages = beyond(afterShifts(overExact), slack).over(oneCell);
        Conserved asPoints = beyond(conserved(totals.minus(Totals.of(reference, sampled))), slack)
                .over(oneCell);
        return asPoints.largestMagnitude() < asAverages.largestMagnitude() ? asPoints : asAverages;
    }

    /** A wall pushes the gas, and so does the pressure on the sides of a radial shell. */
    Conserved conserved(Conserved all) {
        return surroundings
                .held()
                .only(
                        surroundings.hasWall() || reference.geometry() != Geometry.PLANAR
                                ? new Conserved(all.mass(), 0, all.energy())
                                : all,
                        0);
    }

    private Conserved mixture() {
        Material left = reference.materialAt(mesh.start());
        Material right = reference.materialAt(mesh.end());
        return reference.fronts().stream()
                .filter(front -> front.kind() == Front.Kind.CONTACT && !left.equals(right))
                .map(front -> left.conserved(front.left())
                        .minus(right.conserved(front.right()))
                        .abs())
                .reduce(Conserved.ZERO, Conserved::plus)
                .times(MIXED_CELLS * yardstick.width());
    }

    /** What is left of a surplus once each interface has been shifted by up to half a cell to explain it. */
    private Conserved afterShifts(Conserved surplus) {
        List<Surroundings.Seam> seams = surroundings.seams();
        double[] shifts = new double[seams.size()];
        Conserved rest = surplus;
        for (int turn = 0; turn < (seams.size() > 1 ? SWEEPS : 1) * seams.size(); turn++) {
            int i = turn % seams.size();
            double width = mesh.width(mesh.cellAt(seams.get(i).position()));
            Conserved scale = yardstick.moved(width, totals);
            Conserved perShift = conserved(seams.get(i).perShift());
            Conserved unshifted = rest.plus(perShift.times(shifts[i]));
            shifts[i] = Agreement.bestShift(unshifted.over(scale), perShift.over(scale), width);
            rest = unshifted.minus(perShift.times(shifts[i]));
        }
        return rest;
    }

    /** Each difference, brought nearer to zero by its slack. */
    static Conserved beyond(Conserved difference, Conserved slack) {
        IntToDoubleFunction excess =
                k -> Math.copySign(Math.max(0, Math.abs(difference.get(k)) - slack.get(k)), difference.get(k));
        return new Conserved(excess.applyAsDouble(0), excess.applyAsDouble(1), excess.applyAsDouble(2));
    }
}

package drvverify.diagnosis.criteria;

import drvverify.diagnosis.given.ProblemSurroundings;
import drvverify.gas.Conserved;
import drvverify.gas.ContinuedData;
import drvverify.gas.Digits;
import drvverify.gas.Geometry;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.measure.Surroundings;
import java.util.List;

/** Between walls or periodic ends the mass and the energy are those of the initial data, whatever the waves have done. */
final class ClosedTotals {
    private static final List<Integer> MASS_AND_ENERGY = List.of(0, 2);

    private ClosedTotals() {}

    static List<String> objections(Examination of) {
        Problem problem = of.problem();
        Surroundings ends = of.surroundings();
        // Radial solvers need not conserve exactly, and point values and resampled rows are no cell averages.
        if (ends.left().boundary().isOpen()
                || ends.right().boundary().isOpen()
                || problem.domain().geometry() != Geometry.PLANAR
                || problem.idealGas().isEmpty()
                || of.data().isResampled()
                || of.fronts().areUnsmeared()) {
            return List.of();
        }
        Mesh mesh = of.profile().mesh();
        Conserved initial = ContinuedData.of(problem)
                .integral(mesh.start(), mesh.end())
                .plus(new Conserved(0, 0, problem.initial().energy()));
        Conserved slack = initial.abs().times(UndisturbedGas.SAME_STATE).plus(placing(of));
        Conserved totals = of.agreement().totals();
        Conserved off = ends.held().only(totals.minus(initial).abs(), 0);
        return MASS_AND_ENERGY.stream()
                .filter(k -> off.get(k) > slack.get(k))
                .map(k -> "the total " + Conserved.NAMES.get(k) + " between the closed ends is "
                        + Digits.of(totals.get(k), 5) + ", and the stated problem has " + Digits.of(initial.get(k), 5))
                .toList();
    }

    /** A mesh moves each interface by up to half a cell, and a row on a wall may stand for half a cell or a whole one. */
    private static Conserved placing(Examination of) {
        Profile profile = of.profile();
        Mesh mesh = profile.mesh();
        Material material = of.problem().left();
        Conserved sum = Conserved.ZERO;
        for (Surroundings.Seam seam : of.surroundings().seams()) {
            sum = sum.plus(seam.perShift().abs().times(of.cellAt(seam.position()) / 2));
        }
        for (int cell : new int[] {0, mesh.cells() - 1}) {
            if (!mesh.isUniform()
                    || Math.abs(mesh.length() - of.problem().domain().length()) > mesh.meanWidth() / 4) {
                sum = sum.plus(material.conserved(profile.state(cell))
                        .minus(material.conserved(ProblemSurroundings.initialAt(of.problem(), mesh.centre(cell))))
                        .abs()
                        .times(mesh.width(cell)));
            }
        }
        return sum;
    }
}

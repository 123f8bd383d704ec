package drvverify.diagnosis.criteria;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.diagnosis.given.Observed;
import drvverify.diagnosis.given.ProblemSurroundings;
import drvverify.gas.Conserved;
import drvverify.gas.ContinuedData;
import drvverify.gas.Digits;
import drvverify.gas.Geometry;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.measure.Surroundings;
import drvverify.riemann.Side;
import java.util.List;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/** Between walls or periodic ends, and within the still gas round a blast, the totals are those of the initial data, whatever the waves have done. */
@API(status = INTERNAL)
public final class ClosedTotals {
    /** Energy that is put into a few cells is seldom exactly what was meant. */
    private static final double SAME_BLAST = 0.02;

    private static final List<Integer> MASS_AND_ENERGY = List.of(0, 2);

    private ClosedTotals() {}

    /** The energy that a blast has beyond that of the gas round it; empty if the data do not give it, or the blast has left them. */
    public static OptionalDouble blastEnergy(Observed data, Problem problem) {
        Mesh mesh = data.mesh();
        State outside = data.end(Side.RIGHT, problem.left().gas());
        State stated = ProblemSurroundings.initialAt(problem, mesh.end());
        if (problem.initial().energy() == 0
                || !data.held().isAll()
                || data.isResampled()
                || !data.reaches(Side.LEFT, problem.domain())
                || Math.abs(outside.density() / stated.density() - 1) > UndisturbedGas.SAME_STATE
                || stated.velocity() != 0
                || stated.pressure() != 0
                || problem.initial().regions().size() != 1) {
            return OptionalDouble.empty();
        }
        Geometry geometry = problem.domain().geometry();
        double around = problem.left().conserved(outside).energy() * geometry.volume(mesh.start(), mesh.end());
        double energy = data.totals(geometry).grand(problem.left()).energy() - around;
        return energy > 0 ? OptionalDouble.of(energy) : OptionalDouble.empty();
    }

    static List<String> objections(Examination of) {
        double stated = of.problem().initial().energy();
        OptionalDouble blast = blastEnergy(of.data(), of.problem());
        if (blast.isEmpty()) {
            return betweenEnds(of);
        }
        // Point values of the exact solution miss a part of its thin shell.

        return Math.abs(blast.getAsDouble() / stated - 1) <= SAME_BLAST
                        || (of.agreement().misfit() < Balance.EXACT_TABLE_MISFIT)
                ? List.of()
                : List.of("the blast has an energy of " + Digits.of(blast.getAsDouble(), 5)
                        + ", and the stated problem has " + Digits.of(stated, 5));
    }

    private static List<String> betweenEnds(Examination of) {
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

package drvverify.diagnosis.given;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Digits;
import drvverify.gas.Interval;
import drvverify.gas.Mesh;
import drvverify.io.ProblemDraft;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Finds the interval that a snapshot's problem lives on, which matters where it has walls, periodic ends or a centre. */
@API(status = INTERNAL)
public final class FileDomain {
    /** A file of values on nodes reaches half a cell past its domain. */
    private static final double OVERHANG_CELLS = 0.75;

    /** Printed positions put an end this share of a cell, or less, from where it is. */
    private static final double ROUNDED_CELLS = 0.01;

    private static final int MOST_DIGITS = 15;

    private FileDomain() {}

    /** The stated or named domain if the snapshot is all or part of it, and otherwise the snapshot's own. */
    static Interval of(Mesh mesh, ProblemDraft draft) {
        Optional<Interval> stated = draft.statedDomain().filter(ends -> holds(ends, mesh));

        // Ends that the user states are those of the user's run, which need not be as long as the name's.
        Optional<Interval> named = draft.namedProblem()
                .map(problem -> problem.domain().interval())
                .filter(ends -> holds(ends, mesh)
                        && (!draft.statesBoundary() || ends.length() < mesh.length() + 2 * mesh.meanWidth()));
        return stated.or(() -> named).orElseGet(() -> own(mesh));
    }

    private static boolean holds(Interval ends, Mesh mesh) {
        return mesh.start() >= ends.start() - OVERHANG_CELLS * mesh.width(0)
                && mesh.end() <= ends.end() + OVERHANG_CELLS * mesh.width(mesh.cells() - 1);
    }

    /** Values are taken to lie on nodes if the outermost positions are the rounder numbers. */
    public static Interval own(Mesh mesh) {
        int last = mesh.cells() - 1;
        double slack = ROUNDED_CELLS * Math.min(mesh.width(0), mesh.width(last));
        ToDoubleFunction<Interval> digits = ends -> digits(ends.start(), slack) + digits(ends.end(), slack);
        Interval edges = new Interval(mesh.start(), mesh.end());
        Interval nodes = new Interval(mesh.centre(0), mesh.centre(last));
        Interval ends = digits.applyAsDouble(nodes) + 3 <= digits.applyAsDouble(edges) ? nodes : edges;
        return new Interval(
                rounded(ends.start(), digits(ends.start(), slack)), rounded(ends.end(), digits(ends.end(), slack)));
    }

    /** The fewest digits that give a number to within the slack. */
    public static int digits(double x, double slack) {
        return IntStream.range(0, MOST_DIGITS)
                .filter(digits -> Math.abs(rounded(x, digits) - x) <= slack)
                .findFirst()
                .orElse(MOST_DIGITS);
    }

    private static double rounded(double x, int digits) {
        return digits == 0 ? 0 : Digits.round(x, digits);
    }
}

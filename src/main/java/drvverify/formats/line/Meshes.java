package drvverify.formats.line;

import drvverify.gas.BadInputException;
import drvverify.gas.Mesh;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Recovers a mesh from the ascending positions that a file lists. */
final class Meshes {
    /** Centres this far from evenly spaced, in cells or as a share of their size, were only rounded in print. */
    private static final double ROUNDED_CELLS = 0.05;

    private static final double ROUNDED_SHARE = 1e-5;

    private Meshes() {}

    /** The mesh of cells whose edges are known. */
    static Mesh between(double[] centres, double[] edges) {
        return isEven(edges) ? Mesh.uniform(edges[0], edges[centres.length], centres) : Mesh.uneven(centres, edges);
    }

    static Mesh around(double[] centres) {
        int last = centres.length - 1;
        if (last < 1) {
            throw new BadInputException("the rows have only one position along the tube");
        }
        if (isEven(centres)) {
            double width = (centres[last] - centres[0]) / last;
            return Mesh.uniform(centres[0] - width / 2, centres[last] + width / 2, centres);
        }
        double[] halfway = halfway(centres);
        double[] centred = centred(centres);
        boolean ordered = IntStream.rangeClosed(0, last).allMatch(i -> centred[i] < centres[i]);
        return Mesh.uneven(centres, ordered && roughness(centred) <= 2 * roughness(halfway) ? centred : halfway);
    }

    private static boolean isEven(double[] positions) {
        int last = positions.length - 1;
        double width = (positions[last] - positions[0]) / last;
        double size = Math.max(Math.abs(positions[0]), Math.abs(positions[last]));
        double slack = Math.min(0.2 * width, Math.max(ROUNDED_CELLS * width, ROUNDED_SHARE * size));
        return IntStream.rangeClosed(0, last)
                .allMatch(i -> Math.abs(positions[i] - (positions[0] + i * width)) <= slack);
    }

    /** Edges halfway between the centres: right for nodes, and nearly right for anything. */
    static double[] halfway(double[] centres) {
        int cells = centres.length;
        double[] edges = new double[cells + 1];
        for (int i = 1; i < cells; i++) {
            edges[i] = 0.5 * (centres[i - 1] + centres[i]);
        }
        edges[0] = 2 * centres[0] - edges[1];
        edges[cells] = 2 * centres[cells - 1] - edges[cells - 1];
        return edges;
    }

    /**
     * Edges that put each centre in the middle of its cell: right for refined meshes. An error in the first edge makes
     * the widths alternate, so the median alternation is taken out.
     */
    private static double[] centred(double[] centres) {
        double[] edges = new double[centres.length + 1];
        edges[0] = 1.5 * centres[0] - 0.5 * centres[1];
        for (int i = 0; i < centres.length; i++) {
            edges[i + 1] = 2 * centres[i] - edges[i];
        }
        double[] alternation = new double[centres.length - 1];
        Arrays.setAll(alternation, i -> (i % 2 == 0 ? 1 : -1) * (edges[i + 2] - 2 * edges[i + 1] + edges[i]) / 4);
        double error = StatUtils.percentile(alternation, 50);
        Arrays.setAll(edges, i -> edges[i] - (i % 2 == 0 ? error : -error));
        return edges;
    }

    private static double roughness(double[] edges) {
        return IntStream.range(2, edges.length)
                .mapToDouble(i -> Math.abs(edges[i] - 2 * edges[i - 1] + edges[i - 2]))
                .sum();
    }
}

package drvverify.formats.line;

import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** An exact solution that is given by its corners: one row at each end of a plateau, and straight lines between the rows. */
final class Polyline {
    /** Positions printed to three digits are right to a fifth of such a cell. */
    private static final int SAMPLES = 400;
    /** No run has a cell of this share of its domain beside cells that are so many times narrower. */
    private static final double PLATEAU = 0.08;

    private static final double UNEVEN = 100;

    private Polyline() {}

    /** Whether the rows step over a long plateau at once, and have a jump of next to no width. */
    static boolean isOne(Cells points) {
        double[] x = points.x;
        double length = x[x.length - 1] - x[0];
        double plateau = IntStream.range(1, x.length)
                .filter(i -> points.haveSameState(i - 1, i))
                .mapToDouble(i -> x[i] - x[i - 1])
                .max()
                .orElse(0);
        DoubleSummaryStatistics changes = IntStream.range(1, x.length)
                .filter(i -> !points.haveSameState(i - 1, i))
                .mapToDouble(i -> x[i] - x[i - 1])
                .summaryStatistics();
        return plateau > PLATEAU * length && changes.getMin() >= 0 && changes.getMin() * UNEVEN < plateau;
    }

    static Profile sampled(Cells points, List<String> notes) {
        notes.add("the " + points.count() + " rows are taken as the corners of a curve, which is sampled at " + SAMPLES
                + " points");
        Mesh mesh = Mesh.uniform(points.x[0], points.x[points.count() - 1], SAMPLES);
        Cells cells = new Cells(SAMPLES);
        for (int cell = 0, next = 1; cell < SAMPLES; cell++) {
            while (points.x[next] < mesh.centre(cell)) {
                next++;
            }
            cells.setBetween(
                    cell,
                    points,
                    next - 1,
                    next,
                    (mesh.centre(cell) - points.x[next - 1]) / (points.x[next] - points.x[next - 1]));
        }
        return cells.on(mesh);
    }
}

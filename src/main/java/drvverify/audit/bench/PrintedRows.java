package drvverify.audit.bench;

import drvverify.diagnosis.given.FileDomain;
import drvverify.drv.Snapshot;
import drvverify.gas.Domain;
import drvverify.gas.Mesh;
import drvverify.io.SolverOutput;
import drvverify.riemann.Side;
import drvverify.text.Plural;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the rows that a solver prints stand to its cells.
 *
 * @param before the ghost rows at the left end, and {@code after} those at the right
 * @param shift from a row's x to its cell's centre, in cells
 */
record PrintedRows(int before, int after, double shift) {
    static final PrintedRows PLAIN = new PrintedRows(0, 0, 0);

    private static final int MOST_GHOSTS = 4;
    private static final double ROUNDED = 0.02;
    /** Ends that the solver chooses itself must be this many digits rounder than those of its rows. */
    private static final int ROUNDER = 2;

    /**
     * The plainest layout that gives the cells and the domain that were asked for, or else a domain with round ends.
     *
     * @param copies whether the outermost row at an end only repeats its neighbour
     */
    static PrintedRows of(Mesh rows, Optional<Integer> cells, Optional<Domain> domain, Predicate<Side> copies) {
        double slack = ROUNDED * rows.meanWidth();
        ToIntFunction<PrintedRows> digits =
                layout -> FileDomain.digits(layout.cells(rows).start(), slack)
                        + FileDomain.digits(layout.cells(rows).end(), slack);
        int ofNodes =
                FileDomain.digits(rows.centre(0), slack) + FileDomain.digits(rows.centre(rows.cells() - 1), slack);
        return all().filter(layout -> rows.isUniform()
                        && layout.count(rows) >= Snapshot.MIN_CELLS
                        && cells.orElse(layout.count(rows)) == layout.count(rows))
                .filter(layout -> domain.map(
                                asked -> Math.abs(layout.cells(rows).start() - asked.start())
                                                + Math.abs(layout.cells(rows).end() - asked.end())
                                        < 2 * slack)
                        .orElseGet(() -> digits.applyAsInt(layout) + ROUNDER <= digits.applyAsInt(PLAIN)
                                && digits.applyAsInt(layout) <= Math.min(ROUNDER + 1, ofNodes)))
                .sorted(Comparator.comparingInt(digits))
                .filter(layout -> layout.isNoSetOfNodes(copies))
                .findFirst()
                .orElse(PLAIN);
    }

    /** The plainest first. */
    private static Stream<PrintedRows> all() {
        return IntStream.rangeClosed(0, MOST_GHOSTS)
                .boxed()
                .flatMap(before -> IntStream.rangeClosed(Math.max(0, before - 1), before + 1)
                        .boxed()
                        .flatMap(
                                after -> Stream.of(0.0, 0.5, -0.5).map(shift -> new PrintedRows(before, after, shift))))
                .sorted(Comparator.comparingInt(layout -> layout.before + layout.after));
    }

    /** Faces with one more ghost row at one end stand just where nodes do. Only the values tell them apart. */
    private boolean isNoSetOfNodes(Predicate<Side> copies) {
        return shift == 0
                || before == after
                || (copies.test(Side.LEFT) == before > 0
                        && copies.test(Side.RIGHT) == after > 0
                        && Math.min(before, after) == 0);
    }

    private int count(Mesh rows) {
        return rows.cells() - before - after;
    }

    private Mesh cells(Mesh rows) {
        return Mesh.uniform(
                rows.edge(before) + shift * rows.meanWidth(),
                rows.edge(rows.cells() - after) + shift * rows.meanWidth(),
                count(rows));
    }

    SolverOutput asCells(SolverOutput output) {
        return equals(PLAIN) || count(output.mesh()) < Snapshot.MIN_CELLS
                ? output
                : output.on(cells(output.mesh()), before);
    }

    List<String> describe() {
        return Stream.of(
                        shift == 0 ? "" : "its x is each cell's " + (shift > 0 ? Side.LEFT : Side.RIGHT) + " face",
                        before == 0 ? "" : "it prints " + Plural.count(before, "ghost row") + " at the left end",
                        after == 0 ? "" : "it prints " + Plural.count(after, "ghost row") + " at the right end")
                .filter(text -> !text.isEmpty())
                .toList();
    }
}

package drvverify.formats.line;

import drvverify.formats.data.Column;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Range;
import drvverify.formats.data.Role;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Mesh;

/** Drops the rows that a file marks as holding no data of their own. */
final class Masks {
    /** The bits of vtkGhostType that mark a true cell: those for low connectivity and for the exterior. */
    private static final int TRUE_CELL = 4 | 16;
    /** This bit marks a true cell of high connectivity, but a hidden point. */
    private static final int HIGH_CONNECTIVITY = 2;

    private static final double WIDEST_HOLE = 0.05;

    private Masks() {}

    static Piece applied(Piece piece) {
        Piece own = piece.has(Role.GHOST) ? withoutGhosts(piece) : piece;
        return noted(own, unmasked(own), "masked rows");
    }

    private static Piece withoutGhosts(Piece piece) {
        Column ghost = piece.get(Role.GHOST);
        return noted(piece, piece.where(row -> ((int) ghost.at(row) & ~TRUE_CELL) == 0), "rows marked as ghosts");
    }

    /** A nan that nothing marks as masked is a fault of the solver, and stays. */
    private static Piece unmasked(Piece piece) {
        if (piece.has(Role.VALID)) {
            Column valid = piece.get(Role.VALID);
            return piece.where(row -> valid.at(row) != 0);
        }
        if (piece.has(Role.MASK)) {
            Column mask = piece.get(Role.MASK);
            Range ofData =
                    piece.where(row -> !isEmpty(piece, row)).get(Role.MASK).range();
            return piece.where(
                    row -> !isEmpty(piece, row) || !(mask.at(row) < ofData.least() || mask.at(row) > ofData.most()));
        }
        // ParaView writes nan where its line leaves the mesh.
        boolean sampled = piece.names().contains("arc_length") || piece.names().contains("Points:0");
        int from = 0;
        int to = piece.rows();
        while (sampled && from < to && isEmpty(piece, from)) {
            from++;
        }
        while (sampled && from < to && isEmpty(piece, to - 1)) {
            to--;
        }
        return piece.between(from, to);
    }

    private static boolean isEmpty(Piece piece, int row) {
        return piece.columns().entrySet().stream()
                .allMatch(entry -> !entry.getKey().isState()
                        || Double.isNaN(entry.getValue().at(row)));
    }

    private static Piece noted(Piece all, Piece kept, String what) {
        return kept.rows() == all.rows()
                ? all
                : kept.noting(what + " are dropped: " + (all.rows() - kept.rows()) + " of " + all.rows());
    }

    /** What a mask hides inside the tube cannot be checked. */
    static void requireNoHole(String name, Mesh mesh) {
        for (int cell = 1; cell < mesh.cells(); cell++) {
            double step = mesh.centre(cell) - mesh.centre(cell - 1);
            if (step > WIDEST_HOLE * mesh.length() && step > 4 * mesh.meanWidth()) {
                throw new BadInputException(name + " is masked from x = " + Digits.exact(mesh.centre(cell - 1)) + " to "
                        + Digits.exact(mesh.centre(cell)) + "; sample a line that stays inside the mesh");
            }
        }
    }

    /** A grid's ghost marks, without the bit that means something else for its cells. */
    static Column ofVtk(Column marks, boolean ofCells) {
        return ofCells && marks.name().equals("vtkGhostType")
                ? Column.of(marks.name(), marks.size(), row -> (int) marks.at(row) & ~HIGH_CONNECTIVITY)
                : marks;
    }
}

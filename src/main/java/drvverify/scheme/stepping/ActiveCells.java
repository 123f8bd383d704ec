package drvverify.scheme.stepping;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Boundary;
import org.apiguardian.api.API;

/**
 * The cells that the next step can change. A cell whose whole stencil still holds an end cell's bits has equal fluxes
 * and so keeps its own. That fails at a periodic end, and at a wall that the gas moves against or away from.
 */
@API(status = INTERNAL)
public final class ActiveCells {
    private final RowLayout layout;
    private final int spreadPerStep;
    private int from;
    private int to;

    /** @param spreadPerStep how many cells a disturbance can cross in one step */
    ActiveCells(RowLayout layout, Rows conserved, int spreadPerStep, boolean skipping) {
        this.layout = layout;
        this.spreadPerStep = spreadPerStep;
        from = layout.from();
        to = layout.to();
        if (skipping) {
            int start = staysUniform(layout.left(), conserved.second[layout.firstCell()])
                    ? firstDisturbed(conserved)
                    : from;
            int end =
                    staysUniform(layout.right(), conserved.second[layout.lastCell()]) ? endOfDisturbed(conserved) : to;
            from = Math.max(from, Math.min(start, end) - spreadPerStep);
            to = Math.min(to, Math.max(start, end) + spreadPerStep);
        }
    }

    private static boolean staysUniform(Boundary boundary, double momentum) {
        return boundary.isOpen() || (boundary == Boundary.REFLECTING && momentum == 0);
    }

    public int from() {
        return from;
    }

    /** One past the last. */
    public int to() {
        return to;
    }

    /** To be called after each step. */
    public void widen(Rows conserved) {
        if (to < layout.to()) {
            to = Math.max(to, Math.min(layout.to(), endOfDisturbed(conserved) + spreadPerStep));
        }
        if (from > layout.from()) {
            from = Math.min(from, Math.max(layout.from(), firstDisturbed(conserved) - spreadPerStep));
        }
    }

    private int firstDisturbed(Rows conserved) {
        int j = from;
        while (j < to && conserved.same(j, layout.firstCell())) {
            j++;
        }
        return j;
    }

    private int endOfDisturbed(Rows conserved) {
        int j = to;
        while (j > from && conserved.same(j - 1, layout.lastCell())) {
            j--;
        }
        return j;
    }
}

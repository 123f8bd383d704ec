package drvverify.scheme.stepping;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Conserved;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import java.util.Arrays;
import org.apiguardian.api.API;

/** The state of one solve. A subclass has the step that advances it, without allocating. */
@API(status = INTERNAL)
public abstract class Stepper {
    public final Mesh mesh;
    protected final RowLayout layout;
    protected final ActiveCells active;
    public final BoundaryFlux inflow = new BoundaryFlux();
    private final Signals signals;

    // The cells between steps. The subclass finds the primitive variables.
    protected Rows conserved;
    protected Rows primitive;

    protected Stepper(
            Profile initial, IdealGas gas, RowLayout layout, Signals signals, int spreadPerStep, boolean skipping) {
        this.mesh = initial.mesh();
        this.layout = layout;
        this.signals = signals;
        conserved = new Rows(layout.length());
        primitive = new Rows(layout.length());
        for (int j = 0; j < layout.length(); j++) {
            Conserved cell =
                    gas.conserved(initial.state(Math.max(0, Math.min(layout.cells() - 1, j - RowLayout.GHOSTS))));
            for (int row = 0; row < Rows.COUNT; row++) {
                conserved.get(row)[j] = cell.get(row);
            }
        }
        active = new ActiveCells(layout, conserved, spreadPerStep, skipping);
    }

    public abstract void step(double dt);

    /** What the time step's formula adds to the fastest signal. */
    public abstract double floor();

    /** For a user: why the fastest signal is not finite. */
    public abstract String whyNoSignal();

    /** The largest |u| + c; not finite once the solution has broken down. */
    public final double fastestSignal() {
        return signals.fastest(primitive, active.from() - 1, active.to() + 1);
    }

    /** The cell with the largest |u| + c, or the first where it is NaN. */
    public final int fastestCell() {
        int cell = layout.firstCell();
        double fastest = 0;
        for (int j = layout.firstCell(); j <= layout.lastCell() && !Double.isNaN(fastest); j++) {
            double signal = signals.fastest(primitive, j, j + 1);
            if (!(signal <= fastest)) {
                fastest = signal;
                cell = j;
            }
        }
        return cell - RowLayout.GHOSTS;
    }

    public final Profile profile() {
        return new Profile(mesh, interior(primitive.first), interior(primitive.second), interior(primitive.third));
    }

    private double[] interior(double[] row) {
        return Arrays.copyOfRange(row, layout.firstCell(), layout.lastCell() + 1);
    }
}

package drvverify.drv;

import drvverify.gas.Mesh;
import drvverify.gas.State;
import drvverify.riemann.Side;
import drvverify.riemann.Waves;
import java.util.Optional;

/** Step 5: the four constant states, sampled by trimmed medians between the tracked waves (Section 4.8). */
final class Plateaus {
    private static final int CLEARANCE_CELLS = 2;
    private static final int LEAST_EDGE_CELLS = 3;
    private static final int EDGE_SHARE = 8;

    private final Fields fields;
    private final Mesh mesh;
    private final Waves waves;
    private final int trim;
    private final boolean samples;
    final State left;
    final State right;

    Plateaus(Fields fields, Mesh mesh, Waves waves, Tuning tuning) {
        this.fields = fields;
        this.mesh = mesh;
        this.waves = waves;
        trim = tuning.count(Constant.PLATEAU_TRIM);
        int cells = fields.cells();
        samples = tuning.has(MethodPart.PLATEAU_SAMPLING);
        int edge = samples
                ? Math.max(LEAST_EDGE_CELLS, Math.min(tuning.count(Constant.EDGE_PLATEAU_WIDTH), cells / EDGE_SHARE))
                : 1;
        left = between(Double.NEGATIVE_INFINITY, waves.leftHead())
                .map(this::state)
                .orElseGet(() -> state(new Cells(0, edge)));
        right = between(waves.rightHead(), Double.POSITIVE_INFINITY)
                .map(this::state)
                .orElseGet(() -> state(new Cells(cells - edge, cells)));
    }

    State star(Side side) {
        return starCells(side).map(this::state).orElse(outer(side));
    }

    /** The mean of the two sampled star pressures, which seeds every closure. */
    double starPressure() {
        return 0.5 * (starPressure(Side.LEFT) + starPressure(Side.RIGHT));
    }

    private double starPressure(Side side) {
        return starCells(side)
                .map(cells -> cells.median(fields.pressure))
                .orElse(outer(side).pressure());
    }

    private State outer(Side side) {
        return side == Side.LEFT ? left : right;
    }

    private Optional<Cells> starCells(Side side) {
        return side == Side.LEFT
                ? between(waves.leftTail(), waves.contact())
                : between(waves.contact(), waves.rightTail());
    }

    private Optional<Cells> between(double leftWave, double rightWave) {
        double clearance = CLEARANCE_CELLS * mesh.meanWidth();
        int from = mesh.firstFrom(leftWave + clearance);
        int to = mesh.lastUpTo(rightWave - clearance) + 1;
        if (to <= from || !samples) {
            return Optional.empty();
        }
        return Optional.of(to - from > 2 * trim + 1 ? new Cells(from + trim, to - trim) : new Cells(from, to));
    }

    private State state(Cells cells) {
        return new State(cells.median(fields.density), cells.median(fields.velocity), cells.median(fields.pressure));
    }

    private record Cells(int from, int to) {
        double median(double[] values) {
            return Quantiles.median(values, from, to);
        }
    }
}

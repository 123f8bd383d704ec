package drvverify.drv;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Require;
import org.apiguardian.api.API;

/** The constants of the reconstruction, with the values of the paper's Table 2 and text as defaults. */
public enum Constant {
    FLOOR("floor", 1e-14, 1e-300, 1),
    SENSOR_QUANTILE("normalization quantile", 0.90, 0.01, 1),
    GAUSSIAN_TRUNCATION("Gaussian truncation", 4, 0.5, 20),
    SMALL_WIDTH("small filter width", 1.25, 0.01, 100),
    MIDDLE_WIDTH("middle filter width", 3, 0.01, 100),
    LARGE_WIDTH("large filter width", 5.25, 0.01, 100),
    FIXED_WIDTH("fixed filter width", 4, 0.01, 100),
    /** Multiplies all four filter widths, for the sensitivity check of Section 6.2. */
    WIDTH_SCALE("filter width scale", 1, 0.01, 100),
    SPIKE_THRESHOLD("spike threshold", 0.05, 0, 1),
    SPIKE_HALF_WIDTH("minimum spike half-width", 3, 1, 100, true),
    CONTACT_THRESHOLD("contact threshold", 1e-4, 0, 1e300),
    FAN_THRESHOLD("fan threshold", 1e-5, 0, 1e300),
    PLATEAU_TRIM("plateau trim", 3, 0, 1000, true),
    EDGE_PLATEAU_WIDTH("edge plateau width", 10, 1, 1000, true),
    NEWTON_CORRECTIONS("Newton corrections", 1, 0, 1000, true),
    PRESSURE_CLIP("pressure clip", 1e-6, 0, 1),
    PASSES("refinement passes", 2, 1, 100, true),
    /** Section 7.1 says 1e-2, but Table 7's errors come from 1e-4. */
    NEWTON_EXIT("Newton exit residual", 1e-4, 0, 1e300),
    NEWTON_LIMIT("Newton step limit", 20, 0, 1000, true),
    GUARD("guard residual", 1e-2, 0, 1e300);

    private final String label;
    private final double standard;
    private final double least;
    private final double most;
    private final boolean whole;

    Constant(String label, double standard, double least, double most) {
        this(label, standard, least, most, false);
    }

    Constant(String label, double standard, double least, double most, boolean whole) {
        this.label = label;
        this.standard = standard;
        this.least = least;
        this.most = most;
        this.whole = whole;
    }

    /** Whether it is a number of cells. */
    @API(status = INTERNAL)
    public boolean isInCells() {
        return switch (this) {
            case SMALL_WIDTH,
                    MIDDLE_WIDTH,
                    LARGE_WIDTH,
                    FIXED_WIDTH,
                    SPIKE_HALF_WIDTH,
                    PLATEAU_TRIM,
                    EDGE_PLATEAU_WIDTH -> true;
            default -> false;
        };
    }

    double standard() {
        return standard;
    }

    double validate(double value) {
        return whole
                ? Require.whole(label, value, (int) least, (int) most)
                : Require.inRange(label, value, least, most);
    }

    @Override
    public String toString() {
        return label;
    }
}

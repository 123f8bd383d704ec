package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** What the numbers in a run's cells stand for. The initial data and the exact values that they are held against follow it. */
@API(status = INTERNAL)
public enum CellValues {
    POINT_VALUES,
    /** The primitive variables of the mean mass, momentum and energy. */
    CELL_AVERAGES;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

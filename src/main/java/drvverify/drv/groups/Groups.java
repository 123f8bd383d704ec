package drvverify.drv.groups;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/** Whether a snapshot is split into wave groups, and by what. */
@API(status = INTERNAL)
public enum Groups {
    /** No groups: the snapshot is taken for the waves of one interface, as in the paper. */
    NONE,
    /** By the spikes of the three DRVs. */
    AUTO,
    /** By plain gradients of density and pressure: the rival, which shows what the DRVs add. */
    GRADIENTS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

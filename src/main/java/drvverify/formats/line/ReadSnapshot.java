package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.Precision;
import drvverify.gas.Profile;
import java.util.List;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * One snapshot as it was read.
 *
 * @param fromEnergy whether the profile's pressure is the internal energy per volume
 * @param guessedColumns the columns in order, if they had to be worked out; otherwise empty
 * @param notes what the reader did, beyond naming columns
 */
@API(status = INTERNAL)
public record ReadSnapshot(
        String name,
        Profile stored,
        boolean fromEnergy,
        OptionalDouble time,
        String columnsRead,
        List<String> guessedColumns,
        List<String> notes,
        Precision precision) {}

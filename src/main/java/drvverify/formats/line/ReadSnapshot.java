package drvverify.formats.line;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.Precision;
import drvverify.gas.Profile;
import drvverify.measure.Held;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apiguardian.api.API;

/**
 * One snapshot as it was read.
 *
 * @param fromEnergy whether the profile's pressure is the internal energy per volume
 * @param guessedColumns the columns in order, if they had to be worked out; otherwise empty
 * @param notes what the reader did, beyond naming columns
 * @param held the variables of the profile that come from the file; the others are stand-ins
 * @param round the cells behind a profile that was averaged about a centre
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
        Precision precision,
        Held held,
        Optional<RoundFlow> round) {
    public ReadSnapshot with(Profile other) {
        return new ReadSnapshot(
                name, other, fromEnergy, time, columnsRead, guessedColumns, notes, precision, held, round);
    }

    ReadSnapshot withColumnsOf(ReadSnapshot other) {
        return new ReadSnapshot(
                name, stored, fromEnergy, time, other.columnsRead, other.guessedColumns, notes, precision, held, round);
    }
}

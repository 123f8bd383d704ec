package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Something that its writer should know of a claim that still stands.
 *
 * @param place the file and line; empty if they are not known
 */
@API(status = INTERNAL)
public record Warning(String place, String cause) {
    @Override
    public String toString() {
        return place.isEmpty() ? cause : place + ": " + cause;
    }
}

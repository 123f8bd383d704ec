package drvverify.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A number with its noun. */
@API(status = INTERNAL)
public final class Plural {
    private Plural() {}

    /** As in "1 test" and "2 tests". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}

package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Require;
import drvverify.io.Numbers;
import java.util.List;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Reads the parts of steps. */
@API(status = INTERNAL)
public final class StepText {
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

    private StepText() {}

    public static List<String> quoted(String text) {
        return QUOTED.matcher(text).results().map(found -> found.group(1)).toList();
    }

    /** "a, b and c" */
    public static List<String> listed(String text) {
        return List.of(text.strip().split(",? and |,\\s*"));
    }

    public static long seed(String text) {
        return Require.whole("seed", Numbers.parse(text), Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
}

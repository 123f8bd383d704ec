package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.text.Decimals;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Finds the simulation's time in a comment or a title. */
@API(status = INTERNAL)
public final class TimeInText {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?<![\\w/])(?<!wall |cpu |run |elapsed )(?:time\\s*[=:]|t\\s*=)\\s*(\\d*[.,]?\\d+(?:[ed][+-]?\\d+)?)(?![\\d:/-]|\\.\\d|\\s*[mn\u00b5u]s\\b)");
    private static final Pattern BARE_TIME = Pattern.compile("(?i)[#%\\s]*+(?:step\\s+\\d+,?\\s+)?time\\s+(\\S+)\\s*");

    private TimeInText() {}

    public static OptionalDouble find(String text) {
        Matcher bare = BARE_TIME.matcher(text);
        Matcher found = TIME.matcher(bare.matches() ? "t=" + bare.group(1) : text);
        return found.find() ? Decimals.value(found.group(1)) : OptionalDouble.empty();
    }
}

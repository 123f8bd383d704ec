package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.scheme.TimeStep;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Reads the size of a time step: "0.001", "0.5 dx^2", "dx/4", or "proportional to dx^(5/3)", which keeps the CFL number. */
@API(status = INTERNAL)
public final class TimeStepText {
    private static final String WIDTH = "(?:dx|h|\u0394x|delta x)";

    private static final Pattern POWER_OF_WIDTH =
            Pattern.compile("(?i)(?:(proportional to|CFL)|(\\S*?\\d))? ?(?:[*\u00d7]|times)? ?\\(?" + WIDTH
                    + "\\)?(?: ?(?:\\^|\\*\\*|to the power(?: of)?) ?(?:[({]([^)}]+)[)}]|([\\d.]+)))?(?: ?/ ?(.+))?");

    private TimeStepText() {}

    public static TimeStep parse(String text) {
        if (Numbers.tryParse(text).isPresent()) {
            return new TimeStep(OptionalDouble.of(Numbers.parse(text)), 0);
        }
        Matcher form = POWER_OF_WIDTH.matcher(text.strip());
        if (!form.matches()) {
            throw unread(text);
        }
        String bare = form.group(4);
        String divisor = form.group(5);
        if (bare != null && divisor != null && Numbers.tryParse(divisor).isPresent()) {
            throw new BadInputException("\"" + text + "\" can mean two things; write dx^(" + bare + "/" + divisor
                    + "), or dx^(" + bare + ")/" + divisor);
        }
        String power = bare != null ? bare : Objects.requireNonNullElse(form.group(3), "1");
        if (form.group(1) != null) {
            if (divisor != null && !divisor.matches("max ?\\(?\\|u\\| ?\\+ ?c\\)?")) {
                throw unread(text);
            }
            return new TimeStep(OptionalDouble.empty(), Numbers.parse(power));
        }
        double factor = Numbers.parse(Objects.requireNonNullElse(form.group(2), "1"));
        double over = Numbers.tryParse(Objects.requireNonNullElse(divisor, "1")).orElseThrow(() -> unread(text));
        return new TimeStep(OptionalDouble.of(factor / over), Numbers.parse(power));
    }

    private static BadInputException unread(String text) {
        return new BadInputException(
                "\"" + text
                        + "\" is no time step; write a number, or as in 0.5 dx^2, or \"proportional to dx^(5/3)\" for the CFL number times that over the largest |u| + c");
    }
}

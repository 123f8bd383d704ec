package drvverify.language.names;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.io.Numbers;
import drvverify.study.quantity.Place;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Reads the words that confine a quantity to a point or a stretch of x. */
@API(status = INTERNAL)
public final class PlaceWords {
    private static final String X = "[xr] ?= ?";
    private static final String NUMBER = "([-+\u2212\u2013]?[\\d.][^ ()<>]*)";
    private static final Pattern POINT = Pattern.compile("\\b(?:at|about) " + X + NUMBER);
    private static final Pattern SIDE =
            Pattern.compile("\\b(?:(?:for|where|in) [xr] ?([<>])=? ?|(?:to the )?(left|right) of " + X + ")" + NUMBER);
    private static final Pattern STRETCH =
            Pattern.compile("\\b(?:between|from) " + X + NUMBER + " (?:and|to) (?:" + X + ")?" + NUMBER
                    + "|\\bfor [xr] (?:between|from) " + NUMBER + " (?:and|to) " + NUMBER + "|\\b(?:for|where) "
                    + NUMBER + " ?<=? ?[xr] ?<=? ?" + NUMBER
                    + "|\\b(?:for [xr] )?(?:in|on|over) \\[([^\\] ]+)[,;] ([^\\] ]+)]");
    /** Any wording of a place. */
    public static final Pattern WORDING = Pattern.compile(POINT + "|" + STRETCH + "|" + SIDE, Pattern.CASE_INSENSITIVE);

    private PlaceWords() {}

    /** Parses text that {@link #WORDING} matches. */
    static Place parse(String wording) {
        Matcher found = POINT.matcher(wording.toLowerCase(Locale.ROOT));
        if (found.matches()) {
            return new Place(Numbers.parse(found.group(1)), Numbers.parse(found.group(1)));
        }
        if (found.usePattern(STRETCH).matches()) {
            double[] ends = IntStream.rangeClosed(1, found.groupCount())
                    .mapToObj(found::group)
                    .filter(Objects::nonNull)
                    .mapToDouble(Numbers::parse)
                    .toArray();
            if (ends[0] >= ends[1]) {
                throw new BadInputException("\"" + wording + "\" must run from left to right");
            }
            return new Place(ends[0], ends[1]);
        }
        MatchResult side = SIDE.matcher(wording.toLowerCase(Locale.ROOT))
                .results()
                .findFirst()
                .orElseThrow();
        double end = Numbers.parse(side.group(3));
        return "<".equals(side.group(1)) || "left".equals(side.group(2))
                ? new Place(Double.NEGATIVE_INFINITY, end)
                : new Place(end, Double.POSITIVE_INFINITY);
    }
}

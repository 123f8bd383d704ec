package drvverify.language;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns of English that the grammar does not take, each with the claim that it comes to.  */
final class Paraphrases {
    private static final String MOVES = " (?:moves|travels|propagates|runs|is moving)";

    private static final String SOLVE = "(?:the )?(?:scheme|run|solve|solver|computation)";

    /** These have one meaning, and are taken at once. */
    private static final List<Map.Entry<Pattern, String>> CERTAIN = List.of(
            turn(SOLVE + " (?:breaks down|crashes|blows up)", "solve is broken-down"),
            turn(
                    SOLVE + " (?:(?:does not|never) (?:breaks? down|crash(?:es)?|blows? up)|reaches the final time)",
                    "solve is finished"),
            turn("(.+)" + MOVES + " (faster|slower) than (.+)", "$1 is $2 than $3"),
            turn(
                    "(.+)" + MOVES + " (?:at|with) (?:an? |the )?(?:(?:speed|velocity) )?(?:of )?(?!Mach)(.+)",
                    "$1 speed is $2"),
            turn("(.+?)(?:" + MOVES + " at| is| has) Mach (?:number )?(.+)", "$1 Mach number is $2"),
            turn("(.+)" + MOVES + " (?:to the )?right(?:wards?)?", "$1 speed is positive"),
            turn("(.+)" + MOVES + " (?:to the )?left(?:wards?)?", "$1 speed is negative"),
            turn("(.+) (?:is stationary|is at rest|does not move|stands still|stays put)", "$1 speed is zero"),
            turn("(.+) (over|under)shoots by (.+)", "$1 $2shoot is $3"),
            turn("(.+) (?:does not|never|has no|shows no) (over|under)shoots?", "$1 $2shoot matches none"),
            turn(
                    "(?:jump (?:in|of) (?:the )?)?(.+?)(?: jump)? across the contact (is|matches) (?!continuous)(.+)",
                    "difference between the left star $1 and the right star $1 $2 $3"),
            turn(
                    "(?:jump (?:in|of) (?:the )?)?(.+?)(?: jump)? across the shock (is|matches) (.+)",
                    "difference between the post-shock $1 and the pre-shock $1 $2 $3"),
            turn(
                    "(.+) is (?:continuous|constant|the same) across the contact",
                    "left star $1 equals the right star $1"),
            turn("(.*?)(?:flow|solution) (?:is|stays|remains) subsonic(?: everywhere)?", "$1Mach number is below 1"),
            turn("(.+) (converges .+?),? in (?:the )?(L1|L2|max)(?: norm)?", "$1 $3 error $2"),
            turn(
                    "(?:solution|flow) (?:consists of|has|is) two (?:rarefactions|fans|rarefaction (?:waves|fans))",
                    "pattern is R-C-R"),
            turn("(?:solution|flow) (?:consists of|has|is) two shock(?:s| waves)", "pattern is S-C-S"));

    /** These are only offered, after a failure. */
    private static final List<Map.Entry<Pattern, String>> LIKELY = List.of(
            turn(
                    "(.+?) (?:has )?(?:reache[sd]|arrives at|sits at|stands at|lies at|ends at) (?:x ?= ?)?(.+)",
                    "$1 is at x = $2"),
            turn("(.+) is (?:ahead of|beyond) (the .+)", "$1 is right of $2"),
            turn("(.+) is behind (the .+)", "$1 is left of $2"),
            turn(
                    "(.+) is (\\S+) times (?:faster than|as fast as) the (.+?)(?: speed)?",
                    "ratio of the $1 speed to the $3 speed is about $2"),
            turn(
                    "(?:baseline |computed )?(.+?) is (?:captured|resolved) (?:in|within) (\\S+) cells",
                    "baseline $1 width in cells is at most $2"),
            turn(
                    "(?:baseline |computed )?(.+?) (?:is (?:smeared|spread|captured|resolved) (?:over|across|in)|spans|takes|occupies) (.+) cells",
                    "baseline $1 width in cells is $2"),
            turn("(?:baseline |computed )?(.+?) is (.+) cells? (?:wide|thick)", "baseline $1 width in cells is $2"),
            turn("(.+) (over|under)shoots the exact \\w+ by (.+)", "$1 $2shoot is $3"),
            turn("(.+) (over|under)shoots", "$1 $2shoot is above 1e-12"),
            turn("(.+ (?:over|under)shoot) (.+%) of the [\\w ]*(?:value|maximum)", "relative $1 $2"),
            turn("(.+) (?:changes|drifts|varies) by (.+)", "$1 relative change is $2"),
            turn("(.+) has (?:an? )?(.+?) of (.+)", "$1 $2 is $3"),
            turn("(.+) has (?:an? )?(.+?) ((?:below|above|between|within|less|greater|at) .+)", "$1 $2 is $3"),
            turn(
                    "(.+) is (?:uniform|constant|flat) (?:to within|within|to) (\\S+)",
                    "maximum $1 minus the minimum $1 is at most $2"),
            turn("(.+) is equal and opposite to (the .+)", "$1 equals minus $2"),
            turn(
                    "(.+) is (at most|less than) (\\S+%) (?:more than|larger than|above) (.+)",
                    "$1 is $2 ($4) times (1 plus $3)"),
            turn("(.+) (?:increases|rises) across the shock", "post-shock $1 is above the pre-shock $1"),
            turn("(.+) is faster than (the .*speed.*)", "size of the $1 speed is above $2"),
            turn("(\\w+) (.+ at x ?= ?\\S+) (.+) the exact (?:value|one|solution)(.*)", "$1 $2 $3 the exact $2$4"),
            turn("(.+) peaks at x ?= ?(.+)", "position of the maximum $1 is $2"),
            turn("(.+) peaks (?:at )?(.+)", "maximum $1 is $2"),
            turn("(?:.+ )?(?:two|double|both .+ are) (?:rarefactions?|fans|expansions).*", "pattern is R-C-R"),
            turn("(?:.+ )?(?:two|both .+ are) shocks.*", "pattern is S-C-S"),
            turn("(?:.+ )?(?:rarefaction|fan).*contact.*shock(?: wave)?", "pattern is R-C-S"),
            turn("(?:.+ )?shock.*contact.*(?:rarefaction|fan)(?: wave)?", "pattern is S-C-R"),
            turn("(?!.*\\b(?:no|not|never)\\b).*\\bvacuum\\b.*", "pattern is R-V-R"),
            turn(
                    "(?:scheme|solver|method) conserves (?:the )?(?:total )?(mass|momentum|energy)(.*)",
                    "baseline $1 is conserved$2"));

    private Paraphrases() {}

    static Stream<String> certain(String text) {
        return by(CERTAIN, text);
    }

    static Stream<String> of(String text) {
        return Stream.concat(certain(text), by(LIKELY, text));
    }

    private static Stream<String> by(List<Map.Entry<Pattern, String>> turns, String text) {
        return turns.stream()
                .flatMap(turn -> Stream.of(turn.getKey().matcher(text))
                        .filter(Matcher::matches)
                        .map(found -> found.replaceFirst(turn.getValue())))
                // "Is" alone would compare a rounded number exactly.
                .map(claim -> claim.replaceFirst(" is (-?\\d*\\.\\d+)$", " matches $1"));
    }

    private static Map.Entry<Pattern, String> turn(String from, String to) {
        return Map.entry(Phrase.pattern("^" + from + "$"), to);
    }
}

package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.text.Decimals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Finds the simulation's time in a comment or a title. */
@API(status = INTERNAL)
public final class TimeInText {
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?<![\\p{L}\\w/])(?<before>\\p{L}{1,12} )?(?<label>time(?=\\s*[=:])|(?<=\\bat )time|t(?=\\s*=))\\s*[=:]?\\s*"
                    + "(?<value>(?>\\d*[.,]?\\d+(?:[ed][+-]?\\d+)?))(?![:/-]|\\.\\d|-?d\\b|\\s*(?:[mn\u00b5u]s|k|kelvin)\\b(?!\\s*=))");
    private static final Pattern BARE_TIME = Pattern.compile("(?i)[#%\\s]*+(?:step\\s+\\d+,?\\s+)?time\\s+(\\S+)\\s*");
    private static final Pattern OTHER_TIME = Pattern.compile(
            "(?i)(wall|clock|cpu|gpu|run|elapsed|compute|delta|d|\u0394|start|restart|from|since|initial|temperature) ");
    private static final Pattern PLANNED = Pattern.compile("(?i)(final|end|stop|max|maximum|total) ");
    private static final Pattern STATE = Pattern.compile("(?i)\\b(rho|density|p|pressure)\\w{0,2}\\s*=");

    /** How surely a label means the time of the data, the surest first. */
    private enum Label {
        TIME,
        SMALL_T,
        PLANNED_END,
        CAPITAL_T
    }

    private record Mention(Label label, double value) {}

    private TimeInText() {}

    /** The time in one line. */
    public static OptionalDouble find(String text) {
        return surest(List.of(text)).stream().mapToDouble(Double::doubleValue).findFirst();
    }

    /** The time in a header. If that gives several, the user must say which. */
    public static OptionalDouble find(List<String> header, Hints stated) {
        List<Double> times = surest(header);
        if (times.stream().anyMatch(time -> !Hints.isSameTime(time, times.get(0)))
                && stated.time().isEmpty()) {
            throw new BadInputException("the header gives the times "
                    + times.stream().map(Digits::exact).collect(Collectors.joining(" and "))
                    + "; say which is that of the data with --time");
        }
        return times.stream()
                .min(Comparator.comparingDouble(time ->
                        stated.time().map(wanted -> Math.abs(time - wanted)).orElse(0.0)))
                .stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    private static List<Double> surest(List<String> lines) {
        List<Mention> all = lines.stream()
                .flatMap(line -> mentions(line).stream())
                .sorted(Comparator.comparing(Mention::label))
                .toList();
        return all.stream()
                .filter(mention -> mention.label == all.get(0).label)
                .map(Mention::value)
                .distinct()
                .toList();
    }

    private static List<Mention> mentions(String line) {
        Matcher bare = BARE_TIME.matcher(line);
        Matcher found = TIME.matcher(bare.matches() ? "time=" + bare.group(1) : line);
        List<Mention> mentions = new ArrayList<>();
        while (found.find()) {
            String before = Objects.requireNonNullElse(found.group("before"), "");
            Label label = PLANNED.matcher(before).matches()
                    ? Label.PLANNED_END
                    : switch (found.group("label")) {
                        case "T" -> Label.CAPITAL_T;
                        case "t" -> Label.SMALL_T;
                        default -> Label.TIME;
                    };
            boolean isTemperature =
                    label == Label.CAPITAL_T && STATE.matcher(line).find();
            if (!isTemperature && !OTHER_TIME.matcher(before).matches()) {
                Decimals.value(found.group("value")).ifPresent(value -> mentions.add(new Mention(label, value)));
            }
        }
        return mentions;
    }
}

package drvverify.formats.table;

import drvverify.formats.data.ByteScanner;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.TimeInText;
import drvverify.formats.line.CellCorners;
import drvverify.formats.line.Grid;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import drvverify.text.Decimals;
import drvverify.text.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the header of a Tecplot zone declares. Variables are counted from 0, and zones from 1. */
final class TecplotHeader {
    private static final Pattern PARAMETER =
            Pattern.compile("(\\w+)\\s*=\\s*(\"[^\"]*\"|'[^']*'|\\([^)]*\\)|\\[[^\\]]*]|[^\\s,;]+)");
    /** The writer's own values, whose names may be those of parameters. Only a time is of use. */
    private static final Pattern AUXILIARY =
            Pattern.compile("(?i)\\bAUXDATA\\s+(?!time\\b)[\\w.]+\\s*=\\s*(\"[^\"]*\"|\\S+)");

    private static final Pattern SET = Pattern.compile("\\[([^\\]]*)]\\s*(?:=\\s*(\\w+))?");
    private static final Map<String, Integer> CORNERS =
            Map.of("LINESEG", 2, "TRIANGLE", 3, "QUADRILATERAL", 4, "TETRAHEDRON", 4, "BRICK", 8);

    /** For each variable that the zone does not hold itself, the zone that does; 0 for one that is all zeros. */
    final Map<Integer, Integer> elsewhere = new HashMap<>();

    final Set<Integer> centred = new HashSet<>();
    final List<Integer> own;

    private final Map<String, String> parameters = new HashMap<>();
    private final int variables;

    /** The number of zones before this one. */
    private final int earlier;

    TecplotHeader(String header, int variables, int earlier) {
        this.variables = variables;
        this.earlier = earlier;
        PARAMETER
                .matcher(AUXILIARY.matcher(header).replaceAll(""))
                .results()
                .forEach(found -> parameters.put(
                        found.group(1).toUpperCase(Locale.ROOT), found.group(2).replaceAll("^[\"']|[\"']$", "")));
        String[] locations = parameter("VARLOCATION").toUpperCase(Locale.ROOT).split(",", -1);
        IntStream.range(0, locations.length)
                .filter(i -> locations[i].matches("\\W*CELLCENTERED\\W*"))
                .forEach(centred::add);
        sets(parameter("VARLOCATION")).forEach((variable, where) -> {
            if (where.equalsIgnoreCase("CELLCENTERED")) {
                centred.add(variable);
            }
        });
        sets(parameter("VARSHARELIST")).forEach((variable, zone) -> elsewhere.put(variable, earlierZone(zone)));
        sets("[" + parameter("D").replaceAll("[^\\d,]", "") + "]")
                .keySet()
                .forEach(variable -> elsewhere.put(variable, earlierZone("")));
        sets(parameter("PASSIVEVARLIST")).keySet().forEach(variable -> elsewhere.put(variable, 0));
        own = IntStream.range(0, variables)
                .filter(variable -> !elsewhere.containsKey(variable))
                .boxed()
                .toList();
        FileLimits.rows(Math.max(count("N", "NODES"), count("E", "ELEMENTS")));
        Grid.points(lattice(1));
    }

    /** T is the title. Tecplot writes a time of 0 for a zone that has none. */
    OptionalDouble time() {
        OptionalDouble time = Decimals.value(parameter("SOLUTIONTIME", "TIME"));
        return time.isPresent()
                        && !(time.getAsDouble() == 0 && parameter("STRANDID").equals("0"))
                ? time
                : TimeInText.find(title());
    }

    String title() {
        return parameter("T");
    }

    boolean isFiniteElement() {
        return !parameter("N", "NODES").isEmpty() && !parameter("E", "ELEMENTS").isEmpty();
    }

    int cells() {
        return isFiniteElement()
                ? count("E", "ELEMENTS")
                : CellCorners.ofLattice(lattice(1)).cells();
    }

    int[] lattice(int unstated) {
        int across = Math.max(1, count("J"));
        return new int[] {
            count("I") > 0 ? count("I") : across > 1 ? 1 : Math.max(1, unstated), across, Math.max(1, count("K"))
        };
    }

    boolean sharesCorners() {
        return !parameter("CONNECTIVITYSHAREZONE").isEmpty()
                || parameter("D").toUpperCase(Locale.ROOT).contains("FECONNECT");
    }

    int cornersOfElement() {
        String type = parameter("ZONETYPE", "ET").toUpperCase(Locale.ROOT);
        Integer corners = CORNERS.get(type.replaceFirst("^FE", ""));
        if (corners == null) {
            throw new BadInputException(
                    "zones of the type " + Text.excerpt(type) + " cannot be read; extract one line along the tube");
        }
        return corners;
    }

    /** The zone with this number, from 1, or else the one before. */
    int earlierZone(String number) {
        return Require.whole(
                "the zone to share with", number.isEmpty() ? earlier : ByteScanner.count("a zone", number), 1, earlier);
    }

    /** Reads "([1,3-5]=A, [2])" into what each variable, from 0, is set to. */
    private Map<Integer, String> sets(String text) {
        Map<Integer, String> sets = new HashMap<>();
        SET.matcher(text).results().forEach(set -> {
            for (String range : set.group(1).split(",", -1)) {
                int[] ends = Arrays.stream(range.split("-", -1))
                        .filter(end -> !end.isBlank())
                        .mapToInt(end -> Require.whole(
                                "a variable's number",
                                ByteScanner.number("the zone", end.strip()),
                                1,
                                Integer.MAX_VALUE))
                        .toArray();
                // Many writers give a range that runs on past the last variable.
                for (int variable = 0;
                        ends.length > 0 && variable <= Math.min(variables, ends[ends.length - 1]) - ends[0];
                        variable++) {
                    sets.put(ends[0] - 1 + variable, Objects.requireNonNullElse(set.group(2), ""));
                }
            }
        });
        return sets;
    }

    int count(String... keys) {
        return parameter(keys).isEmpty() ? 0 : ByteScanner.count(keys[0], parameter(keys));
    }

    /** The first of these that the header has; else empty. */
    String parameter(String... keys) {
        return Arrays.stream(keys)
                .map(key -> parameters.getOrDefault(key, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }
}

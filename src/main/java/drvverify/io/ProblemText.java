package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Formula;
import drvverify.gas.Geometry;
import drvverify.gas.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads the parts of a problem, in the same way for an option, a step and a cell of problems.csv. */
@API(status = INTERNAL)
public final class ProblemText {
    private static final List<String> VARIABLES = List.of("density", "velocity", "pressure");

    private static final Map<String, Boundary> OTHER_NAMES = Map.of(
            "wall", Boundary.REFLECTING,
            "walls", Boundary.REFLECTING,
            "reflective", Boundary.REFLECTING,
            "outflow", Boundary.TRANSMISSIVE,
            "open", Boundary.TRANSMISSIVE);

    private ProblemText() {}

    /** A number, in any form that {@link Numbers} takes, or else a formula in x. */
    public static Formula formula(String text) {
        boolean number = Numbers.tryParse(text).isPresent() || !text.matches("(?s).*[\\p{L}(*^+].*");
        return number ? Formula.of(Numbers.parse(text)) : Formula.parse(text);
    }

    /** {@code 1,0,1}, {@code (1 + 0.2 sin(5 x), 0, 1)} or, with decimal commas, {@code (0,125; 0; 0,1)}. */
    public static Region region(String text) {
        String bare = unbracketed(text);
        List<String> parts = split(bare, bare.contains(";") ? ";" : ",");
        if (parts.size() != VARIABLES.size()) {
            throw new BadInputException(
                    "\"" + text.strip() + "\" should be 3 numbers: " + String.join(", ", VARIABLES));
        }
        return region(parts.get(0), parts.get(1), parts.get(2));
    }

    public static Region region(String density, String velocity, String pressure) {
        return new Region(variable(0, density), variable(1, velocity), variable(2, pressure));
    }

    /** {@code 1,0,1; 0.125,0,0.1}, or states in brackets, as in {@code (1, 0, 1), (2, 0, 1) and (1, 0, 2)}. */
    public static List<Region> regions(String text) {
        List<String> listed = split(text.replaceAll("\\)\\s*,?\\s*and\\s*\\(", "), ("), ",;");
        boolean bracketed = listed.stream().allMatch(part -> !unbracketed(part).equals(part));
        return (bracketed ? listed : split(text, ";"))
                .stream().map(ProblemText::region).toList();
    }

    /** {@code 0.1,0.9}, {@code 0.1, 0.5 and 0.9} or, with decimal commas, {@code 0,1; 0,9}. */
    public static List<Double> positions(String text) {
        String bare = unbracketed(text);
        String separator = bare.contains(";") ? ";" : bare.matches(".*\\s.*") && !bare.contains(".") ? ",\\s" : ",";
        return Arrays.stream(bare.split(",?\\s+and\\s+|" + separator, -1))
                .map(Numbers::parse)
                .toList();
    }

    /** One kind for both ends, or LEFT,RIGHT. The result has the left end and then the right. */
    public static List<Boundary> boundaries(String text) {
        List<Boundary> ends = Arrays.stream(text.split("[,;/]|\\s+and\\s+", -1))
                .map(ProblemText::boundary)
                .toList();
        if (ends.size() > 2) {
            throw new BadInputException("\"" + text + "\" should be one kind of boundary, or LEFT,RIGHT");
        }
        return List.of(ends.get(0), ends.get(ends.size() - 1));
    }

    public static Boundary boundary(String name) {
        Boundary other = OTHER_NAMES.get(Names.key(name));
        return other != null ? other : Names.choose("boundary", name.strip(), List.of(Boundary.values()));
    }

    public static Geometry geometry(String name) {
        return Names.choose("geometry", name, List.of(Geometry.values()));
    }

    private static Formula variable(int index, String text) {
        try {
            return formula(text);
        } catch (BadInputException e) {
            throw e.at(VARIABLES.get(index));
        }
    }

    /** The text without its brackets, if one pair encloses all of it. */
    private static String unbracketed(String text) {
        String bare = text.strip();
        int depth = 0;
        for (int i = 0; i < bare.length() - 1; i++) {
            depth += nesting(bare.charAt(i));
            if (depth == 0) {
                return bare;
            }
        }
        return depth == 1 && nesting(bare.charAt(bare.length() - 1)) < 0 ? bare.substring(1, bare.length() - 1) : bare;
    }

    /** Splits at any of the separators that stands outside brackets. */
    private static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += nesting(text.charAt(i));
            if (depth == 0 && separators.indexOf(text.charAt(i)) >= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        return Stream.concat(parts.stream(), Stream.of(text.substring(start)))
                .map(String::strip)
                .toList();
    }

    private static int nesting(char letter) {
        return letter == '(' || letter == '[' ? 1 : letter == ')' || letter == ']' ? -1 : 0;
    }
}

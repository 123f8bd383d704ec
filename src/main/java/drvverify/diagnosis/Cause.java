package drvverify.diagnosis;

import drvverify.diagnosis.given.Premise;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Digits;
import drvverify.gas.Problem;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Why a snapshot fails.
 *
 * @param implied the values that the data imply in place of the stated ones
 * @param clearsSolver whether the data are a sound solution of a problem that was only stated wrongly
 */
record Cause(String explanation, Map<Unknown, Double> implied, boolean clearsSolver) {
    private static final double NEARLY_ZERO = 4e-5;

    static Cause unexplained(String explanation) {
        return new Cause(explanation, Map.of(), false);
    }

    /** Where a wrong value came from a name, the user is told so, with the option that overrides it. */
    static Cause wrongValues(Premise premise, Problem stated, Map<Unknown, Double> implied) {
        List<Unknown> named =
                implied.keySet().stream().filter(premise.named()::contains).toList();
        String advice = named.isEmpty()
                ? ""
                : "; the " + join(named, " and ", Unknown::toString) + " came from the name "
                        + premise.name().orElseThrow().name() + ", so give "
                        + join(named, " ", unknown -> "--" + unknown + " " + text(unknown, implied, stated));
        if (implied.keySet().stream().anyMatch(Unknown::isOfARegion)) {
            advice += premise.name()
                    .filter(Premise.Name::states)
                    .map(name -> "; the states came from the name " + name.name() + ", so give yours with "
                            + (stated.initial().isTwoStates() ? "--left and --right" : "--states"))
                    .orElse("");
        }
        return new Cause(
                "the data fit "
                        + join(
                                List.copyOf(implied.keySet()),
                                ", and ",
                                unknown -> unknown + " = " + text(unknown, implied, stated) + ", not "
                                        + Digits.brief(unknown.of(stated)))
                        + advice,
                implied,
                true);
    }

    /** An interface or a velocity is known to a share of its unit, not of its own distance from zero. */
    static String text(Unknown unknown, Map<Unknown, Double> implied, Problem stated) {
        double value = implied.getOrDefault(unknown, Double.NaN);
        return Digits.brief(
                Math.abs(value) < NEARLY_ZERO * unknown.unit(stated)
                                && (unknown.kind() == Unknown.Kind.INTERFACE || unknown.kind() == Unknown.Kind.VELOCITY)
                        ? 0
                        : value);
    }

    static Map<Unknown, Double> values(Set<Unknown> unknowns, Problem problem) {
        Map<Unknown, Double> values = new TreeMap<>();
        unknowns.forEach(unknown -> values.put(unknown, unknown.of(problem)));
        return values;
    }

    static String join(List<Unknown> unknowns, String separator, Function<Unknown, String> text) {
        return unknowns.stream().map(text).collect(Collectors.joining(separator));
    }

    /** With the other values that would explain the data about as well. */
    Cause orElse(List<Map<Unknown, Double>> others, Problem stated) {
        return others.isEmpty()
                ? this
                : new Cause(
                        explanation
                                + others.stream()
                                        .flatMap(other -> other.keySet().stream()
                                                .map(unknown -> unknown + " = " + text(unknown, other, stated)))
                                        .collect(Collectors.joining(" or ", "; ", " would fit too")),
                        implied,
                        clearsSolver);
    }
}

package drvverify.audit.external;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Interval;
import drvverify.gas.Require;
import drvverify.io.Names;
import drvverify.io.Numbers;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * How a user's solver is run. It comes from the command line alone, never from a feature file.
 *
 * @param words the program and its arguments
 * @param templates files that are filled in and put into each run's folder, under their own names
 * @param build a command that is run there first; empty if there is none
 * @param output a glob for what the solver writes there, or "-" for its standard output
 * @param boundaries the kinds of end that the solver has
 * @param boundaryNames the solver's word for each of our boundaries, where it differs
 * @param columns as for {@code check}; empty to go by the output
 * @param domain the solver's own, for output that has no positions
 */
@API(status = INTERNAL)
public record SolverCommand(
        List<String> words,
        List<Path> templates,
        List<String> build,
        Optional<String> output,
        double timeoutSeconds,
        List<Boundary> boundaries,
        Map<Boundary, String> boundaryNames,
        List<String> columns,
        Optional<Interval> domain) {
    public static final double DEFAULT_TIMEOUT = 60;
    public static final List<Boundary> ALL_BOUNDARIES =
            List.of(Boundary.TRANSMISSIVE, Boundary.PERIODIC, Boundary.REFLECTING);
    static final String STANDARD_OUTPUT = "-";

    public SolverCommand {
        if (words.isEmpty() || words.get(0).isBlank()) {
            throw new BadInputException("the solver's command is empty");
        }
        Require.positive("the time-out", timeoutSeconds);
        output.ifPresent(Outputs::requireGlob);
        if (templates.stream().map(Path::getFileName).distinct().count() < templates.size()) {
            throw new BadInputException("two templates have the same name, and a run has only one folder");
        }
    }

    public static SolverCommand of(List<String> words) {
        return new SolverCommand(
                words,
                List.of(),
                List.of(),
                Optional.empty(),
                DEFAULT_TIMEOUT,
                ALL_BOUNDARIES,
                Map.of(),
                List.of(),
                Optional.empty());
    }

    /** Parses two ends, such as "0,1". */
    public static Interval domain(String text) {
        double[] ends = Numbers.parseList(text, "domain start", "domain end");
        Require.positive("the length of the domain", ends[1] - ends[0]);
        return new Interval(ends[0], ends[1]);
    }

    /** Parses pairs such as "transmissive=outflow". */
    public static Map<Boundary, String> boundaryNames(List<String> pairs) {
        Map<Boundary, String> names = new EnumMap<>(Boundary.class);
        for (String pair : pairs) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2 || sides[1].isBlank()) {
                throw new BadInputException(
                        "\"" + pair + "\" must give our name and then yours, as in transmissive=outflow");
            }

            names.put(Names.choose("boundary", sides[0].strip(), ALL_BOUNDARIES), sides[1].strip());
        }
        return names;
    }

    /** Parses a list of kinds of end. An empty one stands for all. */
    public static List<Boundary> boundaries(List<String> names) {
        List<Boundary> chosen = names.stream()
                .map(name -> Names.choose("boundary", name.strip(), ALL_BOUNDARIES))
                .toList();
        return ALL_BOUNDARIES.stream()
                .filter(kind -> names.isEmpty() || chosen.contains(kind))
                .toList();
    }

    boolean printsResult() {
        return output.equals(Optional.of(STANDARD_OUTPUT));
    }

    /** Ends that are fixed, as the paper's are, go by the name of transmissive ones. A solver that has no open ends gets its first kind. */
    String nameOf(Boundary boundary) {
        Boundary kind = boundary.isOpen() ? boundaries.get(0) : boundary;
        return boundaryNames.getOrDefault(kind, kind.toString());
    }

    @Override
    public String toString() {
        return String.join(" ", words);
    }
}

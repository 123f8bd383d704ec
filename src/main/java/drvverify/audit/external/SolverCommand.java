package drvverify.audit.external;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Require;
import drvverify.io.Names;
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
 * @param template a file that is filled in and put into each run's folder, under its own name
 * @param output a glob for what the solver writes there, or "-" for its standard output
 * @param boundaryNames the solver's word for each of our boundaries, where it differs
 * @param columns as for {@code check}; empty to go by the output
 */
@API(status = INTERNAL)
public record SolverCommand(
        List<String> words,
        Optional<Path> template,
        Optional<String> output,
        double timeoutSeconds,
        Map<Boundary, String> boundaryNames,
        List<String> columns) {
    public static final double DEFAULT_TIMEOUT = 60;
    static final String STANDARD_OUTPUT = "-";

    public SolverCommand {
        if (words.isEmpty() || words.get(0).isBlank()) {
            throw new BadInputException("the solver's command is empty");
        }
        Require.positive("the time-out", timeoutSeconds);
        output.ifPresent(Outputs::requireGlob);
    }

    public static SolverCommand of(List<String> words) {
        return new SolverCommand(words, Optional.empty(), Optional.empty(), DEFAULT_TIMEOUT, Map.of(), List.of());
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
            List<Boundary> ours = List.of(Boundary.TRANSMISSIVE, Boundary.REFLECTING, Boundary.PERIODIC);
            names.put(Names.choose("boundary", sides[0].strip(), ours), sides[1].strip());
        }
        return names;
    }

    boolean printsResult() {
        return output.equals(Optional.of(STANDARD_OUTPUT));
    }

    /** Ends that are fixed, as the paper's are, go by the name of transmissive ones. */
    String nameOf(Boundary boundary) {
        Boundary kind = boundary.isOpen() ? Boundary.TRANSMISSIVE : boundary;
        return boundaryNames.getOrDefault(kind, kind.toString());
    }

    @Override
    public String toString() {
        return String.join(" ", words);
    }
}

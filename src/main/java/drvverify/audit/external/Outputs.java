package drvverify.audit.external;

import drvverify.formats.data.Hints;
import drvverify.gas.BadInputException;
import drvverify.gas.Domain;
import drvverify.gas.IdealGas;
import drvverify.gas.Problem;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.io.SnapshotReader;
import drvverify.io.SolverOutput;
import drvverify.scheme.BreakdownException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Finds and reads what a run wrote. Every complaint is a {@link BadInputException}. */
final class Outputs {

    private static final Pattern ROW_OF_NUMBERS = Pattern.compile("[-+.,;eE\\s\\d]*");
    private static final Pattern ASTERISKS = Pattern.compile("(?<=\\d.{0,40})\\*{3,}|\\*{3,}(?=.*\\d)");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)nan(\\(ind\\))?|inf(inity)?");
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private final SolverCommand command;

    /** Columns with no header are told apart on the first tube; a uniform or smooth flow would not tell them. */
    private volatile List<String> columns;

    Outputs(SolverCommand command) {
        this.command = command;
        columns = command.columns();
    }

    static void requireGlob(String glob) {
        if (glob.isBlank() || glob.startsWith("/") || List.of(glob.split("/")).contains("..")) {
            throw new BadInputException("--output \"" + glob + "\" must name files inside the folder that the solver"
                    + " runs in, as in '*.tab': each run has its own");
        }
        try {
            matches(glob, Path.of(""));
        } catch (PatternSyntaxException e) {
            throw new BadInputException("--output \"" + glob + "\" is no glob: " + e.getDescription(), e);
        }
    }

    static boolean matches(String glob, Path relative) {
        return FileSystems.getDefault()
                .getPathMatcher("glob:" + glob.replaceFirst("^(\\./)+", ""))
                .matches(relative);
    }

    /** The folders at the start of a glob that have no wildcard. */
    static String fixedFolder(String glob) {
        return glob.replaceFirst("[*?\\[{].*", "").replaceFirst("[^/]*$", "");
    }

    /** Why the files of a run are of no use, by what stands for a number in their rows. */
    static BreakdownException.Kind faultIn(Path folder) throws IOException {
        return hasRowWith(ASTERISKS, folder)
                ? BreakdownException.Kind.NARROW_COLUMNS
                : hasRowWith(NOT_FINITE, folder)
                        ? BreakdownException.Kind.NOT_FINITE
                        : BreakdownException.Kind.UNUSABLE_OUTPUT;
    }

    private static boolean hasRowWith(Pattern noNumber, Path folder) throws IOException {
        for (Path file : filesIn(folder)) {
            try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
                if (lines.map(noNumber::matcher)
                        .anyMatch(found -> found.find()
                                && ROW_OF_NUMBERS.matcher(found.replaceAll("")).matches())) {
                    return true;
                }
            }
        }
        return false;
    }

    static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                    .sorted(Comparator.comparing(Outputs::inNumberOrder))
                    .toList();
        }
    }

    private static String inNumberOrder(Path file) {
        return DIGITS.matcher(file.toString())
                .replaceAll(found -> "0".repeat(Math.max(0, 20 - found.group().length())) + found.group());
    }

    /**
     * @param given the files that were there before the run
     * @param knowsDomain whether the solver was told the domain, which then places cells and marks ghost cells
     */
    SolverOutput read(Path folder, List<Path> given, Simulation simulation, boolean knowsDomain) throws IOException {
        List<Path> files = chosen(folder, given);
        Problem problem = simulation.problem();
        Domain domain = problem.domain();
        Hints unplaced = Hints.columns(columns)
                .withGas(problem.left().gas())
                .withStates(
                        problem.initial().at(domain.start()), problem.initial().at(domain.end()));
        Hints hints = command.domain()
                .map(own -> unplaced.withDomain(own.start(), own.end()))
                .orElse(unplaced);
        Hints placed = hints.withDomain(domain.start(), domain.end());
        Optional<SolverOutput> plain = attempt(files, hints);
        SolverOutput output = plain.filter(read -> !knowsDomain || read.mesh().cells() <= simulation.cells() + 1)
                .or(() -> knowsDomain ? attempt(files, placed) : Optional.empty())
                .or(() -> plain)
                .or(() -> likeTheInput(files, hints))
                .orElseGet(() -> last(files, hints));
        if (!output.guessedColumns().isEmpty()) {
            columns = output.guessedColumns();
        }
        return output;
    }

    /** Reads a result that is too wrong for its columns to be guessed, if it has the input's columns and left state. */
    private Optional<SolverOutput> likeTheInput(List<Path> files, Hints hints) {
        List<String> usual = List.of("x", "rho", "u", "p");
        State left = hints.left().orElseThrow();
        Optional<SolverOutput> output = attempt(files, Hints.columns(usual)).filter(read -> {
            State first = read.state(0, IdealGas.AIR);
            return columns.isEmpty()
                    && Math.abs(first.density() / left.density() - 1) + Math.abs(first.pressure() / left.pressure() - 1)
                            < 0.01;
        });
        if (output.isPresent()) {
            columns = usual;
        }
        return output;
    }

    /** The files that hold the result. With {output}, these are also "output.csv.npy" and the files of a folder of that name. */
    private List<Path> chosen(Path folder, List<Path> given) throws IOException {
        String own = Invocation.OUTPUT;
        String glob = command.output()
                .filter(any -> !command.printsResult())
                .orElse(Files.isRegularFile(folder.resolve(own)) ? own : own + "**");
        List<Path> all = filesIn(folder);
        List<Path> files = all.stream()
                .filter(file -> matches(glob, folder.relativize(file)))
                .filter(file ->
                        !given.contains(file) || file.getFileName().toString().equals(glob))
                .toList();
        if (files.isEmpty()) {
            List<Path> others = all.stream()
                    .filter(file -> !given.contains(file))
                    .map(folder::relativize)
                    .limit(5)
                    .toList();
            throw new BadInputException("there is no file " + command.output().orElse(own)
                    + (others.isEmpty() ? "" : ", but there are " + others));
        }
        return files;
    }

    private static Optional<SolverOutput> attempt(List<Path> files, Hints hints) {
        try {
            return Optional.of(last(files, hints));
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    /** The latest of several dumps, by the times that they give, or else by the numbers in their names. */
    private static SolverOutput last(List<Path> files, Hints hints) {
        return SnapshotReader.read(files, hints).stream()
                .reduce((one, next) -> one.time().orElse(0) > next.time().orElse(Double.MAX_VALUE) ? one : next)
                .orElseThrow();
    }
}

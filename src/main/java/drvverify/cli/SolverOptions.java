package drvverify.cli;

import drvverify.audit.bench.Bench;
import drvverify.audit.external.CommandWords;
import drvverify.audit.external.Program;
import drvverify.audit.external.SolverCommand;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the user's solver is run, for {@code audit} and {@code verify}. */
final class SolverOptions {
    @Option(
            names = "--order",
            paramLabel = "N",
            description = "The solver's order of accuracy. Without it, first order is asked for.")
    private @Nullable Integer order;

    @Option(
            names = "--output",
            paramLabel = "GLOB",
            description = "What the solver writes in its folder, if not {output}; - for its standard output.")
    private @Nullable String output;

    @Option(
            names = "--template",
            paramLabel = "FILE",
            description =
                    "An input or source file with placeholders; each run gets a filled-in copy of the same name. It may be given several times.")
    private List<Path> templates = new ArrayList<>();

    @Option(
            names = "--build",
            paramLabel = "COMMAND",
            description = "Run in each run's folder before the solver, to compile the filled-in templates.")
    private @Nullable String build;

    @Option(
            names = "--boundaries",
            paramLabel = "KIND",
            split = ",",
            description = "Those of transmissive, reflecting and periodic that the solver has. Default: all.")
    private List<String> boundaries = new ArrayList<>();

    @Option(names = "--timeout", paramLabel = "S", description = "Seconds for one run. Default: 60.")
    private @Nullable Double timeout;

    @Option(
            names = {"--boundary-names", "--boundary-name"},
            paramLabel = "OURS=YOURS",
            split = ",",
            description = "The solver's words for transmissive, reflecting and periodic, as in transmissive=outflow.")
    private List<String> boundaryNames = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = ",",
            description = "Of the solver's output, as for check.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--domain",
            paramLabel = "A,B",
            description = "The ends of the solver's own domain, if its output has no x.")
    private @Nullable String domain;

    /** Empty if there is no command. */
    Optional<Program> program(List<String> words) {
        if (words.isEmpty()) {
            if (Stream.of(order, output, build, timeout, domain).anyMatch(Objects::nonNull)
                    || !Stream.of(templates, boundaries, boundaryNames, columns).allMatch(List::isEmpty)) {
                throw new BadInputException("the options describe a solver, but no command is given for it");
            }
            return Optional.empty();
        }
        order();
        return Optional.of(new Program(new SolverCommand(
                words,
                templates,
                build == null ? List.of() : CommandWords.split(build),
                Optional.ofNullable(output),
                Objects.requireNonNullElse(timeout, SolverCommand.DEFAULT_TIMEOUT),
                SolverCommand.boundaries(boundaries),
                SolverCommand.boundaryNames(boundaryNames),
                columns,
                Optional.ofNullable(domain).map(SolverCommand::domain))));
    }

    Bench bench(Optional<Program> program) {
        return program.map(named -> new Bench(named, order())).orElseGet(Bench::ofOurScheme);
    }

    private OptionalInt order() {
        return order == null ? OptionalInt.empty() : OptionalInt.of(Require.whole("the order", order, 1, 9));
    }
}

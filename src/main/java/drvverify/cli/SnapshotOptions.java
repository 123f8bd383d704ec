package drvverify.cli;

import drvverify.io.ProblemDraft;
import drvverify.io.SnapshotReader;
import drvverify.io.SolverOutput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The snapshot files of a command, and how to read them. */
final class SnapshotOptions {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Output of a solver; the blocks or variables of one snapshot are joined.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--columns",
            paramLabel = "NAME",
            split = ",",
            description =
                    "The columns in order: x, rho, u or mom, and p, E (total energy per volume), e (specific internal energy), rho_e or T; _ skips one. Or pairs, such as rho=NAME.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--gas-constant",
            paramLabel = "R",
            description = "R in p = rho R T, for a file that has a temperature in place of density or pressure.")
    private @Nullable Double gasConstant;

    List<SolverOutput> read(ProblemDraft draft) {
        Optional.ofNullable(gasConstant).ifPresent(draft::gasConstant);
        return SnapshotReader.read(files, columns, draft);
    }
}

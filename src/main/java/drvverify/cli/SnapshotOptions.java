package drvverify.cli;

import drvverify.io.ProblemDraft;
import drvverify.io.SnapshotReader;
import drvverify.io.SolverOutput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
        return SnapshotReader.read(files, columns, withGasConstant(draft));
    }

    List<SolverOutput> readEvenIfPartial(ProblemDraft draft) {
        return SnapshotReader.readEvenIfPartial(files, columns, withGasConstant(draft));
    }

    private ProblemDraft withGasConstant(ProblemDraft draft) {
        return gasConstant == null ? draft : draft.gasConstant(gasConstant);
    }
}

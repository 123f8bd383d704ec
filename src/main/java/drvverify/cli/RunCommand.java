package drvverify.cli;

import drvverify.drv.Reconstructor;
import drvverify.gas.BadInputException;
import drvverify.io.AtomicFile;
import drvverify.io.ProblemDraft;
import drvverify.io.ProblemText;
import drvverify.io.ProfileCsv;
import drvverify.measure.Variable;
import drvverify.report.Figure;
import drvverify.report.Plots;
import drvverify.report.output.Printout;
import drvverify.scheme.BreakdownException;
import drvverify.scheme.FiniteVolumeSolver;
import drvverify.study.Lab;
import drvverify.study.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Solves a problem with a scheme and, if it is a shock tube or with --groups auto, reconstructs its waves.",
            "By default a named problem takes the closure that the paper uses for it, and any other the adaptive one."
        },
        footer = "  drv-verify run --problem leblanc --closure checked --out sharp.csv --plot sharp.png")
final class RunCommand implements Callable<Integer> {
    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Mixin
    private SchemeOptions scheme = new SchemeOptions();

    @Mixin
    private ClosureOptions closure = new ClosureOptions();

    @Option(
            names = "--feedback",
            paramLabel = "T,T",
            description =
                    "At these times, replace the state with the conservative reconstruction of its wave groups, and go on.")
    private @Nullable String feedback;

    @Option(
            names = "--out",
            paramLabel = "CSV",
            description = "Write the reconstruction; where there is none, the scheme's own solution.")
    private @Nullable Path out;

    @Option(names = "--baseline-out", paramLabel = "CSV", description = "Write the scheme's own solution.")
    private @Nullable Path baselineOut;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw the result, as .png or .svg.")
    private @Nullable Path plot;

    @Mixin
    private Console console = new Console();

    private final FiniteVolumeSolver solver = FiniteVolumeSolver.fastest();

    @Override
    public Integer call() {
        ProblemDraft draft = problem.draft();
        Run run = new Lab(solver, Reconstructor::new, console.progress("solving"))
                .run(draft.simulation(), closure.method(scheme.settings(), draft.defaultClosure(), feedbackTimes()));
        List<Path> outputs =
                Stream.of(out, baselineOut, plot).filter(Objects::nonNull).toList();
        AtomicFile.requireDistinct(outputs, List.of());
        outputs.forEach(AtomicFile::requireWritable);
        Optional.ofNullable(plot).ifPresent(Figure::requireWritable);
        FiniteVolumeSolver.requireSolvable(run.simulation().problem());
        if (closure.isChosen()) {
            run.requireReconstructable();
        }
        try {
            run.solution();
        } catch (BreakdownException e) {
            console.remark("drv-verify: " + e.getMessage());
            console.print(
                    new Printout().data("brokeDown", true).data("reasons", List.of(String.valueOf(e.getMessage()))));
            return Main.NEGATIVE;
        }
        RunOutput report = new RunOutput(run, solver.path());
        Optional.ofNullable(out).ifPresent(file -> ProfileCsv.write(file, report.result(), run.gas()));
        Optional.ofNullable(baselineOut).ifPresent(file -> ProfileCsv.write(file, run.baseline(), run.gas()));
        Optional.ofNullable(plot)
                .ifPresent(file ->
                        figure(run).named(draft.name().flatMap(draft::title)).write(file));
        console.print(report.printout());
        return Main.FINE;
    }

    private List<Double> feedbackTimes() {
        try {
            return feedback == null ? List.of() : ProblemText.positions(feedback);
        } catch (BadInputException e) {
            throw e.at("--feedback");
        }
    }

    private static Figure figure(Run run) {
        return run.method().hasGroups()
                ? Plots.spikes(run)
                : Plots.run(run, List.of(Variable.DENSITY, Variable.INTERNAL_ENERGY), false);
    }
}

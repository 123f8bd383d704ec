package drvverify.cli;

import drvverify.io.AtomicFile;
import drvverify.io.ProblemDraft;
import drvverify.report.ReportFolder;
import drvverify.report.SnapshotReport;
import drvverify.report.Verdicts;
import drvverify.report.output.CheckOutput;
import drvverify.report.output.Printout;
import drvverify.study.SolverCheck;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Says whether a solver's output is a sound solution of a problem, and if not, why.",
            "What you do not state is taken from the data. Several resolutions also give the observed order, and three the grid convergence index."
        },
        footer = "  drv-verify check sod-128.tab sod-256.tab --problem sod --report report")
final class CheckCommand implements Callable<Integer> {
    @Mixin
    private SnapshotOptions snapshots = new SnapshotOptions();

    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Option(names = "--report", paramLabel = "DIR", description = "Write an Allure report with plots.")
    private @Nullable Path report;

    @Option(
            names = "--strict",
            description = "Exit with 1 too if the check is inconclusive or partial, or could not test a stated value.")
    private boolean strict;

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() {
        ProblemDraft draft = problem.draft();
        if (report != null) {
            AtomicFile.requireDistinct(Verdicts.files(report), snapshots.files);
            ReportFolder.clear(report);
        }
        SolverCheck check = SolverCheck.of(snapshots.readEvenIfPartial(draft), draft);
        Printout printout = CheckOutput.of(check);
        if (report != null) {
            printout.line("Report: " + SnapshotReport.verdicts(check).write(report));
        }
        console.print(printout);
        return check.consistent() && (!strict || check.isComplete()) ? Main.FINE : Main.NEGATIVE;
    }
}

package drvverify.cli;

import drvverify.drv.Closure;
import drvverify.drv.DrvSettings;
import drvverify.drv.Reconstruction;
import drvverify.gas.BadInputException;
import drvverify.io.AtomicFile;
import drvverify.io.ProblemDraft;
import drvverify.io.ProfileCsv;
import drvverify.io.SnapshotReader;
import drvverify.io.SolverOutput;
import drvverify.measure.Totals;
import drvverify.report.Figure;
import drvverify.report.Layout;
import drvverify.report.Plots;
import drvverify.report.output.Printout;
import drvverify.report.output.SnapshotOutput;
import drvverify.report.output.WaveOutput;
import drvverify.scheme.SchemeSettings;
import drvverify.study.GroupedSnapshot;
import drvverify.study.Method;
import drvverify.study.SnapshotCheck;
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
            "Writes the sharp reconstruction of a solver's output, by default with the checked closure.",
            "A snapshot that check finds inconsistent is not sharpened.",
            "With --groups auto it may hold several interfaces, and only gamma and the time are used."
        },
        footer = {
            "  drv-verify sharpen sod.tab --problem sod --out sharp.csv --plot sharp.png",
            "  drv-verify sharpen blasts.tab --groups auto --gamma 1.4 --time 0.01 --out sharp.csv"
        })
final class SharpenCommand implements Callable<Integer> {
    @Mixin
    private SnapshotOptions snapshots = new SnapshotOptions();

    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Mixin
    private ClosureOptions closure = new ClosureOptions();

    @Option(
            names = "--out",
            paramLabel = "CSV",
            required = true,
            description = "The reconstruction; after a fallback, the snapshot as it is.")
    private Path out = Path.of("");

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw the result, as .png or .svg.")
    private @Nullable Path plot;

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() {
        Method method = closure.method(SchemeSettings.BASELINE, Closure.CHECKED, List.of());
        DrvSettings settings = method.drv();
        ProblemDraft draft = problem.draft();
        AtomicFile.requireDistinct(
                Stream.of(out, plot).filter(Objects::nonNull).toList(), SnapshotReader.withCompanions(snapshots.files));
        Optional.ofNullable(plot).ifPresent(Figure::requireWritable);
        Stream.of(out, plot).filter(Objects::nonNull).forEach(AtomicFile::requireWritable);
        List<SolverOutput> outputs = snapshots.read(draft);
        if (outputs.size() > 1) {
            throw new BadInputException("sharpen takes one snapshot, but the files hold " + outputs.size());
        }
        if (method.hasGroups()) {
            return new GroupSharpening(new GroupedSnapshot(outputs, draft, method), method.groups(), out)
                    .deliver(Optional.ofNullable(plot), console);
        }
        SnapshotCheck check = SnapshotCheck.of(outputs.get(0), draft);
        Reconstruction sharp = check.sharpen(settings, closure.conservative);
        if (check.consistent()) {
            ProfileCsv.write(out, sharp.profile(), check.problem().gas());
            Optional.ofNullable(plot)
                    .ifPresent(file -> Plots.sharpened(check, sharp, closure.conservative)
                            .named(draft.name()
                                    .filter(name -> !draft.hasOwnStates())
                                    .map(name -> check.name() + ", against " + name))
                            .write(file));
        }
        console.print(printout(check, sharp, settings));
        return check.consistent() ? Main.FINE : Main.NEGATIVE;
    }

    private Printout printout(SnapshotCheck check, Reconstruction sharp, DrvSettings settings) {
        Printout waves = WaveOutput.of(List.of(
                new WaveOutput.Column("detected", sharp.detected()),
                new WaveOutput.Column("refined", sharp.refined())));
        Printout printout = SnapshotOutput.reading(check)
                .line("")
                .data("consistent", check.consistent())
                .data("fellBack", sharp.fellBack())
                .data("closure", settings.closure())
                .addData(waves.json())
                .data(
                        "defects",
                        Layout.json(Totals.relativeDefects(check.problem().gas(), sharp.profile(), check.profile())));
        if (sharp.fellBack()) {
            printout.line(
                    check.consistent()
                            ? "Fell back: " + out + " holds the snapshot as it is"
                            : "INCONSISTENT, so not sharpened");
        } else {
            printout.addText(waves).line("").line("Sharpened with the " + settings.closure() + " closure into " + out);
        }
        return printout.items("reasons", sharp.reasons());
    }
}

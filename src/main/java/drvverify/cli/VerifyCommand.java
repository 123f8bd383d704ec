package drvverify.cli;

import drvverify.audit.external.CommandWords;
import drvverify.audit.external.Program;
import drvverify.gas.BadInputException;
import drvverify.language.names.QuantityNames;
import drvverify.report.ReportFolder;
import drvverify.report.Verdicts;
import drvverify.report.output.Printout;
import drvverify.report.page.AllPages;
import drvverify.steps.StepPatterns;
import drvverify.steps.runner.Paper;
import drvverify.steps.runner.Selection;
import drvverify.steps.runner.Verification;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = "Runs claims and writes the Allure report, review.html and verdicts.json.",
        footer = {
            "  drv-verify verify --tags @table-3",
            "  drv-verify verify my-features --expected my-expected --out report",
            "  drv-verify verify features/sod.feature:12",
            "  drv-verify verify my-features --watch"
        })
final class VerifyCommand implements Callable<Integer> {
    private static final String FEATURES = "features";

    @Parameters(
            paramLabel = "FEATURES",
            description =
                    "Feature files, folders, or FILE:LINE for the scenario, row or rule at that line. By default, the claims packed in the jar; with --watch or in a folder made by init, those of ./features.")
    private List<String> features = new ArrayList<>();

    @Option(names = "--tags", paramLabel = "EXPR", description = "Run only these, as in \"@table-3 or @table-4\".")
    private String tags = "";

    @Option(
            names = "--expected",
            paramLabel = "DIR",
            description =
                    "Your tables and problems, laid over the paper's. By default, a folder named expected beside FEATURES or in the working directory.")
    private @Nullable Path expected;

    @Option(names = "--out", paramLabel = "DIR", description = "Default: target/claims.")
    private Path out = Path.of("target", "claims");

    @Option(names = "--watch", description = "Stay, and at each save run what it affects and refresh the report.")
    private boolean watch;

    @Option(names = "--strict", description = "Fail each scenario that has a warning.")
    private boolean strict;

    @Option(
            names = "--solver",
            paramLabel = "COMMAND",
            description =
                    "What \"Given my solver\" runs, with the placeholders of audit; quotes keep an argument whole. The options below describe it.")
    private @Nullable String command;

    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() {
        prepareMeanwhile();
        ReportFolder.clear(out);
        if (watch && command != null) {
            throw new BadInputException(
                    "--watch cannot tell when your solver has changed; leave out --watch or --solver");
        }
        Optional<Program> program = solver.program(command == null ? List.of() : CommandWords.split(command));
        try {
            return verify(program);
        } finally {
            program.ifPresent(Program::close);
        }
    }

    /** Builds the index of quantities and starts the report's libraries on a second core, while Cucumber starts on this one. */
    private static void prepareMeanwhile() {
        Thread thread = new Thread(() -> {
            QuantityNames.prepare();
            AllPages.prepare();
        });
        thread.setDaemon(true);
        thread.start();
    }

    private int verify(Optional<Program> program) {
        Verification verification = new Verification(
                StepPatterns.GLUE,
                Selection.parse(targets(), tags),
                Optional.ofNullable(expected),
                console::remark,
                solver.bench(program));
        if (watch) {
            new Watch(verification, verdicts -> publish(judged(verdicts)), console).run();
            return Main.FINE;
        }
        Verdicts verdicts = judged(verification.run().verdicts());
        program.ifPresent(ran -> verdicts.failures().forEach(claim -> ran.keepFoldersIn(claim.failure())));
        publish(verdicts);
        return verdicts.failures().isEmpty() ? Main.FINE : Main.NEGATIVE;
    }

    /** The packed claims cannot be edited, and are not what is meant in the folder of another paper. */
    private List<String> targets() {
        if (features.isEmpty() && (watch || Files.exists(Path.of(Paper.FILE)))) {
            if (!Files.isDirectory(Path.of(FEATURES))) {
                throw new BadInputException(
                        "there is no folder named features here; name the feature files or their folder");
            }
            return List.of(FEATURES);
        }
        return features;
    }

    private Verdicts judged(Verdicts verdicts) {
        return strict ? verdicts.strictly() : verdicts;
    }

    private void publish(Verdicts verdicts) {
        Path report = verdicts.madeBy(typed()).write(out);
        console.print(new Printout().addData(verdicts.toJson()).lines(verdicts.saidBack() + verdicts.summary(report)));
    }

    private String typed() {
        return "drv-verify "
                + CommandWords.join(
                        Objects.requireNonNull(spec).commandLine().getParent().getParseResult().originalArgs().stream()
                                .filter(word -> !word.equals("--watch"))
                                .toList());
    }
}

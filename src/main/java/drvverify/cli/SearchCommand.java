package drvverify.cli;

import drvverify.drv.Closure;
import drvverify.io.AtomicFile;
import drvverify.io.ExpectedValues;
import drvverify.io.Json;
import drvverify.report.ReportFolder;
import drvverify.report.SearchReport;
import drvverify.report.output.Printout;
import drvverify.report.output.SearchOutput;
import drvverify.scheme.FiniteVolumeSolver;
import drvverify.steps.CounterexampleFeature;
import drvverify.steps.Statement;
import drvverify.study.Counterexample;
import drvverify.study.Lab;
import drvverify.study.Method;
import drvverify.study.Outcome;
import drvverify.study.Search;
import drvverify.study.SearchResult;
import drvverify.study.search.ProblemFamily;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Searches seeded random problems for counterexamples, by default with the adaptive closure.",
            "Each kind is shrunk to round numbers and written as a feature. With --claim, a counterexample gives exit 1."
        },
        footer = {
            "  drv-verify search --cases 1000 --seed 1 --closure checked",
            "  drv-verify search --cases 500 --groups auto",
            "  drv-verify search --cases 500 --seed 1 --claim \"the refined contact error is below 1e-3\""
        })
final class SearchCommand implements Callable<Integer> {
    private static final String NEVER_DEGRADES = "the outcome is not degraded";
    private static final int SLOW_ON_PLAIN_PATH = 2000;
    private static final String SUMMARY = "search.json";
    private static final Predicate<Path> OUR_SUMMARY =
            AtomicFile.markedBy("(?s)\\A\\{\\s*\"cases\" :.*\"seed\" :.*\"improvedShare\" :");

    /** A counterexample asks its reader to write in the cause, which a second search must not wipe out. */
    private static final Predicate<Path> UNEDITED_FEATURE = AtomicFile.markedBy(
            "(?s)\\A@counterexample.*because (a search found this problem|the scheme does not reach the final time\\s*\\z)");

    @Option(names = "--cases", paramLabel = "N", description = "Default: 500. At most 1000000.")
    private int cases = 500;

    @Option(names = "--seed", paramLabel = "S", description = "Default: 1.")
    private long seed = 1;

    @Option(
            names = "--claim",
            paramLabel = "STATEMENT",
            description = "Any statement about a run. Default: \"" + NEVER_DEGRADES + "\".")
    private @Nullable String claim;

    @Mixin
    private SchemeOptions scheme = new SchemeOptions();

    @Mixin
    private ClosureOptions closure = new ClosureOptions();

    @Option(
            names = "--problems",
            paramLabel = "FAMILY",
            description =
                    "tubes (the default); with --groups also separate (then the default), off-face or unrestricted.")
    private @Nullable ProblemFamily problems;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: one for each core. The result is the same for any number.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "For the features, search.json and the report. Default: target/search.")
    private Path out = Path.of("target", "search");

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() {
        String text = claim == null
                ? NEVER_DEGRADES
                : "the " + claim.strip().replaceAll("\\s+", " ").replaceFirst("^[Tt]he ", "");
        Statement statement = Statement.parse(text, ExpectedValues.bundled(), Map.of());
        Method method = closure.method(scheme.settings(), Closure.ADAPTIVE, List.of());
        Search search = new Search(
                cases,
                seed,
                method,
                claim == null ? run -> run.outcome() != Outcome.DEGRADED : statement::holdsFor,
                problems == null ? Search.usualFamily(method) : problems);
        if (cases >= SLOW_ON_PLAIN_PATH && !FiniteVolumeSolver.fastest().isVectorised()) {
            console.remark(
                    "on the plain path; the launcher, or java --add-modules jdk.incubator.vector -jar, gives the same result faster");
        }
        AtomicFile.requireReplaceable(out.resolve(SUMMARY), OUR_SUMMARY);
        ReportFolder.clear(out);
        AtomicFile.remove(out.resolve(SUMMARY));
        SearchResult result = search.run(new Lab(), threads, console.progress("searching"));

        if (claim != null) {
            result.requireApplicable();
        }
        List<Path> features = new ArrayList<>();
        for (Counterexample example : result.counterexamples()) {
            Path file = out.resolve(CounterexampleFeature.fileName(search, example));
            if (AtomicFile.isForeign(file, UNEDITED_FEATURE)) {
                console.remark("kept " + file + ", which has been edited; move it away to have it written afresh");
            } else {
                AtomicFile.write(file, CounterexampleFeature.text(search, example, text, statement));
                features.add(file);
            }
        }
        Printout printout = SearchOutput.of(result, text)
                .data("features", features.stream().map(Path::getFileName).toList());
        AtomicFile.write(
                out.resolve(SUMMARY),
                new Json().putAll(printout.json()).putAll(SearchReport.exceptions(result)) + "\n");
        Path report = SearchReport.verdicts(result, text).write(out);
        features.forEach(file -> printout.row(file.toString()));
        console.print(printout.line("Report: " + report));
        return claim != null && result.counterexampleCount() > 0 ? Main.NEGATIVE : Main.FINE;
    }
}

package drvverify.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.audit.bench.Bench;
import drvverify.audit.bench.Remark;
import drvverify.gas.Require;
import drvverify.io.AtomicFile;
import drvverify.io.Bundled;
import drvverify.io.ExpectedValues;
import drvverify.io.TextFile;
import drvverify.report.Claim;
import drvverify.report.Verdict;
import drvverify.report.Verdicts;
import drvverify.steps.StepPatterns;
import drvverify.steps.runner.FeatureFile;
import drvverify.steps.runner.FeatureFolder;
import drvverify.steps.runner.MySolver;
import drvverify.steps.runner.Progress;
import drvverify.steps.runner.ScenarioRunner;
import drvverify.steps.runner.Selection;
import drvverify.study.Lab;
import drvverify.text.Plural;
import io.cucumber.core.gherkin.Pickle;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Audits a solver: the tests of the features, then random tubes, then its limits. */
@API(status = INTERNAL)
public final class Audit {
    public static final int MAX_CASES = 100_000;
    private static final String FOLDER = "audit";

    private final List<FeatureFile> files;
    private final List<Pickle> scenarios;
    private final int cases;
    private final long seed;

    /**
     * Throws {@link drvverify.gas.BadInputException} if the features cannot be read.
     *
     * @param features as for {@code verify}; none means the audit's own
     */
    public Audit(List<String> features, String tags, int cases, long seed) {
        Selection selection = Selection.parse(features, tags);
        files = features.isEmpty()
                ? FeatureFile.bundled(FOLDER, StepPatterns.GLUE)
                : selection.files(StepPatterns.GLUE);
        scenarios = selection.among(files);
        this.cases = Require.whole("cases", cases, 0, MAX_CASES);
        this.seed = seed;
    }

    /** Writes the audit's own features into a folder, and returns them. It replaces no file that differs. */
    public static List<Path> export(Path folder) {
        Map<Path, String> texts = new LinkedHashMap<>();
        FeatureFolder.featuresUnder(Bundled.folder("features").resolve(FOLDER))
                .forEach(file -> texts.put(folder.resolve(String.valueOf(file.getFileName())), TextFile.read(file)));
        texts.forEach((file, text) ->
                AtomicFile.requireReplaceable(file, old -> TextFile.read(old).equals(text)));
        texts.forEach(AtomicFile::write);
        return List.copyOf(texts.keySet());
    }

    /** Throws {@link drvverify.gas.BadInputException} if the solver cannot start. */
    public AuditReport run(Bench bench, Consumer<String> listener) {
        MySolver mine = new MySolver(bench);
        ExpectedValues expected = ExpectedValues.bundled();
        List<Claim> tests = new ArrayList<>(mine.start().stream().toList());
        int count = scenarios.size() + (cases > 0 && bench.isTestable() ? 1 : 0) + tests.size();
        listener.accept("auditing " + bench.solver() + ": " + Plural.count(count, "test"));
        Progress progress = new Progress("auditing");
        progress.during(
                        files,
                        count,
                        listener,
                        () -> new ScenarioRunner(StepPatterns.GLUE, new Lab(), expected, mine)
                                .run(files, scenarios, progress))
                .forEach(claim -> tests.add(ofTheSolver(claim, mine)));
        List<String> notes = new ArrayList<>(bench.notes());
        tests.stream()
                .flatMap(test -> mine.remarksOf(test).stream())
                .filter(remark -> remark.topic() == Remark.Topic.ORDER)
                .map(Remark::text)
                .distinct()
                .forEach(notes::add);

        bench.solver().shortenTimeout();
        List<Claim> failures = new Verdicts(tests).failures();
        if (!failures.isEmpty()) {
            listener.accept("auditing: looking for the smallest failing problems");
        }
        List<AuditReport.Cause> causes = new ArrayList<>(new Causes(mine).of(failures));
        List<WorkingLimits.Limit> limits = List.of();
        if (cases > 0 && bench.isTestable()) {
            listener.accept("auditing: " + cases + " random tubes");
            RandomTest random = new RandomTest(bench, cases, seed, listener);
            tests.add(random.claim());
            OptionalInt explaining = IntStream.range(0, causes.size())
                    .filter(i -> random.claim().verdict() == Verdict.FAILED
                            && causes.get(i).lead().explains(random.claim()))
                    .findFirst();
            explaining.ifPresentOrElse(
                    i -> causes.set(i, causes.get(i).with(random.claim())),
                    () -> random.cause().ifPresent(causes::add));
            notes.addAll(random.notes());
            listener.accept("auditing: where it stops working");
            limits = WorkingLimits.of(bench);
        }
        return new AuditReport(String.valueOf(bench.solver()), bench.order(), tests, causes, limits, notes);
    }

    /** A scenario that never ran the solver has said nothing of it. */
    private static Claim ofTheSolver(Claim claim, MySolver mine) {
        return mine.wasUsedBy(claim) || !claim.failure().isEmpty()
                ? claim
                : new Claim(
                        claim.name(),
                        claim.feature(),
                        claim.place(),
                        claim.description(),
                        claim.tags(),
                        claim.steps(),
                        claim.evidence(),
                        claim.place() + ": the scenario never runs your solver; begin it with \"Given my solver\"",
                        claim.rule(),
                        claim.span());
    }
}

package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.audit.bench.Bench;
import drvverify.drv.Reconstructor;
import drvverify.gas.BadInputException;
import drvverify.io.ExpectedValues;
import drvverify.report.Claim;
import drvverify.report.Evidence;
import drvverify.report.Verdicts;
import drvverify.scheme.FiniteVolumeSolver;
import drvverify.study.Lab;
import io.cucumber.core.gherkin.Pickle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Verifies a user's files: finds the tables and the paper that go with them, and runs what is new since the last time. */
@API(status = INTERNAL)
public final class Verification {
    /**
     * What one run found.
     *
     * @param ran how many of the claims were not known from the run before
     * @param expected the tables as those claims used them
     */
    public record Round(Verdicts verdicts, int ran, ExpectedValues expected) {}

    private static final String TABLES = "(?i)[^.~].*\\.csv";
    private static final String FEATURES = "(?i)[^.].*\\.fe\\w+(\\.txt)?";

    private final Glue glue;
    private final Selection selection;
    private final Optional<Path> expected;
    private final Consumer<String> listener;
    private final MySolver mine;
    private final Progress progress = new Progress("verifying");
    private final Lab lab = new Lab(FiniteVolumeSolver.quickToStart(), Reconstructor::new, progress::solved);
    private final ClaimCache cache = new ClaimCache();

    /**
     * @param expected the folder of tables; by default, the one that goes with the features
     * @param listener hears of the progress of a long run
     * @param solver what "my solver" stands for
     */
    public Verification(
            Glue glue, Selection selection, Optional<Path> expected, Consumer<String> listener, Bench solver) {
        this.glue = glue;
        this.selection = selection;
        this.expected = expected;
        this.listener = listener;
        mine = new MySolver(solver);
    }

    /** Throws {@link BadInputException} if a file cannot be read or nothing is selected. */
    public Round run() {
        Map<Path, String> tables = tableStamps();
        String heading = paper().map(Paper::heading).orElse("");
        ExpectedValues values = values();
        List<FeatureFile> files = selection.files(glue);
        List<Pickle> scenarios = selection.among(files);
        if (!mine.bench.isOurScheme()) {
            // A command that cannot start is bad input, and no fault of any scenario.
            mine.bench.warmUp();
        }
        AtomicInteger ran = new AtomicInteger();
        List<Claim> claims = cache.claims(files, scenarios, tables, stale -> {
            ran.set(stale.size());
            return progress.during(
                    files,
                    stale.size(),
                    listener,
                    () -> new ScenarioRunner(glue, lab, values, mine).run(files, stale, progress));
        });
        Verdicts verdicts = mine.verdicts(claims);
        return new Round(verdicts.titled(heading), ran.get(), values);
    }

    /** Differs from an earlier answer if a feature, a table or the paper's title has been saved, added or deleted since. */
    public Map<Path, String> sourceStamps() {
        Map<Path, String> stamps = new HashMap<>(tableStamps());
        selection.paths().forEach(path -> stamps.putAll(Stamps.under(path, FEATURES)));
        paper().ifPresent(paper -> stamps.putAll(Stamps.under(paper.folder().resolve(Paper.FILE), "")));
        return stamps;
    }

    /** Whether a snapshot has changed since the last run began, or since this was last asked. */
    public boolean hasNewSnapshot() {
        return cache.hasNewSnapshot();
    }

    /** The failed claim that stands in for all the others when {@link #run} refuses. */
    public static Claim unreadable(BadInputException cause) {
        return fault("No claim was run", String.valueOf(cause.getMessage()));
    }

    /** What is wrong with the files themselves, as a failed claim, so that no report of the run looks green. */
    public static Claim fault(String name, String cause) {
        return new Claim(name, "The files", "", "", List.of(), List.of(), new Evidence(), cause);
    }

    private Map<Path, String> tableStamps() {
        return expectedFolder().map(folder -> Stamps.under(folder, TABLES)).orElse(Map.of());
    }

    /** Another paper's "Table 3" must never be taken for ours. */
    private ExpectedValues values() {
        return expectedFolder()
                .map(folder -> paper().isPresent() ? ExpectedValues.alone(folder) : ExpectedValues.from(folder))
                .orElseGet(ExpectedValues::bundled);
    }

    private Optional<Paper> paper() {
        return selection.paths().stream().findFirst().flatMap(Paper::around);
    }

    private Optional<Path> expectedFolder() {
        return expected.or(() -> selection.paths().stream()
                .limit(1)
                .map(path -> Files.isDirectory(path) ? path : path.resolveSibling(""))
                .flatMap(folder -> Stream.of(
                        folder.resolve("expected"),
                        folder.resolve("../expected").normalize(),
                        paper().map(Paper::folder).orElse(Path.of("")).resolve("expected")))
                .filter(Files::isDirectory)
                .findFirst());
    }
}

package drvverify;

import drvverify.audit.bench.Bench;
import drvverify.audit.external.CommandWords;
import drvverify.audit.external.Program;
import drvverify.audit.external.SolverCommand;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import drvverify.io.AtomicFile;
import drvverify.io.Numbers;
import drvverify.report.Claim;
import drvverify.report.ReportFolder;
import drvverify.report.Verdict;
import drvverify.report.Verdicts;
import drvverify.steps.StepPatterns;
import drvverify.steps.runner.Selection;
import drvverify.steps.runner.Verification;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs {@code features/} against {@code expected/}, and writes the report and the summary that Maven prints. -Dtags and
 * -Dfeatures choose a part; -Dstrict fails on a warning; -Dsolver names "my solver", and -Dsolver.order its order.
 */
class ClaimsIT {
    private static final Path OUT = Path.of("target", "claims");

    @TestFactory
    Stream<DynamicTest> claims() {
        String tags = System.getProperty("tags", System.getProperty("cucumber.filter.tags", ""));
        String features = System.getProperty("features", "");
        try {
            ReportFolder.clear(OUT);
            boolean strict = !System.getProperty("strict", "false").equals("false");
            Verdicts found = verdicts(features, tags);
            Verdicts verdicts = (strict ? found.strictly() : found)
                    .madeBy("mvn verify" + (strict ? " -Dstrict" : "") + quoted("features", features)
                            + quoted("tags", tags) + solverOptions());
            summarise(verdicts.saidBack()
                    + verdicts.summary(verdicts.write(OUT))
                    + (verdicts.failures().isEmpty()
                            ? ""
                            : remedy(verdicts.failures().get(0))));
            return verdicts.claims().stream().map(claim -> asTest(name(claim, verdicts.claims()), claim));
        } catch (BadInputException unwritable) {
            summarise("FAILED The report cannot be written\n  " + unwritable.getMessage() + "\n");
            throw unwritable;
        }
    }

    private static Verdicts verdicts(String features, String tags) {
        Optional<Program> program = Optional.empty();
        try {
            program = Optional.ofNullable(System.getProperty("solver")).map(ClaimsIT::program);
            OptionalInt order = option("order").stream()
                    .mapToInt(text -> Require.whole("the order", Numbers.parse(text), 1, 9))
                    .findFirst();
            Bench solver = program.map(named -> new Bench(named, order)).orElseGet(Bench::ofOurScheme);
            Selection selection =
                    Selection.parse(List.of((features.isEmpty() ? "features" : features).split(",")), tags);
            Verification.Round round = new Verification(
                            StepPatterns.GLUE,
                            selection,
                            Optional.empty(),
                            text -> System.out.println("[claims] " + text),
                            solver)
                    .run();
            program.ifPresent(ran -> round.verdicts().failures().forEach(claim -> ran.keepFoldersIn(claim.failure())));
            // A failed scenario stops early, and would leave its later values unused.
            boolean complete = tags.isEmpty()
                    && program.isEmpty()
                    && features.isEmpty()
                    && round.verdicts().failures().isEmpty();
            return complete ? withUnused(round.verdicts(), round.expected().unused()) : round.verdicts();
        } catch (BadInputException e) {
            return new Verdicts(List.of(Verification.unreadable(e)));
        } finally {
            program.ifPresent(Program::close);
        }
    }

    private static Program program(String command) {
        return new Program(new SolverCommand(
                CommandWords.split(command),
                listed("template").stream().map(Path::of).toList(),
                option("build").map(CommandWords::split).orElse(List.of()),
                option("output"),
                option("timeout").map(Numbers::parse).orElse(SolverCommand.DEFAULT_TIMEOUT),
                SolverCommand.boundaries(listed("boundaries")),
                SolverCommand.boundaryNames(listed("boundary-names")),
                listed("columns"),
                option("domain").map(SolverCommand::domain)));
    }

    private static Optional<String> option(String name) {
        return Optional.ofNullable(System.getProperty("solver." + name));
    }

    private static List<String> listed(String name) {
        return option(name).stream().flatMap(text -> Stream.of(text.split(","))).toList();
    }

    private static Verdicts withUnused(Verdicts verdicts, List<String> unused) {
        List<Claim> claims = new ArrayList<>(verdicts.claims());
        if (!unused.isEmpty()) {
            claims.add(Verification.fault(
                    "Every value in expected/ is checked by some scenario",
                    "no scenario checks these; use each in a step, delete it, or move it to a column named \"note\":\n    "
                            + String.join("\n    ", unused)));
        }
        return new Verdicts(claims, verdicts.title(), verdicts.notices());
    }

    private static String remedy(Claim first) {
        return first.place().isEmpty()
                ? "Mend what is named above, and run the build again.\n"
                : "Mend the claim, or record a discrepancy (docs/adding-claims.md). To run the first failure alone:\n"
                        + "  mvn verify \"-Dfeatures=" + first.place() + "\"" + solverOptions() + "\n";
    }

    private static String solverOptions() {
        return System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.matches("solver(\\..+)?"))
                .sorted()
                .map(name -> quoted(name, System.getProperty(name)))
                .collect(Collectors.joining());
    }

    private static String quoted(String property, String value) {
        return value.isEmpty() ? "" : " '-D" + property + "=" + value.replace("'", "'\\''") + "'";
    }

    private static DynamicTest asTest(String name, Claim claim) {
        return DynamicTest.dynamicTest(name, source(claim), () -> {
            if (claim.verdict() == Verdict.FAILED) {
                AssertionError failure = new AssertionError(claim.failure());
                failure.setStackTrace(new StackTraceElement[0]);
                throw failure;
            }
        });
    }

    /** Maven and CI servers take two tests of one name for two tries of one test. */
    private static String name(Claim claim, List<Claim> all) {
        boolean alone =
                all.stream().filter(other -> other.name().equals(claim.name())).count() == 1;
        return alone && !claim.name().isBlank() ? claim.name() : claim.name() + " (" + claim.place() + ")";
    }

    /** Maven names a test by its method, unless its source is something else. */
    private static URI source(Claim claim) {
        String[] place = claim.place().split(":(?=\\d+$)", 2);
        return URI.create(Path.of(place[0]).toUri() + (place.length > 1 ? "?line=" + place[1] : ""));
    }

    private static void summarise(String text) {
        AtomicFile.write(OUT.resolve("summary.txt"), text);
    }
}

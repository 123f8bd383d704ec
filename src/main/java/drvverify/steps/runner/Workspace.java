package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.audit.bench.Bench;
import drvverify.io.ExpectedValues;
import drvverify.report.Evidence;
import drvverify.steps.ClaimRunner;
import drvverify.study.Lab;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What a scenario works with. {@link ClaimRunner} hands one to each scenario's thread; under any other Cucumber runner
 * the scenario gets a default, with the folder {@code expected} of the working directory if there is one.
 *
 * @param featureFolder where a snapshot is looked for if it is not under the working directory
 * @param step where the step that is running stands
 * @param aboutThePaper whether the scenario states a claim of the paper, and not one about our code
 */
@API(status = INTERNAL)
public record Workspace(
        Lab lab,
        ExpectedValues expected,
        Path featureFolder,
        Evidence evidence,
        MySolver mine,
        Supplier<StepPlace> step,
        boolean aboutThePaper) {
    public static final ThreadLocal<@Nullable Workspace> OF_THREAD = new ThreadLocal<>();

    public static Workspace current() {
        Workspace given = OF_THREAD.get();
        return given != null
                ? given
                : new Workspace(
                        Defaults.LAB,
                        Defaults.EXPECTED,
                        Path.of(""),
                        new Evidence(),
                        Defaults.MINE,
                        () -> StepPlace.UNKNOWN,
                        false);
    }

    /** Made only if needed. */
    private static final class Defaults {
        static final Lab LAB = new Lab();
        static final MySolver MINE = new MySolver(Bench.ofOurScheme());
        static final ExpectedValues EXPECTED = Files.isDirectory(Path.of("expected"))
                ? ExpectedValues.from(Path.of("expected"))
                : ExpectedValues.bundled();
    }
}

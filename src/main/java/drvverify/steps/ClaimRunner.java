package drvverify.steps;

import drvverify.audit.bench.Bench;
import drvverify.gas.BadInputException;
import drvverify.io.ExpectedValues;
import drvverify.report.Verdicts;
import drvverify.steps.runner.FeatureFile;
import drvverify.steps.runner.MySolver;
import drvverify.steps.runner.ScenarioRunner;
import drvverify.steps.runner.Selection;
import drvverify.study.Lab;
import java.nio.file.Path;
import java.util.List;

/** Runs feature files with Cucumber, in parallel, and collects their verdicts.  */
public final class ClaimRunner {

    private final ScenarioRunner runner;

    /** "My solver" is then our robust scheme. */
    public ClaimRunner(Lab lab, ExpectedValues expected) {
        runner = new ScenarioRunner(StepPatterns.GLUE, lab, expected, new MySolver(Bench.ofOurScheme()));
    }

    /**
     * Runs the scenarios that the tags select.
     *
     * @param features folders, files, and files with a line as in "sod.feature:12"; none means the bundled claims
     * @param tags a Cucumber tag expression; blank selects everything
     * @throws BadInputException if a file cannot be parsed or nothing is selected
     */
    public Verdicts run(List<Path> features, String tags) {
        Selection selection = Selection.of(features, tags);
        List<FeatureFile> files = selection.files(runner.glue());
        return runner.mine().verdicts(runner.run(files, selection.among(files)));
    }
}

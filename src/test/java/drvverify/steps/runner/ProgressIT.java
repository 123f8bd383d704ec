package drvverify.steps.runner;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.audit.bench.Bench;
import drvverify.drv.Reconstructor;
import drvverify.io.ExpectedValues;
import drvverify.scheme.FiniteVolumeSolver;
import drvverify.steps.StepPatterns;
import drvverify.study.Lab;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class ProgressIT {
    @Test
    void namesTheScenarioAndHowFarItsSolveHasCome() {
        Progress progress = new Progress("verifying");
        List<String> said = new CopyOnWriteArrayList<>();
        Lab lab = new Lab(FiniteVolumeSolver.fastest(), Reconstructor::new, fraction -> {
            progress.solved(fraction);
            said.add(progress.describe(1));
        });
        FeatureFile file = FeatureFile.parse(
                "f",
                "Feature: F\nScenario: S\nGiven the Sod problem\nThen the step count is above 1\n",
                Path.of(""),
                StepPatterns.GLUE);
        ScenarioRunner runner =
                new ScenarioRunner(StepPatterns.GLUE, lab, ExpectedValues.bundled(), new MySolver(Bench.ofOurScheme()));
        progress.during(
                List.of(file),
                1,
                text -> {},
                () -> runner.run(List.of(file), file.feature().getPickles(), progress));
        assertThat(said).anyMatch(text -> text.matches("verifying: 0 of 1 done; f:2 solving, 5\\d\\.\\d%"));
        assertThat(progress.describe(1)).isEqualTo("verifying: 1 of 1 done");
    }
}

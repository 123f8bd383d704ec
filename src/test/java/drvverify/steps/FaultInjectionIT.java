package drvverify.steps;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Fixtures;
import drvverify.Release;
import drvverify.drv.Constant;
import drvverify.drv.DrvSettings;
import drvverify.drv.FaultyReconstructors;
import drvverify.drv.Reconstructor;
import drvverify.io.ExpectedValues;
import drvverify.report.Verdict;
import drvverify.report.Verdicts;
import drvverify.scheme.FiniteVolumeSolver;
import drvverify.scheme.Textbook;
import drvverify.study.Lab;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The harness can fail: each realistic fault, planted alone, makes some claim fail. */
class FaultInjectionIT {
    /** A few of the paper's claims are enough to catch all of them. */
    private static final String FEATURE = """
            Feature: Some of the paper's claims
              Background:
                Given the severe expansion problem
              Scenario Outline: Table 3
                Then the <stage> <wave> error matches "<stage> error" of "severe expansion <wave>" in Table 3
                Examples:
                  | stage   | wave     |
                  | initial | fan head |
                  | initial | shock    |
                  | refined | fan tail |
                  | refined | contact  |
              Scenario: Table 3 on Sod
                Given the Sod problem
                Then the initial fan head error matches "initial error" of "Sod fan head" in Table 3
                And the initial shock error matches "initial error" of "Sod shock" in Table 3
              Scenario: Table 4
                Then the mass defect matches "mass" of "severe expansion" in Table 4
            """;

    static Stream<Arguments> faults() {
        return Stream.of(
                inScheme("a WENO weight of 0.5 for 0.6", Textbook.solver(0.5, 1, 1)),
                inScheme("a wave-speed estimate 10% too wide", Textbook.solver(0.6, 1.1, 1)),
                inScheme("a Runge-Kutta coefficient 2% off", Textbook.solver(0.6, 1, 1.02)),
                inReconstruction("a swapped DRV sign", FaultyReconstructors::swappedDrvSign),
                inReconstruction("a wrong star density", FaultyReconstructors::wrongStarDensity),
                inReconstruction("a wrong fan-tail speed", FaultyReconstructors::wrongTailSpeed),
                inConstant("a filter width of 1.5 for 1.25", Constant.SMALL_WIDTH, 1.5),
                inConstant("a filter width of 5 for 5.25", Constant.LARGE_WIDTH, 5),
                inConstant("a skipped Newton step", Constant.NEWTON_CORRECTIONS, 0),
                inConstant("a skipped refinement pass", Constant.PASSES, 1),
                inConstant("a spike threshold of 0.5 for 0.05", Constant.SPIKE_THRESHOLD, 0.5),
                inConstant("an untrimmed plateau", Constant.PLATEAU_TRIM, 0),
                inReconstruction(
                        "a sensor that is ignored",
                        settings -> new Reconstructor(new DrvSettings(
                                settings.closure(), settings.detector(), false, true, settings.changed()))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void someClaimFails(String fault, Lab lab, @TempDir Path folder) {
        assertThat(verdicts(lab, folder).failures())
                .as(fault)
                .isNotEmpty()
                .allMatch(claim -> claim.failure().contains(", measured "));
    }

    @Test
    void noneFailsWithoutAFault(@TempDir Path folder) {
        assertThat(verdicts(new Lab(), folder).claims())
                .hasSize(6)
                .allMatch(claim -> claim.verdict() == Verdict.CONFIRMED);
    }

    private static Verdicts verdicts(Lab lab, Path folder) {
        return new ClaimRunner(lab, ExpectedValues.from(Release.V1_0_0.folder().resolve("expected")))
                .run(List.of(Fixtures.write(folder.resolve("claims.feature"), FEATURE)), "");
    }

    private static Arguments inScheme(String fault, FiniteVolumeSolver solver) {
        return Arguments.of(fault, new Lab(solver, Reconstructor::new, done -> {}));
    }

    private static Arguments inConstant(String fault, Constant constant, double value) {
        return inReconstruction(fault, settings -> new Reconstructor(settings.with(constant, value)));
    }

    private static Arguments inReconstruction(String fault, Function<DrvSettings, Reconstructor> reconstructors) {
        return Arguments.of(fault, new Lab(FiniteVolumeSolver.fastest(), reconstructors, done -> {}));
    }
}

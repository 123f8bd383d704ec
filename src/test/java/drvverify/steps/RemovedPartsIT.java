package drvverify.steps;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.drv.MethodPart;
import drvverify.drv.Reconstructor;
import drvverify.io.ExpectedValues;
import drvverify.report.Judgement;
import drvverify.report.Standing;
import drvverify.scheme.FiniteVolumeSolver;
import drvverify.study.Lab;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Takes each stage or marker of the method away in all the paper's scenarios, and sees which statements notice. */
class RemovedPartsIT {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SHOCK_MARKER      | The dominant negative spike
            CONTACT_MARKER    | The dominant spike of the filtered entropy
            FAN_MARKER        | The extrema of the slope
            SUPPORT_DETECTOR  | The DRV stage alone has the initial errors of Table 3
            FILTER            | The DRV stage alone has the initial errors of Table 3
            DRV_STAGE         | The accuracy comes from a division of labour
            PLATEAU_SAMPLING  | The accuracy comes from a division of labour
            NEWTON_CORRECTION | The accuracy comes from a division of labour
            GUARD             | Where Newton's method does not converge
            """)
    void theStatementThatCreditsAPartNoticesItsLoss(MethodPart part, String crediting) throws IOException {
        Lab lab = new Lab(
                FiniteVolumeSolver.fastest(),
                settings -> new Reconstructor(part.isIn(settings) ? settings.without(List.of(part)) : settings),
                fraction -> {});
        List<Judgement> noticing = new ClaimRunner(lab, ExpectedValues.from(Path.of("expected")))
                .run(List.of(Path.of("features/paper")), "not @timing and not @search and not @setup")
                .tallies()
                .get(0)
                .with(Standing.FAILED);
        long headlines = noticing.stream().filter(Judgement::isHeadline).count();

        assertThat(noticing).anyMatch(statement -> statement.rule().name().startsWith(crediting));
        assertThat(Files.readString(Path.of("docs/findings.md")))
                .contains("| " + part + " | " + noticing.size() + " | " + headlines + " |");
    }
}

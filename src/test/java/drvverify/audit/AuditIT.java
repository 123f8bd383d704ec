package drvverify.audit;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.report.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sample of what {@link AuditCalibration} measures in full, and what the audit makes of commands that tell less. */
class AuditIT {
    @ParameterizedTest
    @ValueSource(strings = {"first-order Roe", "six decimals with no header", "MC in single precision"})
    void aSoundSolverPasses(String name) {
        List<String> row = row("sound.csv", name);
        AuditReport report = Outside.audit(Outside.CELLS + " " + row.get(2), Integer.parseInt(row.get(1)), 4, 1);
        assertThat(report.passed()).as(report.allText()).isTrue();
        assertThat(count(report, Verdict.CONFIRMED)).isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "supersonic-wrong-side",
                "predictor-takes-whole-step",
                "last-step-not-cut",
                "contact-speed-pressure-sign"
            })
    void aSlipIsCaughtAndPlaced(String name) {
        List<String> slip = row("slips.csv", name);
        AuditReport report = AuditCalibration.audit(slip, Outside.CELLS, 0, 1);
        assertThat(report.passed()).isFalse();
        assertThat(AuditCalibration.areas(report)).as(report.allText()).startsWith(slip.get(1));
    }

    @Test
    void whatTheCommandLacksIsWorkedOutOrSkipped() {
        AuditReport report = Outside.audit(
                Outside.STATES + " gamma=1.6666666666666667 time=3 domain=-5,5 interface=-1 cells=150 format=%g",
                2,
                4,
                1);
        assertThat(report.passed()).as(report.allText()).isTrue();
        assertThat(report.notes())
                .anyMatch(note -> note.contains(
                        "150 cells, the domain [-5, 5], the interface -1, gamma 1.66667, the time 3, open ends"));
        assertThat(report.allText()).contains("needs {time}", "needs {boundary}", "needs {input}", "needs {gamma}");
        assertThat(count(report, Verdict.CONFIRMED)).isGreaterThan(25);
    }

    @Test
    void nodesOnTheEndsAndOnTheInterfaceAreFairlyCounted() {
        AuditReport report =
                Outside.audit(Outside.STATES + " time={time} boundary={boundary} cells=100 grid=nodes", 2, 4, 1);
        assertThat(report.tests())
                .filteredOn(test -> test.name().matches(".*(periodic domain|both directions|final time).*"))
                .hasSizeGreaterThan(10)
                .allMatch(test -> test.verdict() == Verdict.CONFIRMED);
    }

    @Test
    void twoStatesAloneStillShowALopsidedFlux() {
        AuditReport report = Outside.audit(Outside.STATES + " slip=supersonic-wrong-side", 2, 0, 1);
        assertThat(report.causes().get(0).lead().cause())
                .isEqualTo("left and right are not treated alike when the flow is supersonic");
    }

    @ParameterizedTest
    @ValueSource(strings = {"reflecting", "periodic"})
    void endsOfItsOwnAreNotHeldAgainstIt(String ends) {
        AuditReport report = Outside.audit(Outside.CELLS.replace("{boundary}", ends), 2, 4, 1);
        assertThat(report.passed()).as(report.allText()).isTrue();
        assertThat(report.allText()).contains(ends + " ends", "needs {boundary}");
        assertThat(count(report, Verdict.CONFIRMED)).isGreaterThan(count(report, Verdict.SKIPPED));
    }

    @Test
    void aPeriodicSolverWithNoLimiterIsCaught() {
        AuditReport report =
                Outside.audit(Outside.CELLS.replace("{boundary}", "periodic") + " slip=no-limiter", 2, 0, 1);
        assertThat(report.causes())
                .singleElement()
                .satisfies(cause -> assertThat(cause.lead().lookAt()).contains("limiter"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x=face            | its x is each cell's left face
            rows=ghost        | 1 ghost row at the right end
            x=face rows=ghost | left face; it prints 1 ghost row
            """)
    void facesAndGhostRowsAreAllowedFor(String printing, String note) {
        AuditReport report =
                Outside.audit(Outside.STATES + " time={time} boundary={boundary} cells={cells} " + printing, 2, 0, 1);
        assertThat(report.passed()).as(report.allText()).isTrue();
        assertThat(report.tests())
                .filteredOn(test -> test.name().matches(".*(between walls|contact converges).*"))
                .hasSize(2)
                .allMatch(test -> test.verdict() == Verdict.CONFIRMED);
        assertThat(report.notes()).anyMatch(text -> text.contains(note));
    }

    @Test
    void oneBugHasOneCauseAndTheSmallestProblemKeepsItsPremise() {
        assertThat(Outside.audit(Outside.CELLS + " flux=hll slip=no-pressure-work", 2, 4, 1)
                        .causes())
                .hasSize(1);
        assertThat(Outside.audit(Outside.CELLS + " slip=gamma-ignored", 2, 0, 1)
                        .causes()
                        .get(0)
                        .problem())
                .contains("gamma 1.125");
        assertThat(Outside.audit(Outside.CELLS + " slip=supersonic-wrong-side", 2, 0, 1)
                        .causes()
                        .get(0)
                        .problem())
                .contains("(1, 2.5, 1)");
    }

    @Test
    void ringingThatAShorterStepCuresIsPutDownToTheStep() {
        assertThat(Outside.audit(Outside.CELLS + " cfl={cfl} recon=weno5 step=euler", 1, 0, 1)
                        .allText())
                .contains("the time step is too long");
    }

    @Test
    void aWrongCellWidthIsToldFromAnUncutLastStep() {
        assertThat(causes(Outside.CELLS + " slip=dx-from-centres"))
                .containsExactly("each step moves the flow on by more or less than its dt");
        assertThat(causes(Outside.CELLS + " slip=last-step-not-cut"))
                .containsExactly("the run does not stop exactly at the final time");
    }

    @Test
    void anUncutLastStepHidesNoOtherFaultAndComesAfterIt() {
        assertThat(causes(Outside.CELLS + " slip=last-step-not-cut recon=weno5 step=euler cfl=0.7", 1))
                .hasSizeGreaterThan(1)
                .last()
                .isEqualTo("the run does not stop exactly at the final time");
    }

    @Test
    void aFixedTimeStepIsOneCause() {
        assertThat(causes(Outside.CELLS + " dt=0.001"))
                .first()
                .isEqualTo("the time step or a formula holds only for speeds near 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"transmissive", "reflecting", "periodic"})
    void anInterfaceThatMovesWithTheCellsIsNoFault(String ends) {
        assertThat(causes(Outside.STATES + " time={time} cells={cells} interface=cell-past-middle boundary=" + ends))
                .isEmpty();
    }

    @Test
    void gammaIsWorkedOutFromAnEnergyThoughPeriodicEndsMakeWaves() {
        AuditReport report = Outside.audit(
                "time={time} input={input} output={output} boundary=periodic gamma=1.25 print=conserved", 2, 0, 1);
        assertThat(report.notes()).anyMatch(note -> note.contains("gamma 1.25, periodic ends"));
        assertThat(report.passed()).as(report.allText()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slip=integer-abs  | a velocity is cut to a whole number
            cfl={cfl} cfl=0.5 | the CFL number that the solver is given has no effect
            x=shifted         | the positions that the solver writes are not those of its domain
            """)
    void aSlipOfRealCodesIsNamed(String options, String cause) {
        assertThat(causes(AuditCalibration.ALL_STATES + " " + options)).containsExactly(cause);
    }

    @Test
    void aDeclaredOrderThatCannotBeTestedLeavesTheAuditIncomplete() {
        String ownCells = Outside.STATES + " gamma={gamma} time={time} boundary={boundary}";
        AuditReport report = Outside.audit(ownCells, 2, 0, 1);
        assertThat(report.passed()).isTrue();
        assertThat(report.verdicts().toString()).contains("INCOMPLETE", "The order 2 was not tested", "needs {cells}");
        assertThat(Outside.audit(ownCells, 1, 0, 1).isComplete()).isTrue();
    }

    @Test
    void aVelocityOfItsOwnIsAskedForAndNotBlamed() {
        AuditReport report = Outside.audit(
                Outside.STATES.replace("{u_left}", "0.75") + " time={time} interface={interface}", 1, 0, 1);
        assertThat(report.causes()).isEmpty();
        assertThat(report.tests()).allMatch(test -> test.evidence().whySkipped().equals("needs {u_left}"));
    }

    private static List<String> causes(String options) {
        return causes(options, 2);
    }

    private static List<String> causes(String options, int order) {
        return Outside.audit(options, order, 0, 1).causes().stream()
                .map(cause -> cause.lead().cause())
                .toList();
    }

    private static List<String> row(String table, String name) {
        return Outside.table(table).stream()
                .filter(row -> row.get(0).equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static long count(AuditReport report, Verdict verdict) {
        return report.tests().stream().filter(test -> test.verdict() == verdict).count();
    }
}

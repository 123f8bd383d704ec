package drvverify.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.io.ExpectedValues;
import drvverify.io.PrintedTable;
import drvverify.report.Check;
import drvverify.report.Claim;
import drvverify.report.Consequence;
import drvverify.report.Judgement;
import drvverify.report.Label;
import drvverify.report.Verdicts;
import drvverify.steps.ClaimRunner;
import drvverify.study.Lab;
import drvverify.study.readings.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the report on the paper must and must not say. */
class PaperVerdictsIT {
    private static final Lab LAB = new Lab();
    private static final Verdicts VERDICTS = run(Path.of("expected"));
    private static final Contents CONTENTS = new Contents(VERDICTS);

    private static Verdicts run(Path expected) {
        return new ClaimRunner(LAB, ExpectedValues.from(expected))
                .run(
                        List.of(Path.of("features/paper"), Path.of("features/ours/beyond-the-paper.feature")),
                        "not @timing");
    }

    @Test
    void everyScenarioThatDisputesACellNoticesAnEditOfIt(@TempDir Path folder) throws IOException {
        PathUtils.copyDirectory(Path.of("expected"), folder);
        List<Claim> disputing = VERDICTS.claims().stream()
                .filter(claim -> disputed(claim).findAny().isPresent())
                .toList();
        for (PrintedTable.Cell cell :
                disputing.stream().flatMap(PaperVerdictsIT::disputed).distinct().toList()) {
            Path table = folder.resolve(cell.table() + ".csv");
            // Another value that still differs from ours, and that leaves a bound on the same side of it.
            String edited =
                    cell.text() + (cell.text().contains("e") ? "1" : cell.text().contains(".") ? "01" : ".01");
            Files.writeString(
                    table,
                    Files.readString(table)
                            .replaceFirst(
                                    "(?m)^(" + Pattern.quote(cell.row()) + ",(?:.*?,)??)" + Pattern.quote(cell.text())
                                            + "(?=,|$)",
                                    "$1" + edited));
        }
        assertThat(disputing).hasSizeGreaterThan(40);
        assertThat(run(folder).failures())
                .extracting(Claim::place)
                .containsAll(disputing.stream().map(Claim::place).toList());
        assertThat(disputing)
                .flatMap(claim -> claim.evidence().remarks())
                .noneMatch(remark -> remark.contains("would go unnoticed"));
    }

    private static Stream<PrintedTable.Cell> disputed(Claim claim) {
        return claim.evidence().checks().stream()
                .filter(Check::disputed)
                .flatMap(check -> check.basis().cells().stream());
    }

    @Test
    void noCellIsBothTickedAndInDisputeUnlessTheDisputeIsWithTheLetter() {
        Map<PrintedTable.Cell, Set<Mark>> marks = new HashMap<>();
        VERDICTS.claims()
                .forEach(claim -> claim.evidence()
                        .checks()
                        .forEach(check -> check.basis()
                                .cells()
                                .forEach(cell -> marks.computeIfAbsent(cell, first -> new HashSet<>())
                                        .add(new CellResult(claim, check, cell.text(), CONTENTS.mark(claim)).mark()))));

        assertThat(marks.values())
                .filteredOn(all -> all.contains(Mark.DISCREPANCY) || all.contains(Mark.UNDECIDABLE))
                .hasSizeGreaterThan(30)
                .allSatisfy(all -> assertThat(all).doesNotContain(Mark.CONFIRMED, Mark.REPAIRED));
    }

    @Test
    void everyStatementSaysWhereItsSentenceIs() {
        assertThat(CONTENTS.tallies.get(0).counted())
                .extracting(Judgement::where)
                .allMatch(where -> where.matches("(Lemma|Proposition) .*|[^,]*\\((paragraph|sentence|caption).*"));
    }

    @Test
    void everyFindingHasARankAndACorrection() {
        assertThat(CONTENTS.findings).containsOnlyKeys(Consequence.USE, Consequence.EVIDENCE, Consequence.ERRATUM);
        assertThat(CONTENTS.findings.values().stream().flatMap(List::stream))
                .allMatch(finding -> Label.CORRECTION.in(finding.rule().prose()).size() == 1);
        assertThat(new Overview(CONTENTS).html().toString())
                .containsSubsequence(
                        "Headline claims",
                        "The abstract's other claims",
                        "Thanks to the guard",
                        "need no change",
                        "The two end cells",
                        "THINC-BVD schemes have",
                        "Errata",
                        "3.5e-10")
                .doesNotContain("@");
    }

    @Test
    void theFourthHeadlineNeedsTwoRepairsAndTheOthersNone() {
        assertThat(CONTENTS.tallies.get(0).headlines())
                .extracting(Judgement::repairs)
                .containsExactly(
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(Reading.NEWTON_EXIT.toString(), Reading.TWO_SIDED.toString()));
    }

    @Test
    void whatIsSaidOfTheBvdSchemesRestsOnOurBvdRule() {
        assertThat(CONTENTS.tallies.get(0).counted())
                .filteredOn(statement -> statement.rule().name().contains("THINC-BVD")
                        && statement.standing().orElseThrow().holds())
                .hasSize(2)
                .allMatch(statement -> statement.gapsFilled().contains(Reading.BVD_RULE.toString()));
    }
}

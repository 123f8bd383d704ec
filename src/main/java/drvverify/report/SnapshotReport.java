package drvverify.report;

import drvverify.diagnosis.Refinement;
import drvverify.gas.Digits;
import drvverify.io.Json;
import drvverify.measure.Variable;
import drvverify.report.output.CheckOutput;
import drvverify.report.output.Printout;
import drvverify.report.output.SnapshotOutput;
import drvverify.study.SnapshotCheck;
import drvverify.study.SolverCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The findings of {@code check}, as JSON, as text and for the report. */
public final class SnapshotReport {
    private static final String FEATURE = "Snapshots";

    private SnapshotReport() {}

    /** The top level describes the finest snapshot; "snapshots" lists them all, from coarse to fine. */
    public static Json json(SolverCheck check) {
        return CheckOutput.of(check).json();
    }

    /** How the snapshot was read, and the problem that it was held against. */
    public static Json reading(SnapshotCheck check) {
        return SnapshotOutput.reading(check).json();
    }

    public static String text(SolverCheck check) {
        return CheckOutput.of(check).text();
    }

    /** An inconclusive check confirms nothing, so its claim fails, with the reason. */
    public static Verdicts verdicts(SolverCheck check) {
        List<Claim> claims = new ArrayList<>();
        for (SnapshotCheck snapshot : check.snapshots()) {
            Evidence evidence = new Evidence();
            describe(snapshot, evidence);
            if (snapshot.equals(check.finest())) {
                CheckOutput.leftOpen(check).forEach(evidence::addRemark);
            }
            claims.add(Claim.of(
                    snapshot.name() + " is a sound solution",
                    FEATURE,
                    evidence,
                    snapshot.conclusive() || check.conclusive()
                            ? String.join("\n", snapshot.reasons())
                            : "inconclusive: " + snapshot.sharpness().orElseThrow()));
        }
        if (check.snapshots().size() > 1) {
            Evidence evidence = new Evidence();
            evidence.addTable(CheckOutput.order(check), errorsByGrid(check));
            if (check.convergence(Refinement.Gauge.RMS_DENSITY).isPresent()) {
                new Printout()
                        .table("Grid convergence")
                        .row("Quantity", "Value")
                        .add(CheckOutput.convergence(check))
                        .tables()
                        .forEach(evidence::addTable);
            }
            claims.add(Claim.of(
                    "The snapshots together are sound",
                    FEATURE,
                    evidence,
                    check.conclusive()
                            ? String.join("\n", check.reasons())
                            : "inconclusive: "
                                    + check.representative().sharpness().orElseThrow()));
        }
        return new Verdicts(claims).titled("Check of " + check.finest().name());
    }

    /** Adds the snapshot's plot and tables. */
    public static void describe(SnapshotCheck snapshot, Evidence evidence) {
        evidence.add(Plots.snapshot(snapshot, Optional.empty()));
        Plots.scatter(snapshot).ifPresent(evidence::add);
        snapshot.sharpness()
                .ifPresent(text -> evidence.addRemark(snapshot.conclusive() ? text : "inconclusive: " + text));
        evidence.addTable(
                "How it was read",
                Stream.concat(Stream.of(snapshot.name()), snapshot.notes().stream())
                        .map(List::of)
                        .toList());
        SnapshotOutput.of(snapshot).tables().forEach(evidence::addTable);
    }

    private static List<List<String>> errorsByGrid(SolverCheck check) {
        return Stream.concat(
                        Stream.of(List.of("Cells", "Density L1 error")),
                        check.snapshots().stream()
                                .map(snapshot -> List.of(
                                        String.valueOf(
                                                snapshot.examination().profile().cells()),
                                        Digits.brief(snapshot.errors(Variable.DENSITY)
                                                .l1()))))
                .toList();
    }
}

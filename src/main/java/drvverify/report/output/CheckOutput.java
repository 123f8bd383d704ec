package drvverify.report.output;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.diagnosis.Refinement;
import drvverify.diagnosis.Untested;
import drvverify.gas.Digits;
import drvverify.io.Json;
import drvverify.measure.ConvergenceIndex;
import drvverify.study.SolverCheck;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What {@code check} prints: each snapshot, their convergence, and the verdict. */
@API(status = INTERNAL)
public final class CheckOutput {
    private CheckOutput() {}

    /** The top level of the JSON describes the finest snapshot. "snapshots" lists them all, from coarse to fine. */
    public static Printout of(SolverCheck check) {
        List<Printout> snapshots = check.snapshots().stream()
                .map(snapshot -> SnapshotOutput.of(snapshot).line(""))
                .toList();
        Printout finest = snapshots.get(snapshots.size() - 1);
        Printout out = new Printout().addData(finest.json());
        if (snapshots.size() == 1) {
            out.addText(finest);
        } else {
            out.list("snapshots", snapshots)
                    .data("observedOrder", check.observedOrder())
                    .line(order(check))
                    .add(convergence(check))
                    .line("");
        }
        out.data("consistent", check.consistent())
                .data("conclusive", check.conclusive())
                .line(!check.consistent() ? "INCONSISTENT" : check.conclusive() ? "consistent" : "inconclusive")
                .items("reasons", check.reasons());
        if (!check.consistent()) {
            return out.data("sharpness", null).add(untested(check.untested()));
        }
        check.representative().sharpness().ifPresent(out::row);
        return out.data("sharpness", SnapshotOutput.sharpness(check.representative()))
                .add(untested(check.untested()));
    }

    private static Printout untested(Untested values) {
        Printout out = new Printout()
                .data("untested", values.missed().stream().map(String::valueOf).toList())
                .data(
                        "withoutEffect",
                        values.idle().stream().map(String::valueOf).toList());
        sentences(values).forEach(out::row);
        return out;
    }

    /** What a verdict of no fault leaves open. */
    public static List<String> sentences(Untested values) {
        return Stream.of(
                        Map.entry(values.missed(), "not tested, since a wrong value would have passed too: "),
                        Map.entry(values.idle(), "the solution on this grid hardly depends on: "))
                .filter(kind -> !kind.getKey().isEmpty())
                .map(kind -> kind.getValue()
                        + kind.getKey().stream().map(String::valueOf).collect(Collectors.joining(", ")))
                .toList();
    }

    public static String order(SolverCheck check) {
        return Double.isNaN(check.observedOrder())
                ? "No observed order: it needs snapshots of one time at clearly different resolutions"
                : "Observed order of the density error: " + Digits.of(check.observedOrder(), 3);
    }

    /** A row for each gauge; none with fewer than three grids. */
    public static Printout convergence(SolverCheck check) {
        Printout gauges = new Printout();
        for (Refinement.Gauge gauge : Refinement.Gauge.values()) {
            check.convergence(gauge)
                    .ifPresent(index -> gauges.field(
                            Printout.key(gauge),
                            gauge.toString(),
                            json(index),
                            Digits.of(index.finest(), 6) + " on the finest grid; " + index));
        }
        Optional<ConvergenceIndex> first = check.convergence(Refinement.Gauge.RMS_DENSITY);
        return new Printout()
                .data("extrapolated", first.map(ConvergenceIndex::extrapolated).orElse(null))
                .data("gridConvergenceIndex", first.map(ConvergenceIndex::index).orElse(null))
                .data("convergence", first.isPresent() ? gauges : null)
                .addText(gauges);
    }

    private static Json json(ConvergenceIndex index) {
        return new Json()
                .put("trend", index.trend())
                .put("finest", index.finest())
                .put("order", index.order())
                .put("extrapolated", index.extrapolated())
                .put("index", index.index());
    }
}

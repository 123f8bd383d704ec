package drvverify.report.output;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.diagnosis.Refinement;
import drvverify.gas.Conserved;
import drvverify.gas.Digits;
import drvverify.io.Json;
import drvverify.measure.ConvergenceIndex;
import drvverify.measure.Held;
import drvverify.study.SolverCheck;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
                .data("lacking", check.lacking().stream().map(String::valueOf).toList())
                .line((!check.consistent() ? "INCONSISTENT" : check.conclusive() ? "consistent" : "inconclusive")
                        + (check.lacking().isEmpty() ? "" : ", in a partial check"))
                .items("reasons", check.reasons());
        if (check.consistent()) {
            check.representative().sharpness().ifPresent(out::row);
        }
        leftOpen(check).forEach(out::row);
        return out.data("sharpness", check.consistent() ? SnapshotOutput.sharpness(check.representative()) : null)
                .data(
                        "untested",
                        check.untested().missed().stream().map(String::valueOf).toList())
                .data(
                        "coarselyTested",
                        check.untested().coarse().stream().map(String::valueOf).toList())
                .data(
                        "withoutEffect",
                        check.untested().idle().stream().map(String::valueOf).toList());
    }

    /** What a verdict of no fault leaves open. */
    public static List<String> leftOpen(SolverCheck check) {
        if (!check.consistent()) {
            return List.of();
        }
        Held held = check.finest().held();
        List<String> totals = IntStream.range(0, 3)
                .filter(k -> Double.isNaN(held.only(Conserved.ZERO, Double.NaN).get(k)))
                .mapToObj(Conserved.NAMES::get)
                .toList();
        return Stream.of(
                        listing("not in the file, and not tested: ", check.lacking()),
                        listing("conservation is not tested for: ", totals),
                        listing(
                                "not tested, since a wrong value would have passed too: ",
                                check.untested().missed()),
                        listing(
                                "tested only coarsely, since a value 3% off would have passed: ",
                                check.untested().coarse()),
                        listing(
                                "the solution on this grid hardly depends on: ",
                                check.untested().idle()))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> listing(String lead, List<?> items) {
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(items.stream().map(String::valueOf).collect(Collectors.joining(", ", lead, "")));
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

package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.groups.Groups;
import drvverify.gas.Profile;
import drvverify.measure.Variable;
import drvverify.report.plot.Drawing;
import drvverify.report.plot.Drawing.Panel;
import drvverify.report.plot.Drawing.Series;
import drvverify.report.plot.Drawing.Stroke;
import drvverify.report.plot.Palette;
import drvverify.report.plot.ProfilePlot;
import drvverify.report.plot.SpikePlot;
import drvverify.scheme.Scheme;
import drvverify.study.GroupedSnapshot;
import drvverify.study.Run;
import drvverify.study.SnapshotCheck;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** The figures of the report and of {@code --plot}. */
public final class Plots {

    private Plots() {}

    /** Reference, scheme and, for a shock tube, reconstruction; with the contact or a shock enlarged. */
    public static Figure run(Run run, List<Variable> variables, boolean logarithmic) {
        Scheme scheme = run.method().scheme().scheme();
        String name = run.isUserSolver() ? "my solver" : scheme == Scheme.WENO5 ? "baseline" : scheme.toString();
        return new Figure(new ProfilePlot(
                        run.reference(), Map.of(name, run.baseline()), sharp(run, "reconstruction"), logarithmic)
                .figure(variables));
    }

    /** The same, with a profile for each scheme. */
    public static Figure schemes(Run run, Map<String, Profile> schemes, Variable variable) {
        return new Figure(
                new ProfilePlot(run.reference(), schemes, sharp(run, "DRV"), false).figure(List.of(variable)));
    }

    public static Figure snapshot(SnapshotCheck check, Optional<Profile> sharp) {
        Map<String, Profile> sharpened =
                sharp.map(one -> Map.of("reconstruction", one)).orElse(Map.of());
        return new Figure(new ProfilePlot(check.reference(), Map.of("snapshot", check.profile()), sharpened, false)
                .figure(List.of(Variable.values())));
    }

    /** A quantity against the number of cells, for several problems, beside the width of one cell. */
    public static Figure convergence(
            String quantity, double[] cells, Map<String, double[]> values, double[] cellWidths) {
        List<Series> series = joined(cells, values);
        series.add(new Series("one cell", cells, cellWidths, Color.BLACK, Stroke.DASHED));
        return new Figure(new Drawing(
                "The " + quantity + " under refinement",
                List.of(new Panel("", "cells", quantity, true, true, series))));
    }

    /** Named series of values over the same {@code x}, as joined points. An axis is logarithmic where that shows more. */
    @API(status = INTERNAL)
    public static Figure series(String title, String xLabel, double[] x, String yLabel, Map<String, double[]> values) {
        List<Series> series = joined(x, values);
        double[] all = values.values().stream().flatMapToDouble(Arrays::stream).toArray();
        return new Figure(
                new Drawing(title, List.of(new Panel("", xLabel, yLabel, spans(x, 4), spans(all, 4), series))));
    }

    /** A run's density over its filtered DRVs. */
    @API(status = INTERNAL)
    public static Figure spikes(Run run) {
        return new Figure(SpikePlot.of(run));
    }

    /** A snapshot's density over the spikes that split it into wave groups. */
    @API(status = INTERNAL)
    public static Figure spikes(GroupedSnapshot snapshot, Groups by) {
        return new Figure(SpikePlot.of(snapshot.profile(), snapshot.gas(), by, snapshot.groups()));
    }

    private static Map<String, Profile> sharp(Run run, String name) {
        if (!run.isReconstructed()) {
            return Map.of();
        }
        return Map.of(name + (run.fellBack() ? " (fell back)" : ""), run.reconstructed());
    }

    private static List<Series> joined(double[] x, Map<String, double[]> values) {
        List<Series> series = new ArrayList<>();
        values.forEach((name, y) ->
                series.add(new Series(name, x, y, Palette.colour(series.size() + 1), Stroke.JOINED_POINTS)));
        return series;
    }

    /** Whether the values are all positive and differ by this factor. */
    private static boolean spans(double[] values, double factor) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getMin() > 0 && range.getMax() >= factor * range.getMin();
    }
}

package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Reconstruction;
import drvverify.drv.groups.Groups;
import drvverify.gas.BadInputException;
import drvverify.gas.Interval;
import drvverify.gas.Profile;
import drvverify.measure.Variable;
import drvverify.reference.Reference;
import drvverify.report.output.ProblemOutput;
import drvverify.report.plot.Drawing;
import drvverify.report.plot.Drawing.Panel;
import drvverify.report.plot.Drawing.Series;
import drvverify.report.plot.Drawing.Stroke;
import drvverify.report.plot.Palette;
import drvverify.report.plot.ProfilePlot;
import drvverify.report.plot.ReferenceSlopes;
import drvverify.report.plot.ScatterPlot;
import drvverify.report.plot.SharpProfile;
import drvverify.report.plot.SpikePlot;
import drvverify.scheme.Scheme;
import drvverify.study.GroupedSnapshot;
import drvverify.study.Run;
import drvverify.study.SnapshotCheck;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The figures of the report and of {@code --plot}. */
public final class Plots {

    private static final String RECONSTRUCTION = "reconstruction";

    private Plots() {}

    /** Reference, scheme and, for a shock tube, reconstruction; with the contact or a shock enlarged. */
    public static Figure run(Run run, List<Variable> variables, boolean logarithmic) {
        String name = run.solverTitle().equals(Scheme.WENO5.toString()) ? "baseline" : run.solverTitle();
        return new Figure(new ProfilePlot(run.reference(), Map.of(name, run.baseline()), sharp(run), logarithmic)
                .figure(variables)
                .of(states(run)));
    }

    /** The same, with a profile for each scheme. */
    public static Figure schemes(Run run, Map<String, Profile> schemes, Variable variable) {
        return new Figure(new ProfilePlot(run.reference(), schemes, sharp(run), false)
                .figure(List.of(variable))
                .of(states(run)));
    }

    /** Named runs of one problem. One that broke down is named in the title. {@code detail} is enlarged, or else the main jump. */
    @API(status = INTERNAL)
    public static Figure comparison(
            Map<String, Run> runs,
            Optional<Run> sharpened,
            Variable variable,
            boolean logarithmic,
            Optional<Interval> detail) {
        Run first = runs.values().iterator().next();
        if (runs.values().stream()
                .anyMatch(run ->
                        !run.simulation().problem().equals(first.simulation().problem()))) {
            throw new BadInputException(
                    "the profiles of one plot share their exact solution, so they must be of one problem");
        }
        List<String> broken = runs.entrySet().stream()
                .filter(run -> !run.getValue().isSolved())
                .map(Map.Entry::getKey)
                .toList();
        Map<String, Profile> profiles = new LinkedHashMap<>();
        // If none finished, the first one's breakdown is the error.
        runs.forEach((name, run) -> {
            if (run.isSolved() || broken.size() == runs.size()) {
                profiles.put(name, run.baseline());
            }
        });
        Drawing drawing = new ProfilePlot(first.reference(), profiles, sharpened.flatMap(Plots::sharp), logarithmic)
                .figure(List.of(variable), detail);
        return new Figure(new Drawing(
                        drawing.content()
                                + (broken.isEmpty()
                                        ? ""
                                        : "; not drawn, after a breakdown: " + String.join(", ", broken)),
                        drawing.panels())
                .of(states(first)));
    }

    public static Figure snapshot(SnapshotCheck check, Optional<Profile> sharp) {
        return plot(check, sharp.map(profile -> new SharpProfile(RECONSTRUCTION, profile, List.of())));
    }

    /** A snapshot with its reconstruction, whose jumps are drawn where they lie within their cells. */
    @API(status = INTERNAL)
    public static Figure sharpened(SnapshotCheck check, Reconstruction sharp, boolean averaged) {
        return plot(check, Optional.of(SharpProfile.of(sharpName(averaged), sharp)));
    }

    /** The cells of a flow about a centre, against their radius. */
    @API(status = INTERNAL)
    public static Optional<Figure> scatter(SnapshotCheck check) {
        return check.round()
                .map(round -> new Figure(
                        ScatterPlot.of(round, check.reference(), check.held()).of(check.name())));
    }

    /** One or two profiles against their reference, beside the difference of the first from the second, or else from the reference. */
    @API(status = INTERNAL)
    public static Figure differences(Reference reference, Map<String, Profile> profiles) {
        return new Figure(new ProfilePlot(reference, profiles, Optional.empty(), false)
                .withDifferences(List.of(Variable.DENSITY, Variable.VELOCITY, Variable.PRESSURE)));
    }

    private static Figure plot(SnapshotCheck check, Optional<SharpProfile> sharp) {
        return new Figure(new ProfilePlot(check.reference(), Map.of("snapshot", check.profile()), sharp, false)
                .figure(Stream.of(Variable.values())
                        .filter(check.held()::has)
                        // At the centre of a blast the internal energy is infinite.
                        .filter(variable -> variable != Variable.INTERNAL_ENERGY
                                || check.generalProblem().initial().energy() == 0)
                        .toList())
                .of(check.name() + ", against "
                        + ProblemOutput.states(check.examination().problem())));
    }

    /** A quantity against the number of cells, for several problems, beside the widths of one cell if any are given. */
    public static Figure convergence(
            String quantity, double[] cells, Map<String, double[]> values, double[] cellWidths) {
        List<Series> series = joined(cells, values, 1);
        if (cellWidths.length > 0) {
            series.add(new Series("one cell", cells, cellWidths, Color.BLACK, Stroke.DASHED));
        }
        return new Figure(new Drawing(
                        quantity + " under refinement", List.of(new Panel("", "cells", quantity, true, true, series)))
                .of(String.join(", ", values.keySet())));
    }

    /** Named series of values over the same {@code x}, as joined points. An axis is logarithmic where that shows more. */
    @API(status = INTERNAL)
    public static Figure series(
            String content, String xLabel, double[] x, String yLabel, Map<String, double[]> values) {
        List<Series> series = joined(x, values, 1);
        double[] all = values.values().stream().flatMapToDouble(Arrays::stream).toArray();
        return new Figure(
                new Drawing(content, List.of(new Panel("", xLabel, yLabel, spans(x, 4), spans(all, 4), series))));
    }

    /** Errors against a number of cells, or else against the size of a step, on log scales, with lines of the given slopes, or else of those nearest to the errors' own. */
    @API(status = INTERNAL)
    public static Figure withSlopes(
            String content,
            String xLabel,
            double[] x,
            boolean isCount,
            String yLabel,
            Map<String, double[]> errors,
            List<Double> slopes) {
        if (errors.values().stream().flatMapToDouble(Arrays::stream).noneMatch(error -> error > 0)) {
            return series(content, xLabel, x, yLabel, errors);
        }
        // From the first colour on, as the same schemes have in a plot of profiles.
        List<Series> series = joined(x, errors, 0);
        series.addAll(ReferenceSlopes.beside(series, isCount, slopes));
        return new Figure(new Drawing(content, List.of(new Panel("", xLabel, yLabel, true, true, series))));
    }

    /** One value for each of some choices that are words, such as schemes. The legend says which has which number. */
    @API(status = INTERNAL)
    public static Figure choices(String content, String xLabel, List<String> names, String yLabel, double[] values) {
        List<Series> series = IntStream.range(0, values.length)
                .mapToObj(i -> new Series(
                        (i + 1) + ": " + names.get(i),
                        new double[] {i + 1},
                        new double[] {values[i]},
                        Color.BLACK,
                        Stroke.JOINED_POINTS))
                .toList();
        return new Figure(
                new Drawing(content, List.of(new Panel("", xLabel, yLabel, false, spans(values, 4), series))));
    }

    /** A run's density over its filtered DRVs. */
    @API(status = INTERNAL)
    public static Figure spikes(Run run) {
        return new Figure(SpikePlot.of(run).of(states(run)));
    }

    /** A snapshot's density over the spikes that split it into wave groups. */
    @API(status = INTERNAL)
    public static Figure spikes(GroupedSnapshot snapshot, Groups by) {
        return new Figure(SpikePlot.of(snapshot.profile(), snapshot.gas(), by, snapshot.groups())
                .of(snapshot.output().name()));
    }

    private static Optional<SharpProfile> sharp(Run run) {
        return run.isReconstructed()
                ? Optional.of(SharpProfile.of(
                        run.fellBack()
                                ? RECONSTRUCTION + " (fell back)"
                                : sharpName(run.method().conservative()),
                        run.sharpened()))
                : Optional.empty();
    }

    /** Jumps are drawn sharp even where the output holds their cells' averages. */
    private static String sharpName(boolean averaged) {
        return RECONSTRUCTION + (averaged ? ", before its cells are averaged" : "");
    }

    private static String states(Run run) {
        return ProblemOutput.states(run.simulation().problem());
    }

    private static List<Series> joined(double[] x, Map<String, double[]> values, int firstColour) {
        List<Series> series = new ArrayList<>();
        values.forEach((name, y) ->
                series.add(new Series(name, x, y, Palette.colour(series.size() + firstColour), Stroke.JOINED_POINTS)));
        return series;
    }

    /** Whether the values are all positive and differ by this factor. */
    private static boolean spans(double[] values, double factor) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return range.getMin() > 0 && range.getMax() >= factor * range.getMin();
    }
}

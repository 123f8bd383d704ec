package drvverify.report.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Digits;
import drvverify.gas.Interval;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.measure.Variable;
import drvverify.measure.WaveWindows;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import drvverify.report.plot.Drawing.Panel;
import drvverify.report.plot.Drawing.Series;
import drvverify.report.plot.Drawing.Stroke;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apiguardian.api.API;

/** Named profiles on one domain, drawn against their reference. */
@API(status = INTERNAL)
public record ProfilePlot(
        Reference reference, Map<String, Profile> smeared, Optional<SharpProfile> sharp, boolean logarithmic) {
    /** More points than this are thinned, keeping the extremes. */
    private static final int MAX_POINTS = 4000;

    private static final int REFERENCE_INTERVALS = 1000;

    /** An enlargement reaches no further than this share of the domain on each side of its wave. */
    private static final double WIDEST_ENLARGEMENT = 0.125;

    public Drawing figure(List<Variable> variables) {
        return figure(variables, Optional.empty());
    }

    /** The plot, enlarged on the given detail or else on the main jump. */
    public Drawing figure(List<Variable> variables, Optional<Interval> detail) {
        Mesh mesh = smeared.values().iterator().next().mesh();
        double reach = Math.min(1.5 * WaveWindows.halfWidth(mesh), WIDEST_ENLARGEMENT * mesh.length());
        Optional<Front> enlarged = enlarged(mesh).filter(any -> detail.isEmpty());
        List<Panel> panels = new ArrayList<>();
        for (Variable variable : variables) {
            panels.add(panel("Whole domain", variable, mesh.start(), mesh.end()));
            detail.ifPresent(part -> panels.add(panel("Enlarged", variable, part.start(), part.end())));
            enlarged.ifPresent(front -> panels.add(panel(
                    "Near the " + front.kind(),
                    variable,
                    Math.max(mesh.start(), clearOfJumps(front.from() - reach, -mesh.meanWidth())),
                    Math.min(mesh.end(), clearOfJumps(front.from() + reach, mesh.meanWidth())))));
        }
        String names = variables.stream()
                .map(Variable::toString)
                .collect(Collectors.joining(variables.size() == 2 ? " and " : ", "));
        boolean isOneGrid = smeared.values().stream().allMatch(profile -> profile.cells() == mesh.cells());
        return new Drawing(
                names + (isOneGrid ? " on " + mesh.cells() + " cells" : "") + " at t = "
                        + Digits.of(reference.time(), 6),
                panels);
    }

    /** Each variable, beside the first profile's difference from the second, or else from the reference. */
    public Drawing withDifferences(List<Variable> variables) {
        List<Profile> profiles = List.copyOf(smeared.values());
        Mesh mesh = profiles.get(0).mesh();
        Profile other = profiles.size() > 1 ? profiles.get(1) : reference.sample(mesh);
        List<Panel> panels = new ArrayList<>();
        for (Variable variable : variables) {
            double[] difference =
                    MathArrays.ebeSubtract(variable.of(reference, profiles.get(0)), variable.of(reference, other));
            panels.add(panel("Whole domain", variable, mesh.start(), mesh.end()));
            panels.add(new Panel(
                    profiles.size() > 1 ? "Difference between the two" : "Error",
                    "x",
                    variable.toString(),
                    false,
                    false,
                    List.of(part(
                            smeared.keySet().iterator().next(),
                            profiles.get(0),
                            difference,
                            mesh.start(),
                            mesh.end(),
                            Palette.colour(0),
                            Stroke.CELLS))));
        }
        return new Drawing("flow on " + mesh.cells() + " cells at t = " + Digits.of(reference.time(), 6), panels);
    }

    /** Moves an enlargement's edge outward past a jump beside it, which the cells would otherwise seem to miss. */
    private double clearOfJumps(double edge, double outwardCell) {
        boolean isBeside = reference.fronts().stream()
                .anyMatch(front -> front.kind() != Front.Kind.RAREFACTION
                        && Math.abs(front.from() - edge) < Math.abs(outwardCell));
        return isBeside ? edge + 3 * outwardCell : edge;
    }

    /** Of the jumps that the reference names on the mesh, the largest contact, or else the largest shock. */
    private Optional<Front> enlarged(Mesh mesh) {
        boolean hasWaves = reference.fronts().stream().anyMatch(Front::hasStrength);
        return reference.fronts().stream()
                .filter(front -> front.kind() != Front.Kind.RAREFACTION
                        && hasWaves
                        && !(front.left().isVacuum() && front.right().isVacuum()))
                .filter(front -> front.from() > mesh.start() && front.from() < mesh.end())
                .max(Comparator.comparing((Front front) -> front.kind() == Front.Kind.CONTACT)
                        .thenComparing(front ->
                                Math.abs(front.left().density() - front.right().density())));
    }

    private Panel panel(String title, Variable variable, double from, double to) {
        List<Series> series = new ArrayList<>();
        smeared.forEach((name, profile) -> series.add(part(
                name,
                profile,
                variable.of(reference, profile),
                from,
                to,
                Palette.colour(series.size()),
                Stroke.CELLS)));
        sharp.ifPresent(one ->
                series.add(one.series((x, state) -> variable.of(reference.materialAt(x), state), from, to)));
        series.add(curve(reference, variable, from, to));
        return new Panel(title, "x", variable.toString(), false, logarithmic, series);
    }

    static Series curve(Reference reference, Variable variable, double from, double to) {
        double[] x = positions(reference, from, to);
        return new Series(
                reference.isExact() ? "exact" : "fine-grid reference",
                x,
                Arrays.stream(x)
                        .map(at -> variable.of(reference.materialAt(at), reference.at(at)))
                        .toArray(),
                Palette.PALE_BLUE,
                Stroke.REFERENCE);
    }

    /** Evenly spaced, and on both sides of each front, so that a narrow peak keeps its height. */
    private static double[] positions(Reference reference, double from, double to) {
        double hair = 1e-9 * (to - from);
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, REFERENCE_INTERVALS)
                                .mapToDouble(i -> from + (to - from) * i / REFERENCE_INTERVALS),
                        reference.fronts().stream()
                                .flatMapToDouble(front -> DoubleStream.of(front.from() - hair, front.to() + hair))
                                .filter(x -> x > from && x < to))
                .sorted()
                .toArray();
    }

    static Series part(
            String name, Profile profile, double[] values, double from, double to, Color colour, Stroke stroke) {
        int first = profile.mesh().firstFrom(from);
        int end = profile.mesh().lastUpTo(to) + 1;
        int stride = 1 + 2 * Math.max(0, end - first) / MAX_POINTS;
        int[] cells = IntStream.iterate(first, start -> start < end, start -> start + stride)
                .flatMap(start -> extremes(values, start, Math.min(end, start + stride)))
                .toArray();
        return new Series(
                name,
                Arrays.stream(cells).mapToDouble(profile.mesh()::centre).toArray(),
                Arrays.stream(cells).mapToDouble(i -> values[i]).toArray(),
                colour,
                stroke);
    }

    private static IntStream extremes(double[] values, int from, int to) {
        int lowest = from;
        int highest = from;
        for (int i = from; i < to; i++) {
            lowest = values[i] < values[lowest] ? i : lowest;
            highest = values[i] > values[highest] ? i : highest;
        }
        return lowest == highest
                ? IntStream.of(lowest)
                : IntStream.of(Math.min(lowest, highest), Math.max(lowest, highest));
    }
}

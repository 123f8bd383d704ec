package drvverify.report.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Surrogates;
import drvverify.drv.groups.Groups;
import drvverify.drv.groups.Spikes;
import drvverify.drv.groups.WaveGroups;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.reference.Front;
import drvverify.report.plot.Drawing.Band;
import drvverify.report.plot.Drawing.Panel;
import drvverify.report.plot.Drawing.Series;
import drvverify.report.plot.Drawing.Stroke;
import drvverify.study.Run;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A density profile with its filtered DRVs under it, each on its own scale, and the waves or groups marked. */
@API(status = INTERNAL)
public final class SpikePlot {
    private static final Map<String, String> FAMILIES =
            Map.of("z", "z: left-going", "s", "s: contact", "w", "w: right-going");

    private SpikePlot() {}

    /** The paper's Step 3 with the exact waves; or, for wave groups and other problems, the spikes that split them. */
    public static Drawing of(Run run) {
        if (run.method().hasGroups()) {
            return of(run.baseline(), run.gas(), run.method().groups(), run.groups());
        }
        if (!run.isShockTube()) {
            Map<String, double[]> spikes = new Spikes(run.baseline(), run.gas(), Groups.AUTO).filtered();
            return figure("filtered DRVs, scaled", run.baseline(), Optional.empty(), spikes, List.of());
        }
        Surrogates drvs = run.stages().filtered();
        Map<String, double[]> spikes = new LinkedHashMap<>();
        spikes.put("z", values(run.baseline(), drvs::z));
        spikes.put("s", values(run.baseline(), drvs::s));
        spikes.put("w", values(run.baseline(), drvs::w));
        Stream<Band> exact = run.reference().fronts().stream()
                .filter(Front::hasStrength)
                .map(front -> new Band(front.from(), front.to(), "exact " + front.kind(), Palette.BLUE));
        double contact = run.reconstruction().detected().contact();
        List<Band> waves = Stream.concat(exact, Stream.of(new Band(contact, contact, "detected contact", Palette.RED)))
                .sorted(Comparator.comparingDouble(Band::from))
                .toList();
        return figure("filtered DRVs", run.baseline(), Optional.empty(), spikes, waves);
    }

    public static Drawing of(Profile snapshot, IdealGas gas, Groups by, WaveGroups groups) {
        Mesh mesh = snapshot.mesh();
        List<Band> bands = new ArrayList<>();
        for (WaveGroups.Group group : groups.accepted()) {
            bands.add(new Band(
                    group.cells().start(mesh), group.cells().end(mesh), "group " + (bands.size() + 1), Palette.GREEN));
        }
        groups.refused()
                .forEach(one ->
                        bands.add(new Band(one.cells().start(mesh), one.cells().end(mesh), "untouched", Color.GRAY)));
        bands.sort(Comparator.comparingDouble(Band::from));
        return figure(
                by == Groups.GRADIENTS
                        ? "filtered gradients, scaled, and wave groups"
                        : "filtered DRVs, scaled, and wave groups",
                snapshot,
                Optional.of(SharpProfile.of("reconstruction", groups)).filter(sharp -> !groups.fellBack()),
                new Spikes(snapshot, gas, by).filtered(),
                bands);
    }

    private static Drawing figure(
            String what,
            Profile smeared,
            Optional<SharpProfile> sharp,
            Map<String, double[]> spikes,
            List<Band> bands) {
        Mesh mesh = smeared.mesh();
        List<Series> density =
                new ArrayList<>(List.of(line("computed", smeared, smeared.densities(), Color.BLACK, Stroke.CELLS)));
        sharp.ifPresent(one -> density.add(one.series((x, state) -> state.density(), mesh.start(), mesh.end())));
        List<Panel> panels = new ArrayList<>(List.of(panel("density", density)));
        spikes.forEach((name, values) -> panels.add(panel(
                FAMILIES.getOrDefault(name, name), List.of(line(name, smeared, values, Color.BLACK, Stroke.CELLS)))));
        return new Drawing(
                "",
                "density over its " + what + ", on " + mesh.cells() + " cells",
                panels,
                Optional.of(new Drawing.Stack(mesh.start(), mesh.end(), bands)));
    }

    private static Panel panel(String label, List<Series> series) {
        return new Panel("", "x", label, false, false, series);
    }

    private static Series line(String name, Profile on, double[] values, Color colour, Stroke stroke) {
        return ProfilePlot.part(name, on, values, on.mesh().start(), on.mesh().end(), colour, stroke);
    }

    private static double[] values(Profile on, IntToDoubleFunction value) {
        return IntStream.range(0, on.cells()).mapToDouble(value).toArray();
    }
}

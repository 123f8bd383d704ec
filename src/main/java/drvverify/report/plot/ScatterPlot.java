package drvverify.report.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.line.RoundFlow;
import drvverify.gas.IdealGas;
import drvverify.measure.Held;
import drvverify.measure.Variable;
import drvverify.reference.Reference;
import drvverify.report.plot.Drawing.Panel;
import drvverify.report.plot.Drawing.Series;
import drvverify.report.plot.Drawing.Stroke;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/** The cells of a flow about a centre, drawn against their radius. */
@API(status = INTERNAL)
public final class ScatterPlot {
    private ScatterPlot() {}

    public static Drawing of(RoundFlow round, Reference reference, Held held) {
        List<RoundFlow.Dot> dots = round.dots(reference);
        double[] radii = dots.stream().mapToDouble(RoundFlow.Dot::radius).toArray();
        List<Panel> panels = new ArrayList<>();
        for (Variable variable : List.of(Variable.DENSITY, Variable.VELOCITY, Variable.PRESSURE)) {
            if (held.has(variable)) {
                double[] values = dots.stream()
                        .mapToDouble(dot -> variable.of(IdealGas.AIR, dot.state()))
                        .toArray();
                panels.add(new Panel(
                        "Cells in all directions",
                        "radius",
                        variable.toString(),
                        false,
                        false,
                        List.of(
                                new Series("cells", radii, values, Palette.colour(0), Stroke.POINTS),
                                ProfilePlot.curve(reference, variable, 0, StatUtils.max(radii)))));
            }
        }
        return new Drawing(
                "scatter of " + dots.size() + " of the " + round.cells() + " cells against their radius", panels);
    }
}

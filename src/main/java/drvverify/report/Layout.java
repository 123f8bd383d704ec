package drvverify.report;

import drvverify.gas.Conserved;
import drvverify.gas.RiemannProblem;
import drvverify.io.Json;
import drvverify.report.output.Printout;
import drvverify.report.output.ProblemOutput;
import drvverify.report.output.WaveOutput;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Waves;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Waves, totals and problems in the shapes that the commands print, for a program that prints its own. */
public final class Layout {
    private Layout() {}

    public static Json json(Waves waves) {
        return WaveOutput.json(waves);
    }

    public static Json json(Conserved values) {
        return new Json()
                .put("mass", values.mass())
                .put("momentum", values.momentum())
                .put("energy", values.energy());
    }

    public static Json json(RiemannProblem problem) {
        return ProblemOutput.json(problem);
    }

    public static List<List<String>> problem(RiemannProblem problem, SelfSimilarSolution exact, int cells) {
        return List.of(
                List.of("pattern", exact.fan().pattern()),
                List.of("left state", problem.left().toString()),
                List.of("right state", problem.right().toString()),
                row("gamma", problem.gas().gamma()),
                row("interface", problem.interfaceAt()),
                row("time", problem.time()),
                List.of("cells", String.valueOf(cells)));
    }

    /** A row for each wave edge and a column for each entry. */
    public static List<List<String>> waves(Map<String, Waves> columns) {
        return WaveOutput.rows(columns.entrySet().stream()
                .map(column -> new WaveOutput.Column(column.getKey(), column.getValue()))
                .toList());
    }

    /** What could not be measured shows as a dash. */
    public static List<String> row(String name, double... values) {
        return Printout.numberRow(name, values);
    }

    /** Indented lines with the cells aligned. */
    public static String columns(List<List<String>> rows) {
        return Printout.columns(rows);
    }

    /** Aligned tables with a blank line between them. */
    public static String tables(Collection<List<List<String>>> tables) {
        return tables.stream().map(Layout::columns).collect(Collectors.joining("\n"));
    }
}

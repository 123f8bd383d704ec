package drvverify.report.plot;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.RiemannProblem;
import drvverify.report.plot.Drawing.Panel;
import drvverify.report.plot.Drawing.Series;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Wave;
import drvverify.study.Outcome;
import drvverify.study.SearchCase;
import drvverify.study.SearchResult;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/** The outcomes of a search of shock tubes, over what sets their problems apart. */
@API(status = INTERNAL)
public final class SearchMap {
    private static final int MAX_MAPPED = 10_000;
    private static final Map<Outcome, Color> COLOURS = Map.of(
            Outcome.IMPROVED,
            Palette.GREEN,
            Outcome.UNCHANGED,
            Palette.PURPLE,
            Outcome.DEGRADED,
            Palette.RED,
            Outcome.FALLBACK,
            Palette.BLUE,
            Outcome.BREAKDOWN,
            Color.GRAY);

    private SearchMap() {}

    public static Drawing of(SearchResult result) {
        return new Drawing(
                result.cases().size() + " random shock tubes with seed "
                        + result.search().seed(),
                "where the reconstruction helps, harms and falls back",
                List.of(
                        map(
                                result,
                                "log10 (left density / right density)",
                                one -> Math.log10(one.tube().problem().left().density()
                                        / one.tube().problem().right().density()),
                                "log10 (left pressure / right pressure)",
                                one -> Math.log10(one.tube().problem().left().pressure()
                                        / one.tube().problem().right().pressure())),
                        map(
                                result,
                                "log10 (star pressure / higher pressure)",
                                SearchMap::starPressure,
                                "share of the way to the boundary",
                                SearchMap::reach)),
                Optional.empty());
    }

    private static Panel map(
            SearchResult result,
            String xLabel,
            ToDoubleFunction<SearchCase> x,
            String yLabel,
            ToDoubleFunction<SearchCase> y) {
        List<Series> series = new ArrayList<>();
        // The rarer outcomes are drawn last, on top.
        for (Outcome outcome :
                List.of(Outcome.IMPROVED, Outcome.BREAKDOWN, Outcome.UNCHANGED, Outcome.FALLBACK, Outcome.DEGRADED)) {
            List<SearchCase> cases = result.cases().stream()
                    .limit(MAX_MAPPED)
                    .filter(one -> one.outcome() == outcome)
                    .toList();
            series.add(new Series(
                    outcome.toString(),
                    cases.stream().mapToDouble(x).toArray(),
                    cases.stream().mapToDouble(y).toArray(),
                    Objects.requireNonNull(COLOURS.get(outcome)),
                    Drawing.Stroke.POINTS));
        }
        return new Panel("", xLabel, yLabel, false, false, series);
    }

    private static double starPressure(SearchCase one) {
        RiemannProblem problem = one.tube().problem();
        return Math.log10(ExactRiemannSolver.solve(problem).fan().starPressure()
                / Math.max(problem.left().pressure(), problem.right().pressure()));
    }

    private static double reach(SearchCase one) {
        SelfSimilarSolution exact = ExactRiemannSolver.solve(one.tube().problem());
        return Math.max(
                (exact.position(Wave.LEFT_HEAD) - exact.origin()) / (one.tube().start() - exact.origin()),
                (exact.position(Wave.RIGHT_HEAD) - exact.origin()) / (one.tube().end() - exact.origin()));
    }
}

package drvverify.report;

import drvverify.gas.Digits;
import drvverify.gas.RiemannProblem;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.io.Json;
import drvverify.report.output.ProblemOutput;
import drvverify.report.output.SearchOutput;
import drvverify.report.plot.SearchMap;
import drvverify.study.Outcome;
import drvverify.study.SearchCase;
import drvverify.study.SearchResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The result of a search, as JSON, as text and for the Allure report. */
public final class SearchReport {
    private static final int MAX_LISTED = 100;

    private SearchReport() {}

    public static Json json(SearchResult result) {
        return SearchOutput.of(result).json();
    }

    /** Every case that did not simply improve and satisfy the claim. */
    public static Json exceptions(SearchResult result) {
        return new Json()
                .put(
                        "exceptions",
                        notable(result)
                                .map(one -> new Json()
                                        .put("index", one.index())
                                        .put("outcome", one.outcome())
                                        .put("counterexample", one.standing() == SearchCase.Standing.COUNTEREXAMPLE)
                                        .put("pattern", one.pattern())
                                        .put("wavesInside", one.wavesInside())
                                        .put(
                                                "problem",
                                                SearchOutput.isOfTubes(result)
                                                        ? Layout.json(one.tube().problem())
                                                        : ProblemOutput.of(one.simulation()
                                                                        .problem())
                                                                .json())
                                        .put("cells", one.simulation().cells())
                                        .put("remark", one.remark()))
                                .toList());
    }

    public static String text(SearchResult result, String claim) {
        return SearchOutput.of(result, claim).text();
    }

    public static Verdicts verdicts(SearchResult result, String claim) {
        Evidence evidence = new Evidence();
        describe(result, evidence);
        evidence.add(Check.ofNone("counterexample count", result.counterexampleCount()));
        evidence.addReason(SearchOutput.finding(result, claim));
        List<List<String>> shrunk = new ArrayList<>(List.of(List.of("Kind", "Cases", "Shrunk to")));
        result.counterexamples()
                .forEach(example -> shrunk.add(List.of(
                        example.kind(),
                        String.valueOf(example.count()),
                        brief(example.run().simulation()))));
        evidence.addTable("Kinds of counterexample and breakdown", shrunk);
        String name = "For " + result.cases().size() + " random problems with seed "
                + result.search().seed() + ", " + claim;
        return new Verdicts(List.of(Claim.of(
                        name,
                        result.search().method().hasGroups()
                                ? "Search with wave groups"
                                : "Search with the "
                                        + result.search().method().drv().closure() + " closure",
                        evidence,
                        "")))
                .titled("Search for counterexamples");
    }

    /** Adds the map and the tables. */
    public static void describe(SearchResult result, Evidence evidence) {
        if (SearchOutput.isOfTubes(result)) {
            evidence.add(new Figure(SearchMap.of(result)));
        }
        if (result.search().method().hasGroups()) {
            evidence.addRemark(SearchOutput.groups(result));
        }
        evidence.addTable(SearchOutput.share(result), SearchOutput.outcomes(result));
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Case", "Outcome", "Problem", "Remark")));
        notable(result)
                .sorted(Comparator.comparing(one -> one.outcome() == Outcome.BREAKDOWN))
                .limit(MAX_LISTED)
                .forEach(one -> rows.add(List.of(
                        String.valueOf(one.index()),
                        one.outcome().toString(),
                        one.pattern() + " " + brief(one.simulation()),
                        one.remark())));
        evidence.addTable("Counterexamples, fallbacks and breakdowns (at most " + MAX_LISTED + ")", rows);
    }

    private static Stream<SearchCase> notable(SearchResult result) {
        return result.cases().stream()
                .filter(one -> one.outcome() != Outcome.IMPROVED
                        || one.groups().filter(score -> !score.hasRightCount()).isPresent()
                        || one.standing() == SearchCase.Standing.COUNTEREXAMPLE);
    }

    private static String brief(Simulation simulation) {
        return simulation
                .tube()
                .map(SearchReport::brief)
                .orElseGet(() -> ProblemOutput.brief(simulation.problem()) + "; " + simulation.cells() + " cells");
    }

    private static String brief(ShockTube tube) {
        RiemannProblem problem = tube.problem();
        return problem.left() + " | " + problem.right() + ", gamma "
                + Digits.brief(problem.gas().gamma()) + ", interface " + Digits.brief(problem.interfaceAt()) + ", t = "
                + Digits.brief(problem.time()) + ", " + tube.cells() + " cells";
    }
}

package drvverify.report.output;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Digits;
import drvverify.study.Method;
import drvverify.study.Outcome;
import drvverify.study.SearchCase;
import drvverify.study.SearchResult;
import drvverify.study.search.ProblemFamily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What {@code search} prints. */
@API(status = INTERNAL)
public final class SearchOutput {
    private SearchOutput() {}

    /** The counts of the outcomes, and how far the reconstruction helped. */
    public static Printout of(SearchResult result) {
        Method method = result.search().method();
        Printout out = new Printout()
                .data("cases", result.cases().size())
                .data("seed", result.search().seed())
                .data("scheme", method.scheme().title())
                .data("closure", method.drv().closure())
                .data("detector", method.drv().detector())
                .data("improved", result.count(Outcome.IMPROVED))
                .data("unchanged", result.count(Outcome.UNCHANGED))
                .data("degraded", result.count(Outcome.DEGRADED))
                .data("fellBack", result.count(Outcome.FALLBACK))
                .data("brokeDown", result.count(Outcome.BREAKDOWN));
        outcomes(result).forEach(out::row);
        out.line("")
                .data("improvable", result.improvableCount())
                .data("improvedShare", result.improvedShare())
                .line(share(result))
                .data("counterexamples", result.counterexampleCount())
                .data("notApplicable", notApplicable(result));
        return !method.hasGroups()
                ? out
                : out.data("groups", method.groups())
                        .data("problems", result.search().problems())
                        .data("rightCountShare", result.rightCountShare())
                        .data("largestInterfaceErrorCells", result.largestInterfaceError())
                        .data("medianImprovement", result.medianImprovement())
                        .line(groups(result));
    }

    /** The same, with what became of the claim. */
    public static Printout of(SearchResult result, String claim) {
        return of(result).data("claim", claim).line(finding(result, claim));
    }

    private static int notApplicable(SearchResult result) {
        return result.count(one -> one.standing() == SearchCase.Standing.NOT_APPLICABLE);
    }

    public static String finding(SearchResult result, String claim) {
        return "Counterexamples to \"" + claim + "\": " + result.counterexampleCount() + " in "
                + (result.cases().size() - notApplicable(result)) + " cases; it does not apply to "
                + notApplicable(result) + ", breakdowns included";
    }

    public static String share(SearchResult result) {
        if (!isOfTubes(result)) {
            return "Improved: " + Digits.brief(100 * result.improvedShare()) + "% of the " + result.improvableCount()
                    + " " + result.search().problems() + " problems whose baseline finishes";
        }
        return "Improved: " + Digits.brief(100 * result.improvedShare()) + "% of the " + result.improvableCount()
                + " cases whose waves stay inside and whose baseline finishes and is not exact";
    }

    public static String groups(SearchResult result) {
        return "A group for each interface: " + Digits.brief(100 * result.rightCountShare()) + "%, and then within "
                + Digits.of(result.largestInterfaceError(), 2) + " cells; median density improvement factor: "
                + Digits.of(result.medianImprovement(), 3);
    }

    public static boolean isOfTubes(SearchResult result) {
        return result.search().problems() == ProblemFamily.TUBES;
    }

    public static List<List<String>> outcomes(SearchResult result) {
        Map<String, List<SearchCase>> groups = result.cases().stream()
                .collect(Collectors.groupingBy(
                        one -> one.pattern() + (one.wavesInside() ? "" : ", past the boundary"),
                        TreeMap::new,
                        Collectors.toList()));
        groups.put("all", result.cases());
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of(isOfTubes(result) ? "pattern" : "problems"),
                        Arrays.stream(Outcome.values()).map(Outcome::toString))
                .toList());
        groups.forEach((name, cases) -> rows.add(Printout.numberRow(
                name,
                Arrays.stream(Outcome.values())
                        .mapToDouble(outcome -> (double) cases.stream()
                                .filter(one -> one.outcome() == outcome)
                                .count())
                        .toArray())));
        return rows;
    }
}

package drvverify.study.quantity;

import drvverify.study.Outcome;
import drvverify.study.SearchResult;

/** What a scenario can ask of a search. */
final class SearchQuantities {
    private static final Facet<SearchResult> SEARCH = Facet.of(SearchResult.class);

    private SearchQuantities() {}

    static QuantityTable table() {
        QuantityTable table = new QuantityTable("a search", SEARCH);
        table.declare(SEARCH, Nature.COUNT, "problems tried")
                .number("case count", result -> result.cases().size());
        table.declare(SEARCH, Nature.COUNT, "problems on which the claim fails")
                .number("counterexample count", SearchResult::counterexampleCount);
        table.declare(
                        SEARCH,
                        Nature.COUNT,
                        "problems whose waves stay inside the domain and whose baseline finishes and is not already exact")
                .number("improvable count", SearchResult::improvableCount);
        table.declare(SEARCH, Nature.NUMBER, "the share of those that is improved")
                .number("improved share", SearchResult::improvedShare);
        table.declare(
                        SEARCH,
                        Nature.NUMBER,
                        "with wave groups: of the problems whose baseline finishes, the share with an accepted group for each interface")
                .number("right count share", SearchResult::rightCountShare);
        table.declare(SEARCH, Nature.CELL_ERROR, "with wave groups: over the problems that have the right count")
                .number("largest interface error in cells", SearchResult::largestInterfaceError);
        table.declare(
                        SEARCH,
                        Nature.NUMBER,
                        "with wave groups: over the problems whose baseline finishes; a fallback counts as 1")
                .number("median density improvement factor", SearchResult::medianImprovement);
        for (Outcome outcome : Outcome.values()) {
            table.declare(SEARCH, Nature.COUNT, "problems by what the reconstruction did to the density error")
                    .number(outcome + " count", result -> result.count(outcome));
        }
        for (String pattern : QuantityTable.PATTERNS.subList(0, 4)) {
            table.declare(SEARCH, Nature.COUNT, "degraded problems of one pattern whose waves stay inside the domain")
                    .number(
                            "degraded " + pattern + " count",
                            result -> result.count(one -> one.outcome() == Outcome.DEGRADED
                                    && one.wavesInside()
                                    && one.pattern().equals(pattern)));
        }
        return table;
    }
}

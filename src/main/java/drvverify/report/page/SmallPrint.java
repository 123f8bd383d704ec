package drvverify.report.page;

import static drvverify.report.page.Html.tag;

import drvverify.report.BuildInfo;
import drvverify.report.Claim;
import drvverify.report.Group;
import drvverify.report.PaperPlaces;
import drvverify.report.Standing;
import drvverify.report.Verdict;
import drvverify.report.Verdicts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The foot of the first page. */
final class SmallPrint {
    private SmallPrint() {}

    static Html meanings(String heading) {
        return Html.of(
                tag(heading, "What the statuses mean"),
                Arrays.stream(Standing.values())
                        .map(standing -> tag("p", Mark.of(standing).badge(standing.words(1)), " ", standing.meaning)));
    }

    static Html scenarioCounts(Verdicts verdicts) {
        List<List<?>> rows = new ArrayList<>();
        rows.add(List.of("", "Confirmed", "Discrepancy", "Failed"));
        Map<Group, List<Claim>> groups = new TreeMap<>(verdicts.byGroup());
        groups.remove(Group.AUDIT);
        groups.forEach((group, claims) -> rows.add(List.of(
                group.title,
                Verdicts.count(claims, Verdict.CONFIRMED),
                Verdicts.count(claims, Verdict.DISCREPANCY),
                Verdicts.count(claims, Verdict.FAILED))));
        return Html.of(
                tag("h2", "By scenario"),
                tag(
                        "p",
                        "One scenario or many may check a statement, so these counts say little about how much holds."),
                Html.table(rows));
    }

    static Html run() {
        return Html.of(tag("h2", "This run of drv-verify"), facts());
    }

    static Stream<Html> facts() {
        return BuildInfo.facts().entrySet().stream()
                .map(fact -> Html.labelled(PaperPlaces.title(fact.getKey()), fact.getValue()));
    }
}

package drvverify.audit;

import drvverify.report.Check;
import drvverify.study.Value;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Audits the outside solver's variants, and counts. Arguments: sound or slips; then the seed, the placeholders
 * (cells or states), and a pattern for the names to try.
 */
public final class AuditCalibration {
    /** The words by which "Look at" names each area. */
    private static final Map<String, String> AREAS = Map.of(
            "fluxes", "flux",
            "wave speeds", "wave speeds",
            "limiters", "limiter|reconstruction",
            "stages", "stages",
            "time step", "time step",
            "boundaries", "boundaries",
            "initial data", "initial data",
            "floors and constants", "floors|constants");

    static final String ALL_STATES = Outside.STATES
            + " gamma={gamma} time={time} boundary={boundary} cells={cells} domain={domain_left},{domain_right} interface={interface}";

    private AuditCalibration() {}

    public static void main(String[] args) {
        long seed = args.length > 1 ? Long.parseLong(args[1]) : 1;
        String placeholders = args.length > 2 && args[2].equals("states") ? ALL_STATES : Outside.CELLS;
        String names = args.length > 3 ? args[3] : ".*";
        if (args[0].equals("sound")) {
            sound(placeholders, seed, names);
        } else {
            slips(placeholders, seed, names);
        }
    }

    private static void sound(String placeholders, long seed, String names) {
        List<List<String>> rows = Outside.table("sound.csv").stream()
                .filter(row -> row.get(0).matches(names))
                .toList();
        int passed = 0;
        Map<String, DoubleSummaryStatistics> ranges = new TreeMap<>();
        for (List<String> row : rows) {
            AuditReport report = Outside.audit(placeholders + " " + row.get(2), Integer.parseInt(row.get(1)), 40, seed);
            for (Check check : report.tests().stream()
                    .flatMap(test -> test.evidence().checks().stream())
                    .toList()) {
                if (check.measured() instanceof Value.Amount amount) {
                    ranges.computeIfAbsent(
                                    check.quantity() + " " + check.relation(), any -> new DoubleSummaryStatistics())
                            .accept(amount.number());
                }
            }
            passed += report.passed() ? 1 : 0;
            System.out.println(row.get(0) + ": " + (report.passed() ? "passed" : "FAILED"));
            report.tests().stream()
                    .filter(test -> !test.failure().isEmpty())
                    .forEach(test -> System.out.println("    " + test.name() + ": " + test.failure()));
        }
        ranges.forEach((claim, range) ->
                System.out.printf("%-50s from %.2g to %.2g%n", claim, range.getMin(), range.getMax()));
        System.out.println(passed + " of " + rows.size() + " passed");
    }

    private static void slips(String placeholders, long seed, String names) {
        List<List<String>> rows = Outside.table("slips.csv").stream()
                .filter(row -> row.get(0).matches(names))
                .toList();
        int caught = 0;
        int placed = 0;
        int placedFirst = 0;
        int single = 0;
        for (List<String> row : rows) {
            AuditReport quick = audit(row, placeholders, 0, seed);
            AuditReport report = quick.passed() ? audit(row, placeholders, 40, seed) : quick;
            List<String> areas = areas(report);
            caught += report.passed() ? 0 : 1;
            single += report.causes().size() == 1 ? 1 : 0;
            placed += areas.contains(row.get(1)) ? 1 : 0;
            placedFirst += areas.indexOf(row.get(1)) == 0 ? 1 : 0;
            System.out.printf(
                    "%-7s %-30s %-21s %s%n",
                    report.passed() ? "MISSED" : areas.contains(row.get(1)) ? "placed" : "caught",
                    row.get(0),
                    row.get(1),
                    report.causes().stream().map(cause -> cause.lead().cause()).collect(Collectors.joining("; ")));
        }
        System.out.println("Of " + rows.size() + ": " + caught + " caught; the likely cause names the right area for "
                + placed + ", and names it first for " + placedFirst + "; " + single + " get one cause alone");
    }

    static AuditReport audit(List<String> slip, String placeholders, int cases, long seed) {
        return Outside.audit(
                placeholders + " slip=" + slip.get(0) + " " + slip.get(3), Integer.parseInt(slip.get(2)), cases, seed);
    }

    /** Those that the first cause names, in its order. */
    static List<String> areas(AuditReport report) {
        String lookAt =
                report.causes().isEmpty() ? "" : report.causes().get(0).lead().lookAt();
        Map<Integer, String> found = new TreeMap<>();
        AREAS.forEach((area, words) ->
                Pattern.compile(words).matcher(lookAt).results().limit(1).forEach(at -> found.put(at.start(), area)));
        return List.copyOf(found.values());
    }
}

package drvverify.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.io.Json;
import drvverify.report.Check;
import drvverify.report.Claim;
import drvverify.report.Notice;
import drvverify.report.Verdict;
import drvverify.report.Verdicts;
import drvverify.report.output.Printout;
import drvverify.text.Plural;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What an audit found.
 *
 * @param order the order of accuracy that the solver is held to
 * @param causes the likeliest first
 * @param notes what was learnt of the solver, and what was seen beside the verdicts
 */
@API(status = INTERNAL)
public record AuditReport(
        String solver,
        int order,
        List<Claim> tests,
        List<Cause> causes,
        List<WorkingLimits.Limit> limits,
        List<String> notes) {
    private static final int NAMED_TESTS = 3;
    private static final String ORDER = "@order";

    /**
     * The failed tests that point one way.
     *
     * @param problem the smallest one found that fails, or empty if the tests had none
     * @param finding what is wrong on it
     */
    public record Cause(Lead lead, List<Claim> tests, String problem, String finding, List<String> commands) {
        Cause with(Claim explained) {
            return new Cause(
                    lead, Stream.concat(tests.stream(), Stream.of(explained)).toList(), problem, finding, commands);
        }

        private Notice notice(boolean first) {
            List<String> lines = new ArrayList<>();
            add(lines, "Look at: ", lead.lookAt());
            add(lines, "May be by design: ", lead.byDesign());
            add(
                    lines,
                    "Failed: ",
                    tests.stream().limit(NAMED_TESTS).map(Claim::name).collect(Collectors.joining("; "))
                            + (tests.size() > NAMED_TESTS ? "; and " + (tests.size() - NAMED_TESTS) + " more" : ""));
            add(lines, "Smallest failing problem: ", problem);
            add(lines, "Found: ", finding);
            for (String command : commands) {
                add(
                        lines,
                        command.equals(commands.get(0)) ? "Run it again: " : "Its mirror image: ",
                        finding.contains(command) ? "" : command);
            }
            return new Notice(
                    (first ? "Likely cause: " : lead.isVague() ? "Also: " : "Also, apart from that: ") + lead.cause(),
                    lines,
                    true,
                    tests.get(0).evidence().drawings());
        }

        private static void add(List<String> lines, String label, String text) {
            if (!text.isEmpty()) {
                lines.add(label + text.replace("\n", "\n  "));
            }
        }

        private Json toJson() {
            return new Json()
                    .put("cause", lead.cause())
                    .put("lookAt", lead.lookAt())
                    .put("byDesign", lead.byDesign())
                    .put("tests", tests.stream().map(Claim::name).toList())
                    .put("problem", problem)
                    .put("finding", finding)
                    .put("commands", commands);
        }
    }

    /** A solver of which nothing could be tested has not passed. */
    public boolean passed() {
        return count(Verdict.FAILED) == 0 && count(Verdict.CONFIRMED) > 0;
    }

    /** Whether most of the tests could be made, and some test of a declared order. */
    public boolean isComplete() {
        return !isMostlySkipped() && untestedOrder().isEmpty();
    }

    private boolean isMostlySkipped() {
        return 2 * count(Verdict.SKIPPED) >= tests.size();
    }

    /** The tests of an order above the first, if all of them were skipped. */
    private List<Claim> untestedOrder() {
        List<Claim> ofOrder = tests.stream()
                .filter(test -> order > 1 && test.tags().contains(ORDER))
                .toList();
        return Verdicts.count(ofOrder, Verdict.SKIPPED) == ofOrder.size() ? ofOrder : List.of();
    }

    /** Every text that the user is shown, so that the folders named in it can be kept. */
    public String allText() {
        return notices() + " " + tests.stream().map(Claim::failure).toList();
    }

    public Verdicts verdicts() {
        List<Notice> all = new ArrayList<>(List.of(new Notice(answer(), List.of(), false)));
        all.addAll(notices());
        return new Verdicts(tests, "Audit of " + solver, all);
    }

    public Printout printout() {
        Printout out = new Printout()
                .data("passed", passed())
                .data("complete", isComplete())
                .data("solver", solver)
                .data("tests", tests.stream().map(AuditReport::toJson).toList())
                .data("causes", causes.stream().map(Cause::toJson).toList())
                .data(
                        "limits",
                        limits.stream()
                                .map(limit -> new Json()
                                        .put("direction", limit.direction())
                                        .put("works", limit.works().orElse(null))
                                        .put("beyond", limit.beyond()))
                                .toList())
                .data("notes", notes);
        notices().forEach(notice -> out.line(notice.toString()));
        return out.line(answer()
                + (causes.isEmpty()
                        ? ""
                        : ". Likely cause: " + causes.get(0).lead.cause()));
    }

    private static Json toJson(Claim test) {
        Verdict verdict = test.verdict();
        String measured = Stream.concat(
                        test.evidence().checks().stream().map(Check::describe), test.evidence().remarks().stream())
                .collect(Collectors.joining("\n"));
        return new Json()
                .put("name", test.name())
                .put("verdict", verdict == Verdict.FAILED || verdict == Verdict.SKIPPED ? verdict : "passed")
                .put(
                        "reason",
                        verdict == Verdict.FAILED
                                ? test.failure()
                                : verdict == Verdict.SKIPPED ? test.evidence().whySkipped() : measured)
                .put("location", test.place());
    }

    private String answer() {
        long failed = count(Verdict.FAILED);
        long skipped = count(Verdict.SKIPPED);
        String tally = Plural.count(tests.size() - failed - skipped, "test") + " passed, " + failed + " failed, "
                + skipped + " skipped";
        if (!passed()) {
            return (failed > 0 ? "FAILED: " : "NOT AUDITED, since no test could be made: ") + tally;
        }
        if (isComplete()) {
            return "PASSED: " + tally;
        }
        return "INCOMPLETE: " + tally
                + (isMostlySkipped()
                        ? ". Of those, " + unlocking(tests)
                        : ". The order " + order + " was not tested. Of its tests, " + unlocking(untestedOrder()));
    }

    /** What most of the skipped tests lack. */
    private static String unlocking(List<Claim> tests) {
        return tests.stream()
                .filter(test -> test.verdict() == Verdict.SKIPPED)
                .collect(Collectors.groupingBy(
                        test -> test.evidence().whySkipped(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(NAMED_TESTS)
                .map(same -> "for " + same.getValue() + " the audit " + same.getKey())
                .collect(Collectors.joining("; "));
    }

    private long count(Verdict verdict) {
        return Verdicts.count(tests, verdict);
    }

    private List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        causes.forEach(cause -> notices.add(cause.notice(notices.isEmpty())));
        Verdicts.skips(tests).ifPresent(notices::add);
        if (!limits.isEmpty()) {
            notices.add(new Notice(
                    "Where it stops working (limits, not failures)",
                    limits.stream().map(AuditReport::describe).toList(),
                    false));
        }
        if (!notes.isEmpty()) {
            notices.add(new Notice("Seen", notes, false));
        }
        return notices;
    }

    private static String describe(WorkingLimits.Limit limit) {
        String works = limit.works()
                .map(value -> "works at " + WorkingLimits.number(value)
                        + (limit.beyond().isEmpty() ? ", the furthest tried" : "; "))
                .orElse("");
        return limit.direction() + ": " + works + limit.beyond();
    }
}

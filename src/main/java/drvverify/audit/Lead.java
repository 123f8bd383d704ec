package drvverify.audit;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Boundary;
import drvverify.report.Claim;
import drvverify.report.Label;
import drvverify.report.Rule;
import drvverify.scheme.BreakdownException;
import drvverify.steps.runner.MySolver;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Where a failed test points.
 *
 * @param byDesign when such a failure is a choice and no bug; may be empty
 * @param explains the tags of the later tests that would fail for the same reason
 */
@API(status = INTERNAL)
public record Lead(String cause, String lookAt, String byDesign, List<String> explains) {
    /** The tag of a rule whose cause shows only in a measured value. A breakdown under that rule says nothing of its cause. */
    private static final String MEASURED = "@measured";

    /** The tag of a test with so long a final time that a fault in the time step can make it time out. */
    private static final String LENGTHY = "@lengthy";

    private static final Lead BREAKDOWN = of("the solver breaks down", "its last lines, in the folder that is kept");
    static final Lead TIME_OUT = of(
            "the solver does not finish",
            "the time step, which is 0 or NaN once one of the wave speeds is; or give a slow solver a longer --timeout");

    private static final Lead NO_RESULT = of(
            "the solver does not run as it is called, or breaks down at once",
            "its last lines, the order of its arguments, --boundaries, --boundary-names and --output");

    private static final Lead UNSTABLE = of(
            "the solver writes NaN or an infinity for a gentle tube",
            "values that are never set, such as those of the ghost cells; the size of the time step; the signs and factors of the flux; the order of its arguments");

    private static final Lead MISPLACED = new Lead(
            "the positions that the solver writes are not those of its domain",
            "how x is worked out for the output, and whether {domain_left} and {domain_right} reach the mesh",
            "",
            List.of("@audit"));

    static Lead of(String cause, String lookAt) {
        return new Lead(cause, lookAt, "", List.of());
    }

    static Lead of(Claim failed, MySolver mine) {
        Optional<BreakdownException.Kind> breakdown = failed.evidence().breakdown();
        if (failed.rule().isEmpty()) {
            return breakdown.equals(Optional.of(BreakdownException.Kind.NOT_FINITE)) ? UNSTABLE : NO_RESULT;
        }
        Optional<Boundary> deadly = mine.experimentOf(failed)
                .map(experiment -> experiment.stated().problem().domain().left())
                .filter(ends -> breakdown.isPresent() && !ends.isOpen() && mine.bench.diesOn(ends));
        if (deadly.isPresent()) {
            return new Lead(
                    "every run with " + deadly.get() + " ends breaks down",
                    "the ghost cells of those boundaries, and your word for them in --boundary-names",
                    "if the solver has no such ends, list those that it has with --boundaries",
                    List.of());
        }
        if (breakdown.equals(Optional.of(BreakdownException.Kind.TIME_OUT))) {
            return TIME_OUT;
        }
        if (breakdown.equals(Optional.of(BreakdownException.Kind.MISPLACED_CELLS))) {
            return MISPLACED;
        }
        if (breakdown.isPresent() && failed.tags().contains(MEASURED)) {
            return BREAKDOWN;
        }
        Rule rule = failed.rule().get();
        return new Lead(
                said(Label.LIKELY_CAUSE, rule).orElse("this does not hold: " + rule.name()),
                said(Label.LOOK_AT, rule).orElse(""),
                said(Label.BY_DESIGN, rule).orElse(""),
                said(Label.EXPLAINS, rule)
                        .map(tags -> List.of(tags.split("[,\\s]+", -1)))
                        .orElse(List.of()));
    }

    /** The rule's first passage under a label, without its full stop. */
    private static Optional<String> said(Label label, Rule rule) {
        return label.in(rule.prose()).stream().findFirst().map(text -> text.replaceFirst("\\.$", ""));
    }

    boolean explains(Claim later) {
        return !Collections.disjoint(explains, later.tags());
    }

    /** Whether a later failure goes with this lead. A hang is a finding of its own, and a bare breakdown names no cause. */
    boolean covers(Lead later, Claim failed) {
        return (!later.equals(TIME_OUT) || failed.tags().contains(LENGTHY))
                && (explains(failed) || (later.equals(BREAKDOWN) && !explains.isEmpty()));
    }

    /** Whether it says only that there was no result. Any other lead says more. */
    boolean isVague() {
        return equals(BREAKDOWN) || equals(TIME_OUT);
    }
}

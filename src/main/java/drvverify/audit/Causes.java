package drvverify.audit;

import drvverify.audit.bench.Experiment;
import drvverify.audit.bench.UntestableException;
import drvverify.gas.BadInputException;
import drvverify.language.Proposition;
import drvverify.report.Check;
import drvverify.report.Claim;
import drvverify.report.Evidence;
import drvverify.report.Label;
import drvverify.report.Plots;
import drvverify.report.Rule;
import drvverify.scheme.BreakdownException;
import drvverify.steps.runner.MySolver;
import drvverify.study.UndefinedQuantityException;
import drvverify.study.Value;
import drvverify.study.quantity.Input;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Groups an audit's failures by the rule that they stand under, whose prose names the likely cause. The rules are in the
 * order in which one fault explains the next.
 */
record Causes(MySolver mine) {
    /** The tag of a rule whose cause shows only in a measured value. A breakdown under that rule says nothing of its cause. */
    private static final String MEASURED = "@measured";

    private record Lead(String cause, String lookAt) {}

    private static final Lead BREAKDOWN =
            new Lead("the solver breaks down", "its last lines, in the folder that is kept");

    private static final Lead NO_RESULT = new Lead(
            "the solver does not run as it is called, or breaks down at once",
            "its last lines, the order of its arguments, --boundary-names and --output");

    List<AuditReport.Cause> of(List<Claim> failures) {
        Map<Lead, List<Claim>> groups =
                failures.stream().collect(Collectors.groupingBy(Causes::lead, LinkedHashMap::new, Collectors.toList()));
        List<Lead> leads = groups.keySet().stream()
                .sorted(Comparator.comparing(BREAKDOWN::equals))
                .toList();
        return leads.parallelStream()
                .map(lead -> cause(lead, Objects.requireNonNull(groups.get(lead)), lead.equals(leads.get(0))))
                .toList();
    }

    private static Lead lead(Claim claim) {
        if (claim.rule().isEmpty()) {
            return NO_RESULT;
        }
        if (claim.tags().contains(MEASURED) && claim.evidence().isBreakdown()) {
            return BREAKDOWN;
        }
        Rule rule = claim.rule().get();
        return new Lead(
                said(Label.LIKELY_CAUSE, rule).orElse("this does not hold: " + rule.name()),
                said(Label.LOOK_AT, rule).orElse(""));
    }

    /** The rule's first passage under a label, without its full stop. */
    private static Optional<String> said(Label label, Rule rule) {
        return label.in(rule.prose()).stream().findFirst().map(text -> text.replaceFirst("\\.$", ""));
    }

    private AuditReport.Cause cause(Lead lead, List<Claim> tests, boolean plotted) {
        Claim first = tests.get(0);
        try {
            Optional<Proposition> claimed = mine.failedStatementOf(first);
            Optional<Experiment> failing = mine.experimentOf(first);
            if (claimed.isPresent() && failing.isPresent()) {
                // A rule's tolerance is for its own tube, so a simpler one must fail in the same way and no less badly.
                Proposition statement = claimed.get();
                Optional<Check> before = checked(statement, failing.get().quietly());
                Experiment simplest =
                        Simplifier.simplest(failing.get(), other -> isAsBad(checked(statement, other), before));
                if (plotted) {
                    plot(simplest, first.evidence());
                }
                return describe(
                        lead.cause,
                        lead.lookAt,
                        tests,
                        simplest,
                        finding(statement, simplest),
                        before.map(Causes::comparesWithMirror).orElse(false));
            }
        } catch (BadInputException | UndefinedQuantityException theScenarioIsAtFault) {
            // Its own message says so.
        }
        return new AuditReport.Cause(lead.cause, lead.lookAt, tests, "", first.failure(), List.of());
    }

    static AuditReport.Cause describe(
            String cause, String lookAt, List<Claim> tests, Experiment simplest, String finding, boolean withMirror) {
        List<String> commands =
                withMirror ? List.of(simplest.command(), simplest.mirrorCommand()) : List.of(simplest.command());
        return new AuditReport.Cause(cause, lookAt, tests, simplest.describe(), finding, commands);
    }

    private static void plot(Experiment experiment, Evidence evidence) {
        try {
            evidence.add(Plots.snapshot(experiment.quietly().check().finest(), Optional.empty()));
            evidence.addRemark("The plot is of the smallest failing problem: " + experiment.describe() + ".");
        } catch (BreakdownException | BadInputException | UntestableException nothingToPlot) {
            // The finding says what happened instead.
        }
    }

    /** The statement's result on the experiment; empty if the solver breaks down. */
    private static Optional<Check> checked(Proposition statement, Experiment experiment) {
        try {
            return Optional.of(statement.check(experiment));
        } catch (BreakdownException e) {
            return Optional.empty();
        }
    }

    private static boolean isAsBad(Optional<Check> after, Optional<Check> before) {
        if (after.isEmpty() || before.isEmpty()) {
            return after.isEmpty() && before.isEmpty();
        }
        return !after.get().holds() && excess(after.get()) >= excess(before.get()) / 2;
    }

    private static boolean comparesWithMirror(Check check) {
        return check.basis().measurements().stream().anyMatch(measurement -> measurement.uses(Input.MIRROR_IMAGE));
    }

    private static double excess(Check check) {
        return check.measured() instanceof Value.Amount measured && check.expected() instanceof Value.Amount bound
                ? Math.abs(measured.number() - bound.number())
                : 0;
    }

    private static String finding(Proposition statement, Experiment experiment) {
        List<String> remarks = new ArrayList<>();
        try {
            Check check = statement.check(experiment.withRemarksTo(remark -> remarks.add(remark.text())));
            remarks.add(
                    0, "the " + check.quantity() + " is " + check.measured() + ", and should be " + check.relation());
            return remarks.stream().distinct().collect(Collectors.joining("\n"));
        } catch (BreakdownException e) {
            return String.valueOf(e.getMessage());
        }
    }
}

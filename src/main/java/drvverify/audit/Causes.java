package drvverify.audit;

import drvverify.audit.bench.Experiment;
import drvverify.audit.bench.Remark;
import drvverify.audit.external.Placeholder;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Simulation;
import drvverify.language.Proposition;
import drvverify.report.Check;
import drvverify.report.Claim;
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
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Groups an audit's failures by their likely cause, which the prose of their rule names. A failure that an earlier rule explains goes with that.
 */
record Causes(MySolver mine) {
    /** The tag of a rule that too long a time step can fail. */
    private static final String STABILITY = "@stability";

    /** The tag of a rule that many working codes break on purpose, so that any other cause matters more. */
    private static final String MINOR = "@minor";

    private static final double SHORTER_STEP = 0.25;

    List<AuditReport.Cause> of(List<Claim> failures) {
        Map<Lead, List<Claim>> groups = new LinkedHashMap<>();
        failures.stream()
                .map(claim -> Map.entry(Lead.of(claim, mine), claim))
                .sorted(Comparator.comparing(failure -> failure.getKey().isVague()))
                .forEach(failure -> {
                    Lead own = failure.getKey();
                    Lead lead = groups.containsKey(own)
                            ? own
                            : groups.keySet().stream()
                                    .filter(earlier -> earlier.covers(own, failure.getValue()))
                                    .findFirst()
                                    .orElse(own);
                    groups.computeIfAbsent(lead, any -> new ArrayList<>()).add(failure.getValue());
                });
        return List.copyOf(groups.entrySet()).parallelStream()
                .sorted(Comparator.comparing(
                        group -> group.getValue().get(0).tags().contains(MINOR)))
                .map(group -> cause(group.getKey(), group.getValue()))
                .toList();
    }

    private AuditReport.Cause cause(Lead lead, List<Claim> tests) {
        Claim first = tests.get(0);
        try {
            Optional<Proposition> claimed = mine.failedStatementOf(first);
            Optional<Experiment> failing = mine.experimentOf(first);
            if (claimed.isPresent() && failing.isPresent()) {
                // A rule's tolerance is for its own tube, so a simpler one must fail in the same way and no less badly.
                Proposition statement = claimed.get();
                if (lead.equals(Lead.TIME_OUT)) {
                    // Each simpler problem would cost another time-out.
                    return describe(
                            lead, tests, failing.get(), finding(statement, failing.get(), new ArrayList<>()), false);
                }
                Optional<Check> before = checked(statement, failing.get().quietly());
                Experiment simplest =
                        Simplifier.keepingPremise(failing.get(), other -> isAsBad(checked(statement, other), before));
                boolean withMirror = before.map(Causes::comparesWithMirror).orElse(false);
                List<Remark> remarks = new ArrayList<>();
                String finding = finding(statement, simplest, remarks);
                FailurePlot.of(simplest, withMirror, remarks).ifPresent(first.evidence()::add);
                return describe(
                        first.tags().contains(STABILITY) ? withShorterSteps(lead, statement, failing.get()) : lead,
                        tests,
                        simplest,
                        finding,
                        withMirror);
            }
        } catch (BadInputException | UndefinedQuantityException theScenarioIsAtFault) {
            // Its own message says so.
        }
        return new AuditReport.Cause(lead, tests, "", first.failure(), List.of());
    }

    static AuditReport.Cause describe(
            Lead lead, List<Claim> tests, Experiment simplest, String finding, boolean withMirror) {
        List<String> commands =
                withMirror ? List.of(simplest.command(), simplest.mirrorCommand()) : List.of(simplest.command());
        return new AuditReport.Cause(lead, tests, simplest.describe(), finding, commands);
    }

    /** Ringing may come from the time step, which shows if the solver can be given a shorter one. */
    private Lead withShorterSteps(Lead lead, Proposition statement, Experiment failing) {
        if (!mine.bench.solver().takes(Placeholder.CFL)) {
            return new Lead(
                    lead.cause(),
                    lead.lookAt()
                            + "; or the CFL number and the integrator, which the audit tries if the command has {cfl}",
                    lead.byDesign(),
                    lead.explains());
        }
        Simulation stated = failing.stated();
        boolean passes = checked(
                        statement,
                        failing.on(new Simulation(stated.problem(), stated.cells(), SHORTER_STEP * stated.cfl())))
                .filter(Check::holds)
                .isPresent();
        return passes
                ? new Lead(
                        "the time step is too long for the scheme: the test fails at a CFL number of "
                                + Digits.brief(stated.cfl()) + ", and passes at "
                                + Digits.brief(SHORTER_STEP * stated.cfl()),
                        "the CFL number, and whether the stages suit the order of the reconstruction",
                        "",
                        lead.explains())
                : lead;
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

    private static String finding(Proposition statement, Experiment experiment, List<Remark> remarks) {
        try {
            Check check = statement.check(experiment.withRemarksTo(remarks::add));
            return Stream.concat(
                            Stream.of("the " + check.quantity() + " is " + check.measured() + ", and should be "
                                    + check.relation()),
                            remarks.stream().map(Remark::text))
                    .distinct()
                    .collect(Collectors.joining("\n"));
        } catch (BreakdownException e) {
            return String.valueOf(e.getMessage());
        }
    }
}

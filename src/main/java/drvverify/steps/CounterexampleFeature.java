package drvverify.steps;

import drvverify.gas.Digits;
import drvverify.gas.InitialData;
import drvverify.gas.Problem;
import drvverify.gas.Region;
import drvverify.gas.Simulation;
import drvverify.io.Names;
import drvverify.report.Check;
import drvverify.study.Counterexample;
import drvverify.study.Outcome;
import drvverify.study.Run;
import drvverify.study.Search;
import drvverify.study.Value;
import drvverify.study.quantity.Measurement;
import drvverify.study.search.ProblemFamily;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a shrunk counterexample as a feature that runs as it stands, and records a discrepancy. */
public final class CounterexampleFeature {
    private CounterexampleFeature() {}

    public static String fileName(Search search, Counterexample example) {
        return Names.key((search.method().hasGroups()
                                ? "groups " + search.method().groups() + " " + search.problems()
                                : search.method().drv().closure())
                        + " seed " + search.seed() + " " + example.kind())
                + ".feature";
    }

    /** {@code claim} is the text that {@code statement} was parsed from, beginning with "the". */
    public static String text(Search search, Counterexample example, String claim, Statement statement) {
        Run run = example.run();
        Simulation simulation = run.simulation();
        Problem problem = simulation.problem();
        boolean tube = search.problems() == ProblemFamily.TUBES;
        List<Double> interfaces = problem.initial().interfaces();
        List<String> lines = new ArrayList<>(List.of(
                "@counterexample",
                "Feature: Counterexample of the kind " + example.kind(),
                (tube ? "  Shrunk from case " : "  Case ") + example.index() + " of " + search.cases() + " with seed "
                        + search.seed() + ". Cases of this kind: " + example.count() + ".",
                "",
                "  Scenario: The " + run.method().drv().closure() + " closure, " + example.kind(),
                "    Given the " + states(problem.initial(), tube),
                setting("gamma", Digits.exact(problem.left().gamma())),
                setting("domain", problem.domain().toString()),
                tube
                        ? setting("interface", Digits.exact(interfaces.get(0)))
                        : setting("boundaries", problem.domain().left().toString()),
                setting("time", Digits.exact(problem.time())),
                setting("CFL", Digits.exact(simulation.cfl())),
                "    And " + simulation.cells() + " cells",
                "    And the " + run.method().scheme().title().replaceFirst("^\\S+", "$0 scheme"),
                "    And the " + run.method().drv().detector() + " detector",
                "    And the " + run.method().drv().closure() + " closure"));
        if (run.method().scheme().hasChosenFloors()) {
            lines.add(setting("floors", run.method().scheme().floored() ? "on" : "off"));
        }
        if (run.method().hasGroups()) {
            lines.add(setting("groups", run.method().groups().toString()));
        }
        if (run.method().conservative()) {
            lines.add(setting("output", "conservative averages"));
        }
        lines.addAll(run.outcome() == Outcome.BREAKDOWN ? breakdown() : discrepancy(run, claim, statement.check(run)));
        return String.join("\n", lines) + "\n";
    }

    private static List<String> breakdown() {
        return List.of(
                "    Then we cannot confirm that the outcome is not breakdown",
                "    But instead the outcome is breakdown",
                "    And this is because the scheme does not reach the final time");
    }

    private static List<String> discrepancy(Run run, String claim, Check check) {
        List<String> lines = new ArrayList<>(
                List.of("    Then we cannot confirm that " + claim, "    But instead the " + pinned(check)));
        for (Measurement one : check.basis().measurements()) {
            if (one.isOfFallback() && one.subject() instanceof Run fallen) {
                int cells = fallen.simulation().cells();
                String line =
                        "    And the outcome" + (fallen.equals(run) ? "" : " on " + cells + " cells") + " is fallback";
                if (!lines.contains(line)) {
                    lines.add(line);
                }
            }
        }
        if (run.outcome() == Outcome.DEGRADED) {
            lines.add("    And the " + pinned("density error ratio", run.measure("density error ratio")));
        }
        lines.add("    And this is because a search found this problem; its cause is yet to be written here");
        lines.add("    And the report plots the density");
        return lines;
    }

    /** A statement, without its "the", that gives what a check measured. */
    static String pinned(Check check) {
        return pinned(check.quantity(), check.measured());
    }

    private static String pinned(String quantity, Value value) {
        if (!(value instanceof Value.Amount amount)) {
            return quantity + " is " + value;
        }
        double number = amount.number();
        return quantity
                + (Double.isFinite(number)
                        ? " is " + Digits.brief(number) + " within 1%"
                        : number > 0 ? " is above 1e300" : " is below -1e300");
    }

    private static String setting(String name, String value) {
        return "    And the " + name + " set to " + value;
    }

    private static String states(InitialData initial, boolean tube) {
        Region first = initial.regions().get(0);
        if (initial.interfaces().isEmpty()) {
            return "density " + first.density() + " with velocity " + first.velocity() + " and pressure "
                    + first.pressure();
        }
        return "states " + joined(initial.regions().stream().map(Region::toString))
                + (tube
                        ? ""
                        : " split at " + joined(initial.interfaces().stream().map(Digits::exact)));
    }

    private static String joined(Stream<String> parts) {
        return parts.collect(Collectors.joining(" and "));
    }
}

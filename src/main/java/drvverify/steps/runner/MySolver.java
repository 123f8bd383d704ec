package drvverify.steps.runner;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.audit.bench.Bench;
import drvverify.audit.bench.Experiment;
import drvverify.audit.bench.Leniency;
import drvverify.audit.bench.Remark;
import drvverify.audit.bench.Units;
import drvverify.gas.BadInputException;
import drvverify.gas.Simulation;
import drvverify.language.Proposition;
import drvverify.report.Claim;
import drvverify.report.Evidence;
import drvverify.report.Group;
import drvverify.report.Notice;
import drvverify.report.Verdict;
import drvverify.report.Verdicts;
import drvverify.study.Lab;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What "my solver" stands for in one run of features, and which scenarios have turned to it. */
@API(status = INTERNAL)
public final class MySolver {
    public final Bench bench;
    public final Lab lab;
    /** What one scenario did with the solver. Only that scenario's thread writes to it. */
    private static final class Use {
        final List<Remark> remarks = new ArrayList<>();
        Optional<Experiment> lastExperiment = Optional.empty();
        Optional<Proposition> failedStatement = Optional.empty();
    }

    private final Map<Evidence, Use> uses = new ConcurrentHashMap<>();

    public MySolver(Bench bench) {
        this.bench = bench;
        lab = Lab.of(bench);
    }

    public void usedBy(Evidence scenario) {
        uses.putIfAbsent(scenario, new Use());
    }

    /** For a scenario that named the solver, and then measured nothing of it. */
    public void notUsedBy(Evidence scenario) {
        uses.remove(scenario);
    }

    /** Puts a problem to the solver, for a scenario whose evidence is to hear the remarks. */
    public Experiment experiment(Evidence scenario, Simulation problem, Units units, Leniency leniency) {
        Use use = uses.computeIfAbsent(scenario, first -> new Use());
        Experiment experiment = new Experiment(bench, problem, units, leniency, remark -> {
            use.remarks.add(remark);
            scenario.addRemark(remark.text());
        });
        use.lastExperiment = Optional.of(experiment);
        return experiment;
    }

    /** Keeps the statement that a scenario failed on, so that the audit can try it on simpler problems. */
    public void failedOn(Evidence scenario, Proposition statement) {
        useBy(scenario).ifPresent(use -> use.failedStatement = Optional.of(statement));
    }

    public Optional<Proposition> failedStatementOf(Claim claim) {
        return useBy(claim.evidence()).flatMap(use -> use.failedStatement);
    }

    public List<Remark> remarksOf(Claim claim) {
        return useBy(claim.evidence()).map(use -> List.copyOf(use.remarks)).orElse(List.of());
    }

    private Optional<Use> useBy(Evidence scenario) {
        return Optional.ofNullable(uses.get(scenario));
    }

    public boolean wasUsedBy(Claim claim) {
        return uses.containsKey(claim.evidence());
    }

    /**
     * With a warning if our scheme stood in for the user's, and a failure if theirs could be put to no test.
     *
     * @throws BadInputException if a solver was named that no scenario turns to
     */
    public Verdicts verdicts(List<Claim> claims) {
        List<Claim> used = claims.stream().filter(this::wasUsedBy).toList();
        if (bench.isOurScheme()) {
            // Beside the paper's claims, the audit's are known to be a test of our own scheme.
            boolean paper = claims.stream().anyMatch(claim -> claim.group() == Group.PAPER);
            long own = used.stream()
                    .filter(claim -> !paper || claim.group() != Group.AUDIT)
                    .count();
            return new Verdicts(
                    claims,
                    "",
                    own == 0
                            ? List.of()
                            : List.of(new Notice(
                                    "No solver was named, so \"my solver\" was our robust scheme in " + own
                                            + " of the scenarios",
                                    List.of(
                                            "They say nothing of your solver. Name it with --solver \"COMMAND\", or -Dsolver=... for Maven."),
                                    false)));
        }
        if (used.isEmpty() && new Verdicts(claims).failures().isEmpty()) {
            throw new BadInputException(
                    "no selected scenario says \"Given my solver\", so " + bench.solver() + " was not tested");
        }
        Optional<Claim> fault = start().or(() -> Optional.of(Verification.fault(
                        "Some scenario can be put to the solver", "every scenario that says \"my solver\" was skipped"))
                .filter(any -> !used.isEmpty() && used.stream().allMatch(claim -> claim.verdict() == Verdict.SKIPPED)));
        return new Verdicts(
                Stream.concat(fault.stream(), claims.stream()).toList(),
                "",
                List.of(new Notice("\"My solver\" is " + bench.solver(), bench.notes(), false)));
    }

    /** The last experiment that the scenario made. */
    public Optional<Experiment> experimentOf(Claim claim) {
        return useBy(claim.evidence()).flatMap(use -> use.lastExperiment);
    }

    /**
     * Makes the first runs, and gives a failed claim if they fail.
     *
     * @throws BadInputException if the solver cannot start
     */
    public Optional<Claim> start() {
        return bench.warmUp().map(failure -> {
            Evidence evidence = new Evidence();
            evidence.markBreakdown(failure.kind());
            return new Claim(
                    "The solver gives a result for a gentle tube",
                    "The solver",
                    "",
                    "",
                    List.of("@audit"),
                    List.of(),
                    evidence,
                    String.valueOf(failure.getMessage()));
        });
    }
}

package drvverify.audit;

import drvverify.audit.bench.Bench;
import drvverify.audit.bench.Experiment;
import drvverify.report.Check;
import drvverify.report.Claim;
import drvverify.report.Evidence;
import drvverify.scheme.BreakdownException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The random tubes of an audit: the ordinary ones as a test, and the extreme ones as notes. */
final class RandomTest {
    private static final long EVERY_NANOS = 2_000_000_000L;

    private final List<RandomTubes.Case> tried;
    private final Claim claim;

    RandomTest(Bench bench, int cases, long seed, Consumer<String> listener) {
        AtomicLong spoken = new AtomicLong(System.nanoTime());
        List<RandomTubes.Case> all = RandomTubes.search(bench, cases, seed, done -> {
            long before = spoken.get();
            if (System.nanoTime() - before > EVERY_NANOS && spoken.compareAndSet(before, System.nanoTime())) {
                listener.accept("auditing: " + done + " of " + cases + " random tubes done");
            }
        });
        tried = all.stream().filter(one -> one.skipped().isEmpty()).toList();
        Evidence evidence = new Evidence();
        int failed = faulty(true).size();
        if (count(true) == 0) {
            evidence.skip(all.get(0).skipped());
        } else {
            evidence.add(Check.ofNone("count of ordinary tubes that go wrong", failed));
        }
        claim = new Claim(
                "Ordinary random tubes are solved, seed " + seed,
                "Random tubes",
                "",
                "",
                List.of("@audit", "@tubes"),
                List.of(),
                evidence,
                failed == 0
                        ? ""
                        : failed + " of " + count(true) + " go wrong; the first "
                                + describe(
                                        faulty(true).get(0).experiment(),
                                        faulty(true).get(0)));
    }

    Claim claim() {
        return claim;
    }

    Optional<AuditReport.Cause> cause() {
        return faulty(true).stream().findFirst().map(first -> {
            Experiment simplest = first.simplest();
            FailurePlot.of(simplest, first.fault().orElseThrow() == RandomTubes.Fault.ASYMMETRY, List.of())
                    .ifPresent(claim.evidence()::add);
            return Causes.describe(
                    Lead.of("an ordinary random tube goes wrong", "the branches that this tube takes"),
                    List.of(claim),
                    simplest,
                    "it " + first.fault().orElseThrow() + breakdown(simplest),
                    first.fault().orElseThrow() == RandomTubes.Fault.ASYMMETRY);
        });
    }

    List<String> notes() {
        List<RandomTubes.Case> faulty = faulty(false);
        List<String> notes = new ArrayList<>();
        if (count(false) > 0) {
            notes.add("It solves " + (count(false) - faulty.size()) + " of " + count(false) + " extreme random tubes"
                    + (faulty.isEmpty() ? "." : "; the others are limits, not failures."));
        }
        faulty.stream().findFirst().ifPresent(first -> {
            Experiment simplest = first.simplest();
            notes.add("For example, it " + describe(simplest, first) + "\n  " + simplest.command());
        });
        return notes;
    }

    private static String breakdown(Experiment experiment) {
        try {
            experiment.solved();
            return "";
        } catch (BreakdownException e) {
            return ": " + e.getMessage();
        }
    }

    private static String describe(Experiment experiment, RandomTubes.Case kind) {
        return kind.fault().orElseThrow() + " on " + experiment.describe();
    }

    private long count(boolean ordinary) {
        return tried.stream().filter(one -> one.ordinary() == ordinary).count();
    }

    private List<RandomTubes.Case> faulty(boolean ordinary) {
        return tried.stream()
                .filter(one -> one.ordinary() == ordinary && one.fault().isPresent())
                .toList();
    }
}

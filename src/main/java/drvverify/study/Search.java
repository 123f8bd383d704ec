package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import drvverify.gas.Simulation;
import drvverify.study.search.ProblemFamily;
import drvverify.study.search.Shrinker;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Tries a claim on seeded random problems, on several threads. The result does not depend on how many.
 *
 * @param claim may throw {@link UndefinedQuantityException} for a problem that it does not apply to
 */
public record Search(
        int cases,
        long seed,
        Method method,
        Predicate<Run> claim,
        @API(status = INTERNAL) ProblemFamily problems) {
    public static final int MAX_CASES = 1_000_000;

    /** Searches up to this size leave their solves in the lab, for another search to share. */
    private static final int SHARED_CASES = 1000;

    @API(status = INTERNAL)
    public Search {
        Require.whole("cases", cases, 1, MAX_CASES);
        if (problems != ProblemFamily.TUBES && !method.hasGroups()) {
            throw new BadInputException("the " + problems + " problems have several interfaces, and need wave groups");
        }
        if (!method.feedback().isEmpty()) {
            throw new BadInputException("a search has no feedback, since each of its problems has its own time");
        }
    }

    /** A search of shock tubes or, if the method has wave groups, of separate interfaces. */
    public Search(int cases, long seed, Method method, Predicate<Run> claim) {
        this(cases, seed, method, claim, usualFamily(method));
    }

    @API(status = INTERNAL)
    public static ProblemFamily usualFamily(Method method) {
        return method.hasGroups() ? ProblemFamily.SEPARATE : ProblemFamily.TUBES;
    }

    /** {@code progress} hears, from any thread, what fraction of the cases is done. */
    public SearchResult run(Lab lab, int threads, DoubleConsumer progress) {
        AtomicInteger done = new AtomicInteger();
        List<SearchCase> results =
                inParallel(threads, IntStream.range(0, cases).boxed().toList(), index -> {
                    Run run = (cases <= SHARED_CASES ? lab : lab.scratch()).run(problems.draw(seed, index), method);
                    SearchCase result = SearchCase.of(index, SearchReference.chosenFor(run), problems, claim);
                    progress.accept((double) done.incrementAndGet() / cases);
                    return result;
                });
        return new SearchResult(this, results, () -> shrunk(results, lab, threads));
    }

    private List<Counterexample> shrunk(List<SearchCase> results, Lab lab, int threads) {
        Map<String, List<SearchCase>> kinds = new TreeMap<>();
        results.forEach(result -> result.kind(problems)
                .ifPresent(kind ->
                        kinds.computeIfAbsent(kind, key -> new ArrayList<>()).add(result)));
        return inParallel(threads, List.copyOf(kinds.entrySet()), kind -> {
            Function<Simulation, Run> run = tube -> lab.scratch().run(tube, method);
            SearchCase first = kind.getValue().get(0);
            if (problems != ProblemFamily.TUBES) {
                // The other families are drawn in round numbers.
                return new Counterexample(
                        kind.getKey(), kind.getValue().size(), first.index(), lab.run(first.simulation(), method));
            }
            Simulation tube = Shrinker.shrink(
                    first.simulation(),
                    candidate -> SearchCase.of(first.index(), run.apply(candidate), problems, claim)
                            .kind(problems)
                            .equals(first.kind(problems)));
            return new Counterexample(kind.getKey(), kind.getValue().size(), first.index(), run.apply(tube));
        });
    }

    private static <T, R> List<R> inParallel(int threads, List<T> items, Function<T, R> work) {
        ExecutorService pool = Executors.newFixedThreadPool(Require.whole("threads", threads, 1, 1024));
        try {
            List<CompletableFuture<R>> futures = items.stream()
                    .map(item -> CompletableFuture.supplyAsync(() -> work.apply(item), pool))
                    .toList();
            return futures.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }
}

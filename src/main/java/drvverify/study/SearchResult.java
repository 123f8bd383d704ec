package drvverify.study;

import drvverify.cache.Once;
import drvverify.gas.BadInputException;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The cases of a finished search, in order. */
public final class SearchResult implements Subject {

    private final Search search;
    private final List<SearchCase> cases;
    private final Once<List<Counterexample>> counterexamples;

    SearchResult(Search search, List<SearchCase> cases, Supplier<List<Counterexample>> shrink) {
        this.search = search;
        this.cases = cases;
        counterexamples = new Once<>(shrink);
    }

    public Search search() {
        return search;
    }

    public List<SearchCase> cases() {
        return cases;
    }

    /** One of each kind, shrunk on the first call. */
    public List<Counterexample> counterexamples() {
        return counterexamples.get();
    }

    public int count(Predicate<SearchCase> which) {
        return (int) cases.stream().filter(which).count();
    }

    public int count(Outcome outcome) {
        return count(one -> one.outcome() == outcome);
    }

    public int counterexampleCount() {
        return count(one -> one.standing() == SearchCase.Standing.COUNTEREXAMPLE);
    }

    /** A claim that was tried on no case has not been shown to hold. */
    public void requireApplicable() {
        if (cases.stream().allMatch(one -> one.standing() == SearchCase.Standing.NOT_APPLICABLE)) {
            throw new BadInputException("the claim applies to none of the " + cases.size()
                    + " cases: its quantity has no value there, or the baseline broke down");
        }
    }

    public int improvableCount() {
        return count(SearchCase::improvable);
    }

    public double improvedShare() {
        return (double) count(one -> one.improvable() && one.outcome() == Outcome.IMPROVED) / improvableCount();
    }

    public double rightCountShare() {
        return scores().mapToInt(score -> score.hasRightCount() ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    public double largestInterfaceError() {
        return scores().filter(GroupScore::hasRightCount)
                .mapToDouble(GroupScore::interfaceError)
                .max()
                .orElse(Double.NaN);
    }

    /** The lower of the two in the middle, which may be infinite. */
    public double medianImprovement() {
        double[] sorted = scores().mapToDouble(GroupScore::improvement).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
    }

    private Stream<GroupScore> scores() {
        search.method().requireGroups("search");
        return cases.stream().flatMap(one -> one.groups().stream());
    }

    @Override
    public Value measure(String quantity) {
        return Quantities.measure(this, quantity);
    }
}

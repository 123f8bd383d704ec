package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.scheme.BreakdownException;
import drvverify.study.search.ProblemFamily;
import drvverify.text.Plural;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * What became of one problem of a search.
 *
 * @param pattern of a shock tube's waves; otherwise how many interfaces there are
 * @param wavesInside false only for a shock tube with a wave past the boundary
 * @param improvable whether its waves stay inside the domain and the baseline finishes and is not already exact
 * @param remark why it fell back or broke down
 * @param groups present in a search with wave groups, unless the baseline broke down
 */
public record SearchCase(
        int index,
        @API(status = INTERNAL) Simulation simulation,
        String pattern,
        boolean wavesInside,
        boolean improvable,
        Outcome outcome,
        Standing standing,
        String remark,
        @API(status = INTERNAL) Optional<GroupScore> groups) {

    /** How the claim fares on a problem. */
    public enum Standing {
        HOLDS,
        COUNTEREXAMPLE,
        /** The baseline broke down, or the problem lacks the claim's quantity. */
        NOT_APPLICABLE
    }

    @API(status = INTERNAL)
    public SearchCase {}

    /** A case of a shock tube, without wave groups. */
    public SearchCase(
            int index,
            ShockTube tube,
            String pattern,
            boolean wavesInside,
            boolean improvable,
            Outcome outcome,
            Standing standing,
            String remark) {
        this(index, Simulation.of(tube), pattern, wavesInside, improvable, outcome, standing, remark, Optional.empty());
    }

    static SearchCase of(int index, Run run, ProblemFamily family, Predicate<Run> claim) {
        Outcome outcome = run.outcome();
        boolean finished = outcome != Outcome.BREAKDOWN;
        boolean tube = family == ProblemFamily.TUBES;
        boolean inside = !tube || run.wavesStayInside();
        int interfaces = run.simulation().problem().initial().interfaces().size();
        return new SearchCase(
                index,
                run.simulation(),
                tube ? run.exact().fan().pattern() : Plural.count(interfaces, "interface"),
                inside,
                inside && finished && !(tube && run.isBaselineExact()),
                outcome,
                finished ? standing(run, claim) : Standing.NOT_APPLICABLE,
                remark(run),
                finished && run.method().hasGroups() ? Optional.of(GroupScore.of(run)) : Optional.empty());
    }

    /** Throws {@link BadInputException} if the problem is no shock tube. */
    public ShockTube tube() {
        return simulation.tube().orElseThrow(() -> new BadInputException("case " + index + " is not a shock tube"));
    }

    private static Standing standing(Run run, Predicate<Run> claim) {
        try {
            return claim.test(run) ? Standing.HOLDS : Standing.COUNTEREXAMPLE;
        } catch (UndefinedQuantityException e) {
            return Standing.NOT_APPLICABLE;
        }
    }

    private static String remark(Run run) {
        try {
            return String.join("; ", run.reasons());
        } catch (BreakdownException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** Counterexamples and breakdowns of one kind are shown by one case. Empty for the other cases. */
    Optional<String> kind(ProblemFamily family) {
        if (outcome == Outcome.BREAKDOWN) {
            return Optional.of("breakdown " + pattern);
        }
        return standing == Standing.COUNTEREXAMPLE
                ? Optional.of(pattern
                        + (!wavesInside ? " past the boundary" : family == ProblemFamily.TUBES ? " inside" : ""))
                : Optional.empty();
    }
}

package drvverify.diagnosis;

import drvverify.diagnosis.criteria.Examination;
import drvverify.diagnosis.given.Observed;
import drvverify.diagnosis.given.Premise;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Domain;
import drvverify.gas.Problem;
import drvverify.gas.UsualGammas;
import drvverify.reference.References;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Fits what a statement leaves out. */
final class Completion {

    /** A fit has only a few digits, so a fitted gamma this near a common one is taken to be it. */
    private static final double SAME_GAMMA = 0.01;

    /** A table of exact point values gives a fit less to go on than a conservative run does. */
    private static final double SAME_GAMMA_IN_TABLE = 0.05;

    private Completion() {}

    static Examination of(Observed data, Premise premise) {
        Examination fitted = fit(data, premise, premise.problem(), premise.missing());
        Set<Unknown> others = new TreeSet<>(premise.missing());
        if (!others.remove(Unknown.GAMMA)) {
            return fitted;
        }
        double same = fitted.fronts().areUnsmeared() ? SAME_GAMMA_IN_TABLE : SAME_GAMMA;
        return UsualGammas.COMMONEST.stream()
                .map(gamma -> fit(data, premise, Unknown.GAMMA.with(premise.problem(), gamma), others))
                .filter(usual -> usual.passes()
                        && (Math.abs(Unknown.GAMMA.of(usual.problem()) - Unknown.GAMMA.of(fitted.problem())) < same
                                || usual.isAsCloseAs(fitted)))
                .findFirst()
                .orElse(fitted);
    }

    /** Only two states have anything missing. They are fitted as one fan, unless that has met a wall. */
    private static Examination fit(Observed data, Premise premise, Problem start, Set<Unknown> free) {
        Domain ends = start.domain();
        Problem open = free.isEmpty() || ends.isOpen()
                ? start
                : start.on(ends.with(Boundary.TRANSMISSIVE, Boundary.TRANSMISSIVE));
        Problem fitted = new ProblemFit(data, premise.endsFromData()).fit(open, free);
        Problem problem = fitted.on(fitted.domain().with(ends.left(), ends.right()));
        if (!free.isEmpty()
                && (References.exact(problem).isEmpty()
                        || (!ends.isOpen() && !problem.domain().equals(ends)))) {
            problem = pastTheEnds(data, premise, start, free);
        }
        return new Examination(data, problem, References.of(problem), !free.isEmpty());
    }

    private static Problem pastTheEnds(Observed data, Premise premise, Problem start, Set<Unknown> free) {
        boolean canFit = premise.endsFromData().isEmpty()
                && !free.contains(Unknown.TIME)
                && (!free.contains(Unknown.INTERFACE) || ProblemFit.isSealed(start));
        if (!canFit) {
            throw new BadInputException("the waves have met the ends, so what was left out cannot be fitted; state the "
                    + Cause.join(List.copyOf(free), " and the ", Unknown::toString)
                    + (premise.endsFromData().isEmpty() ? "" : ", and both states"));
        }
        return new ProblemFit(data, Set.of()).fit(start, free);
    }
}

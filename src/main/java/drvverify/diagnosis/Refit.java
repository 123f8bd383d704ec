package drvverify.diagnosis;

import drvverify.diagnosis.criteria.Criterion;
import drvverify.diagnosis.criteria.EndCells;
import drvverify.diagnosis.criteria.Examination;
import drvverify.diagnosis.given.Observed;
import drvverify.diagnosis.given.Premise;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.BadInputException;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.reference.References;
import drvverify.riemann.Side;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Tries other problems on a snapshot that has failed against the stated one. */
record Refit(Observed data, Premise premise, Examination failed) {
    /** A solve that shows whether another problem fits has this many cells. */
    private static final int SOLVED_CELLS = 480;

    /** A rough solve has wide limits, so it must also leave no more than this share of the distance. */
    private static final double LEFT_OF_DISTANCE = 0.75;

    /** An exact solution must at least be nearer, and not only just inside a limit that the stated one was just outside. */
    private static final double LEFT_OF_DISTANCE_IF_EXACT = 0.95;

    /** A jump that never moved fits a time near zero. A fitted time below this share does not excuse an expansion shock. */
    private static final double LEAST_TIME_SHARE = 0.25;

    /** The best problem that differs from {@code start} in the free values and the missing ones, if the data pass it. */
    Optional<Examination> passing(Problem start, Set<Unknown> free) {
        return best(start, free, premise.endsFromData()).filter(this::explains);
    }

    /** Empty if there is no such problem, or no reference for it. */
    Optional<Examination> best(Problem start, Set<Unknown> free, Set<Side> ownEnds) {
        Set<Unknown> all = new TreeSet<>(free);
        all.addAll(premise.missing());
        try {
            Problem fitted = new ProblemFit(data, ownEnds).fit(start, all);
            return Optional.of(new Examination(data, fitted, References.rough(fitted, SOLVED_CELLS), !all.isEmpty()));
        } catch (BadInputException noProblem) {
            return Optional.empty();
        }
    }

    /** Whether another problem explains the data. One whose waves have left the domain passes almost anything, so the ends of the data must show them leaving. */
    boolean explains(Examination refit) {
        EndCells ends = new EndCells(refit.profile(), refit.sampled());
        Mesh mesh = data.mesh();
        double margin = refit.agreement().smearReach() / 5;
        Predicate<Side> wrongEnd =
                side -> refit.surroundings().on(side).boundary().isOpen()
                        && refit.reference().fronts().stream()
                                .anyMatch(front -> side == Side.LEFT
                                        ? front.from() < mesh.start() - margin
                                        : front.to() > mesh.end() + margin)
                        && ends.differs(side, refit.reference()::at);
        boolean frozen = failed.expansionShock().isPresent()
                && refit.problem().time() < LEAST_TIME_SHARE * failed.problem().time();
        return refit.passes()
                && !frozen
                && Arrays.stream(Side.values()).noneMatch(wrongEnd)
                && (failed.fails(Criterion.UNDISTURBED_GAS)
                        || (failed.fails(Criterion.CLOSED_TOTALS)
                                && failed.problem().initial().energy() > 0)
                        || refit.distance()
                                < (refit.reference().isExact() ? LEFT_OF_DISTANCE_IF_EXACT : LEFT_OF_DISTANCE)
                                        * failed.distance());
    }
}

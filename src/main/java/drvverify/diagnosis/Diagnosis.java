package drvverify.diagnosis;

import drvverify.diagnosis.criteria.Criterion;
import drvverify.diagnosis.criteria.Examination;
import drvverify.diagnosis.given.ConvergingInflow;
import drvverify.diagnosis.given.Observed;
import drvverify.diagnosis.given.Premise;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.Problem;
import drvverify.riemann.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Looks for the smallest change to the stated problem that would make a failing snapshot pass. */
final class Diagnosis {
    private static final Set<Side> BOTH_ENDS = Set.of(Side.LEFT, Side.RIGHT);

    /** Values that fit a sound solution leave no more than this share of the misfit that wrong ones have. */
    private static final double LEFT_OF_MISFIT = 0.7;

    private static final double LEFT_IF_SETTLED = 0.5;

    /** Another value is offered too if it leaves no more than this many times the distance that the best does. */
    private static final double AS_CLOSE = 1.25;

    private final Refit refit;
    private final Premise premise;
    private final Examination failed;
    private final Problem stated;
    private final OtherEnds otherEnds;

    /** The stated values that can be fitted, and that the gas does not show to be right. On a grid, the interface moves only by whole cells. */
    private final List<Unknown> given;

    private Diagnosis(Refit refit) {
        this.refit = refit;
        premise = refit.premise();
        failed = refit.failed();
        stated = failed.problem();
        otherEnds = new OtherEnds(refit);
        given = premise.stated().stream()
                .filter(unknown -> !failed.undisturbed().shows(unknown))
                .filter(unknown -> unknown.kind() != Unknown.Kind.INTERFACE
                        || failed.reference().isExact())
                .toList();
    }

    static Cause of(Observed data, Premise premise, Examination failed) {
        if (failed.fails(Criterion.ROUNDNESS)) {
            return Cause.unexplained(
                    "no stated value depends on the direction, so the fault lies in the initial data, in the boundaries, or in how the solver treats one direction");
        }
        Diagnosis diagnosis = new Diagnosis(new Refit(data, premise, failed));
        return diagnosis
                .otherEnds
                .cause()
                .or(diagnosis::statesShown)
                .or(() -> diagnosis.wrongValues(diagnosis.singles()))
                .or(diagnosis::ownEndStates)
                .or(diagnosis::otherGeometry)
                .or(diagnosis::severalValues)
                .or(diagnosis.otherEnds::causeAtAnotherTime)
                .orElseGet(diagnosis::withEverythingFree);
    }

    /** The values that the undisturbed gas has, in place of the stated ones. */
    private Optional<Cause> statesShown() {
        Map<Unknown, Double> shown = failed.undisturbed().wrongValues();
        Problem other = stated;
        try {
            for (Map.Entry<Unknown, Double> value : shown.entrySet()) {
                other = value.getKey().with(other, value.getValue());
            }
        } catch (BadInputException noProblem) {
            return Optional.empty();
        }
        return shown.isEmpty()
                ? Optional.empty()
                : refit.passing(other, Set.of()).map(any -> Cause.wrongValues(premise, stated, shown));
    }

    private Stream<Set<Unknown>> singles() {
        return given.stream().map(Set::of);
    }

    private Optional<Cause> wrongValues(Stream<Set<Unknown>> choices) {
        return wrongValues(choices, any -> true);
    }

    private Optional<Cause> wrongValues(Stream<Set<Unknown>> choices, Predicate<Examination> convincing) {
        List<Map.Entry<Set<Unknown>, Examination>> passing = new ArrayList<>();
        for (Set<Unknown> free : choices.toList()) {
            Optional<Examination> found = refit.passing(stated, free).filter(convincing);
            found.ifPresent(other -> passing.add(Map.entry(free, other)));
            if (found.filter(this::settles).isPresent()) {
                break;
            }
        }
        passing.sort(Comparator.comparingDouble(found -> found.getValue().distance()));
        List<Map<Unknown, Double>> close = passing.stream()
                .filter(found -> found.getValue().distance()
                                < AS_CLOSE * passing.get(0).getValue().distance()
                        || found.equals(passing.get(0)))
                .map(found -> Cause.values(found.getKey(), found.getValue().problem()))
                .toList();
        return close.stream()
                .findFirst()
                .map(best -> Cause.wrongValues(premise, stated, best).orElse(close.subList(1, close.size()), stated));
    }

    /** Whether a fit is clear enough to end the search. Without an exact solution, each further value costs a dozen solves. */
    private boolean settles(Examination other) {
        return !failed.reference().isExact() && other.distance() < LEFT_IF_SETTLED * failed.distance();
    }

    /** Two free values can also mimic a solver that does not conserve, so they must mend the shape too. */
    private Optional<Cause> severalValues() {
        if (!failed.reference().isExact()) {
            return Optional.empty();
        }
        Predicate<Examination> mendsShape = other ->
                other.agreement().misfit() < LEFT_OF_MISFIT * failed.agreement().misfit();
        return Stream.of(
                        List.of(Unknown.TIME, Unknown.INTERFACE),
                        List.of(Unknown.TIME, Unknown.GAMMA),
                        List.of(Unknown.INTERFACE, Unknown.GAMMA),
                        List.of(Unknown.TIME, Unknown.ENERGY),
                        Unknown.in(stated).stream().filter(given::contains).toList())
                .filter(free -> free.size() > 1 && given.containsAll(free))
                .distinct()
                .flatMap(free -> wrongValues(Stream.of(Set.copyOf(free)), mendsShape).stream())
                .findFirst();
    }

    private Optional<Cause> ownEndStates() {
        if ((!failed.fails(Criterion.UNDISTURBED_GAS) && !failed.hasDisturbedEnd())
                || !stated.initial().isTwoStates()
                || !stated.domain().isOpen()) {
            return Optional.empty();
        }
        String advice = premise.name()
                .filter(Premise.Name::states)
                .map(name -> "; the stated ones came from the name " + name.name() + ", so give --left and --right")
                .orElse("");
        return refit.best(stated, Set.of(), BOTH_ENDS)
                .filter(refit::explains)
                .map(own -> new Cause(
                        "the data fit the problem between their own end states, "
                                + own.profile().first() + " and "
                                + own.profile().last() + advice,
                        Map.of(),
                        true));
    }

    /** A blast's energy has other units in another geometry, so it is fitted anew. */
    private Optional<Cause> otherGeometry() {
        Domain domain = stated.domain();
        if (domain.start() != 0
                || domain.left() != Boundary.REFLECTING
                || stated.initial().regions().size() > 1) {
            return Optional.empty();
        }
        Set<Unknown> free = given.contains(Unknown.ENERGY) ? Set.of(Unknown.ENERGY) : Set.of();
        return Arrays.stream(Geometry.values())
                .filter(geometry -> geometry != domain.geometry()
                        && geometry.dimensions()
                                >= refit.data()
                                        .round()
                                        .map(round -> round.centre().size())
                                        .orElse(1))
                .map(geometry -> stated.on(new Domain(0, domain.end(), domain.left(), domain.right(), geometry)))
                .flatMap(other -> new Refit(ConvergingInflow.leaveOut(refit.data(), other), premise, failed)
                        .passing(other, free).stream())
                .min(Comparator.comparingDouble(Examination::distance))
                .map(other -> new Cause(
                        "the data fit a " + other.problem().domain().geometry() + " flow"
                                + (free.isEmpty()
                                        ? ""
                                        : " of energy "
                                                + Digits.brief(other.problem()
                                                        .initial()
                                                        .energy()))
                                + ", not a " + domain.geometry() + " one: give --geometry "
                                + other.problem().domain().geometry(),
                        Map.of(),
                        true));
    }

    private Cause withEverythingFree() {
        String values = Cause.join(Unknown.in(stated), ", ", Unknown::toString).replaceFirst(", (\\w+)$", " or $1");
        String solver = "no other " + values + " explains this, so the fault lies in the solver or its boundaries";
        if (failed.objections(Criterion.Suspect.EITHER).isEmpty()
                || failed.expansionShock().isPresent()) {
            return Cause.unexplained(solver);
        }
        if (failed.reference().outline().isEmpty()) {
            return Cause.unexplained("no other " + values
                    + " explains this; if the initial data, the domain and the ends are as stated, "
                    + "the fault lies in the solver or its boundaries");
        }
        if (failed.profile().first().isVacuum() && failed.profile().last().isVacuum()) {
            return Cause.unexplained("this is not a Riemann problem: both ends are a vacuum");
        }
        Optional<Examination> best = refit.best(stated, Set.copyOf(Unknown.in(stated)), BOTH_ENDS);
        String met = failed.hasDisturbedEnd() && !failed.fails(Criterion.UNDISTURBED_GAS)
                ? "an end is not in its stated state: if the waves have met the boundary, state --boundary and --time; otherwise "
                : "";
        boolean wrongShape = !failed.agreement().hasRightShape()
                && best.filter(free -> free.agreement().hasRightShape()).isEmpty();
        return best.filter(refit::explains)
                .map(this::allOtherValues)
                .orElseGet(() -> Cause.unexplained(met
                        + (wrongShape
                                ? "this is not a Riemann problem's solution: no " + values
                                        + " fits the data between their end states"
                                        + (met.isEmpty()
                                                ? ". If it is another problem, or waves have met a wall, state that"
                                                : "")
                                : solver)));
    }

    private Cause allOtherValues(Examination best) {
        Map<Unknown, Double> implied = Cause.values(Set.copyOf(Unknown.in(stated)), best.problem());
        boolean otherStates = failed.fails(Criterion.UNDISTURBED_GAS)
                || best.agreement().misfit()
                        < LEFT_OF_MISFIT * failed.agreement().misfit();
        return new Cause(
                "no single stated value explains this; the data would fit "
                        + Cause.join(
                                Unknown.in(stated),
                                ", ",
                                unknown -> unknown + " = " + Cause.text(unknown, implied, stated))
                        + (otherStates
                                ? ", with their own end states "
                                        + best.profile().first() + " and "
                                        + best.profile().last()
                                : ". If the stated values are right, the solver does not conserve"),
                implied,
                otherStates);
    }
}

package drvverify.diagnosis;

import drvverify.diagnosis.criteria.EndCells;
import drvverify.diagnosis.criteria.Examination;
import drvverify.diagnosis.given.Premise;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.Problem;
import drvverify.riemann.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Recognises waves that have met an end which is not of the stated kind. */
record OtherEnds(Refit refit) {
    /** Other ends are named, even for data that pass as stated, if they cut the distance from the reference to this share. */
    private static final double LEFT_OF_DISTANCE = 0.6;

    /** Guesses for a time that was not given, in units of the time that the fastest wave takes to cross half the domain. */
    private static final List<Double> LATER = List.of(1.4, 2.6);

    /** Other ends that explain the data, with every stated value kept. */
    Optional<Cause> cause() {
        Examination stated = refit.failed();
        return candidates().stream()
                .filter(ends -> !refit.premise().missing().contains(Unknown.TIME))
                .flatMap(ends -> refit.passing(refit.premise().problem().on(ends), Set.of()).stream())
                .filter(other -> other.distance() < LEFT_OF_DISTANCE * stated.distance())
                .findFirst()
                .map(other -> cause(other, Set.of()));
    }

    /** Other ends that explain the data at a later time, where the user gave no time. */
    Optional<Cause> causeAtAnotherTime() {
        Premise premise = refit.premise();
        Problem stated = premise.problem();
        if (!premise.named().contains(Unknown.TIME) && !premise.missing().contains(Unknown.TIME)) {
            return Optional.empty();
        }
        return candidates().stream()
                .limit(1)
                .flatMap(ends -> arrival().stream()
                        .flatMap(arrival ->
                                LATER.stream().map(later -> stated.on(ends).at(later * arrival))))
                .flatMap(start -> refit.passing(start, Set.of(Unknown.TIME)).stream())
                .findFirst()
                .map(other -> cause(other, Set.of(Unknown.TIME)));
    }

    private Optional<Double> arrival() {
        return refit.failed()
                .reference()
                .singleFan()
                .map(fan -> 0.5 * refit.data().mesh().length() / fan.fan().fastestWave())
                .filter(Double::isFinite);
    }

    /** A solve is spent only on ends that the snapshot makes likely. */
    private List<Domain> candidates() {
        Examination stated = refit.failed();
        Domain domain = refit.premise().problem().domain();
        EndCells ends = new EndCells(stated.profile(), stated.sampled());
        if (Arrays.stream(Side.values()).noneMatch(side -> ends.differs(side, stated.reference()::at))) {
            return List.of();
        }
        Function<Side, Boundary> likely = side -> ends.isAtRest(side) ? Boundary.REFLECTING : Boundary.TRANSMISSIVE;
        boolean couldJoin = ends.join() && domain.geometry() == Geometry.PLANAR;
        Boundary open = Boundary.TRANSMISSIVE;
        // Undisturbed gas is at rest too, so one end at rest is no sign of a wall. Two walls are tried only if both
        // ends are.
        boolean bothAtRest = ends.isAtRest(Side.LEFT) && ends.isAtRest(Side.RIGHT);
        return Stream.concat(
                        Stream.of(
                                bothAtRest
                                        ? domain.with(Boundary.REFLECTING, Boundary.REFLECTING)
                                        : domain.with(open, open),
                                domain.with(likely.apply(Side.LEFT), open),
                                domain.with(open, likely.apply(Side.RIGHT))),
                        Stream.of(Boundary.PERIODIC).filter(any -> couldJoin).map(both -> domain.with(both, both)))
                .filter(other -> !isAlike(other.left(), domain.left()) || !isAlike(other.right(), domain.right()))
                .distinct()
                .toList();
    }

    private static boolean isAlike(Boundary first, Boundary second) {
        return first == second || (first.isOpen() && second.isOpen());
    }

    private Cause cause(Examination other, Set<Unknown> freed) {
        Map<Unknown, Double> implied = Cause.values(refit.premise().missing(), other.problem());
        implied.putAll(Cause.values(freed, other.problem()));
        Domain ends = other.problem().domain();
        boolean alike = ends.left() == ends.right();
        String kind = !alike
                ? "a wall on the " + (ends.left() == Boundary.REFLECTING ? Side.LEFT : Side.RIGHT)
                : ends.left() == Boundary.REFLECTING ? "walls" : ends.isPeriodic() ? "periodic ends" : "open ends";
        return new Cause(
                "the waves have met the boundary, and " + kind + " would fit the data: give --boundary "
                        + (alike ? ends.left() : ends.left() + "," + ends.right())
                        + (freed.isEmpty()
                                ? ""
                                : " --time " + Digits.of(other.problem().time(), 3)),
                implied,
                true);
    }
}

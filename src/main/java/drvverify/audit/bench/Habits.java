package drvverify.audit.bench;

import drvverify.audit.external.Solver;
import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a solver does of its own accord. A value is present only if the solver cannot be told it.
 *
 * @param ends transmissive for any ends that leave moving gas alone. They are present too if it can be told others, but has no open ones
 * @param readsWidth whether it takes the width of its cells from the positions of {input}
 */
record Habits(
        Noise noise,
        Optional<Domain> domain,
        Optional<Integer> cells,
        Optional<Double> origin,
        Optional<Double> gamma,
        Optional<Double> time,
        Optional<Boundary> ends,
        boolean readsWidth,
        boolean hasNodes) {
    /** What was worked out, and not told. */
    List<String> describe(Solver solver) {
        return Stream.of(
                        cells.map(count -> count + " cells"),
                        domain.filter(any -> !solver.takesDomain()).map(span -> "the domain " + span),
                        origin.map(x -> "the interface " + Digits.of(x, 6)),
                        gamma.map(value -> "gamma " + Digits.of(value, 6)),
                        time.map(value -> "the time " + Digits.of(value, 4)),
                        ends.filter(any -> !solver.takesEnds()).map(kind -> (kind.isOpen() ? "open" : kind) + " ends"))
                .flatMap(Optional::stream)
                .toList();
    }
}

package drvverify.reference;

import drvverify.gas.Boundary;
import drvverify.gas.Domain;
import drvverify.gas.Formula;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.Region;
import drvverify.gas.Roundoff;
import drvverify.gas.State;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A bundled problem whose grids are resources, since the finest would take minutes to compute. */
record StoredGrids(String name, Problem problem, int finest) {
    static final List<StoredGrids> ALL = List.of(
            new StoredGrids(
                    "shu-osher",
                    Problem.of(
                            new InitialData(
                                    List.of(
                                            Region.of(new State(3.857143, 2.629369, 10.33333)),
                                            new Region(
                                                    Formula.parse("1 + 0.2 sin(5 x)"), Formula.of(0), Formula.of(1))),
                                    List.of(-4.0),
                                    0),
                            IdealGas.AIR,
                            Domain.of(-5, 5, Boundary.TRANSMISSIVE),
                            1.8),
                    Grids.MOST_CELLS),
            new StoredGrids(
                    "woodward-colella",
                    Problem.of(
                            InitialData.of(
                                    List.of(new State(1, 0, 1000), new State(1, 0, 0.01), new State(1, 0, 100)),
                                    List.of(0.1, 0.9)),
                            IdealGas.AIR,
                            Domain.of(0, 1, Boundary.REFLECTING),
                            0.038),
                    Grids.MOST_CELLS),
            meeting(
                    "facing-tubes",
                    List.of(new State(1, 0, 1), new State(0.125, 0, 0.1), new State(1, 0, 1)),
                    List.of(0.3, 0.7),
                    0.2),
            meeting(
                    "shock-on-contact",
                    List.of(new State(3.857143, 2.629369, 10.33333), new State(1, 0, 1), new State(5, 0, 1)),
                    List.of(0.2, 0.6),
                    0.2),
            meeting(
                    "unequal-tubes",
                    List.of(new State(0.445, 0.698, 3.528), new State(0.5, 0, 0.571), new State(4, 0, 5)),
                    List.of(0.35, 0.7),
                    0.12));

    private static final int PROBES = 4001;

    /** A problem whose waves meet. Feedback is measured on these. */
    private static StoredGrids meeting(String name, List<State> states, List<Double> interfaces, double time) {
        Problem problem = Problem.of(
                InitialData.of(states, interfaces), IdealGas.AIR, Domain.of(0, 1, Boundary.TRANSMISSIVE), time);
        return new StoredGrids(name, problem, Grids.MOST_CELLS / 2);
    }

    /** The finest grid, and its halvings. */
    List<Integer> cells() {
        return IntStream.iterate(finest, cells -> cells >= Grids.LEAST_CELLS, cells -> cells / 2)
                .boxed()
                .toList();
    }

    /** Finds the stored grids by the problem's values, however its formulas are spelled. */
    static Optional<StoredGrids> of(Problem problem) {
        return ALL.stream().filter(stored -> stored.solves(problem)).findFirst();
    }

    /** No wave reaches an open end of a stored problem, so the kind of open end cannot matter. */
    private boolean solves(Problem other) {
        Domain own = problem.domain();
        Domain domain = other.domain();
        return other.idealGas().isPresent()
                && domain.geometry() == own.geometry()
                && (own.isOpen() ? domain.isOpen() : domain.left() == own.left() && domain.right() == own.right())
                && agree(numbers(problem), numbers(other))
                && agree(samples(problem.initial()), samples(other.initial()));
    }

    private static double[] numbers(Problem problem) {
        return DoubleStream.concat(
                        DoubleStream.of(
                                problem.left().gamma(),
                                problem.time(),
                                problem.domain().start(),
                                problem.domain().end(),
                                problem.initial().energy()),
                        problem.initial().interfaces().stream().mapToDouble(x -> x))
                .toArray();
    }

    private double[] samples(InitialData initial) {
        return Arrays.stream(problem.domain().mesh(PROBES).centres())
                .mapToObj(initial::at)
                .flatMapToDouble(state -> DoubleStream.of(state.density(), state.velocity(), state.pressure()))
                .toArray();
    }

    private static boolean agree(double[] own, double[] other) {
        return own.length == other.length
                && IntStream.range(0, own.length)
                        .allMatch(
                                i -> Math.abs(own[i] - other[i]) <= Roundoff.RELATIVE * Math.max(1, Math.abs(own[i])));
    }

    /** Empty if no grid of that size is stored. */
    Optional<Profile> on(int cells) {
        if (!cells().contains(cells)) {
            return Optional.empty();
        }
        try (InputStream in = Objects.requireNonNull(StoredGrids.class.getResourceAsStream(file(cells)), file(cells))) {
            return Optional.of(PackedProfile.read(in, problem.domain().mesh(cells)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String file(int cells) {
        return name + "-" + cells + ".gz";
    }
}

package drvverify.diagnosis;

import drvverify.Fixtures;
import drvverify.diagnosis.given.Unknown;
import drvverify.drv.Closure;
import drvverify.drv.DrvSettings;
import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.io.ProblemDraft;
import drvverify.io.ProblemText;
import drvverify.reference.References;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.WaveFan;
import drvverify.scheme.Scheme;
import drvverify.study.Lab;
import drvverify.study.Method;
import drvverify.study.RandomProblems;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws the problems, grids and solvers of {@link CalibrationCase}s. */
record CalibrationCases(SplittableRandom random) {
    /** A third of the grids have the number of cells at which a fault must first be seen. */
    static final int FAULTS_FROM_CELLS = 400;

    /** One of the search's problems whose waves stay inside the domain. */
    static Optional<Problem> tube(long seed, int index, boolean ordinaryOnly) {
        ShockTube tube = RandomProblems.draw(seed, index);
        SelfSimilarSolution exact = ExactRiemannSolver.solve(tube.problem());
        return Optional.of(Simulation.of(tube).problem())
                .filter(any ->
                        exact.staysWithin(tube.start(), tube.end()) && (!ordinaryOnly || isOrdinary(exact.fan())));
    }

    /** The kind of problem that people test on: ratios up to 1000, Mach numbers up to 10, and a wave of at least 10%. */
    private static boolean isOrdinary(WaveFan fan) {
        State left = fan.left().outer();
        State right = fan.right().outer();
        return ratio(left.density(), right.density()) <= 1000
                && ratio(left.pressure(), right.pressure()) <= 1000
                && Stream.of(left, right)
                        .allMatch(state ->
                                Math.abs(state.velocity()) <= 10 * fan.gas().soundSpeed(state))
                && Stream.of(left, right).anyMatch(state -> ratio(state.pressure(), fan.starPressure()) >= 1.1);
    }

    private static double ratio(double first, double second) {
        return Math.max(first / second, second / first);
    }

    /** Three states between any ends, some of them cold, at most of the time for which the exact solution holds. */
    Optional<Problem> severalFans() {
        List<State> states = Stream.generate(() -> new State(
                        between(0.1, 10), random.nextDouble(-1, 1), random.nextInt(8) == 0 ? 0 : between(0.1, 10)))
                .limit(3)
                .toList();
        Boundary ends = pick(Boundary.TRANSMISSIVE, Boundary.REFLECTING, Boundary.PERIODIC);
        InitialData initial =
                InitialData.of(states, List.of(random.nextDouble(0.25, 0.4), random.nextDouble(0.6, 0.75)));
        return DoubleStream.iterate(0.3, time -> 0.8 * time)
                .limit(30)
                .mapToObj(time -> Problem.of(initial, new IdealGas(1.4), Domain.of(0, 1, ends), time))
                .filter(problem ->
                        References.exact(problem.at(1.06 * problem.time())).isPresent())
                .findFirst();
    }

    Problem twoMaterials() {
        if (random.nextInt(3) == 0) {
            return Fixtures.spec("water-air")
                    .left(new State(1000, 0, between(3e8, 1e9)))
                    .right(new State(between(10, 100), 0, 1e5))
                    .problem();
        }
        return new ProblemDraft()
                .left(new State(1, random.nextDouble(-0.5, 0.5), between(0.5, 100)))
                .right(new State(between(0.05, 5), 0, 0.1))
                .gamma(random.nextDouble(1.2, 3))
                .gammaRight(random.nextDouble(1.2, 3))
                .boundaries(List.of(Boundary.TRANSMISSIVE, Boundary.TRANSMISSIVE))
                .problem();
    }

    Problem smoothWave() {
        Problem named = Fixtures.spec(pick("density-wave", "sound-wave")).problem();
        return random.nextBoolean() ? named : named.at(named.time() * random.nextDouble(0.5, 1.5));
    }

    Problem centred(String name) {
        return Fixtures.spec(name)
                .geometry(pick(Geometry.values()))
                .gamma(pick(1.4, 5.0 / 3))
                .time(name.equals("noh") ? 0.6 : pick(0.8, 0.9))
                .problem();
    }

    /** Only a few, since each needs a fine grid. */
    static Problem withoutExactSolution(int index) {
        Boundary walls = Boundary.REFLECTING;
        return switch (index % 6) {
            case 0, 1 ->
                Fixtures.spec(index % 6 == 0 ? "shu-osher" : "woodward-colella").problem();
            case 2 ->
                Fixtures.spec("sod").boundaries(List.of(walls, walls)).time(0.5).problem();
            case 3 ->
                Fixtures.spec("lax")
                        .boundaries(List.of(Boundary.PERIODIC, Boundary.PERIODIC))
                        .time(0.2)
                        .problem();
            case 4 -> Fixtures.spec("sound-wave").time(2).problem();
            default ->
                new ProblemDraft()
                        .regions(ProblemText.regions("1, 0, 1 + 0.3 exp(-100 (x - 0.3)^2)"))
                        .domain(0, 1)
                        .boundaries(List.of(walls, walls))
                        .time(0.45)
                        .problem();
        };
    }

    /** Run on until the fastest wave has gone up to half as far again as an open end. */
    CalibrationCase pastAnEnd(Problem tube) {
        WaveFan fan = References.of(tube).singleFan().orElseThrow().fan();
        double origin = Unknown.INTERFACE.of(tube);
        double arrival = 1
                / Math.max(-fan.left().headSpeed() / (origin + 0.5), fan.right().headSpeed() / (0.5 - origin));
        return byAny(tube.on(Domain.of(-0.5, 0.5, Boundary.TRANSMISSIVE)).at(arrival * random.nextDouble(1, 1.5)), 100);
    }

    CalibrationCase byOurs(Problem problem) {
        return byOurs(problem, (int) between(100, 2000));
    }

    CalibrationCase byOurs(Problem problem, int cells) {
        Scheme scheme = pick(EnumSet.range(Scheme.WENO5, Scheme.ROBUST).toArray(Scheme[]::new));
        Method method = Method.of(scheme, DrvSettings.of(Closure.CHECKED), false);
        return new CalibrationCase(
                problem,
                cells,
                scheme.toString(),
                given ->
                        new Lab().run(new Simulation(given, cells, 0.4), method).baseline());
    }

    CalibrationCase byOutside(Problem problem, int leastCells) {
        return byOutsideOn(problem, cells(leastCells));
    }

    CalibrationCase byOutsideOn(Problem problem, int cells) {
        OutsideSolver solver = outside();
        return new CalibrationCase(
                problem, cells, solver.toString(), given -> Fixtures.printed(solver.solve(given, cells)));
    }

    CalibrationCase byAny(Problem problem, int leastCells) {
        return random.nextBoolean() ? byOurs(problem, cells(leastCells)) : byOutside(problem, leastCells);
    }

    /** Cells that grow smoothly away from a point, or by a factor at once outside a patch; by up to 16 times. */
    CalibrationCase onUnevenMesh(Problem problem) {
        int cells = cells(100);
        double centre = random.nextDouble(-0.3, 0.3);
        double factor = between(2, 16);
        boolean patch = random.nextBoolean();
        DoubleUnaryOperator width =
                x -> patch ? (Math.abs(x - centre) < 0.2 ? 1 : factor) : Math.pow(factor, Math.abs(x - centre) / 0.8);
        double mean = 1
                / IntStream.range(0, 1000)
                        .mapToDouble(i -> 1 / width.applyAsDouble((i + 0.5) / 1000 - 0.5))
                        .average()
                        .orElseThrow();
        double[] edges = DoubleStream.iterate(-0.5, x -> x + width.applyAsDouble(x) / (mean * cells))
                .takeWhile(x -> x < 0.5)
                .toArray();
        Mesh mesh = Mesh.uneven(
                IntStream.range(1, edges.length)
                        .mapToDouble(i -> 0.5 * (edges[i - 1] + edges[i]))
                        .toArray(),
                edges);
        OutsideSolver solver = outside();
        Problem open = problem.on(Domain.of(mesh.start(), mesh.end(), Boundary.TRANSMISSIVE));
        return new CalibrationCase(
                open,
                cells,
                solver + (patch ? " patch " : " stretched ") + Digits.of(factor, 2),
                given -> solver.solve(given, mesh));
    }

    CalibrationCase resampled(Problem problem) {
        CalibrationCase run = byOurs(problem, cells(50));
        int rows = (int) (run.cells() * between(1.5, 20));
        boolean lines = random.nextBoolean();
        return new CalibrationCase(
                problem,
                run.cells(),
                run.method() + (lines ? " in lines at " : " in steps at ") + rows,
                given -> Fixtures.printed(resample(run.solver().apply(given), rows, lines)));
    }

    /** At evenly spaced points from one end to the other, as ParaView's plot over a line does. */
    static Profile resample(Profile run, int rows, boolean lines) {
        Mesh cells = run.mesh();
        double half = 0.5 * cells.length() / (rows - 1);
        Mesh points = Mesh.uniform(cells.start() - half, cells.end() + half, rows);
        return Profile.of(points, row -> {
            double x = points.centre(row);
            int left = Math.max(0, Math.min(run.cells() - 2, cells.lastUpTo(x)));
            double share = Math.max(0, Math.min(1, (x - cells.centre(left)) / cells.meanWidth()));
            ToDoubleFunction<IntToDoubleFunction> line =
                    field -> (1 - share) * field.applyAsDouble(left) + share * field.applyAsDouble(left + 1);
            return lines
                    ? new State(
                            line.applyAsDouble(run::density),
                            line.applyAsDouble(run::velocity),
                            line.applyAsDouble(run::pressure))
                    : run.state(cells.cellAt(x));
        });
    }

    private OutsideSolver outside() {
        return new OutsideSolver(
                pick(OutsideSolver.Slope.values()),
                pick(OutsideSolver.Flux.values()),
                between(1e-8, 1e-4),
                random.nextInt(1, 5));
    }

    private int cells(int least) {
        return random.nextInt(3) == 0 ? FAULTS_FROM_CELLS : (int) between(least, 600);
    }

    /** Evenly in the logarithm. */
    private double between(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}

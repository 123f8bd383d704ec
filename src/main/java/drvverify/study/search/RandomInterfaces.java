package drvverify.study.search;

import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Problem;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.riemann.ExactRiemannSolver;
import drvverify.riemann.Wave;
import drvverify.riemann.WaveFan;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded random problems on [0, 1] with one to four interfaces, a quarter each. Interfaces lie on faces of the mesh,
 * since initial point values cannot tell any other position from the nearest face. Case i depends only on the seed and
 * on i.
 */
final class RandomInterfaces {
    static final int MOST_INTERFACES = 4;

    private static final double CFL = 0.4;
    private static final double WEAKEST_WAVE = 0.05;
    private static final int CELLS_BETWEEN_GROUPS = 20;
    private static final int CELLS_FROM_AN_END = 10;
    private static final int CELLS_BETWEEN_INTERFACES = 40;

    private final RandomStates states;
    private final SplittableRandom random;
    private final IdealGas gas;
    private final int count;

    private RandomInterfaces(long seed, int index) {
        random = Seeds.stream(seed, index);
        gas = new IdealGas(Digits.round(random.nextDouble(1.1, 3), 3));
        states = new RandomStates(random, gas);
        count = 1 + index % MOST_INTERFACES;
    }

    /** Every wave is at least 5% strong, and the groups stay 20 cells apart and 10 from the ends. */
    static Simulation separate(long seed, int index) {
        return new RandomInterfaces(seed, index).separate();
    }

    /** The same cases, and so the same snapshots, with each interface anywhere within half a cell of its face. */
    static Simulation offFaces(long seed, int index) {
        RandomInterfaces draw = new RandomInterfaces(seed, index);
        Simulation onFaces = draw.separate();
        InitialData data = onFaces.problem().initial();
        List<Double> moved = data.interfaces().stream()
                .map(x -> x + draw.random.nextDouble(-0.499, 0.499) / onFaces.cells())
                .toList();
        return onFaces.with(onFaces.problem().with(new InitialData(data.regions(), moved, 0)));
    }

    /** Waves may be weak or absent, meet, leave or be reflected, and the gas may vary smoothly. */
    static Simulation unrestricted(long seed, int index) {
        return new RandomInterfaces(seed, index).unrestricted();
    }

    private Simulation separate() {
        int cells = 100 * random.nextInt(4, 9);
        List<State> row = states.row(count, left -> states.any(), fan -> weakestWave(fan) >= WEAKEST_WAVE);
        List<Double> interfaces = faces(cells, CELLS_BETWEEN_INTERFACES);
        double latest =
                latest(row, interfaces, (double) CELLS_BETWEEN_GROUPS / cells, (double) CELLS_FROM_AN_END / cells);
        double time = latest * (random.nextBoolean() ? 0.999 : random.nextDouble(0.3, 0.999));
        return simulation(InitialData.of(row, interfaces), Boundary.TRANSMISSIVE, time, cells);
    }

    private Simulation unrestricted() {
        int cells = 100 * random.nextInt(2, 5);
        List<State> row = states.row(count, states::anyKindAfter, fan -> true);
        List<Double> interfaces = faces(cells, 1);
        double signal = fans(row).stream().mapToDouble(WaveFan::fastestSignal).reduce(0, Math::max);
        // From a third of the time at which waves first meet or reach an end to three times it, within 5 cells to one
        // crossing.
        double time = latest(row, interfaces, 0, 0) * Math.pow(3, random.nextDouble(-1, 1));
        time = Math.max(5.0 / cells, Math.min(1, time * signal)) / signal;
        double ends = random.nextDouble();
        Boundary boundary = ends < 0.7 ? Boundary.TRANSMISSIVE : ends < 0.9 ? Boundary.REFLECTING : Boundary.PERIODIC;
        InitialData data = InitialData.of(row, interfaces);
        return simulation(random.nextDouble() < 0.35 ? states.smoothed(data, cells) : data, boundary, time, cells);
    }

    private Simulation simulation(InitialData data, Boundary ends, double time, int cells) {
        return new Simulation(Problem.of(data, gas, Domain.of(0, 1, ends), Digits.round(time, 5)), cells, CFL);
    }

    /** In order, and at least {@code apart} cells from each other and from the ends. */
    private List<Double> faces(int cells, int apart) {
        int[] spare =
                random.ints(count, 0, cells - apart * (count + 1) + 1).sorted().toArray();
        return IntStream.range(0, count)
                .mapToObj(i -> (double) (spare[i] + apart * (i + 1)) / cells)
                .toList();
    }

    /** When two groups first come within {@code gap} of each other, or one within {@code margin} of an end. */
    private double latest(List<State> row, List<Double> interfaces, double gap, double margin) {
        List<WaveFan> fans = fans(row);
        double rate = Math.max(
                -fans.get(0).speed(Wave.LEFT_HEAD) / (interfaces.get(0) - margin),
                fans.get(count - 1).speed(Wave.RIGHT_HEAD) / (1 - margin - interfaces.get(count - 1)));
        for (int i = 1; i < count; i++) {
            double closing =
                    fans.get(i - 1).speed(Wave.RIGHT_HEAD) - fans.get(i).speed(Wave.LEFT_HEAD);
            rate = Math.max(rate, closing / (interfaces.get(i) - interfaces.get(i - 1) - gap));
        }
        return 1 / rate;
    }

    private List<WaveFan> fans(List<State> row) {
        return IntStream.range(0, count)
                .mapToObj(i -> ExactRiemannSolver.solve(gas, row.get(i), row.get(i + 1)))
                .toList();
    }

    /** The change across a wave over the higher value: of pressure, and at the contact of density. */
    private static double weakestWave(WaveFan fan) {
        List<State> states = fan.plateaus();
        return Math.min(
                change(states.get(1).density(), states.get(2).density()),
                Math.min(
                        change(states.get(0).pressure(), states.get(1).pressure()),
                        change(states.get(2).pressure(), states.get(3).pressure())));
    }

    private static double change(double first, double second) {
        return Math.abs(first - second) / Math.max(first, second);
    }
}

package drvverify.scheme;

import drvverify.Fixtures;
import drvverify.gas.Problem;
import drvverify.gas.Simulation;
import drvverify.io.SchemeText;
import drvverify.report.Layout;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Whole solves on one core, beside the native baseline. They take turns and are timed by the processor's clock, so a
 * machine that slows down slows all alike; JMH would run one case after the other.
 */
public final class SolverBenchmark {
    private static final int WARM_UP_ROUNDS = 2;
    private static final int ROUNDS = 15;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private SolverBenchmark() {}

    private record Entrant(String name, Callable<Double> seconds, DescriptiveStatistics times) {
        Entrant(String name, Callable<Double> seconds) {
            this(name, seconds, new DescriptiveStatistics());
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println("On " + processor() + ", with " + Kernels.fastest().lanes() + " lanes");
        NativeBaseline baseline = NativeBaseline.build();
        FiniteVolumeSolver fastest = FiniteVolumeSolver.fastest();
        Problem wave = Flows.densityWave();
        Problem sod = Simulation.of(Fixtures.tube("sod", 600)).problem();
        race(baseline, "density-wave", wave.at(0.02), 10_000, fastest, "weno5", "robust");
        for (FiniteVolumeSolver solver : List.of(fastest, Flows.PLAIN)) {
            race(
                    baseline,
                    "density-wave",
                    wave.at(0.004),
                    10_000,
                    solver,
                    "weno5",
                    "robust",
                    "muscl",
                    "muscl with minmod and hll",
                    "muscl with van-leer and rusanov",
                    "muscl with superbee and roe",
                    "muscl-hancock");
        }
        race(baseline, "sod", sod, 4000, fastest, "weno5", "robust", "muscl-thinc-bvd", "weno-z-thinc-bvd");
        race(baseline, "sod", sod, 600, fastest, "weno5");
    }

    private static void race(
            NativeBaseline baseline,
            String name,
            Problem problem,
            int cells,
            FiniteVolumeSolver solver,
            String... schemes)
            throws Exception {
        Solution weno5 = Flows.evolve(solver, problem, cells, Scheme.WENO5).solution();
        List<Entrant> entrants = new ArrayList<>();
        entrants.add(new Entrant("native", () -> baseline.seconds(name, problem.time(), weno5)));
        for (String scheme : schemes) {
            SchemeText.Named named = SchemeText.scheme(scheme);
            SchemeSettings settings =
                    SchemeSettings.BASELINE.with(named.scheme().orElseThrow(), named.parts());
            entrants.add(new Entrant(scheme, () -> {
                long started = THREADS.getCurrentThreadCpuTime();
                solver.evolve(new Simulation(problem, cells, Flows.CFL), settings, done -> {});
                return (THREADS.getCurrentThreadCpuTime() - started) * 1e-9;
            }));
        }
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (Entrant entrant : entrants) {
                double seconds = entrant.seconds().call();
                if (round >= 0) {
                    entrant.times().addValue(seconds);
                }
            }
        }
        System.out.printf(
                "%n%s, %d cells, t = %s, %d steps, %s path%n%s",
                name, cells, problem.time(), weno5.steps(), solver.path(), table(entrants));
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        return !Files.exists(info)
                ? System.getProperty("os.arch")
                : Files.readAllLines(info).stream()
                        .filter(line -> line.matches("(?:model name|cpu family|model)\\s*:.*"))
                        .distinct()
                        .map(line -> line.replaceAll("\\s*:", ""))
                        .collect(Collectors.joining(", "));
    }

    private static String table(List<Entrant> entrants) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("scheme", "best, ms", "median, ms", "over native", "over weno5"));
        for (Entrant entrant : entrants) {
            rows.add(Layout.row(
                    entrant.name(),
                    1e3 * entrant.times().getMin(),
                    1e3 * entrant.times().getPercentile(50),
                    medianRatio(entrant, entrants.get(0)),
                    medianRatio(entrant, entrants.get(1))));
        }
        return Layout.columns(rows);
    }

    /** Of times from the same round. */
    private static double medianRatio(Entrant entrant, Entrant other) {
        DescriptiveStatistics ratios = new DescriptiveStatistics();
        for (int round = 0; round < ROUNDS; round++) {
            ratios.addValue(entrant.times().getElement(round) / other.times().getElement(round));
        }
        return ratios.getPercentile(50);
    }
}

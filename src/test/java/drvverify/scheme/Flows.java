package drvverify.scheme;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Fixtures;
import drvverify.gas.Boundary;
import drvverify.gas.Conserved;
import drvverify.gas.Domain;
import drvverify.gas.Formula;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.Region;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.measure.Norms;
import drvverify.measure.Totals;
import drvverify.measure.Variable;
import drvverify.scheme.stepping.RowLayout;
import drvverify.scheme.stepping.Stepper;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** The problems that the schemes' tests and benchmarks share, and short ways to solve them on the plain path. */
final class Flows {
    static final FiniteVolumeSolver PLAIN = new FiniteVolumeSolver(Kernels.PLAIN, true);
    static final double CFL = 0.4;

    private Flows() {}

    /** Air in states of equal widths. */
    static Problem states(Domain domain, double time, State... states) {
        List<Double> interfaces = IntStream.range(1, states.length)
                .mapToObj(i -> domain.start() + domain.length() * i / states.length)
                .toList();
        return Problem.of(InitialData.of(List.of(states), interfaces), IdealGas.AIR, domain, time);
    }

    /** Air on a periodic [0, 1]. */
    static Problem periodic(String density, String velocity, String pressure, double time) {
        Region region = new Region(Formula.parse(density), Formula.parse(velocity), Formula.parse(pressure));
        return Problem.of(
                new InitialData(List.of(region), List.of(), 0), IdealGas.AIR, Domain.of(0, 1, Boundary.PERIODIC), time);
    }

    static Problem densityWave() {
        return periodic("1 + 0.2 sin(2 pi x)", "1", "1", 1);
    }

    static Problem woodwardColella() {
        InitialData initial = InitialData.of(
                List.of(new State(1, 0, 1000), new State(1, 0, 0.01), new State(1, 0, 100)), List.of(0.1, 0.9));
        return Problem.of(initial, IdealGas.AIR, Domain.of(0, 1, Boundary.REFLECTING), 0.038);
    }

    static Problem noh() {
        return Problem.of(
                InitialData.of(List.of(new State(1, -1, 0)), List.of()), new IdealGas(5.0 / 3), walled(1), 0.6);
    }

    static Problem sedov() {
        InitialData initial = new InitialData(List.of(Region.of(new State(1, 0, 0))), List.of(), 0.0673185);
        return Problem.of(initial, IdealGas.AIR, walled(1.2), 1);
    }

    /** Vacuum, cold gas and extreme ratios. */
    static List<Problem> hardTubes() {
        Domain open = Domain.of(0, 1, Boundary.TRANSMISSIVE);
        State air = new State(1, 0, 1);
        State vacuum = new State(0, 0, 0);
        return List.of(
                states(open, 0.06, air, vacuum),
                states(open, 0.06, air, new State(1e-24, 0, 1e-24)),
                states(open, 5e-5, air, new State(1e-7, 0, 0.5)),
                states(open, 0.05, new State(1, -7, 1), new State(1, 7, 1)),
                states(open, 0.3, new State(1, 1, 0), vacuum),
                states(open, 0.3, new State(1, 1, 0), new State(0.1, 1, 0)),
                states(open, 0.2, new State(1, -1, 0), new State(1, 2, 0)),
                states(open, 0.5, new State(1, 1, 0), new State(1, -1, 0)),
                states(open, 0.4, air, new State(1, 0, 0)));
    }

    private static Domain walled(double end) {
        return Domain.of(0, end, Boundary.TRANSMISSIVE).with(Boundary.REFLECTING, Boundary.TRANSMISSIVE);
    }

    /** With floors, which Hancock's half step needs in cold gas. */
    static Evolution evolve(FiniteVolumeSolver solver, Problem problem, int cells, Scheme scheme) {
        return solver.evolve(
                new Simulation(problem, cells, CFL),
                SchemeSettings.BASELINE.with(scheme).withStep(TimeStep.USUAL, true),
                done -> {});
    }

    static Profile solve(Problem problem, int cells, Scheme scheme) {
        return evolve(PLAIN, problem, cells, scheme).solution().profile();
    }

    /** The density's L1 error after one period. */
    static double densityWaveError(int cells, Scheme scheme) {
        Profile result = solve(densityWave(), cells, scheme);
        return densityError(result, densityWave().initialProfile(result.mesh()));
    }

    /** The density's L1 error in a simple wave of velocity 0.2 sin 2 pi x, at nearly half the time it takes to break. */
    static double soundWaveError(int cells, Scheme scheme) {
        double time = 0.3;
        String sound = "(1 + 0.04 sin(2 pi x) / sqrt(1.4))";
        Problem wave = periodic(sound + "^5", "0.2 sin(2 pi x)", sound + "^7", time);
        Profile result = solve(wave, cells, scheme);
        return densityError(result, Profile.of(result.mesh(), i -> {
            // Each state keeps to its characteristic, of speed u + c.
            double velocity = 0;
            double foot = 0;
            for (int round = 0; round < 50; round++) {
                foot = result.mesh().centre(i) - (Math.sqrt(1.4) + 1.2 * velocity) * time;
                velocity = 0.2 * Math.sin(2 * Math.PI * foot);
            }
            return wave.initial().at(foot);
        }));
    }

    static double densityError(Profile result, Profile exact) {
        return Norms.of(Variable.DENSITY, IdealGas.AIR, result, exact).l1();
    }

    /** The largest relative change of a total that the inflow does not account for. */
    static double drift(Problem problem, Profile result, Conserved inflow) {
        IdealGas gas = problem.left().gas();
        Conserved expected =
                Totals.of(gas, problem.initialProfile(result.mesh())).plus(inflow);
        return Totals.relativeDefects(gas, result, expected).largestMagnitude();
    }

    static void assertNoAllocation(SchemeSettings settings) {
        ShockTube tube = Fixtures.tube("sod", 300);
        Stepper stepper = Kernels.PLAIN.stepper(
                tube.problem().initialProfile(tube.mesh()),
                IdealGas.AIR,
                new RowLayout(Boundary.FIXED, Boundary.FIXED, tube.cells()),
                settings,
                true);
        stepper.step(1e-4);
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        int steps = 500;
        for (int step = 0; step < steps; step++) {
            stepper.step(1e-4 / stepper.fastestSignal());
        }
        // No object is smaller than 16 bytes.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(16L * steps);
    }

    /** MUSCL with each flux, limiter and integrator in turn. */
    static Stream<Named<SchemeSettings>> eachPart() {
        return Stream.<SchemePart[]>of(Flux.values(), Limiter.values(), Integrator.values())
                .flatMap(Stream::of)
                .map(part -> Named.of(part.title(), muscl(part)));
    }

    static SchemeSettings muscl(SchemePart... parts) {
        return SchemeSettings.BASELINE.with(Scheme.MUSCL, List.of(parts));
    }
}

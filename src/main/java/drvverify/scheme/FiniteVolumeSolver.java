package drvverify.scheme;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.Require;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.scheme.stepping.Floors;
import drvverify.scheme.stepping.RowLayout;
import drvverify.scheme.stepping.Stepper;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import org.apiguardian.api.API;

/** Solves the planar Euler equations of one ideal gas on a uniform mesh. Safe to share between threads. */
public final class FiniteVolumeSolver {
    /** A solve whose initial wave speeds already call for more steps is refused. */
    public static final int MAX_STEPS = 10_000_000;

    // Physical signals outrun the initial ones by far less than either factor.
    private static final double RUNAWAY_SIGNAL = 1e6;
    private static final double RUNAWAY_STEPS = 100;

    /** A remainder of less than this share of a step is roundoff. */
    private static final double SLIVER = 1e-6;

    /** The plain path does about this many cell updates in the time that Java takes to compile the vector kernels. */
    private static final long UPDATES_WHILE_COMPILING = 4_000_000;

    private final Kernels kernels;
    private final boolean skipping;

    /** How many more cell updates are done on the plain path before {@link #kernels} take over. */
    private final AtomicLong plainUpdates;

    FiniteVolumeSolver(Kernels kernels, boolean skipping) {
        this(kernels, skipping, 0);
    }

    private FiniteVolumeSolver(Kernels kernels, boolean skipping, long plainUpdates) {
        this.plainUpdates = new AtomicLong(plainUpdates);
        this.kernels = kernels;
        this.skipping = skipping;
    }

    /** Takes the vector path if the JVM was started with {@code --add-modules jdk.incubator.vector}. */
    public static FiniteVolumeSolver fastest() {
        return new FiniteVolumeSolver(Kernels.fastest(), true);
    }

    /** As {@link #fastest}, but its first small solves take the plain path, and end before the vector kernels would be compiled. */
    @API(status = INTERNAL)
    public static FiniteVolumeSolver quickToStart() {
        return new FiniteVolumeSolver(Kernels.fastest(), true, UPDATES_WHILE_COMPILING);
    }

    /** "vector" or "plain". Both give the same bits. */
    public String path() {
        return isVectorised() ? "vector" : "plain";
    }

    @API(status = INTERNAL)
    public boolean isVectorised() {
        return kernels.lanes() > 1;
    }

    public Solution solve(ShockTube tube, SchemeSettings settings) {
        return solve(tube, settings, fraction -> {});
    }

    /**
     * Solves a shock tube with the paper's fixed end cells, telling {@code progress} after each step what fraction of
     * the time has passed.
     *
     * @throws BreakdownException if the state stops being finite or the time step collapses
     */
    public Solution solve(ShockTube tube, SchemeSettings settings, DoubleConsumer progress) {
        return solve(Simulation.of(tube), settings, progress);
    }

    /** The same for any initial data and ends. A problem that is not planar and of one ideal gas is bad input. */
    @API(status = INTERNAL)
    public Solution solve(Simulation simulation, SchemeSettings settings, DoubleConsumer progress) {
        return evolve(simulation, settings, progress).solution();
    }

    /** The solution, with what flowed through the ends. */
    @API(status = INTERNAL)
    public Evolution evolve(Simulation simulation, SchemeSettings settings, DoubleConsumer progress) {
        requireSolvable(simulation.problem());
        Profile initial = simulation.initialProfile();
        if (settings.scheme() != Scheme.ROBUST) {
            Floors.requireBelow(initial, settings.floor());
        }
        return resume(simulation, initial, 0, settings, progress);
    }

    /**
     * Goes on to the simulation's final time from a profile on its mesh, which stands for the flow at
     * {@code startTime}. Steps, inflow and progress count from there.
     */
    @API(status = INTERNAL)
    public Evolution resume(
            Simulation simulation, Profile start, double startTime, SchemeSettings settings, DoubleConsumer progress) {
        Problem problem = simulation.problem();
        IdealGas gas = requireSolvable(problem);
        Require.inRange("the time to go on from", startTime, 0, problem.time());
        if (start.cells() != simulation.cells() || !start.mesh().isUniform()) {
            throw new BadInputException("the profile to go on from must have " + simulation.cells() + " equal cells");
        }
        Domain domain = problem.domain();
        RowLayout layout = new RowLayout(domain.left(), domain.right(), start.cells());
        double signal = Arrays.stream(start.map(state -> Math.abs(state.velocity()) + gas.soundSpeed(state)))
                .max()
                .orElseThrow();
        double steps = (problem.time() - startTime)
                / settings.timeStep().size(simulation.cfl(), start.mesh().meanWidth(), signal);
        long updates = (long) Math.min(Integer.MAX_VALUE, steps * start.cells());
        Stepper stepper = (plainUpdates.addAndGet(-updates) > 0 ? Kernels.PLAIN : kernels)
                .stepper(start, gas, layout, settings, skipping);
        Solution solution = march(stepper, startTime, problem.time(), simulation.cfl(), settings.timeStep(), progress);
        return new Evolution(solution, stepper.inflow.total());
    }

    /** The problem's gas, if our schemes can run it; otherwise throws {@link BadInputException} with the reason. */
    @API(status = INTERNAL)
    public static IdealGas requireSolvable(Problem problem) {
        String limit = "our schemes are planar and of one ideal gas, but this problem ";
        if (problem.domain().geometry() != Geometry.PLANAR) {
            throw new BadInputException(limit + "is " + problem.domain().geometry());
        }
        boolean stiffened = !problem.left().isIdeal() || !problem.right().isIdeal();
        return problem.idealGas()
                .orElseThrow(
                        () -> new BadInputException(limit + (stiffened ? "has a stiffened gas" : "has two gammas")));
    }

    private static Solution march(
            Stepper stepper, double startTime, double endTime, double cfl, TimeStep rule, DoubleConsumer progress) {
        Mesh mesh = stepper.mesh;
        double initialSignal = stepper.fastestSignal();
        double expectedSteps = (endTime - startTime) / rule.size(cfl, mesh.meanWidth(), initialSignal);
        if (!(expectedSteps <= MAX_STEPS)) {
            throw new BadInputException("time " + Digits.exact(endTime)
                    + (rule.equals(TimeStep.USUAL) ? " at CFL " + Digits.exact(cfl) : " in steps of " + rule)
                    + " needs about " + Digits.of(expectedSteps, 2) + " steps; the limit is " + MAX_STEPS);
        }
        long started = System.nanoTime();
        double time = startTime;
        for (int steps = 0; ; steps++) {
            double signal = stepper.fastestSignal();
            if (!(signal <= RUNAWAY_SIGNAL * initialSignal) || steps > RUNAWAY_STEPS * (expectedSteps + 10)) {
                String cause = Double.isFinite(signal)
                        ? "the time step collapsed, with a wave speed of " + Digits.brief(signal)
                        : stepper.whyNoSignal();
                int cell = stepper.fastestCell();
                throw new BreakdownException(cause, time, cell, mesh.centre(cell));
            }
            if (time >= endTime) {
                return new Solution(stepper.profile(), steps, (System.nanoTime() - started) * 1e-9);
            }
            double dt = rule.size(cfl, mesh.meanWidth(), signal + stepper.floor());
            // Steps of one size that should add up to the time must not leave a sliver of roundoff for one more.
            boolean last = time + dt * (rule.usesCfl() ? 1 : 1 + SLIVER) >= endTime;
            stepper.step(last ? endTime - time : dt);
            time = last ? endTime : time + dt;
            progress.accept((time - startTime) / (endTime - startTime));
        }
    }
}

package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Memo;
import drvverify.drv.DrvSettings;
import drvverify.drv.Reconstructor;
import drvverify.drv.Snapshot;
import drvverify.drv.Stages;
import drvverify.gas.Conserved;
import drvverify.gas.Problem;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.reference.Reference;
import drvverify.reference.References;
import drvverify.scheme.Evolution;
import drvverify.scheme.FiniteVolumeSolver;
import drvverify.scheme.SchemeSettings;
import drvverify.scheme.Solution;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Makes runs. Each distinct solve and reconstruction is computed once and shared, between threads too. */
public final class Lab {
    private record SolveKey(Simulation simulation, SchemeSettings scheme) {}

    private record RunKey(Simulation simulation, Method method) {}

    private final FiniteVolumeSolver solver;
    private final Optional<UserSolver> userSolver;
    private final Function<DrvSettings, Reconstructor> reconstructors;
    private final DoubleConsumer progress;
    private final Memo<SolveKey, Evolution> solves = new Memo<>();
    private final Memo<Problem, Reference> references = new Memo<>();
    private final Memo<RunKey, Run> runs = new Memo<>();

    public Lab() {
        this(FiniteVolumeSolver.fastest(), Reconstructor::new, fraction -> {});
    }

    /** {@code progress} hears what fraction of each solve is done. */
    public Lab(
            FiniteVolumeSolver solver, Function<DrvSettings, Reconstructor> reconstructors, DoubleConsumer progress) {
        this(solver, Optional.empty(), reconstructors, progress);
    }

    private Lab(
            FiniteVolumeSolver solver,
            Optional<UserSolver> userSolver,
            Function<DrvSettings, Reconstructor> reconstructors,
            DoubleConsumer progress) {
        this.solver = solver;
        this.userSolver = userSolver;
        this.reconstructors = reconstructors;
        this.progress = progress;
    }

    /** A lab in which a user's solver takes the place of every scheme. */
    @API(status = INTERNAL)
    public static Lab of(UserSolver solver) {
        return new Lab(FiniteVolumeSolver.fastest(), Optional.of(solver), Reconstructor::new, fraction -> {});
    }

    /** Whether it runs a user's solver, whose solutions have no step count, seconds or inflow. */
    boolean isUserSolver() {
        return userSolver.isPresent();
    }

    /** Nothing is computed until the run is asked for it. */
    public Run run(ShockTube tube, Method method) {
        return run(Simulation.of(tube), method);
    }

    @API(status = INTERNAL)
    public Run run(Simulation simulation, Method method) {
        return runs.get(
                new RunKey(simulation, method),
                key -> new Run(this, simulation, method, () -> references.get(simulation.problem(), References::of)));
    }

    /** The same solvers with empty caches, for runs that are not worth keeping. */
    Lab scratch() {
        return new Lab(solver, userSolver, reconstructors, progress);
    }

    Evolution evolution(Simulation simulation, SchemeSettings scheme) {
        if (userSolver.isPresent()) {
            return new Evolution(new Solution(userSolver.get().cells(simulation), 0, Double.NaN), Conserved.ZERO);
        }
        return solves.get(new SolveKey(simulation, scheme), key -> solveAfresh(simulation, scheme));
    }

    Evolution solveAfresh(Simulation simulation, SchemeSettings scheme) {
        if (isUserSolver()) {
            throw new UndefinedQuantityException("your solver's time loop cannot be timed from outside");
        }
        return solver.evolve(simulation, scheme, progress);
    }

    UsedSettings settingsOfSolve(SchemeSettings scheme) {
        return userSolver.map(UserSolver::settings).orElseGet(() -> UsedSettings.by(scheme));
    }

    Sharpened close(Snapshot snapshot, Method method) {
        return Sharpened.byClosure(snapshot, method.drv(), method.conservative(), reconstructors);
    }

    Stages stages(Snapshot snapshot, Method method) {
        return reconstructors.apply(method.drv()).stages(snapshot);
    }
}

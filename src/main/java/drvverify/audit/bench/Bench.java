package drvverify.audit.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.audit.external.Placeholder;
import drvverify.audit.external.Solver;
import drvverify.cache.Memo;
import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.io.SolverOutput;
import drvverify.scheme.BreakdownException;
import drvverify.study.RunSetting;
import drvverify.study.UsedSettings;
import drvverify.study.UserSolver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A solver under test. Safe to share between threads. */
@API(status = INTERNAL)
public final class Bench implements UserSolver {
    /** Numbers with fixed decimals run into one another, or turn into asterisks, from about here. */
    private static final double WIDE = 1000;

    /** In times that the fastest wave needs for a cell. A first step is longer, since it knows only the initial speeds. */
    private static final double LONGEST_STEP = 2;

    private final Solver solver;
    private final OptionalInt order;
    private final Memo<Simulation, SolverOutput> outputs = new Memo<>();
    /** For each kind of end, whether any run with it has given a result. */
    private final Map<Boundary, Boolean> survived = new ConcurrentHashMap<>();

    private volatile PrintedRows rows = PrintedRows.PLAIN;
    private @Nullable Terms terms;
    private String obstacle = "";
    private Optional<BreakdownException> firstFailure = Optional.empty();

    /** @param order the order of accuracy that the solver is declared to have */
    public Bench(Solver solver, OptionalInt order) {
        this.solver = solver;
        this.order = order;
    }

    /** Our robust scheme, for when no solver is named. */
    public static Bench ofOurScheme() {
        return new Bench(new OurScheme(), OptionalInt.of(OurScheme.ORDER));
    }

    public boolean isOurScheme() {
        return solver instanceof OurScheme;
    }

    public Solver solver() {
        return solver;
    }

    /** The order that the solver is held to. */
    public int order() {
        return order.orElse(1);
    }

    /**
     * Makes the first runs. Returns why they failed, if they did; no test can then be made.
     *
     * @throws drvverify.gas.BadInputException if the solver cannot start
     */
    public synchronized Optional<BreakdownException> warmUp() {
        if (terms == null && obstacle.isEmpty()) {
            try {
                Probes probes = new Probes(solver, this::output);
                rows = probes.rows();
                terms = new Terms(solver, probes.learn());
            } catch (BreakdownException e) {
                firstFailure = Optional.of(e);
                obstacle = "the solver failed on its first, gentle tube";
            } catch (UntestableException e) {
                obstacle = String.valueOf(e.getMessage());
            }
        }
        return firstFailure;
    }

    /** Each run is made once and shared, and so is its failure. */
    private SolverOutput output(Simulation simulation) {
        Boundary ends = simulation.problem().domain().left();
        survived.putIfAbsent(ends, false);
        SolverOutput output = outputs.get(simulation, solver::solve);
        survived.put(ends, true);
        return rows.asCells(output);
    }

    /** As {@link #output}, by way of closed ends if the solver has no open ones. */
    private SolverOutput openOutput(Simulation simulation) {
        return outputLike(simulation, simulation);
    }

    /** The output of a run that is enclosed just if the model is, so that the two have one mesh. */
    private SolverOutput outputLike(Simulation model, Simulation simulation) {
        return terms().enclosure(model)
                .map(around -> new Enclosure(simulation, around.ends()))
                .map(around -> around.opened(output(around.closed())))
                .orElseGet(() -> output(simulation));
    }

    String commandFor(Simulation simulation) {
        return solver.commandFor(
                terms().enclosure(simulation).map(Enclosure::closed).orElse(simulation));
    }

    /** Whether these ends were tried, and no run with them gave a result. */
    public boolean diesOn(Boundary ends) {
        return !survived.getOrDefault(ends, true);
    }

    @Override
    public UsedSettings settings() {
        return solver.takes(Placeholder.CFL)
                ? UsedSettings.of(RunSetting.SOLVER_CLOCK, RunSetting.CFL)
                : UsedSettings.of(RunSetting.SOLVER_CLOCK);
    }

    synchronized Terms terms() {
        warmUp();
        if (terms == null) {
            throw new UntestableException(obstacle);
        }
        return terms;
    }

    /** What the first runs showed, as sentences. */
    public synchronized List<String> notes() {
        if (terms == null) {
            return List.of();
        }
        List<String> own = terms.habits().describe(solver);
        List<String> layout = Stream.concat(
                        rows.describe().stream(),
                        Stream.of("its values stand on nodes, with one on each end")
                                .filter(any -> terms().habits().hasNodes()))
                .toList();
        boolean isEnclosed = terms.enclosure(
                        terms.pose(Tubes.usual(IdealGas.AIR, new State(1, 0.5, 1), new State(1, 0.5, 1))))
                .isPresent();
        return Stream.of(
                        "It prints " + terms.habits().noise() + "; the tolerances follow that.",
                        own.isEmpty()
                                ? ""
                                : "Worked out from its output, and so not checked: " + String.join(", ", own) + ".",
                        layout.isEmpty() ? "" : "Allowed for: " + String.join("; ", layout) + ".",
                        isEnclosed
                                ? "It has no open ends, so a tube that needs them is run on " + Enclosure.FACTOR
                                        + " times the cells, and judged far from the ends."
                                : "",
                        order.isPresent() ? "" : "No --order was given, so it is held to first order only.")
                .filter(note -> !note.isEmpty())
                .toList();
    }

    public synchronized boolean isTestable() {
        return terms != null;
    }

    /** The solver's result on just these cells. Throws {@link UntestableException} if it cannot be told the problem. */
    @Override
    public Profile cells(Simulation simulation) {
        Profile profile = profile(simulation);
        if (profile.cells() != simulation.cells() || !profile.mesh().isUniform()) {
            throw new UntestableException("needs a result on the " + simulation.cells()
                    + " equal cells that were asked for, and got " + profile.cells() + " others");
        }
        return profile;
    }

    private Profile profile(Simulation simulation) {
        terms().require(simulation);
        SolverOutput output;
        try {
            output = openOutput(simulation);
        } catch (BreakdownException e) {
            double[] sizes = simulation
                    .problem()
                    .initialProfile(simulation.mesh())
                    .map(state -> Math.max(state.density(), state.pressure()));
            boolean wide = terms().habits().noise().printed().step() > 0
                    && DoubleStream.concat(
                                    DoubleStream.of(sizes),
                                    DoubleStream.of(simulation.mesh().length()))
                            .anyMatch(size -> size >= WIDE);
            throw wide && e.kind() == BreakdownException.Kind.NARROW_COLUMNS
                    ? new UntestableException(
                            "needs an exponent in the output, whose columns are too narrow for values so large")
                    : e;
        }
        Profile read = output.profile(simulation.problem().left().gas());
        Mesh ours = simulation.mesh();
        // The cells of {input} are ours, wherever in each the solver says that its value lies.
        double slack = ours.meanWidth() * (solver.takes(Placeholder.INPUT) ? 1.1 : 0.1);
        double off = Math.max(
                Math.abs(read.mesh().start() - ours.start()),
                Math.abs(read.mesh().end() - ours.end()));
        if (read.cells() == ours.cells() && read.mesh().isUniform() && off < slack) {
            return new Profile(ours, read.densities(), read.velocities(), read.pressures());
        }
        if (off > 1.1 * ours.meanWidth()) {
            UntestableException.ifMissing(Stream.of(Placeholder.DOMAIN_LEFT, Placeholder.DOMAIN_RIGHT)
                    .filter(end -> !solver.takes(end))
                    .toList());
            throw new BreakdownException(
                    BreakdownException.Kind.MISPLACED_CELLS,
                    "the solver wrote cells from " + Digits.brief(read.mesh().start()) + " to "
                            + Digits.brief(read.mesh().end()) + ", but was given the domain "
                            + simulation.problem().domain());
        }
        return read;
    }

    /**
     * The solver's result, at the time that it really stopped at if that is a step early or late. Such a stop is then
     * one finding, and hides no other.
     */
    Solved solve(Simulation simulation) {
        Solved solved = solveForStatedTime(simulation);
        Problem problem = solved.problem();
        if (!Tubes.staysBetweenOpenEnds(problem)) {
            return solved;
        }
        double slack = Math.max(
                LONGEST_STEP * solved.crossingTime(),
                terms().habits().time().isPresent() ? Probes.SAME_TIME * problem.time() : 0);
        return new Ledger(solved)
                .otherTime()
                .filter(time -> time > 0 && Math.abs(time - problem.time()) < slack)
                .map(problem::at)
                .filter(Tubes::staysBetweenOpenEnds)
                .map(real -> new Solved(simulation.with(real), solved.profile, solved.noise))
                .orElse(solved);
    }

    /** The solver's result, with the interface that it really used where it chooses that itself. */
    Solved solveForStatedTime(Simulation simulation) {
        Profile profile = profile(simulation);
        Problem problem = simulation.problem();
        if (problem.riemann().isPresent() && !solver.takes(Placeholder.INPUT)) {
            problem = Tubes.placed(problem, problem.domain(), realOrigin(simulation), problem.time());
        }
        return new Solved(simulation.with(problem), profile, terms().habits().noise());
    }

    /**
     * Given two states, a solver may put the jump at the face on either side of a node, or share a cell out. A contact at rest on the same mesh shows which. That contact is run briefly or, if the solver keeps its own time, in gas too slow to feel the ends.
     */
    private double realOrigin(Simulation simulation) {
        Problem problem = simulation.problem();
        Domain domain = problem.domain();
        double stated = Tubes.origin(problem);
        double time = terms().habits().time().orElse(domain.length() / 64);
        Problem contact = Tubes.scaled(Probes.CONTACT, 1, Math.min(1, Digits.round(domain.length() / 4 / time, 1)));
        Problem still = Tubes.placed(contact, domain.with(Boundary.TRANSMISSIVE, Boundary.TRANSMISSIVE), stated, time);
        Profile profile = outputLike(simulation, new Simulation(still, simulation.cells(), simulation.cfl()))
                .profile(IdealGas.AIR);
        Mesh mesh = profile.mesh();
        double halves = 2 * (Probes.origin(profile, contact) - mesh.start()) / mesh.meanWidth();
        double share = (Math.abs(halves - Math.rint(halves)) < 0.05 ? Math.rint(halves) : halves) / 2 / mesh.cells();
        Mesh used = profile(simulation).mesh();
        double real = used.start() + share * used.length();
        // An interface of the solver's own may be tied to a cell's index, and so move with the number of cells.
        double slack = 0.6 * used.meanWidth() + (terms().habits().origin().isPresent() ? 0.05 * used.length() : 0);
        return mesh.isUniform() && Math.abs(real - stated) < slack ? real : stated;
    }
}

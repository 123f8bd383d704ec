package drvverify.audit.bench;

import static drvverify.audit.external.Placeholder.BOUNDARY;
import static drvverify.audit.external.Placeholder.BOUNDARY_LEFT;
import static drvverify.audit.external.Placeholder.BOUNDARY_RIGHT;
import static drvverify.audit.external.Placeholder.CELLS;
import static drvverify.audit.external.Placeholder.DOMAIN_LEFT;
import static drvverify.audit.external.Placeholder.DOMAIN_RIGHT;
import static drvverify.audit.external.Placeholder.GAMMA;
import static drvverify.audit.external.Placeholder.INPUT;
import static drvverify.audit.external.Placeholder.INTERFACE;
import static drvverify.audit.external.Placeholder.TIME;
import static drvverify.audit.external.Placeholder.U_LEFT;
import static drvverify.audit.external.Placeholder.U_RIGHT;

import drvverify.audit.external.Placeholder;
import drvverify.audit.external.Solver;
import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.Problem;
import drvverify.gas.RiemannProblem;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.scheme.FiniteVolumeSolver;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a solver can be asked, given its placeholders and its habits. */
record Terms(Solver solver, Habits habits) {
    private static final double SAME = 1e-4;

    /** Beside an interface that is not where a test wants it, the waves are kept further from the ends. */
    private static final double CAUTION = 0.7;

    /** A value must span so many units of the last printed decimal. */
    private static final double LEAST_STEPS = 1000;

    /**
     * The nearest problem that the solver can be given. A tube looks the same at any scale, so it is moved to the
     * solver's own domain and interface, and its gas made as fast as the solver's own time calls for. The default gamma
     * gives way to the solver's.
     */
    Simulation pose(Simulation stated) {
        Problem problem = stated.problem();
        IdealGas said = FiniteVolumeSolver.requireSolvable(problem);
        double gamma = habits.gamma().filter(any -> said.equals(IdealGas.AIR)).orElse(said.gamma());
        int cells =
                habits.cells().map(own -> Math.max(own, ShockTube.MIN_CELLS)).orElse(stated.cells());
        Problem withGamma = Tubes.withGas(problem, new IdealGas(gamma));
        return new Simulation(
                problem.riemann().isPresent() ? placed(withGamma, problem, cells) : withGamma, cells, stated.cfl());
    }

    private Problem placed(Problem tube, Problem stated, int cells) {
        Domain wanted = stated.domain();
        // A solver that reads cells may take their width to be 1 / cells.
        Domain span = habits.domain().orElse(solver.takesDomain() ? wanted : Domain.of(0, 1, wanted.left()));
        Domain domain = wanted.between(span.start(), span.end());
        double share = (Tubes.origin(stated) - wanted.start()) / wanted.length();
        long face = Math.max(1, Math.min(cells - 1, Math.round(share * cells)));
        double origin = habits.origin().orElse(Digits.round(domain.start() + domain.length() * face / cells, 14));
        double reach = Tubes.reach(stated);
        double time = reach / Tubes.reach(Tubes.placed(tube, domain, origin, 1));
        if (reach <= 1 && Math.abs((origin - domain.start()) / domain.length() - share) > 1.0 / cells) {
            time = CAUTION
                    * reach
                    * Math.min(origin - domain.start(), domain.end() - origin)
                    / Tubes.fan(tube).fastestWave();
        }
        double needed = Digits.round(time, 3);
        return habits.time()
                .map(own -> Tubes.placed(Tubes.scaled(tube, 1, Digits.round(needed / own, 2)), domain, origin, own))
                .orElseGet(() -> Tubes.placed(tube, domain, origin, needed));
    }

    /** Throws {@link UntestableException} unless the solver, told this, would solve just this and print it legibly. */
    void require(Simulation simulation) {
        Problem problem = simulation.problem();
        if (problem.domain().geometry() != Geometry.PLANAR || problem.idealGas().isEmpty()) {
            throw new BadInputException("your solver can be given only planar problems of one ideal gas; for others,"
                    + " run it yourself and name its output as a snapshot");
        }
        Set<Placeholder> needed = EnumSet.noneOf(Placeholder.class);
        Optional<RiemannProblem> tube = problem.riemann();
        Domain domain = problem.domain();
        if (!solver.takes(INPUT)) {
            need(needed, tube.isEmpty(), INPUT);
            need(needed, tube.filter(found -> found.left().velocity() != 0).isPresent(), U_LEFT);
            need(needed, tube.filter(found -> found.right().velocity() != 0).isPresent(), U_RIGHT);
        }
        if (tube.isPresent()) {
            double slack = SAME * domain.length();
            boolean moved = differs(habits.domain().map(Domain::start), domain.start(), slack)
                    || differs(habits.domain().map(Domain::end), domain.end(), slack);
            need(needed, moved, DOMAIN_LEFT, DOMAIN_RIGHT, INTERFACE);
            need(
                    needed,
                    differs(
                            habits.origin(),
                            Tubes.origin(problem),
                            simulation.mesh().meanWidth() / 2),
                    INTERFACE);
        }
        need(needed, differs(habits.gamma(), problem.left().gamma(), SAME), GAMMA);
        need(needed, differs(habits.time(), problem.time(), SAME * problem.time()), TIME);
        need(needed, habits.cells().filter(own -> own != simulation.cells()).isPresent(), CELLS);
        boolean lacksEnds = habits.ends().filter(own -> !suits(own, problem)).isPresent()
                && enclosure(simulation).isEmpty();
        need(needed, lacksEnds, BOUNDARY);
        need(needed, domain.left() != domain.right() && !domain.isOpen(), BOUNDARY_LEFT, BOUNDARY_RIGHT);
        UntestableException.ifMissing(needed);
        Stream.of(domain.left(), domain.right())
                .filter(kind -> kind.isOpen()
                        ? lacksEnds && domain.isOpen()
                        : !solver.boundaries().contains(kind))
                .findFirst()
                .ifPresent(kind -> {
                    throw new UntestableException("needs " + (kind.isOpen() ? Boundary.TRANSMISSIVE : kind) + " ends");
                });
        requireLegible(simulation);
    }

    /** How a tube with open ends can be posed, if the solver's own ends would disturb it. A wall turns a fast stream into a vacuum. */
    Optional<Enclosure> enclosure(Simulation simulation) {
        Problem problem = simulation.problem();
        boolean canShrink = Tubes.staysBetweenOpenEnds(problem)
                && habits.time().isEmpty()
                && habits.cells().isEmpty();
        return habits.ends()
                .filter(own -> canShrink && !own.isOpen() && !suits(own, problem))
                .filter(own -> own == Boundary.PERIODIC
                        || Stream.of(
                                        Tubes.states(problem).left(),
                                        Tubes.states(problem).right())
                                .allMatch(state -> Math.abs(state.velocity())
                                        < problem.left().soundSpeed(state)))
                .map(own -> new Enclosure(simulation, own));
    }

    /** Whether the solver's own ends will do for a problem. They may be of a kind that we do not know, so no wave may reach them. */
    private static boolean suits(Boundary own, Problem problem) {
        Optional<RiemannProblem> tube = problem.riemann();
        if (own == Boundary.PERIODIC || !problem.domain().isOpen()) {
            return own == Boundary.PERIODIC && problem.domain().isPeriodic();
        }
        boolean atRest = tube.filter(
                        found -> found.left().velocity() == 0 && found.right().velocity() == 0)
                .isPresent();
        return (own.isOpen() || atRest) && (tube.isEmpty() || Tubes.reach(problem) <= 1);
    }

    private void requireLegible(Simulation simulation) {
        double step = habits.noise().printed().step();
        if (step == 0) {
            return;
        }
        double[] least = simulation
                .problem()
                .initialProfile(simulation.mesh())
                .map(state -> Math.min(state.density(), state.pressure()));
        if (DoubleStream.of(least).anyMatch(value -> value > 0 && value < LEAST_STEPS * step)
                || simulation.mesh().meanWidth() < LEAST_STEPS / 10 * step) {
            throw new UntestableException(
                    "needs an exponent in the output, whose fixed decimals cannot show values so small");
        }
    }

    /** Throws {@link UntestableException} for other units of length, unless the solver is told its domain, or reads it from its input. */
    void require(Units units) {
        Set<Placeholder> needed = EnumSet.noneOf(Placeholder.class);
        need(needed, units.length() != 1 && !habits.readsWidth(), DOMAIN_LEFT, DOMAIN_RIGHT);
        UntestableException.ifMissing(needed);
    }

    private void need(Set<Placeholder> needed, boolean when, Placeholder... placeholders) {
        Stream.of(placeholders)
                .filter(placeholder -> when && !solver.takes(placeholder))
                .forEach(needed::add);
    }

    private static boolean differs(Optional<Double> own, double wanted, double slack) {
        return own.filter(value -> Math.abs(value - wanted) > slack).isPresent();
    }
}

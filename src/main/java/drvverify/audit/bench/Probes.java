package drvverify.audit.bench;

import static drvverify.audit.external.Placeholder.CELLS;
import static drvverify.audit.external.Placeholder.GAMMA;
import static drvverify.audit.external.Placeholder.INPUT;
import static drvverify.audit.external.Placeholder.INTERFACE;
import static drvverify.audit.external.Placeholder.P_LEFT;
import static drvverify.audit.external.Placeholder.P_RIGHT;
import static drvverify.audit.external.Placeholder.RHO_LEFT;
import static drvverify.audit.external.Placeholder.RHO_RIGHT;
import static drvverify.audit.external.Placeholder.TIME;
import static drvverify.audit.external.Placeholder.U_LEFT;
import static drvverify.audit.external.Placeholder.U_RIGHT;

import drvverify.audit.external.Placeholder;
import drvverify.audit.external.Solver;
import drvverify.diagnosis.given.FileDomain;
import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.IdealGas;
import drvverify.gas.Interval;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.RiemannProblem;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.gas.UsualGammas;
import drvverify.io.SolverOutput;
import drvverify.measure.Totals;
import drvverify.riemann.Side;
import drvverify.scheme.BreakdownException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Learns a solver's {@link Habits} from a few gentle runs, by what conservation says of their totals. */
final class Probes {
    /** No round numbers, so that the output shows how many digits it has. */
    private static final Simulation USUAL =
            Tubes.usual(IdealGas.AIR, new State(1, 0, 1), new State(3.0 / 7, 0, 1.0 / 3));

    private static final Problem GENTLE = USUAL.problem();

    static final Problem CONTACT =
            Tubes.usual(IdealGas.AIR, new State(1, 0, 1), new State(0.5, 0, 1)).problem();

    /** The speed of the middle of the gentle tube's fan. */
    private static final double MIDDLE_OF_FAN = 0.95;

    private static final double SAME_GAMMA = 0.005;
    private static final double UNDISTURBED = 1e-4;
    private static final double FIT_ERROR = 1e-4;

    /** A solver may stop a step late. */
    static final double SAME_TIME = 0.15;

    private static final List<Integer> BRIEFER = List.of(16, 1000);

    private final Solver solver;
    private final Function<Simulation, SolverOutput> runs;
    private final Simulation first;

    Probes(Solver solver, Function<Simulation, SolverOutput> runs) {
        this.solver = solver;
        this.runs = runs;
        first = first(solver);
    }

    /** The first, gentle run. A solver that takes two states may ignore the domain or the interface, so each is chosen to suit the usual values of the other. */
    private static Simulation first(Solver solver) {
        boolean cells = solver.takes(INPUT);
        return USUAL.with(Tubes.placed(
                GENTLE, Domain.of(cells ? 0 : -1, 1, Boundary.TRANSMISSIVE), cells ? 0.5 : 0.24, cells ? 0.125 : 0.25));
    }

    Habits learn() {
        SolverOutput output = gently(first);
        boolean input = solver.takes(INPUT);
        if (!input && !Stream.of(RHO_LEFT, P_LEFT, RHO_RIGHT, P_RIGHT).allMatch(solver::takes)) {
            throw new UntestableException("needs {input}, or "
                    + Stream.of(RHO_LEFT, U_LEFT, P_LEFT, RHO_RIGHT, U_RIGHT, P_RIGHT)
                            .filter(placeholder -> !solver.takes(placeholder))
                            .map(String::valueOf)
                            .collect(Collectors.joining(", ")));
        }
        Mesh mesh = output.mesh();
        boolean toldDomain = solver.takesDomain();
        Optional<Domain> domain = input || (toldDomain && solver.takes(INTERFACE))
                ? Optional.empty()
                : Optional.of(toldDomain ? first.problem().domain() : span(mesh));
        Optional<Integer> cells =
                Optional.of(mesh.cells()).filter(count -> !solver.takes(CELLS) && (!input || count != first.cells()));
        Domain place = domain.orElse(first.problem().domain());
        Simulation stage = new Simulation(
                Tubes.placed(GENTLE, place, place.start() + place.length() / 2, place.length() / 8),
                Math.max(ShockTube.MIN_CELLS, cells.orElse(first.cells())),
                first.cfl());
        requireRest(stage);
        Optional<Double> origin = Optional.of(stage)
                .filter(any -> !input && !solver.takes(INTERFACE))
                .map(this::ownOrigin);
        Simulation placed = stage.with(Tubes.placed(
                GENTLE,
                place,
                origin.orElse(Tubes.origin(stage.problem())),
                stage.problem().time()));
        Timed timed = solver.takes(TIME) ? new Timed(placed, Optional.empty()) : ownTime(placed);
        Optional<Double> gamma =
                Optional.of(timed.fitting).filter(any -> !solver.takes(GAMMA)).map(this::ownGamma);
        Optional<Boundary> ends = solver.takesEnds()
                ? Optional.of(solver.boundaries().get(0)).filter(kind -> !kind.isOpen())
                : Optional.of(ownEnds(timed.fitting));
        boolean fitted = domain.isPresent() || gamma.isPresent();
        return new Habits(
                Noise.of(output).withFitted(fitted ? FIT_ERROR : 0),
                domain,
                cells,
                origin,
                gamma,
                timed.own,
                ends,
                input && solver.takes(TIME) && readsWidth(),
                !input && isOnNodes(mesh, toldDomain ? first.problem().domain() : span(mesh)));
    }

    private static boolean isOnNodes(Mesh mesh, Domain domain) {
        return Math.abs(mesh.centre(0) - domain.start()) + Math.abs(mesh.centre(mesh.cells() - 1) - domain.end())
                < mesh.meanWidth() / 10;
    }

    PrintedRows rows() {
        Mesh mesh = gently(first).mesh();
        boolean input = solver.takes(INPUT);
        Optional<Domain> told = Optional.of(first.problem().domain()).filter(any -> input || solver.takesDomain());
        return PrintedRows.of(
                mesh,
                Optional.of(first.cells()).filter(any -> input || solver.takes(CELLS)),
                told,
                side -> copies(side, told.orElseGet(() -> span(mesh))));
    }

    /** Whether the outermost row repeats its neighbour while a fan passes that end. */
    private boolean copies(Side side, Domain domain) {
        Problem leftward = Tubes.placed(
                GENTLE,
                domain,
                domain.start() + domain.length() / 2,
                Digits.round(domain.length() / 2 / MIDDLE_OF_FAN, 2));
        try {
            Profile rows = run(first.with(side == Side.LEFT ? leftward : leftward.mirrored()));
            IntToDoubleFunction density = depth -> rows.density(side == Side.LEFT ? depth : rows.cells() - 1 - depth);
            return density.applyAsDouble(0) == density.applyAsDouble(1)
                    && density.applyAsDouble(1) != density.applyAsDouble(2);
        } catch (BreakdownException theTestsWillSay) {
            return false;
        }
    }

    /** A tube twice as long gives the same cells after twice the time, unless the solver takes their width to be 1 / cells. */
    private boolean readsWidth() {
        try {
            double[] usual = run(first).densities();
            double[] longer = run(new Units(1, 1, 2).convert(first)).densities();
            return usual.length == longer.length
                    && IntStream.range(0, usual.length).allMatch(i -> Math.abs(usual[i] - longer[i]) < 0.01);
        } catch (BreakdownException theTestsWillSay) {
            return false;
        }
    }

    private static Domain span(Mesh mesh) {
        Interval own = FileDomain.own(mesh);
        return Domain.of(own.start(), own.end(), Boundary.TRANSMISSIVE);
    }

    /** A solver that is told no velocity is taken to start at rest, so it must. */
    private void requireRest(Simulation stage) {
        List<Placeholder> untold = Stream.of(U_LEFT, U_RIGHT)
                .filter(u -> !solver.takes(INPUT) && !solver.takes(u))
                .toList();
        if (!untold.isEmpty()
                && DoubleStream.of(run(stage.with(Tubes.inPlaceOf(CONTACT, stage.problem())))
                                .velocities())
                        .anyMatch(u -> Math.abs(u) > 0.1)) {
            UntestableException.ifMissing(untold);
        }
    }

    private double ownOrigin(Simulation stage) {
        Profile profile = run(stage.with(Tubes.inPlaceOf(CONTACT, stage.problem())));
        Domain domain = stage.problem().domain();
        double origin = roundest(origin(profile, CONTACT), 0.01 * profile.mesh().meanWidth());
        if (!(Math.min(origin - domain.start(), domain.end() - origin) > 0.05 * domain.length())) {
            UntestableException.ifMissing(List.of(INTERFACE));
        }
        return origin;
    }

    /** Where a contact at rest began, from the total mass. */
    static double origin(Profile profile, Problem tube) {
        RiemannProblem contact = Tubes.states(tube);
        double right = contact.right().density();
        double mass = Totals.of(IdealGas.AIR, profile).mass();
        return profile.mesh().start()
                + (mass - right * profile.mesh().length()) / (contact.left().density() - right);
    }

    /** @param fitting a gentle tube whose waves stay inside for the solver's own time */
    private record Timed(Simulation fitting, Optional<Double> own) {}

    /** Works out the solver's own final time, with slower or faster gas until the waves stay inside. A time that changes with the gas cannot be used. */
    private Timed ownTime(Simulation placed) {
        double speed = 1;
        for (int tries = 0; tries < 10; tries++) {
            Simulation tried = placed.with(Tubes.inPlaceOf(Tubes.scaled(GENTLE, 1, speed), placed.problem()));
            double time = timeOf(tried);
            double reach = time > 0 ? Tubes.reach(tried.problem().at(time)) : Double.NaN;
            if (reach > 0.3 && reach < 1) {
                double slower =
                        timeOf(placed.with(Tubes.inPlaceOf(Tubes.scaled(GENTLE, 1, 0.7 * speed), placed.problem())));
                if (Math.abs(slower / time - 1) < SAME_TIME) {
                    return new Timed(tried, Optional.of(roundest(time, FIT_ERROR * time)));
                }
                break;
            }
            speed = Digits.round(speed * (reach > 0 ? 0.45 / reach : 0.25), 2);
        }
        throw new UntestableException("needs {time}, since the solver's own cannot be worked out from its output");
    }

    /** The time that the total momentum gives; NaN once a wave has come to an end. */
    private double timeOf(Simulation atRest) {
        RiemannProblem tube = Tubes.states(atRest.problem());
        Profile profile = run(atRest);
        return keepsEnds(profile, tube)
                ? Totals.of(IdealGas.AIR, profile).momentum()
                        / (tube.left().pressure() - tube.right().pressure())
                : Double.NaN;
    }

    /** Works out the solver's own gamma: the total energy is that of the pressure that it was given, over gamma - 1. */
    private double ownGamma(Simulation atRest) {
        SolverOutput output = gently(atRest);
        RiemannProblem tube = Tubes.states(atRest.problem());
        Profile profile = output.profile(new IdealGas(2));
        double origin = origin(profile, atRest.problem()) - profile.mesh().start();
        double given = tube.left().pressure() * origin
                + tube.right().pressure() * (profile.mesh().length() - origin);
        double pressure = 0;
        double kinetic = 0;
        for (int i = 0; i < profile.cells(); i++) {
            pressure += profile.pressure(i) * profile.mesh().width(i);
            kinetic += profile.density(i)
                    * Math.pow(profile.velocity(i), 2)
                    * profile.mesh().width(i)
                    / 2;
        }
        // With a gamma of 2, a pressure that comes from an energy is the internal energy itself.
        double gamma = 1 + (output.isFromEnergy() ? given / (pressure + kinetic) : (given - pressure) / kinetic);
        if (!(gamma > 1.001 && gamma < 10)) {
            throw new UntestableException("needs {gamma}, since the solver's own cannot be worked out from its output");
        }
        return UsualGammas.ALL.stream()
                .filter(usual -> Math.abs(gamma - usual) < SAME_GAMMA)
                .findFirst()
                .orElse(roundest(gamma, 1e-3));
    }

    private Boundary ownEnds(Simulation atRest) {
        RiemannProblem gentle = Tubes.states(atRest.problem());
        if (!solver.takes(INPUT) && !(solver.takes(U_LEFT) && solver.takes(U_RIGHT))) {
            // Gas at rest does not feel a wall.
            return keepsEnds(run(atRest), gentle) ? Boundary.TRANSMISSIVE : Boundary.PERIODIC;
        }
        double p = gentle.left().pressure();
        double u = Digits.round(Math.sqrt(p) / 2, 2);
        State right = new State(0.75, u, p);
        Profile profile = run(atRest.with(Tubes.withStates(atRest.problem(), new State(1, u, p), right)));
        // Held against the middle, since a velocity that is wrong everywhere is no sign of a wall.
        double middle = Math.abs(profile.velocity(profile.cells() / 2));
        if (Math.min(Math.abs(profile.velocity(0)), Math.abs(profile.last().velocity())) < middle / 2
                && middle > u / 2) {
            return Boundary.REFLECTING;
        }
        boolean wraps = Math.abs(profile.density(0) / right.density() - 1) < 0.12;
        return wraps ? Boundary.PERIODIC : Boundary.TRANSMISSIVE;
    }

    private static boolean keepsEnds(Profile profile, RiemannProblem tube) {
        return Math.abs(profile.pressure(0)
                                / profile.last().pressure()
                                * tube.right().pressure()
                                / tube.left().pressure()
                        - 1)
                < 10 * UNDISTURBED;
    }

    private Profile run(Simulation simulation) {
        return gently(simulation).profile(IdealGas.AIR);
    }

    /** An unstable solver may still manage a few steps, and the tests can then tell more than that it broke down. */
    private SolverOutput gently(Simulation simulation) {
        try {
            return runs.apply(simulation);
        } catch (BreakdownException e) {
            if (!solver.takes(TIME) || e.kind() == BreakdownException.Kind.TIME_OUT) {
                throw e;
            }
            for (int briefer : BRIEFER) {
                try {
                    return runs.apply(simulation.with(
                            simulation.problem().at(simulation.problem().time() / briefer)));
                } catch (BreakdownException again) {
                    e.addSuppressed(again);
                }
            }
            throw e;
        }
    }

    /** The number of fewest digits within the slack. */
    private static double roundest(double value, double slack) {
        return !Double.isFinite(value)
                ? value
                : DoubleStream.concat(
                                DoubleStream.of(0),
                                IntStream.range(1, 17).mapToDouble(digits -> Digits.round(value, digits)))
                        .filter(round -> Math.abs(round - value) <= slack)
                        .findFirst()
                        .orElse(value);
    }
}

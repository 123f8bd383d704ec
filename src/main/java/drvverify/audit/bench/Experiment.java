package drvverify.audit.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.audit.external.Placeholder;
import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.measure.Variable;
import drvverify.scheme.BreakdownException;
import drvverify.study.Quantities;
import drvverify.study.SolverCheck;
import drvverify.study.Subject;
import drvverify.study.Value;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.ml.distance.ChebyshevDistance;
import org.apiguardian.api.API;

/**
 * One problem put to a solver, with the further runs that a measure compares it with.
 *
 * @param remarks receives what a measure has to say beside its number
 */
@API(status = INTERNAL)
public record Experiment(Bench bench, Simulation stated, Units units, Leniency leniency, Consumer<Remark> remarks)
        implements Subject {
    /** A larger imbalance in a harsh problem means that the solver's floors have added to its totals. */
    public static final double FLOORED = 1e-5;

    private static final int FINER = 4;

    /** An error is steady if it is this many times its own spread. */
    private static final double STEADY = 10;

    private static final double NO_STEP = 0.1;

    public Experiment on(Simulation other) {
        return new Experiment(bench, other, units, leniency, remarks).quietly();
    }

    public Experiment withRemarksTo(Consumer<Remark> listener) {
        return new Experiment(bench, stated, units, leniency, listener);
    }

    public Experiment quietly() {
        return withRemarksTo(remark -> {});
    }

    /** The problem as the solver is given it. */
    public Simulation posed() {
        bench.terms().require(units);
        return units.convert(bench.terms().pose(stated));
    }

    public Solved solved() {
        return solve(posed());
    }

    private Solved solve(Simulation simulation) {
        String limit = "a limit of the solver, and no failure: ";
        try {
            Solved solved = bench.solve(simulation);
            if (leniency == Leniency.ANY && new Ledger(solved).imbalance() > FLOORED) {
                throw new UntestableException(
                        limit
                                + "the totals are not conserved on this harsh tube, from a floor or from a fault that other tests show");
            }
            return solved;
        } catch (BreakdownException e) {
            throw leniency.excuses(e.kind()) ? new UntestableException(limit + firstLine(e)) : e;
        }
    }

    private static String firstLine(RuntimeException failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    public double timeError() {
        Simulation posed = posed();
        Ledger ledger = ledgerFor(posed);
        double error = ledger.timeError();
        remarks.accept(Remark.detail("The total momentum gives t = " + Digits.of(ledger.timeByMomentum(), 7) + ", for "
                + Digits.exact(posed.problem().time()) + "."));
        return error;
    }

    /**
     * The relative error of the time, as far as it is the same at three final times. That of a wrong cell width or a
     * wrong factor is, and that of a last step that is not cut short is not.
     */
    public double clockError() {
        double error = timeError();
        Simulation posed = posed();
        DoubleSummaryStatistics paces = DoubleStream.of(1, 0.787, 0.613)
                .map(share -> share == 1
                        ? posed.problem().time()
                        : Digits.round(share * posed.problem().time(), 3))
                .map(time -> ledgerFor(posed.with(posed.problem().at(time))).timeByMomentum() / time)
                .summaryStatistics();
        if (paces.getMin() < NO_STEP && bench.solveForStatedTime(posed).steps() < 1) {
            throw new UntestableException("the solver takes no step in a run that is shorter than one");
        }
        return Math.max(0, error - STEADY * (paces.getMax() - paces.getMin()));
    }

    private Ledger ledgerFor(Simulation simulation) {
        require(Placeholder.TIME);
        return new Ledger(bench.solveForStatedTime(simulation));
    }

    public double interfaceErrorInCells() {
        if (!bench.solver().takes(Placeholder.INPUT)) {
            require(Placeholder.INTERFACE);
        }
        return new Ledger(solved()).interfaceErrorInCells();
    }

    /** How far the solution is from that of the problem's mirror image; 1 if only one of the two runs breaks down. */
    public double mirrorDifference() {
        Simulation posed = posed();
        List<Simulation> both = List.of(posed, Mirror.image(posed, bench.terms().habits()));
        List<Solved> solved = new ArrayList<>();
        for (Simulation simulation : both) {
            try {
                solved.add(solve(simulation));
            } catch (BreakdownException e) {
                if (e.kind() == BreakdownException.Kind.TIME_OUT) {
                    throw e;
                }
                solve(both.get(1 - both.indexOf(simulation)));
                remarks.accept(Remark.detail(
                        (simulation.equals(posed) ? "Its mirror image is solved, but on this" : "On its mirror image")
                                + " " + e.getMessage()));
                return 1;
            }
        }
        return Mirror.difference(solved.get(0), solved.get(1));
    }

    /** The largest difference in density from a run at half the CFL number, relative. */
    public double cflEffect() {
        require(Placeholder.CFL);
        Simulation posed = posed();
        Solved usual = solve(posed);
        Solved halved = solve(new Simulation(posed.problem(), posed.cells(), posed.cfl() / 2));
        return new ChebyshevDistance().compute(usual.profile.densities(), halved.profile.densities())
                / usual.size(Variable.DENSITY);
    }

    /** The density error in these units, over that in the stated ones. */
    public double errorGrowth() {
        if (units.equals(Units.SAME)) {
            throw new BadInputException(
                    "the error growth compares two sets of units; say: it is audited with densities times 1e-9");
        }
        return solved().error(Variable.DENSITY)
                / solve(bench.terms().pose(stated)).error(Variable.DENSITY);
    }

    /** The order of the density error, from a second run on four times the cells. */
    public double convergenceOrder() {
        Simulation posed = posed();
        double fine = solve(posed.on(FINER * posed.cells())).error(Variable.DENSITY);
        return Math.log(solve(posed).error(Variable.DENSITY) / fine) / Math.log(FINER);
    }

    /** A scheme of order p spreads a contact at the order p / (p + 1). No more than second order is asked for. */
    public double contactShortfall() {
        double order = Math.min(bench.order(), 2);
        double observed = convergenceOrder();
        remarks.accept(Remark.detail("A contact converges at order " + Digits.of(observed, 2)
                + "; first-order schemes give 0.5, and higher ones 0.67 or more."));
        return Math.max(0, 1 - observed / (order / (order + 1)));
    }

    public double spatialShortfall() {
        return shortfall("In space", orders().best(bench.order()), bench.order());
    }

    /** The shortfall of the order on the finest grids. No order above {@code most} is asked for, whatever was declared. */
    public double shortfallUpTo(int most, String where) {
        return shortfall(where, orders().finest(), Math.min(bench.order(), most));
    }

    private double shortfall(String where, Orders.Observed observed, int target) {
        remarks.accept(new Remark(
                Remark.Topic.ORDER, where + " the order is " + observed + "; it is held to " + target + "."));
        return Math.max(0, 1 - observed.order() / target);
    }

    private Orders orders() {
        Simulation posed = posed();
        return new Orders(cells -> solve(posed.on(cells)));
    }

    private void require(Placeholder placeholder) {
        bench.terms(); // Throws if the first runs of the solver failed.
        UntestableException.ifMissing(bench.solver().takes(placeholder) ? List.of() : List.of(placeholder));
    }

    /** The problem in words. */
    public String describe() {
        Simulation simulation = posed();
        Problem problem = simulation.problem();
        Domain domain = problem.domain();
        List<Double> interfaces = problem.initial().interfaces();
        return "(rho, u, p) = "
                + problem.initial().regions().stream()
                        .map(region -> region.constant().map(State::toString).orElse(region.toString()))
                        .collect(Collectors.joining(" | "))
                + (interfaces.isEmpty()
                        ? ""
                        : " split at "
                                + interfaces.stream().map(x -> Digits.of(x, 7)).collect(Collectors.joining(", ")))
                + " on " + domain + ", gamma " + Digits.of(problem.left().gamma(), 7) + ", "
                + (domain.isOpen()
                        ? "transmissive"
                        : domain.left() == domain.right() ? domain.left() : domain.left() + " and " + domain.right())
                + " ends, " + simulation.cells() + " cells, t = " + Digits.of(problem.time(), 7);
    }

    /** The result, and that of the mirror image turned back, on the cells of the first. */
    public Map<String, Profile> withMirrorImage() {
        Solved one = solved();
        return Mirror.beside(one, solve(Mirror.image(posed(), bench.terms().habits())));
    }

    /** The density's error on each number of cells that the orders are measured on. */
    public SortedMap<Integer, Double> errorsByCells() {
        Simulation posed = posed();
        return new TreeMap<>(Orders.CELLS.stream()
                .collect(Collectors.toMap(
                        cells -> cells, cells -> solve(posed.on(cells)).error(Variable.DENSITY))));
    }

    public String command() {
        return bench.commandFor(posed());
    }

    public String mirrorCommand() {
        return bench.commandFor(Mirror.image(posed(), bench.terms().habits()));
    }

    /** The result, held against its problem as {@code check} would. */
    public SolverCheck check() {
        Solved solved = solved();
        SolverCheck check = SolverCheck.of("the result", solved.profile(), solved.problem());
        check.reasons().forEach(reason -> remarks.accept(Remark.detail(reason)));
        return check;
    }

    @Override
    public Value measure(String quantity) {
        return Quantities.measure(this, quantity);
    }
}

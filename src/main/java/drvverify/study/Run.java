package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Once;
import drvverify.drv.Reconstruction;
import drvverify.drv.Snapshot;
import drvverify.drv.Stages;
import drvverify.drv.groups.WaveGroups;
import drvverify.gas.BadInputException;
import drvverify.gas.Conserved;
import drvverify.gas.Domain;
import drvverify.gas.IdealGas;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.RiemannProblem;
import drvverify.gas.Roundoff;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.measure.Norms;
import drvverify.measure.Totals;
import drvverify.measure.Variable;
import drvverify.reference.Reference;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.scheme.BreakdownException;
import drvverify.scheme.Evolution;
import drvverify.scheme.Solution;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/**
 * One problem with its reference, solved by a scheme, and reconstructed. Each part is computed when first needed. What
 * belongs to a shock tube alone throws {@link UndefinedQuantityException} for any other problem.
 */
public final class Run implements Subject {

    private final Lab lab;
    private final Simulation simulation;
    private final Method method;
    private final Once<Reference> reference;
    private final Once<Profile> exactProfile;
    private final Once<Sharpened> sharpened;

    private final Once<Feedback> feedback;
    private final Once<Cost> cost;
    private final Once<List<Subject>> againstCoarser;

    Run(Lab lab, Simulation simulation, Method method, Supplier<Reference> heldAgainst) {
        this.lab = lab;
        this.simulation = simulation;
        this.method = method;
        reference = new Once<>(heldAgainst);
        exactProfile = new Once<>(() -> simulation.isAveraged()
                ? reference().averages(simulation.mesh())
                : reference().sample(simulation.mesh()));

        feedback = new Once<>(() -> Feedback.solve(lab, simulation, endOfSolve(), method));
        sharpened = new Once<>(this::sharpen);
        cost = new Once<>(() -> Cost.measure(lab, simulation, method, snapshot()));
        againstCoarser = new Once<>(
                () -> reference().coarser().stream().<Subject>map(this::against).toList());
    }

    /** The same run, held against another reference. */
    Run against(Reference other) {
        return new Run(lab, simulation, method, () -> other);
    }

    @API(status = INTERNAL)
    public Simulation simulation() {
        return simulation;
    }

    /** The problem as a shock tube, provided that no wave has been affected by an end. */
    public ShockTube tube() {
        Domain domain = problem().domain();
        RiemannProblem riemann =
                problem().riemann().filter(found -> isShockTube()).orElseThrow(this::noShockTube);
        return new ShockTube(riemann, domain.start(), domain.end(), simulation.cells(), simulation.cfl());
    }

    /** Whether the solution is the fan of one interface in one ideal gas, which is what the closures are meant for. */
    public boolean isShockTube() {
        return problem().riemann().isPresent() && reference().singleFan().isPresent();
    }

    /** Whether a user's solver stands in for the scheme. */
    @API(status = INTERNAL)
    public boolean isUserSolver() {
        return lab.isUserSolver();
    }

    public Method method() {
        return method;
    }

    public IdealGas gas() {
        return problem()
                .idealGas()
                .orElseThrow(() -> new UndefinedQuantityException("the problem is not of one ideal gas"));
    }

    @API(status = INTERNAL)
    public Reference reference() {
        return reference.get();
    }

    public SelfSimilarSolution exact() {
        return reference().singleFan().orElseThrow(this::noShockTube);
    }

    /** The reference's point values at the cell centres, or its cell averages if the run's cells are such. */
    public Profile exactProfile() {
        return exactProfile.get();
    }

    /** The scheme's result. Throws {@link BreakdownException} if it does not reach the final time, and {@link UndefinedQuantityException} for a user's solver, which gives only a {@link #baseline}. */
    public Solution solution() {
        if (isUserSolver()) {
            throw new UndefinedQuantityException("your solver does not tell its step count");
        }
        return evolution().solution();
    }

    /** The scheme's result, with what flowed through the ends. */
    @API(status = INTERNAL)
    public Evolution evolution() {
        return method.feedback().isEmpty()
                ? lab.evolution(simulation.with(problem().at(endOfSolve())), method.scheme())
                : feedback().evolution();
    }

    /** Whether the scheme reaches the final time. */
    @API(status = INTERNAL)
    public boolean isSolved() {
        return breakdown().isEmpty();
    }

    /** When, where and why the solve broke down, if it did. */
    @API(status = INTERNAL)
    public Optional<String> breakdown() {
        try {
            evolution();
            return Optional.empty();
        } catch (BreakdownException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    /** What solves it, with its parts, as a step would name it. */
    @API(status = INTERNAL)
    public String solverTitle() {
        return isUserSolver() ? "my solver" : method.scheme().title();
    }

    private double endOfSolve() {
        return problem().time() * method.solverClock();
    }

    /** The solve, with what was replaced at each feedback time. */
    @API(status = INTERNAL)
    public Feedback feedback() {
        return feedback.get();
    }

    /** The baseline's wave groups. Throws {@link BadInputException} unless the method has them. */
    @API(status = INTERNAL)
    public WaveGroups groups() {
        method.requireGroups("run");
        return sharpened().groups().orElseThrow();
    }

    @API(status = INTERNAL)
    public Sharpened sharpened() {
        return sharpened.get();
    }

    private Sharpened sharpen() {
        if (!method.hasGroups()) {
            return lab.close(snapshot(), method);
        }
        WaveGroups groups = WaveGroups.of(baseline(), gas(), problem().time(), method.groups(), method.conservative());
        return Sharpened.byGroups(groups, groups.reasons());
    }

    /** The settings that the solve reads. Those of the reconstruction are recorded in {@link #sharpened}. */
    @API(status = INTERNAL)
    public UsedSettings usedBySolve() {
        UsedSettings used = lab.settingsOfSolve(method.scheme());
        return method.feedback().isEmpty() ? used : used.plus(UsedSettings.of(RunSetting.GROUPS));
    }

    /** Whether the method has a reconstruction for this problem. */
    public boolean isReconstructed() {
        return method.hasGroups() || isShockTube();
    }

    /** Whether the reconstruction is the baseline, untouched. */
    public boolean fellBack() {
        return sharpened().fellBack();
    }

    /** Why it fell back, or left some cells untouched. */
    public List<String> reasons() {
        return sharpened().reasons();
    }

    public Profile baseline() {
        return evolution().solution().profile();
    }

    public Reconstruction reconstruction() {
        return sharpened().reconstruction();
    }

    /** What the paper's steps hold on the way to the reconstruction. */
    @API(status = INTERNAL)
    public Stages stages() {
        return lab.stages(new Snapshot(baseline(), gas(), exact().origin(), exact().time()), method);
    }

    public Profile reconstructed() {
        if (simulation.isAveraged() && !method.conservative()) {
            throw new BadInputException(
                    "the reconstruction gives point values, and this run is held against cell averages; add \"the output set to conservative averages\"");
        }
        return sharpened().profile();
    }

    /** The L1 error of the baseline or the reconstructed profile. */
    public double error(Variable variable, Profile profile) {
        return Norms.of(variable, gas(), profile, exactProfile()).l1();
    }

    /** How far the reconstruction's totals are from the baseline's, relative to them. */
    public Conserved defects() {
        return Totals.relativeDefects(gas(), reconstructed(), baseline());
    }

    public Outcome outcome() {
        try {
            if (fellBack()) {
                return Outcome.FALLBACK;
            }
        } catch (BreakdownException e) {
            return Outcome.BREAKDOWN;
        }
        double change = error(Variable.DENSITY, reconstructed()) - error(Variable.DENSITY, baseline());
        return Math.abs(change) <= roundoff() ? Outcome.UNCHANGED : change < 0 ? Outcome.IMPROVED : Outcome.DEGRADED;
    }

    /** The same problem by another method. */
    public Run by(Method other) {
        return lab.run(simulation, other);
    }

    /** The same method on another problem or mesh. */
    @API(status = INTERNAL)
    public Run on(Simulation other) {
        return lab.run(other, method);
    }

    /** The same method on the problem's mirror image. */
    @API(status = INTERNAL)
    public Run mirrored() {
        return on(simulation.with(problem().mirrored()));
    }

    boolean isBaselineExact() {
        return error(Variable.DENSITY, baseline()) <= roundoff();
    }

    boolean wavesStayInside() {
        return exact().staysWithin(
                        problem().domain().start(), problem().domain().end());
    }

    @API(status = INTERNAL)
    public double cellWidth() {
        return problem().domain().length() / simulation.cells();
    }

    @API(status = INTERNAL)
    public Cost cost() {
        if (method.hasGroups() || !method.feedback().isEmpty()) {
            throw new UndefinedQuantityException("wave groups and feedback are not timed; use the cell update count");
        }
        return cost.get();
    }

    private Problem problem() {
        return simulation.problem();
    }

    /** Density errors that differ by no more than this are the same. */
    private double roundoff() {
        Domain domain = problem().domain();
        return Roundoff.RELATIVE
                * reference().integral(domain.start(), domain.end()).mass();
    }

    /** Throws {@link BadInputException} for a problem that the closures are not meant for. */
    public void requireReconstructable() {
        if (!isReconstructed()) {
            throw new BadInputException("the " + method.drv().closure()
                    + " closure is meant for the waves of one interface in one ideal gas, and " + unlikeAShockTube());
        }
    }

    private Snapshot snapshot() {
        requireReconstructable();
        return new Snapshot(
                baseline(),
                gas(),
                problem().initial().interfaces().get(0),
                problem().time());
    }

    private UndefinedQuantityException noShockTube() {
        return new UndefinedQuantityException(
                "that belongs to the waves of one interface in one ideal gas, and " + unlikeAShockTube());
    }

    private String unlikeAShockTube() {
        return problem().unlikeRiemann().orElse("an end of the domain has a part in this solution");
    }

    @Override
    public Value measure(String quantity) {
        return Quantities.measure(this, quantity);
    }

    @Override
    public String heldAgainst() {
        return reference().description() + (simulation.isAveraged() ? ", in cell averages" : "");
    }

    @Override
    public List<Subject> againstCoarser() {
        return againstCoarser.get();
    }
}

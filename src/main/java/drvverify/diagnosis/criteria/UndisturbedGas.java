package drvverify.diagnosis.criteria;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.diagnosis.given.ProblemSurroundings;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Digits;
import drvverify.gas.Interval;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.Region;
import drvverify.gas.State;
import drvverify.measure.Held;
import drvverify.measure.Variable;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apiguardian.api.API;

/**
 * Compares the gas that no wave has reached with its stated state or formula. The foot of a smeared wave reaches beyond the
 * wave itself, so a departure counts if it lies further off than any scheme smears, or if it is unlike a foot: flat, or without a change in pressure.
 */
@API(status = INTERNAL)
public final class UndisturbedGas {
    /** States are often quoted to three or four digits. */
    static final double SAME_STATE = 2e-3;

    /** Solvers give cold gas a small pressure: up to this share of the highest counts as none. */
    private static final double COLD = 0.01;

    /** The reference has kept the initial state if it is within this share of it. */
    private static final double KEPT = SAME_STATE / 100;

    /** Flatness is judged over this share of the reach of a foot, and at least so many cells. */
    private static final double WINDOW = 0.1;

    private static final int LEAST_WINDOW = 4;

    /** A departure is flat if it varies by less than this share of itself. */
    private static final double FLAT = 0.1;

    /** Damping lowers a formula's amplitude in nearly the same proportion everywhere, so that must hold more exactly. */
    private static final double IN_PROPORTION = 0.02;

    // Beside a wave, a departure counts from this size, and is unlike another if that is less than this share of it.
    private static final double PLAIN = 0.01;
    private static final double UNLIKE = 0.4;

    private static final List<Variable> VARIABLES = List.of(Variable.DENSITY, Variable.VELOCITY, Variable.PRESSURE);

    private final Problem problem;
    private final Reference reference;
    private final Profile profile;
    private final Profile sampled;
    private final Mesh mesh;
    private final double reach;
    private final Held held;
    private final Map<Unknown, Double> wrong = new TreeMap<>();
    private final Set<Unknown> seen = new HashSet<>();

    /** Cells from {@code from} up to {@code to}. */
    private record Stretch(int from, int to) {
        IntStream cells() {
            return IntStream.range(from, to);
        }
    }

    UndisturbedGas(Examination of) {
        problem = of.problem();
        reference = of.reference();
        profile = of.profile();
        sampled = of.sampled();
        mesh = profile.mesh();
        reach = of.agreement().smearReach();
        held = of.data().held();
        for (int region = 0; region < problem.initial().regions().size(); region++) {
            compare(region, untouched(region));
        }
    }

    /** The stated values that the gas does not have, each with the value that it has. */
    public Map<Unknown, Double> wrongValues() {
        return Collections.unmodifiableMap(wrong);
    }

    /** Whether the gas shows this value plainly, so that a wrong one could not pass. */
    public boolean shows(Unknown value) {
        return seen.contains(value);
    }

    List<String> objections() {
        return wrong.entrySet().stream()
                .map(value -> "the snapshot's " + value.getKey() + " is " + Digits.of(value.getValue(), 6) + ", not "
                        + Digits.of(value.getKey().of(problem), 6))
                .toList();
    }

    /** The longest stretch of a region that the reference has left as it was. */
    private Stretch untouched(int region) {
        Interval span = problem.span(region);
        int first = region == 0 ? 0 : mesh.firstFrom(span.start());
        int end = region == problem.initial().interfaces().size() ? mesh.cells() : mesh.firstFrom(span.end());
        Region stated = problem.initial().regions().get(region);
        Optional<State> constant = stated.constant();
        // A wave can be too weak to change the state and still shed a disturbance, or too thin for any cell to hold it.
        BitSet crossed = new BitSet();
        reference.fronts().stream()
                .filter(front -> front.to() > mesh.start() && front.from() < mesh.end())
                .forEach(front -> crossed.set(
                        mesh.cellAt(Math.max(mesh.start(), front.from())),
                        mesh.cellAt(Math.min(mesh.end(), front.to())) + 1));
        // The gas between an end and the interface lies behind any wave of the fan that has left there.
        boolean isBehindAWave = reference.outline().isPresent()
                && reference.fronts().stream()
                        .anyMatch(front -> region == 0 ? front.from() < mesh.start() : front.to() > mesh.end());
        Stretch longest = new Stretch(first, first);
        int from = first;
        for (int i = first; i < end && !isBehindAWave; i++) {
            State initial =
                    constant.isPresent() ? constant.get() : ProblemSurroundings.initialAt(problem, mesh.centre(i));
            boolean isKept = !crossed.get(i)
                    && !initial.isVacuum()
                    && isKept(sampled.density(i), initial.density())
                    && isKept(sampled.pressure(i), initial.pressure());
            from = isKept ? from : i + 1;
            longest = i + 1 - from > longest.to - longest.from ? new Stretch(from, i + 1) : longest;
        }
        // A formula that flows along is back at its initial values after a whole period, but has been damped on the
        // way.
        boolean hasMoved = constant.isEmpty()
                && longest.cells()
                        .anyMatch(i -> Math.abs(sampled.velocity(i))
                                > KEPT * reference.materialAt(mesh.centre(i)).soundSpeed(sampled.state(i)));
        return hasMoved ? new Stretch(first, first) : longest;
    }

    private static boolean isKept(double now, double initial) {
        return Math.abs(now - initial) <= KEPT * initial;
    }

    private void compare(int region, Stretch untouched) {
        if (untouched.to == untouched.from) {
            return;
        }
        // No wave comes from an end of the data that the stretch reaches, unless the ends are joined.
        boolean isLeftmost = untouched.from == 0 && !problem.domain().isPeriodic();
        boolean isRightmost = untouched.to == mesh.cells() && !problem.domain().isPeriodic();
        double length = mesh.edge(untouched.to) - mesh.edge(untouched.from);
        int deepest =
                isLeftmost ? 0 : isRightmost ? mesh.cells() - 1 : mesh.cellAt(mesh.edge(untouched.from) + length / 2);
        boolean isClear = (isLeftmost || isRightmost ? length : length / 2) >= reach;
        int size = Math.max(LEAST_WINDOW, (int) Math.ceil(WINDOW * reach / mesh.width(deepest)));
        Stretch window = isLeftmost
                ? new Stretch(0, size)
                : isRightmost
                        ? new Stretch(mesh.cells() - size, mesh.cells())
                        : new Stretch(deepest - size, deepest + size + 1);
        boolean hasWindow = window.from >= untouched.from && window.to <= untouched.to;
        for (int variable = 0; variable < VARIABLES.size(); variable++) {
            if (!held.has(VARIABLES.get(variable))) {
                continue;
            }
            Unknown level = Unknown.level(problem, region, variable);
            ToDoubleFunction<State> field =
                    state -> VARIABLES.get(level.variable()).of(problem.left(), state);
            double tolerance = tolerance(variable, deepest);
            if (!problem.initial().regions().get(region).formula(variable).isConstant()) {
                compareFormula(
                        level,
                        Unknown.amplitude(problem, region, variable),
                        untouched,
                        isLeftmost,
                        isRightmost,
                        tolerance);
            } else if (!isClear && (isLeftmost || isRightmost) && isSilent(variable, deepest)) {
                record(
                        level,
                        field.applyAsDouble(profile.state(deepest)),
                        Math.abs(field.applyAsDouble(profile.state(deepest)) - level.of(problem)),
                        0,
                        FLAT,
                        tolerance);
            } else if ((isClear || hasWindow) && !isSoundWave(deepest)) {
                double found = field.applyAsDouble(profile.state(deepest));
                double departure = Math.abs(found - level.of(problem));
                DoubleSummaryStatistics near = (isClear ? IntStream.of(deepest) : window.cells())
                        .mapToDouble(i -> field.applyAsDouble(profile.state(i)))
                        .summaryStatistics();
                record(level, found, departure, near.getMax() - near.getMin(), FLAT, tolerance);
            }
        }
    }

    /** Whether the density or the velocity departs with no pressure to match, which the foot of a sound wave or a shock has. */
    private boolean isSilent(int variable, int cell) {
        double[] departures = departures(cell);
        boolean mayBeContact = variable == 0
                && reference.fronts().stream()
                        .anyMatch(front -> front.kind() == Front.Kind.CONTACT
                                && Math.abs(front.from() - mesh.centre(cell)) < reach / 2);
        return held.isAll()
                && reference.outline().isPresent()
                && !mayBeContact
                && Math.abs(departures[variable]) > PLAIN
                && Math.abs(departures[2]) < UNLIKE * Math.abs(departures[variable]);
    }

    /** Whether the density and the pressure depart slightly and together, as they do where a foot has run ahead through thin, hot gas. */
    private boolean isSoundWave(int cell) {
        double[] departures = departures(cell);
        return Math.abs(departures[0] - departures[2]) < UNLIKE * Math.abs(departures[2])
                && Math.abs(departures[2]) > SAME_STATE / 2
                && Math.abs(departures[2]) < PLAIN;
    }

    /** Of the density, velocity and pressure, in units in which a sound wave has all three of one size. */
    private double[] departures(int cell) {
        State stated = sampled.state(cell);
        double sound = reference.materialAt(mesh.centre(cell)).soundSpeed(stated);
        return new double[] {
            profile.density(cell) / stated.density() - 1,
            (profile.velocity(cell) - stated.velocity()) / sound,
            (profile.pressure(cell) - stated.pressure()) / (stated.density() * sound * sound)
        };
    }

    /** Fits a level and an amplitude to the half of the stretch that is furthest from the waves. */
    private void compareFormula(
            Unknown level,
            Unknown amplitude,
            Stretch untouched,
            boolean isLeftmost,
            boolean isRightmost,
            double tolerance) {
        int quarter = (untouched.to - untouched.from) / 4;
        int from = isLeftmost ? 0 : untouched.from + (isRightmost ? 2 : 1) * quarter;
        Stretch far = new Stretch(from, isRightmost ? mesh.cells() : from + 2 * quarter);
        if (far.to - far.from < 2 * LEAST_WINDOW) {
            return;
        }
        ToDoubleFunction<State> field = state -> VARIABLES.get(level.variable()).of(problem.left(), state);
        double mean = level.of(problem);
        double[] stated = far.cells()
                .mapToDouble(i -> field.applyAsDouble(ProblemSurroundings.initialAt(problem, mesh.centre(i))) - mean)
                .toArray();
        double[] found = far.cells()
                .mapToDouble(i -> field.applyAsDouble(profile.state(i)))
                .toArray();
        SimpleRegression fit = new SimpleRegression();
        IntStream.range(0, stated.length).forEach(i -> fit.addData(stated[i], found[i]));
        double height = amplitude.of(problem);
        if (StatUtils.max(stated) - StatUtils.min(stated) < height) {
            // Too little of the formula's shape is in sight to tell its level from its amplitude.
            return;
        }
        double scatter = IntStream.range(0, stated.length)
                .mapToDouble(i -> Math.abs(found[i] - fit.predict(stated[i])))
                .max()
                .orElseThrow();
        // A cell's average differs from its point value by a 24th of the second difference.
        double averaging = IntStream.range(1, stated.length - 1)
                        .mapToDouble(i -> Math.abs(stated[i - 1] - 2 * stated[i] + stated[i + 1]))
                        .max()
                        .orElseThrow()
                / 12;
        record(level, fit.getIntercept(), Math.abs(fit.getIntercept() - mean), scatter, FLAT, tolerance + averaging);
        record(
                amplitude,
                fit.getSlope() * height,
                Math.abs(fit.getSlope() - 1) * height,
                scatter,
                fit.getSlope() < 1 ? IN_PROPORTION : FLAT,
                tolerance + averaging);
    }

    /** @param variation how far the cells are from keeping the stated form, which is how far a foot could have moved them */
    private void record(
            Unknown value, double found, double departure, double variation, double flatShare, double tolerance) {
        if (departure > tolerance && variation <= flatShare * departure) {
            wrong.put(value, found);
        } else if (variation <= flatShare * tolerance) {
            seen.add(value);
        }
    }

    private double tolerance(int variable, int cell) {
        State stated = ProblemSurroundings.initialAt(problem, mesh.centre(cell));
        Material material = problem.initial().regionAt(mesh.centre(cell)) == 0 ? problem.left() : problem.right();
        double warm = stated.pressure() > 0
                ? material.shifted(stated).pressure()
                : COLD / SAME_STATE * StatUtils.max(sampled.pressures());
        // The pressure of a cold, fast gas is a small difference of large energies, and has fewer digits.
        double ram = stated.density() * stated.velocity() * stated.velocity();
        return SAME_STATE
                * (variable == 0
                        ? stated.density()
                        : variable == 1
                                ? Math.abs(stated.velocity()) + Math.sqrt(material.gamma() * warm / stated.density())
                                : warm + SAME_STATE * ram);
    }
}

package drvverify.diagnosis.given;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Domain;
import drvverify.gas.Formula;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Interval;
import drvverify.gas.Material;
import drvverify.gas.Problem;
import drvverify.gas.Region;
import drvverify.gas.State;
import drvverify.riemann.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * One of the values that state a problem, which the data of a snapshot can confirm or imply.
 *
 * @param index that of its interface, region or material, from the left
 */
@API(status = INTERNAL)
public record Unknown(Kind kind, int index, String name) implements Comparable<Unknown> {
    public static final Unknown TIME = new Unknown(Kind.TIME, 0, "time");

    /** The only one. */
    public static final Unknown INTERFACE = new Unknown(Kind.INTERFACE, 0, "interface");

    /** That of all the gas. */
    public static final Unknown GAMMA = new Unknown(Kind.GAMMA, 0, "gamma");

    public static final Unknown ENERGY = new Unknown(Kind.ENERGY, 0, "energy");

    private static final Comparator<Unknown> ORDER = Comparator.comparing(
                    (Unknown one) -> one.isOfARegion() ? Kind.DENSITY : one.kind)
            .thenComparingInt(Unknown::index)
            .thenComparing(Unknown::kind);

    /** A formula's mean and range are taken over this many points. */
    private static final int POINTS = 200;

    /** For a formula in x, the density, velocity or pressure is its mean, and the amplitude is half its range. */
    public enum Kind {
        TIME,
        INTERFACE,
        GAMMA,
        ENERGY,
        /** The gamma of one of two materials. */
        OWN_GAMMA,
        P_INF,
        DENSITY,
        VELOCITY,
        PRESSURE,
        DENSITY_AMPLITUDE,
        VELOCITY_AMPLITUDE,
        PRESSURE_AMPLITUDE
    }

    private static final List<Kind> LEVELS = List.of(Kind.DENSITY, Kind.VELOCITY, Kind.PRESSURE);
    private static final List<Kind> AMPLITUDES =
            List.of(Kind.DENSITY_AMPLITUDE, Kind.VELOCITY_AMPLITUDE, Kind.PRESSURE_AMPLITUDE);

    /** The values of which the problem has exactly one, and which an option of that name sets. */
    public static List<Unknown> in(Problem problem) {
        return Stream.of(TIME, INTERFACE, GAMMA, ENERGY)
                .filter(all(problem)::contains)
                .toList();
    }

    /** Every value that states the problem, but for the zeros of a vacuum and of cold gas. */
    public static List<Unknown> all(Problem problem) {
        InitialData initial = problem.initial();
        List<Unknown> all = new ArrayList<>(List.of(TIME));
        int interfaces = initial.interfaces().size();
        IntStream.range(0, interfaces)
                .forEach(i ->
                        all.add(interfaces == 1 ? INTERFACE : new Unknown(Kind.INTERFACE, i, "interface " + (i + 1))));
        for (Side side : Side.values()) {
            int index = side == Side.LEFT ? 0 : 1;
            all.add(
                    problem.left().equals(problem.right())
                            ? GAMMA
                            : new Unknown(Kind.OWN_GAMMA, index, side + " gamma"));
            all.add(new Unknown(Kind.P_INF, index, side + " p_inf"));
        }
        all.add(ENERGY);
        for (int region = 0; region <= interfaces; region++) {
            for (int variable = 0; variable < LEVELS.size(); variable++) {
                all.add(level(problem, region, variable));
                all.add(amplitude(problem, region, variable));
            }
        }
        return all.stream()
                .distinct()
                .filter(unknown -> unknown.unit(problem) > 0)
                .sorted()
                .toList();
    }

    /** A region's density, velocity or pressure, for a variable of 0, 1 or 2. */
    public static Unknown level(Problem problem, int region, int variable) {
        String own = LEVELS.get(variable).name().toLowerCase(Locale.ROOT);
        int regions = problem.initial().regions().size();
        return new Unknown(
                LEVELS.get(variable),
                region,
                regions == 1
                        ? own
                        : region == 0
                                ? "left " + own
                                : region == regions - 1
                                        ? "right " + own
                                        : regions == 3 ? "middle " + own : own + " of state " + (region + 1));
    }

    public static Unknown amplitude(Problem problem, int region, int variable) {
        return new Unknown(AMPLITUDES.get(variable), region, "amplitude of the " + level(problem, region, variable));
    }

    public boolean isOfARegion() {
        return LEVELS.contains(kind) || isAmplitude();
    }

    public boolean isAmplitude() {
        return AMPLITUDES.contains(kind);
    }

    public double of(Problem problem) {
        return switch (kind) {
            case TIME -> problem.time();
            case INTERFACE -> problem.initial().interfaces().get(index);
            case GAMMA, OWN_GAMMA -> material(problem).gamma();
            case ENERGY -> problem.initial().energy();
            case P_INF -> material(problem).pInf();
            case DENSITY, VELOCITY, PRESSURE -> values(problem).getAverage();
            case DENSITY_AMPLITUDE, VELOCITY_AMPLITUDE, PRESSURE_AMPLITUDE ->
                (values(problem).getMax() - values(problem).getMin()) / 2;
        };
    }

    /** What an error in it is a share of: itself, or for a velocity the sound speed, for an interface a quarter of the domain, and for gamma 0.5. */
    public double unit(Problem problem) {
        return switch (kind) {
            case INTERFACE -> problem.domain().length() / 4;
            case GAMMA, OWN_GAMMA -> 0.5;
            case VELOCITY -> {
                State mean = new State(
                        level(problem, index, 0).of(problem),
                        of(problem),
                        level(problem, index, 2).of(problem));
                yield mean.isVacuum()
                        ? 0
                        : mean.pressure() > 0 ? material(problem).soundSpeed(mean) : Math.abs(mean.velocity());
            }
            default -> of(problem);
        };
    }

    /** The problem with this value off by a share of its {@link #unit}. */
    public Problem off(Problem problem, double share) {
        return with(problem, of(problem) + share * unit(problem));
    }

    /** Throws {@link BadInputException} if that makes no problem. */
    public Problem with(Problem problem, double value) {
        InitialData initial = problem.initial();
        return switch (kind) {
            case TIME -> problem.at(value);
            case INTERFACE ->
                new Problem(
                        new InitialData(initial.regions(), replaced(initial.interfaces(), value), initial.energy()),
                        problem.left(),
                        problem.right(),
                        around(problem.domain(), value),
                        problem.time());
            case ENERGY -> problem.with(new InitialData(initial.regions(), initial.interfaces(), value));
            case GAMMA, OWN_GAMMA ->
                with(
                        problem,
                        new Material(new IdealGas(value), material(problem).pInf()));
            case P_INF -> with(problem, new Material(material(problem).gas(), value));
            case DENSITY, VELOCITY, PRESSURE -> with(problem, formula(problem).scaled(1, value - of(problem)));
            case DENSITY_AMPLITUDE, VELOCITY_AMPLITUDE, PRESSURE_AMPLITUDE -> {
                double factor = value / of(problem);
                yield with(
                        problem,
                        formula(problem)
                                .scaled(factor, (1 - factor) * values(problem).getAverage()));
            }
        };
    }

    private Problem with(Problem problem, Material material) {
        boolean isOne = problem.left().equals(problem.right());
        return new Problem(
                problem.initial(),
                isOne || index == 0 ? material : problem.left(),
                isOne || index > 0 ? material : problem.right(),
                problem.domain(),
                problem.time());
    }

    private Problem with(Problem problem, Formula formula) {
        InitialData initial = problem.initial();
        Region region = initial.regions().get(index).with(variable(), formula);
        return problem.with(
                new InitialData(replaced(initial.regions(), region), initial.interfaces(), initial.energy()));
    }

    private <T> List<T> replaced(List<T> all, T own) {
        return IntStream.range(0, all.size())
                .mapToObj(i -> i == index ? own : all.get(i))
                .toList();
    }

    private Material material(Problem problem) {
        return index == 0 ? problem.left() : problem.right();
    }

    /** 0, 1 or 2 for a value of the density, velocity or pressure. */
    public int variable() {
        return Math.max(LEVELS.indexOf(kind), AMPLITUDES.indexOf(kind));
    }

    private Formula formula(Problem problem) {
        return problem.initial().regions().get(index).formula(variable());
    }

    private DoubleSummaryStatistics values(Problem problem) {
        Formula formula = formula(problem);
        Interval span = problem.span(index);
        int points = formula.isConstant() ? 1 : POINTS;
        return IntStream.range(0, points)
                .mapToDouble(i -> formula.at(span.start() + span.length() * (i + 0.5) / points))
                .summaryStatistics();
    }

    /** A file can show a part of the flow that does not hold the interface. */
    private static Domain around(Domain domain, double x) {
        return domain.between(
                x > domain.start() ? domain.start() : x - domain.length(),
                x < domain.end() ? domain.end() : x + domain.length());
    }

    @Override
    public int compareTo(Unknown other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return name;
    }
}

package drvverify.steps;

import drvverify.drv.Closure;
import drvverify.drv.Constant;
import drvverify.drv.Detector;
import drvverify.drv.DrvSettings;
import drvverify.drv.MethodPart;
import drvverify.drv.groups.Groups;
import drvverify.gas.CellValues;
import drvverify.gas.Digits;
import drvverify.gas.Geometry;
import drvverify.io.Names;
import drvverify.io.Numbers;
import drvverify.io.ProblemText;
import drvverify.io.SchemeText;
import drvverify.io.TimeStepText;
import drvverify.riemann.Side;
import drvverify.scheme.Flux;
import drvverify.scheme.Integrator;
import drvverify.scheme.Limiter;
import drvverify.scheme.Scheme;
import drvverify.scheme.SchemePart;
import drvverify.steps.runner.StepText;
import drvverify.study.RunSetting;
import drvverify.study.Series;
import drvverify.study.UsedSettings;
import drvverify.study.search.ProblemFamily;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Something that a scenario can set by name.
 *
 * @param values what it takes, for the manual
 * @param isAmong whether a run has used it; empty if every run that is solved does
 */
record Setting(
        String name,
        Part part,
        String values,
        BiConsumer<Setup, String> apply,
        Optional<Predicate<UsedSettings>> isAmong) {

    /** What a setting bears on. Each kind of subject uses some of these. */
    enum Part {
        /** The initial states, which take the place of a named problem's. */
        STATES,
        NAMED_PROBLEM,
        PROBLEM,
        GRID,
        SCHEME,
        /** The user's solver in place of our scheme. */
        MY_SOLVER,
        CLOSURE,
        /** How a snapshot is read. */
        FILE,
        /** What a search draws. */
        SEARCH
    }

    static final Setting CELLS = number(Series.CELLS, Part.GRID, (setup, value) -> setup.problem.cells(value));

    static final Setting SCHEME = new Setting(
                    "scheme",
                    Part.SCHEME,
                    listed(List.of(Scheme.values())) + "; its parts may follow, as in muscl with minmod and roe",
                    (setup, text) -> {
                        setup.scheme.choose(SchemeText.scheme(text));
                        setup.mySolver = false;
                    })
            .is(RunSetting.SCHEME);

    static final List<Setting> PARTS = List.of(
            part(Flux.values()).is(RunSetting.FLUX),
            part(Limiter.values()).is(RunSetting.LIMITER),
            part(Integrator.values()).is(RunSetting.INTEGRATOR));

    static final List<Setting> ALL = Stream.of(problem(), solver(), PARTS, closure(), file(), search())
            .flatMap(List::stream)
            .toList();

    private static final Map<String, String> OTHER_NAMES = Map.ofEntries(
            Map.entry("t", "time"),
            Map.entry("final-time", "time"),
            Map.entry("end-time", "time"),
            Map.entry("wave-groups", "groups"),
            Map.entry("feedback-time", "feedback times"),
            Map.entry("n", "cells"),
            Map.entry("fluxes", "flux"),
            Map.entry("riemann-solver", "flux"),
            Map.entry("slope-limiter", "limiter"),
            Map.entry("time-integrator", "integrator"),
            Map.entry("dt", "time step"),
            Map.entry("fixed-time-step", "time step"),
            Map.entry("constant-time-step", "time step"),
            Map.entry("\u03b4t", "time step"),
            Map.entry("diaphragm", "interface"),
            Map.entry("interface-position", "interface"),
            Map.entry("boundary-conditions", "boundaries"),
            Map.entry("ratio-of-specific-heats", "gamma"),
            Map.entry("resolution", "cells"),
            Map.entry("number-of-cells", "cells"),
            Map.entry("cfl-number", "CFL"),
            Map.entry("courant-number", "CFL"),
            Map.entry("\u03b3", "gamma"),
            Map.entry("adiabatic-index", "gamma"));

    private Setting(String name, Part part, String values, BiConsumer<Setup, String> apply) {
        this(name, part, values, apply, Optional.empty());
    }

    private Setting is(RunSetting setting) {
        return new Setting(name, part, values, apply, Optional.of(used -> used.has(setting)));
    }

    static Setting named(String name) {
        return Names.choose("setting", OTHER_NAMES.getOrDefault(Names.key(name), name), ALL, Setting::name);
    }

    /** Finds a setting by its name, or by the plural that a series uses. */
    static Optional<Setting> find(String name) {
        return Stream.of(name, name.replaceFirst("s$", ""))
                .map(spelling -> Names.key(OTHER_NAMES.getOrDefault(Names.key(spelling), spelling)))
                .flatMap(key ->
                        ALL.stream().filter(setting -> Names.key(setting.name).equals(key)))
                .findFirst();
    }

    private static List<Setting> problem() {
        String state = "(density, velocity, pressure)";
        return List.of(
                new Setting(
                        "left state",
                        Part.STATES,
                        state,
                        (setup, text) -> setup.problem.outermost(Side.LEFT, ProblemText.region(text))),
                new Setting(
                        "right state",
                        Part.STATES,
                        state,
                        (setup, text) -> setup.problem.outermost(Side.RIGHT, ProblemText.region(text))),
                new Setting("domain", Part.PROBLEM, "[start, end], or start to end", (setup, text) -> {
                    double[] ends = Numbers.parseList(
                            text.replaceFirst(
                                    "^(?:from |between )?(?:x ?= ?)?(\\S+) (?:to|and) (?:x ?= ?)?(\\S+)$", "$1; $2"),
                            "start",
                            "end");
                    setup.problem.domain(ends[0], ends[1]);
                }),
                number("gamma", Part.PROBLEM, (setup, value) -> setup.problem.gamma(value)),
                number("right gamma", Part.PROBLEM, (setup, value) -> setup.problem.gammaRight(value)),
                number("left p_inf", Part.PROBLEM, (setup, value) -> setup.problem.pInf(Side.LEFT, value)),
                number("right p_inf", Part.PROBLEM, (setup, value) -> setup.problem.pInf(Side.RIGHT, value)),
                number("blast energy", Part.PROBLEM, (setup, value) -> setup.problem.energy(value)),
                number("time", Part.PROBLEM, (setup, value) -> setup.problem.time(value)),
                number("interface", Part.PROBLEM, (setup, value) -> setup.problem.interfaceAt(value)),
                new Setting(
                        "interfaces",
                        Part.PROBLEM,
                        "X, X and X",
                        (setup, text) -> setup.problem.interfaces(ProblemText.positions(text))),
                new Setting(
                        "boundaries",
                        Part.PROBLEM,
                        "transmissive | reflecting | periodic | fixed; or LEFT, RIGHT",
                        (setup, text) -> setup.problem.boundaries(ProblemText.boundaries(text))),
                choice(
                        "geometry",
                        Part.PROBLEM,
                        List.of(Geometry.values()),
                        (setup, value) -> setup.problem.geometry(value)));
    }

    private static List<Setting> solver() {
        return List.of(
                CELLS,
                number("CFL", Part.GRID, (setup, value) -> setup.problem.cfl(value))
                        .is(RunSetting.CFL),
                SCHEME,
                either("floors", Part.SCHEME, "on", "off", (setup, on) -> setup.scheme.floored = Optional.of(on))
                        .is(RunSetting.FLOORS),
                new Setting(
                                "time step",
                                Part.SCHEME,
                                "a number; a power of dx, as in 0.5 dx^2; or proportional to dx^(5/3), which keeps the CFL number and the wave speed",
                                (setup, text) -> setup.scheme.timeStep = TimeStepText.parse(text))
                        .is(RunSetting.TIME_STEP),
                choice(
                        "cell values",
                        Part.GRID,
                        List.of(CellValues.values()),
                        (setup, value) -> setup.cellValues = value),
                either(
                                "HLLC contact speed test",
                                Part.SCHEME,
                                "finite",
                                "positive",
                                (setup, usual) -> setup.scheme.positiveContactSpeed = !usual)
                        .is(RunSetting.HLLC_TEST),
                number("WENO epsilon", Part.SCHEME, (setup, value) -> setup.scheme.wenoEpsilon = value)
                        .is(RunSetting.WENO_EPSILON),
                new Setting(
                                "solver clock",
                                Part.SCHEME,
                                "the share of the time at which the solver stops, such as 90%",
                                (setup, text) -> setup.solverClock = Numbers.parse(text))
                        .is(RunSetting.SOLVER_CLOCK),
                new Setting(
                                "feedback times",
                                Part.SCHEME,
                                "T, T and T, or none: when the run replaces its state with the conservative reconstruction of its wave groups",
                                (setup, text) -> setup.feedback =
                                        Names.key(text).equals("none") ? List.of() : ProblemText.positions(text))
                        .is(RunSetting.FEEDBACK));
    }

    private static List<Setting> closure() {
        Stream<Setting> constants = Arrays.stream(Constant.values())
                .map(constant -> new Setting(
                        constant.toString(),
                        Part.CLOSURE,
                        "a number; by default "
                                + Digits.exact(DrvSettings.of(Closure.ADAPTIVE).get(constant)),
                        (setup, text) -> setup.constants.put(constant, Numbers.parse(text)),
                        Optional.of(used -> used.constants().contains(constant))));
        return Stream.concat(
                        Stream.of(
                                choice(
                                                "closure",
                                                Part.CLOSURE,
                                                List.of(Closure.values()),
                                                (setup, value) -> setup.closure = value)
                                        .is(RunSetting.CLOSURE),
                                choice(
                                                "detector",
                                                Part.CLOSURE,
                                                List.of(Detector.values()),
                                                (setup, value) -> setup.detector = value)
                                        .is(RunSetting.DETECTOR),
                                choice(
                                                "groups",
                                                Part.CLOSURE,
                                                List.of(Groups.values()),
                                                (setup, value) -> setup.groups = value)
                                        .is(RunSetting.GROUPS),
                                either(
                                                "filter",
                                                Part.CLOSURE,
                                                "adaptive",
                                                "fixed",
                                                (setup, usual) -> setup.adaptiveFilter = usual)
                                        .is(RunSetting.FILTER),
                                either(
                                                "entropy DRV",
                                                Part.CLOSURE,
                                                "chain rule",
                                                "centred difference",
                                                (setup, usual) -> setup.chainRuleEntropy = usual)
                                        .is(RunSetting.ENTROPY_DRV),
                                new Setting(
                                                "removed parts",
                                                Part.CLOSURE,
                                                "none, or some of: "
                                                        + Stream.of(MethodPart.values())
                                                                .map(String::valueOf)
                                                                .collect(Collectors.joining(", ")),
                                                (setup, text) -> setup.removed = removedParts(text))
                                        .is(RunSetting.REMOVED_PARTS),
                                either(
                                                "output",
                                                Part.CLOSURE,
                                                "point values",
                                                "conservative averages",
                                                (setup, usual) -> setup.conservative = !usual)
                                        .is(RunSetting.OUTPUT)),
                        constants)
                .toList();
    }

    private static List<MethodPart> removedParts(String text) {
        return Names.key(text).equals("none")
                ? List.of()
                : StepText.listed(text).stream()
                        .map(name -> Names.choose(
                                "part", name.replaceFirst("^(?:the|its) ", ""), List.of(MethodPart.values())))
                        .toList();
    }

    private static List<Setting> file() {
        return List.of(
                number("gas constant", Part.FILE, (setup, value) -> setup.problem.gasConstant(value)),
                new Setting(
                        "columns",
                        Part.FILE,
                        "of a snapshot, in order, such as x, rho, u, p",
                        (setup, text) -> setup.columns = List.of(text.strip().split("\\s*,\\s*"))));
    }

    private static List<Setting> search() {
        return List.of(choice(
                "problem family",
                Part.SEARCH,
                List.of(ProblemFamily.values()),
                (setup, value) -> setup.problemFamily = value));
    }

    private static Setting number(String name, Part part, BiConsumer<Setup, Double> apply) {
        return new Setting(name, part, "a number", (setup, text) -> apply.accept(setup, Numbers.parse(text)));
    }

    private static <T> Setting choice(String name, Part part, List<T> choices, BiConsumer<Setup, T> apply) {
        return new Setting(
                name, part, listed(choices), (setup, text) -> apply.accept(setup, Names.choose(name, text, choices)));
    }

    private static Setting part(SchemePart... choices) {
        String kind = choices[0].kind();
        return new Setting(
                kind,
                Part.SCHEME,
                listed(List.of(choices)),
                (setup, text) -> setup.scheme.choose(SchemeText.part(kind, text)));
    }

    private static String listed(List<?> choices) {
        return choices.stream().map(String::valueOf).collect(Collectors.joining(" | "));
    }

    private static Setting either(
            String name, Part part, String usual, String other, BiConsumer<Setup, Boolean> apply) {
        return choice(name, part, List.of(usual, other), (setup, value) -> apply.accept(setup, value.equals(usual)));
    }
}

package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Closure;
import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.IdealGas;
import drvverify.gas.InitialData;
import drvverify.gas.Interval;
import drvverify.gas.Material;
import drvverify.gas.Problem;
import drvverify.gas.Region;
import drvverify.gas.Require;
import drvverify.gas.ShockTube;
import drvverify.gas.Simulation;
import drvverify.gas.State;
import drvverify.riemann.Side;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What a user has said about a problem so far. Options, steps and {@code ProblemSpec} all build a problem through this
 * class. A stated value comes first, then that of the named problem, then a default. A run takes the defaults; a check
 * fits what is missing to the data instead.
 */
@API(status = INTERNAL)
public final class ProblemDraft {
    private static final int DEFAULT_CELLS = 400;
    private static final double DEFAULT_CFL = 0.4;

    private final Map<Side, Region> outermost = new EnumMap<>(Side.class);
    private final Map<Side, IdealGas> gases = new EnumMap<>(Side.class);
    private final Map<Side, Double> pInf = new EnumMap<>(Side.class);
    private final Map<Side, Boundary> boundaries = new EnumMap<>(Side.class);
    private Optional<NamedProblem> named = Optional.empty();
    private Optional<List<Region>> regions = Optional.empty();
    private Optional<List<Double>> interfaces = Optional.empty();
    private Optional<Interval> domain = Optional.empty();
    private Optional<Geometry> geometry = Optional.empty();
    private Optional<Double> energy = Optional.empty();
    private Optional<Double> time = Optional.empty();
    private Optional<Integer> cells = Optional.empty();
    private Optional<Double> cfl = Optional.empty();
    private Optional<Double> gasConstant = Optional.empty();

    /** A draft with every value of a problem stated. */
    public static ProblemDraft stating(Problem problem) {
        Domain domain = problem.domain();
        ProblemDraft draft = new ProblemDraft()
                .regions(problem.initial().regions())
                .interfaces(problem.initial().interfaces())
                .gamma(problem.left().gamma())
                .gammaRight(problem.right().gamma())
                .pInf(Side.LEFT, problem.left().pInf())
                .pInf(Side.RIGHT, problem.right().pInf())
                .domain(domain.start(), domain.end())
                .boundaries(List.of(domain.left(), domain.right()))
                .geometry(domain.geometry())
                .time(problem.time());
        return problem.initial().energy() > 0 ? draft.energy(problem.initial().energy()) : draft;
    }

    public ProblemDraft copy() {
        ProblemDraft copy = new ProblemDraft();
        copy.outermost.putAll(outermost);
        copy.gases.putAll(gases);
        copy.pInf.putAll(pInf);
        copy.boundaries.putAll(boundaries);
        copy.named = named;
        copy.regions = regions;
        copy.interfaces = interfaces;
        copy.domain = domain;
        copy.geometry = geometry;
        copy.energy = energy;
        copy.time = time;
        copy.cells = cells;
        copy.cfl = cfl;
        copy.gasConstant = gasConstant;
        return copy;
    }

    public ProblemDraft named(NamedProblem problem) {
        named = Optional.of(problem);
        return this;
    }

    /** Replaces the first or the last region. */
    public ProblemDraft outermost(Side side, Region region) {
        outermost.put(side, region);
        return this;
    }

    public ProblemDraft left(State state) {
        return outermost(Side.LEFT, Region.of(state));
    }

    public ProblemDraft right(State state) {
        return outermost(Side.RIGHT, Region.of(state));
    }

    /** All the regions, from left to right. */
    public ProblemDraft regions(List<Region> all) {
        regions = Optional.of(List.copyOf(all));
        outermost.clear();
        return this;
    }

    /** Sets the gamma of all the gas, or of the left side if the right has its own. */
    public ProblemDraft gamma(double value) {
        gases.put(Side.LEFT, new IdealGas(value));
        return this;
    }

    public ProblemDraft gammaRight(double value) {
        gases.put(Side.RIGHT, new IdealGas(value));
        return this;
    }

    public ProblemDraft pInf(Side side, double value) {
        pInf.put(side, Require.nonNegative("p_inf", value));
        return this;
    }

    public ProblemDraft energy(double value) {
        energy = Optional.of(Require.positive("energy", value));
        return this;
    }

    public ProblemDraft time(double value) {
        time = Optional.of(Require.positive("time", value));
        return this;
    }

    public ProblemDraft interfaceAt(double value) {
        return interfaces(List.of(Require.finite("interface", value)));
    }

    public ProblemDraft interfaces(List<Double> positions) {
        interfaces = Optional.of(List.copyOf(positions));
        return this;
    }

    public ProblemDraft domain(double start, double end) {
        Domain.requireOrdered(start, end);
        domain = Optional.of(new Interval(start, end));
        return this;
    }

    public ProblemDraft boundary(Side side, Boundary boundary) {
        boundaries.put(side, boundary);
        return this;
    }

    /** The left end and then the right. */
    public ProblemDraft boundaries(List<Boundary> ends) {
        return boundary(Side.LEFT, ends.get(0)).boundary(Side.RIGHT, ends.get(1));
    }

    public ProblemDraft geometry(Geometry value) {
        geometry = Optional.of(value);
        return this;
    }

    public ProblemDraft cells(double value) {
        cells = Optional.of(Require.whole("cells", value, ShockTube.MIN_CELLS, ShockTube.MAX_CELLS));
        return this;
    }

    public ProblemDraft cfl(double value) {
        cfl = Optional.of(Require.positive("CFL", value));
        return this;
    }

    /** R in p = rho R T, for a snapshot that holds a temperature. */
    public ProblemDraft gasConstant(double value) {
        gasConstant = Optional.of(Require.positive("the gas constant", value));
        return this;
    }

    /** Completed with the defaults: gamma 1.4, the domain [-0.5, 0.5] split in the middle, 400 cells and CFL 0.4. */
    public Simulation simulation() {
        List<Region> all = allRegions();
        Interval extent = extent();
        List<Double> splits =
                knownInterfaces().orElse(all.size() == 2 ? List.of(0.5 * (extent.start() + extent.end())) : List.of());
        InitialData initial = new InitialData(all, splits, blastEnergy());
        Problem atOne = new Problem(initial, material(Side.LEFT), material(Side.RIGHT), withEnds(extent, initial), 1);
        Optional<Simulation> inherited = named.map(NamedProblem::simulation);
        return new Simulation(
                atOne.at(time.or(this::namedTime).orElseGet(() -> DefaultTime.of(atOne))),
                cells.or(() -> inherited.map(Simulation::cells)).orElse(DEFAULT_CELLS),
                cfl.or(() -> inherited.map(Simulation::cfl)).orElse(DEFAULT_CFL));
    }

    public Problem problem() {
        return simulation().problem();
    }

    /** The named problem's closure while its states are its own, or else the adaptive one, which takes any pattern. */
    public Closure defaultClosure() {
        return named.filter(any -> !hasOwnStates()).map(NamedProblem::closure).orElse(Closure.ADAPTIVE);
    }

    public Optional<String> name() {
        return named.map(NamedProblem::name);
    }

    /** What heads a plot: the name as it was written, marked if more than the time or the grid has been changed. */
    public Optional<String> title(String writtenName) {
        return namedProblem()
                .filter(any -> !hasOwnStates())
                .map(own -> writtenName + (problem().at(own.time()).equals(own) ? "" : ", modified"));
    }

    public Optional<Problem> namedProblem() {
        return named.map(problem -> problem.simulation().problem());
    }

    public Optional<Double> namedTime() {
        return namedProblem().map(Problem::time);
    }

    public Optional<IdealGas> statedGas() {
        return Optional.ofNullable(gases.get(Side.LEFT));
    }

    public Optional<List<Double>> statedInterfaces() {
        return interfaces;
    }

    public Optional<Interval> statedDomain() {
        return domain;
    }

    public Optional<Double> statedTime() {
        return time;
    }

    public Optional<Double> statedEnergy() {
        return energy;
    }

    public Optional<Double> statedGasConstant() {
        return gasConstant;
    }

    public boolean statesBoundary() {
        return !boundaries.isEmpty();
    }

    public boolean hasOwnStates() {
        return regions.isPresent() || !outermost.isEmpty();
    }

    /** The state at one end, stated or from the name, if it is constant. */
    public Optional<State> knownState(Side side) {
        return knownRegion(side).flatMap(Region::constant);
    }

    /** Stated or from the name. */
    public Optional<IdealGas> knownGas() {
        return statedGas().or(() -> namedProblem().map(problem -> problem.left().gas()));
    }

    /** Stated, or from the name while there are as many regions as the named problem has. */
    public Optional<List<Double>> knownInterfaces() {
        return interfaces.or(() -> namedProblem()
                .map(problem -> problem.initial().interfaces())
                .filter(own -> own.size() == regionCount() - 1));
    }

    /** Stated, or from the name unless that is planar, which for a blast is only the default. */
    public Optional<Geometry> knownGeometry() {
        return geometry.or(() -> Optional.of(geometry()).filter(own -> own != Geometry.PLANAR));
    }

    /** Whether the flow is radial, or a blast, or one stream against a wall. Such a flow can be run on all sides of its centre. */
    public boolean hasCentre() {
        boolean hasWall = Optional.ofNullable(boundaries.get(Side.LEFT))
                .or(() -> namedProblem().map(problem -> problem.domain().left()))
                .equals(Optional.of(Boundary.REFLECTING));
        return geometry() != Geometry.PLANAR || blastEnergy() > 0 || (regionCount() == 1 && hasWall);
    }

    /** The same problem from its centre outward. To a flow that is symmetric, joined ends are walls. */
    public ProblemDraft aboutCentre(Geometry shape, double radius) {
        ProblemDraft outward = copy().geometry(shape).domain(0, radius).boundary(Side.LEFT, Boundary.REFLECTING);
        outward.boundaries.replace(Side.RIGHT, Boundary.PERIODIC, Boundary.REFLECTING);
        return outward;
    }

    public Geometry geometry() {
        return geometry.or(() -> namedProblem().map(problem -> problem.domain().geometry()))
                .orElse(Geometry.PLANAR);
    }

    /** The right side follows the left one's gamma, unless it was given, or the name gives it, one of its own. */
    public Material material(Side side) {
        Optional<Material> inherited =
                namedProblem().map(problem -> side == Side.LEFT ? problem.left() : problem.right());
        boolean followsLeft = namedProblem()
                .map(problem -> problem.left().gas().equals(problem.right().gas()))
                .orElse(true);
        IdealGas gas = Optional.ofNullable(gases.get(side))
                .or(() -> statedGas().filter(left -> followsLeft))
                .or(() -> inherited.map(Material::gas))
                .orElse(IdealGas.AIR);
        return new Material(
                gas, pInf.getOrDefault(side, inherited.map(Material::pInf).orElse(0.0)));
    }

    /** Whether it is, or with the states that are missing would be, two constant states. */
    public boolean isTwoStates() {
        return regionCount() == 2
                && blastEnergy() == 0
                && Stream.of(Side.values())
                        .flatMap(side -> knownRegion(side).stream())
                        .allMatch(region -> region.constant().isPresent());
    }

    private Optional<Region> knownRegion(Side side) {
        return Optional.ofNullable(outermost.get(side))
                .or(() -> listedRegions().map(all -> all.get(side == Side.LEFT ? 0 : all.size() - 1)));
    }

    private Optional<List<Region>> listedRegions() {
        return regions.or(() -> namedProblem().map(problem -> problem.initial().regions()));
    }

    /** A left and a right state together make two regions, whatever there was before. */
    private int regionCount() {
        return outermost.size() == 2 ? 2 : listedRegions().map(List::size).orElse(2);
    }

    private List<Region> allRegions() {
        Region first = requiredRegion(Side.LEFT);
        Region last = requiredRegion(Side.RIGHT);
        if (regionCount() == 1) {
            return List.of(outermost.containsKey(Side.RIGHT) ? last : first);
        }
        List<Region> all = new ArrayList<>(List.of(first, last));
        listedRegions().ifPresent(listed -> all.addAll(1, listed.subList(1, regionCount() - 1)));
        return all;
    }

    private Region requiredRegion(Side side) {
        return knownRegion(side)
                .orElseThrow(() -> new BadInputException(
                        "the " + side + " state is missing: name a problem, or give both states"));
    }

    private double blastEnergy() {
        return energy.orElse(named.map(problem -> problem.energies().getOrDefault(geometry(), 0.0))
                .orElse(0.0));
    }

    private Interval extent() {
        boolean severalBeyondHalf = interfaces
                .filter(all -> all.size() > 1 && all.get(all.size() - 1) >= 0.5)
                .isPresent();
        boolean fromZero = geometry() != Geometry.PLANAR || blastEnergy() > 0 || severalBeyondHalf;
        return domain.or(() -> namedProblem().map(problem -> problem.domain().interval()))
                .orElse(fromZero ? new Interval(0, 1) : new Interval(-0.5, 0.5));
    }

    private Domain withEnds(Interval extent, InitialData initial) {
        Domain usual = Domain.withUsualEnds(extent.start(), extent.end(), geometry(), initial);
        Domain inherited = namedProblem().map(Problem::domain).orElse(usual);
        return usual.with(
                boundaries.getOrDefault(Side.LEFT, inherited.left()),
                boundaries.getOrDefault(Side.RIGHT, inherited.right()));
    }
}

package drvverify.diagnosis.criteria;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Memo;
import drvverify.cache.Once;
import drvverify.diagnosis.given.Observed;
import drvverify.diagnosis.given.ProblemSurroundings;
import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.measure.Agreement;
import drvverify.measure.ExpansionShock;
import drvverify.measure.MeasuredFronts;
import drvverify.measure.Surroundings;
import drvverify.reference.Reference;
import drvverify.riemann.Side;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A snapshot held against one fully stated problem. */
@API(status = INTERNAL)
public final class Examination {
    private static final double SAME_CELLS = 1e-4;

    /** Point values place a jump only to half a cell, so values fitted to them leave the totals off by as much. */
    private static final double FITTED_TABLE_CELLS = 0.75;

    /** Every wave, however weak, carries a start-up error of about a cell, which is missing from the totals once the wave has left. */
    public static final double SHED_CELLS = 1.25;

    /** Cells that were recovered from rows have their edges to half a row. */
    private static final double RESAMPLED_CELLS = 0.5;

    private final Problem problem;
    private final Reference reference;
    private final Profile profile;
    private final Profile sampled;
    private final Surroundings surroundings;
    private final Agreement agreement;

    private final Observed data;
    private final boolean fitted;

    // Each is found on demand, since most problems that are tried on a snapshot fail an earlier test.
    private final Memo<Criterion, List<String>> objections = new Memo<>();
    private final Once<Oscillation> oscillation = new Once<>(() -> Oscillation.of(
            profile(), reference(), sampled(), surroundings(), agreement().yardstick()));
    private final Once<Optional<ExpansionShock>> expansionShock = new Once<>(this::findExpansionShock);
    private final Once<Optional<Balance>> balance = new Once<>(() -> Balance.of(this));

    private final Once<UndisturbedGas> undisturbed = new Once<>(() -> new UndisturbedGas(this));

    public static Examination of(Observed data, Problem problem, Reference reference) {
        return new Examination(data, problem, reference, false);
    }

    /** {@code fitted} says whether some of the problem's values come from these data. */
    public Examination(Observed data, Problem problem, Reference reference, boolean fitted) {
        this.problem = problem;
        this.reference = reference;
        sampled = reference.sample(data.mesh());
        profile = data.held().completed(data.profile(problem.left().gas()), sampled);
        surroundings = ProblemSurroundings.of(data, problem, reference);
        agreement = new Agreement(profile, reference, sampled, surroundings);
        this.data = data;
        this.fitted = fitted;
    }

    /** The least distance, in cells, that these data must be allowed from the reference. */
    double leastLimit() {
        if (hasLostWave()) {
            return SHED_CELLS;
        }
        if (fitted && fronts().areUnsmeared()) {
            return FITTED_TABLE_CELLS;
        }
        return data.isResampled() ? RESAMPLED_CELLS : 0;
    }

    public Problem problem() {
        return problem;
    }

    public Reference reference() {
        return reference;
    }

    public Profile profile() {
        return profile;
    }

    /** The reference's point values on the profile's mesh. */
    public Profile sampled() {
        return sampled;
    }

    public Surroundings surroundings() {
        return surroundings;
    }

    public Agreement agreement() {
        return agreement;
    }

    public MeasuredFronts fronts() {
        return new MeasuredFronts(profile, reference, data.held());
    }

    Observed data() {
        return data;
    }

    /** Whether some of the problem's values come from these data. */
    boolean isFitted() {
        return fitted;
    }

    public boolean fails(Criterion criterion) {
        return !objections(criterion).isEmpty();
    }

    /** The objections of every test that points at one of these suspects. */
    public List<String> objections(Criterion.Suspect... suspects) {
        return Stream.of(Criterion.values())
                .filter(criterion -> List.of(suspects).contains(criterion.suspect))
                .flatMap(criterion -> objections(criterion).stream())
                .toList();
    }

    private List<String> objections(Criterion criterion) {
        return objections.get(criterion, test -> test.objections(this));
    }

    public UndisturbedGas undisturbed() {
        return undisturbed.get();
    }

    Optional<Balance> balance() {
        return balance.get();
    }

    /** The one stated value that the totals show to be wrong, with the value that they imply. */
    public Optional<Map.Entry<Unknown, Double>> valueImpliedByTotals() {
        return balance()
                .flatMap(Balance::wrongValue)
                .or(() -> Balance.timeOfSeveralFans(this).map(time -> Map.entry(Unknown.TIME, time)));
    }

    public Oscillation oscillation() {
        return oscillation.get();
    }

    public Optional<ExpansionShock> expansionShock() {
        return expansionShock.get();
    }

    /** Against the wrong waves, any step can look spurious. */
    private Optional<ExpansionShock> findExpansionShock() {
        return fails(Criterion.UNDISTURBED_GAS)
                ? Optional.empty()
                : ExpansionShock.find(profile, reference, sampled, surroundings);
    }

    /** Whether the snapshot is, at either end, visibly not in its initial state. */
    public boolean hasDisturbedEnd() {
        return disturbedEnds() > 0;
    }

    public long disturbedEnds() {
        EndCells ends = new EndCells(profile, sampled);
        return Arrays.stream(Side.values())
                .filter(side -> ends.differs(side, surroundings.on(side).undisturbed()))
                .count();
    }

    /** Whether a wave has reached an open end. */
    public boolean hasLostWave() {
        Mesh mesh = profile.mesh();
        return surroundings.isOpen()
                && reference.fronts().stream()
                        .anyMatch(front -> front.from() < mesh.start() || front.to() > mesh.end());
    }

    /** Whether the profile passes. The totals have finer tests of their own. */
    public boolean passes() {
        return objections(Criterion.Suspect.EITHER).isEmpty()
                && objections(Criterion.Suspect.SOLVER).isEmpty();
    }

    public boolean isAsCloseAs(Examination other) {
        return agreement.misfit() <= other.agreement.misfit() + SAME_CELLS
                && agreement.defect() <= other.agreement.defect() + SAME_CELLS;
    }

    /** Lower is better. It is a length, since on an uneven mesh another problem's waves meet other cells. */
    public double distance() {
        return (agreement.misfit() + agreement.defect()) * agreement.yardstick().width();
    }

    /** The width of the cells at a position. */
    public double cellAt(double x) {
        return profile.mesh().width(profile.mesh().cellAt(x));
    }
}

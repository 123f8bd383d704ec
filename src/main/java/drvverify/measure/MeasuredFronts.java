package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.reference.Front;
import drvverify.reference.Reference;
import drvverify.riemann.Side;
import drvverify.riemann.Waves;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/**
 * Where a profile has the waves of a reference, which says only which levels to look for: a jump is where the profile
 * passes half of it, and a fan's edges are extrapolated from where its velocity, which is linear in x, passes 25% and
 * 75%. What is too weak to see, or not in the domain, is NaN. Waves go by their index in {@link Reference#fronts}.
 */
@API(status = INTERNAL)
public final class MeasuredFronts {
    /** A relative jump below this is lost in printed digits and start-up noise. */
    private static final double WEAK = 1e-4;

    private final List<Front> fronts;

    private final Mesh mesh;
    private final Reference reference;
    private final Map<Variable, Crossings> fields = new EnumMap<>(Variable.class);

    public MeasuredFronts(Profile profile, Reference reference) {
        this(profile, reference, Held.ALL);
    }

    /** A wave whose usual variable is not held is looked for in another that it changes. */
    public MeasuredFronts(Profile profile, Reference reference, Held held) {
        this.reference = reference;
        fronts = reference.fronts();

        mesh = profile.mesh();
        fields.put(Variable.DENSITY, new Crossings(mesh, profile.densities()));
        fields.put(Variable.VELOCITY, new Crossings(mesh, profile.velocities()));
        fields.put(Variable.PRESSURE, new Crossings(mesh, profile.pressures()));
        held.lacking().forEach(fields::remove);
    }

    /** The left or right edge of a wave; a jump has only one. */
    public double edge(int wave, Side side) {
        if (fronts.get(wave).kind() != Front.Kind.RAREFACTION) {
            return passing(wave, 0.5);
        }
        double near = passing(wave, 0.25);
        return near + (side == Side.LEFT ? -0.5 : 1.5) * (passing(wave, 0.75) - near);
    }

    /** The five wave edges, where the reference is the three waves of one interface. */
    public Waves asOneFan() {
        return new Waves(
                edge(0, Side.LEFT), edge(0, Side.RIGHT), edge(1, Side.LEFT), edge(2, Side.LEFT), edge(2, Side.RIGHT));
    }

    /** From 10% to 90% of the jump: in pressure for a shock, and in density for a contact. */
    public double width(int wave) {
        return Math.abs(passing(wave, 0.9) - passing(wave, 0.1));
    }

    /** Whether every jump falls between two cells, as in a table of exact point values. */
    public boolean areUnsmeared() {
        double[] widths = IntStream.concat(all(Front.Kind.SHOCK), all(Front.Kind.CONTACT))
                .mapToDouble(wave ->
                        width(wave) / mesh.width(mesh.cellAt(fronts.get(wave).from())))
                .filter(Double::isFinite)
                .toArray();
        return widths.length > 0 && StatUtils.max(widths) < 1;
    }

    /** The indices of the waves of one kind. */
    public IntStream all(Front.Kind kind) {
        return IntStream.range(0, fronts.size()).filter(wave -> fronts.get(wave).kind() == kind);
    }

    /** Where the given share of the wave's change, from left to right, is reached. */
    private double passing(int wave, double share) {
        Front front = fronts.get(wave);
        double expected = front.from() + share * (front.to() - front.from());
        Optional<Variable> shown =
                showing(front.kind()).filter(fields::containsKey).findFirst();
        if (!(expected > mesh.start() && expected < mesh.end()) || !isVisible(front) || shown.isEmpty()) {
            return Double.NaN;
        }
        Crossings field = Objects.requireNonNull(fields.get(shown.get()));
        ToDoubleFunction<State> value = state -> shown.get().of(IdealGas.AIR, state);
        boolean isCurved = front.kind() == Front.Kind.RAREFACTION && shown.get() != Variable.VELOCITY;
        double level = isCurved ? value.applyAsDouble(reference.at(expected)) : level(front, value, share);
        return switch (front.kind()) {
            case CONTACT -> contact(front, field.nearest(level, front.from()));
            // A fine grid names only its shocks, and the flow between them may pass the level too.
            case SHOCK -> reference.isExact() ? fromAhead(wave, field, level) : field.nearest(level, expected);
            case RAREFACTION -> fromAhead(wave, field, level);
        };
    }

    /** The variables that show a wave, the best first. */
    private static Stream<Variable> showing(Front.Kind kind) {
        return switch (kind) {
            case CONTACT -> Stream.of(Variable.DENSITY);
            case SHOCK -> Stream.of(Variable.PRESSURE, Variable.DENSITY, Variable.VELOCITY);
            case RAREFACTION -> Stream.of(Variable.VELOCITY, Variable.PRESSURE, Variable.DENSITY);
        };
    }

    /** The first crossing on the way in from the gas that the wave has yet to reach. */
    private double fromAhead(int wave, Crossings field, double level) {
        Front front = fronts.get(wave);
        boolean runsLeft = front.left().pressure() < front.right().pressure() == (front.kind() == Front.Kind.SHOCK);
        int last = mesh.cells() - 1;
        return runsLeft
                ? field.first(level, wave == 0 ? 0 : between(wave - 1), last)
                : field.first(level, wave == fronts.size() - 1 ? last : between(wave), 0);
    }

    /** The cell halfway from a wave to the next. */
    private int between(int wave) {
        return mesh.cellAt(0.5 * (fronts.get(wave).to() + fronts.get(wave + 1).from()));
    }

    private double contact(Front contact, double crossing) {
        // A shell too thin to resolve never reaches the level, and the nearest crossing then belongs to a fan.
        boolean inFan = all(Front.Kind.RAREFACTION)
                .mapToDouble(wave ->
                        0.5 * (fronts.get(wave).from() + fronts.get(wave).to()))
                .anyMatch(middle -> (crossing - middle) * (contact.from() - middle) < 0);
        return inFan ? Double.NaN : crossing;
    }

    private static double level(Front front, ToDoubleFunction<State> field, double share) {
        double left = field.applyAsDouble(front.left());
        return left + share * (field.applyAsDouble(front.right()) - left);
    }

    /** Whether the wave is strong enough to measure. */
    public static boolean isVisible(Front front) {
        ToDoubleFunction<State> field = front.kind() == Front.Kind.CONTACT ? State::density : State::pressure;
        double left = field.applyAsDouble(front.left());
        double right = field.applyAsDouble(front.right());
        return Math.abs(left - right) > WEAK * Math.max(left, right);
    }
}

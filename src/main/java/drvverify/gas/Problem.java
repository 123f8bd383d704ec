package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Initial data, material, domain and time: all that fixes a flow.
 *
 * @param left the material; the right one differs from it only across the interface of two constant states
 */
@API(status = INTERNAL)
public record Problem(InitialData initial, Material left, Material right, Domain domain, double time) {
    /** Formulas are tried at this many points of each region, so that bad ones are refused before any work. */
    private static final int PROBES = 500;

    public Problem {
        Require.positive("time", time);
        initial = initial.withGamma(left.gamma());
        initial.interfaces().forEach(domain::requireInside);
        requireGas(initial, domain);
        if (!left.equals(right) && !initial.isTwoStates()) {
            throw new BadInputException("a material on each side needs exactly two constant states");
        }
    }

    public static Problem of(InitialData initial, IdealGas gas, Domain domain, double time) {
        return new Problem(initial, Material.of(gas), Material.of(gas), domain, time);
    }

    /** Two constant states of one ideal gas that meet at an interface. */
    public static Problem tube(IdealGas gas, State left, State right, double interfaceAt, Domain domain, double time) {
        return of(InitialData.of(List.of(left, right), List.of(interfaceAt)), gas, domain, time);
    }

    public static Problem of(RiemannProblem riemann, Domain domain) {
        return tube(riemann.gas(), riemann.left(), riemann.right(), riemann.interfaceAt(), domain, riemann.time());
    }

    private static void requireGas(InitialData initial, Domain domain) {
        boolean anyGas = false;
        List<Double> interfaces = initial.interfaces();
        for (int i = 0; i <= interfaces.size(); i++) {
            Region region = initial.regions().get(i);
            double from = i == 0 ? domain.start() : interfaces.get(i - 1);
            double to = i == interfaces.size() ? domain.end() : interfaces.get(i);
            int probes = region.constant().isPresent() ? 1 : PROBES;
            for (int probe = 0; probe < probes; probe++) {
                anyGas |=
                        !region.at(from + (to - from) * (probe + 0.5) / probes).isVacuum();
            }
        }
        if (!anyGas) {
            throw new BadInputException((interfaces.size() == 1 ? "both states are" : "every state is")
                    + " a vacuum (density 0); at least one must hold gas");
        }
    }

    /** Where one region of the initial data lies. */
    public Interval span(int region) {
        List<Double> interfaces = initial.interfaces();
        return new Interval(
                region == 0 ? domain.start() : interfaces.get(region - 1),
                region == interfaces.size() ? domain.end() : interfaces.get(region));
    }

    /** Empty for two materials, or a stiffened one. */
    public Optional<IdealGas> idealGas() {
        return left.equals(right) && left.isIdeal() ? Optional.of(left.gas()) : Optional.empty();
    }

    /** Present for two constant states of one ideal gas in a plane. Whether the ends interfere is not asked. */
    public Optional<RiemannProblem> riemann() {
        return initial.states()
                .filter(states -> unlikeRiemann().isEmpty())
                .map(states -> new RiemannProblem(
                        left.gas(),
                        states.get(0),
                        states.get(1),
                        initial.interfaces().get(0),
                        time));
    }

    /** Why {@link #riemann} is empty, for a message. */
    public Optional<String> unlikeRiemann() {
        Optional<String> unlike = unlikeOneGasInAPlane(domain.geometry(), left, right);
        if (unlike.isPresent()) {
            return unlike;
        }
        if (initial.states().isEmpty()) {
            return Optional.of(initial.energy() > 0 ? "this problem is a blast" : "these initial data vary with x");
        }
        int count = initial.interfaces().size();
        return count == 1
                ? Optional.empty()
                : Optional.of("this problem has " + (count == 0 ? "no interface" : count + " interfaces"));
    }

    /** Why a flow is not one ideal gas in a plane, for a message; empty if it is. */
    public static Optional<String> unlikeOneGasInAPlane(Geometry geometry, Material left, Material right) {
        if (geometry != Geometry.PLANAR) {
            return Optional.of("this problem is " + geometry);
        }
        if (!left.isIdeal() || !right.isIdeal()) {
            return Optional.of("this problem has a stiffened gas");
        }
        return left.equals(right) ? Optional.empty() : Optional.of("this problem has two gammas");
    }

    /** Point values at the cell centres. Released energy heats the first cell. */
    public Profile initialProfile(Mesh mesh) {
        double heat = (left.gamma() - 1) * initial.energy() / domain.geometry().volume(mesh.edge(0), mesh.edge(1));
        return Profile.of(mesh, i -> {
            State state = initial.at(mesh.centre(i));
            return i == 0 && heat > 0 ? new State(state.density(), state.velocity(), state.pressure() + heat) : state;
        });
    }

    /** The state with one cell's mean mass, momentum and energy, in one ideal gas. Released energy heats the first cell. */
    public State initialAverage(Mesh mesh, int cell) {
        double from = mesh.edge(cell);
        double to = mesh.edge(cell + 1);
        return left.gas()
                .state(ContinuedData.of(this)
                        .integral(from, to)
                        .plus(new Conserved(0, 0, cell == 0 ? initial.energy() : 0))
                        .times(1 / mesh.width(cell)));
    }

    /** Reflected about the middle of its domain. Only constant states in a plane can be. */
    public Problem mirrored() {
        List<State> states = initial.states()
                .filter(found -> domain.geometry() == Geometry.PLANAR)
                .orElseThrow(() -> new BadInputException("only constant states in a plane have a mirror image here"));
        InitialData image = InitialData.of(
                reversed(states, State::mirrored),
                reversed(initial.interfaces(), x -> domain.start() + domain.end() - x));
        return new Problem(
                image, /* left= */ right, /* right= */ left, domain.with(domain.right(), domain.left()), time);
    }

    private static <T> List<T> reversed(List<T> items, UnaryOperator<T> image) {
        return IntStream.rangeClosed(1, items.size())
                .mapToObj(fromEnd -> image.apply(items.get(items.size() - fromEnd)))
                .toList();
    }

    public Problem at(double otherTime) {
        return new Problem(initial, left, right, domain, otherTime);
    }

    public Problem on(Domain other) {
        return new Problem(initial, left, right, other, time);
    }

    public Problem with(InitialData other) {
        return new Problem(other, left, right, domain, time);
    }
}

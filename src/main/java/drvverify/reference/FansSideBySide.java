package drvverify.reference;

import drvverify.gas.Boundary;
import drvverify.gas.Conserved;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.Material;
import drvverify.gas.Period;
import drvverify.gas.Problem;
import drvverify.gas.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Constant states in a plane, until the waves of two interfaces meet or one reaches a wall. A wall faces the mirror
 * image of its gas and a periodic seam joins the last state to the first, so these are interfaces too.
 */
final class FansSideBySide implements Reference {
    /** One interface's solution, with those of its waves that have strength. There is at least one. */
    private record Fan(double origin, Reference solution, List<Front> waves) {
        double from() {
            return waves.get(0).from();
        }

        double to() {
            return waves.get(waves.size() - 1).to();
        }
    }

    private final Domain domain;
    private final List<Fan> fans;

    private FansSideBySide(Domain domain, List<Fan> fans) {
        this.domain = domain;
        this.fans = fans;
    }

    /** The fan of the one interface, if there are two states and the ends have not touched it. */
    static Optional<Reference> single(Problem problem) {
        Domain domain = problem.domain();
        List<State> states = planarStates(problem);
        if (states.size() != 2 || domain.isPeriodic()) {
            return Optional.empty();
        }
        double origin = problem.initial().interfaces().get(0);
        Reference solution = MaterialFan.solve(
                problem.left(), states.get(0), problem.right(), states.get(1), origin, problem.time());
        boolean untouched = domain.isOpen()
                || (!stirs(domain.left(), states.get(0))
                        && !stirs(domain.right(), states.get(1))
                        && fan(origin, solution).allMatch(fan -> fitsBetweenEnds(domain, List.of(fan))));
        return untouched ? Optional.of(solution) : Optional.empty();
    }

    static Optional<Reference> of(Problem problem) {
        List<State> states = planarStates(problem);
        List<Fan> fans = states.isEmpty() ? List.of() : fans(problem, states);
        boolean apart = IntStream.range(1, fans.size())
                .allMatch(i -> fans.get(i - 1).to() <= fans.get(i).from());
        return !fans.isEmpty() && apart && fitsBetweenEnds(problem.domain(), fans)
                ? Optional.of(new FansSideBySide(problem.domain(), fans))
                : Optional.empty();
    }

    private static List<State> planarStates(Problem problem) {
        return problem.initial()
                .states()
                .filter(states -> problem.domain().geometry() == Geometry.PLANAR)
                .orElse(List.of());
    }

    private static boolean stirs(Boundary end, State gas) {
        return end == Boundary.REFLECTING && gas.velocity() != 0 && !gas.isVacuum();
    }

    private static List<Fan> fans(Problem problem, List<State> inner) {
        Domain domain = problem.domain();
        List<State> states = new ArrayList<>(inner);
        List<Material> materials = new ArrayList<>(List.of(problem.left()));
        inner.stream().skip(1).forEach(state -> materials.add(problem.right()));
        List<Double> origins = new ArrayList<>(problem.initial().interfaces());
        State last = inner.get(inner.size() - 1);
        if (domain.isPeriodic() || stirs(domain.left(), inner.get(0))) {
            states.add(0, domain.isPeriodic() ? last : inner.get(0).mirrored());
            materials.add(0, domain.isPeriodic() ? problem.right() : problem.left());
            origins.add(0, domain.start());
        }
        if (stirs(domain.right(), last)) {
            states.add(last.mirrored());
            materials.add(problem.right());
            origins.add(domain.end());
        }
        return IntStream.range(0, origins.size())
                .filter(i -> !states.get(i).isVacuum() || !states.get(i + 1).isVacuum())
                .boxed()
                .flatMap(i -> fan(
                        origins.get(i),
                        MaterialFan.solve(
                                materials.get(i),
                                states.get(i),
                                materials.get(i + 1),
                                states.get(i + 1),
                                origins.get(i),
                                problem.time())))
                .toList();
    }

    /** None if nothing happens at the interface. A change of material is a wave even where the state is the same. */
    private static Stream<Fan> fan(double origin, Reference solution) {
        boolean twoMaterials = !solution.materialAt(-Double.MAX_VALUE).equals(solution.materialAt(Double.MAX_VALUE));
        List<Front> waves = solution.fronts().stream()
                .filter(front -> front.hasStrength() || (twoMaterials && front.kind() == Front.Kind.CONTACT))
                .toList();
        return waves.isEmpty() ? Stream.empty() : Stream.of(new Fan(origin, solution, waves));
    }

    private static boolean fitsBetweenEnds(Domain domain, List<Fan> fans) {
        int last = fans.size() - 1;
        if (domain.isPeriodic()) {
            return fans.get(last).to() <= fans.get(0).from() + domain.length();
        }
        return IntStream.rangeClosed(0, last).allMatch(i -> {
            Fan fan = fans.get(i);
            return (fan.from() >= domain.start() || fan.origin() == domain.start() || letsOut(domain.left(), i == 0))
                    && (fan.to() <= domain.end() || fan.origin() == domain.end() || letsOut(domain.right(), i == last));
        });
    }

    /** A fixed end holds the nearest fan's outer state, and would reflect the waves of any other. */
    private static boolean letsOut(Boundary end, boolean nearestFan) {
        return end == Boundary.TRANSMISSIVE || (end == Boundary.FIXED && nearestFan);
    }

    @Override
    public String description() {
        return "the exact solution of Riemann fans side by side";
    }

    @Override
    public double time() {
        return fans.get(0).solution().time();
    }

    @Override
    public State at(double x) {
        double inside = wrapped(x);
        return fanAt(inside).at(inside);
    }

    @Override
    public Material materialAt(double x) {
        double inside = wrapped(x);
        return fanAt(inside).materialAt(inside);
    }

    @Override
    public Conserved integral(double from, double to) {
        return domain.isPeriodic() ? period().integral(from, to, this::acrossFans) : acrossFans(from, to);
    }

    private Conserved acrossFans(double from, double to) {
        Conserved sum = Conserved.ZERO;
        double reached = from;
        for (int i = 0; i < fans.size(); i++) {
            double next = Math.min(to, cutAfter(i));
            if (next > reached) {
                sum = sum.plus(fans.get(i).solution().integral(reached, next));
                reached = next;
            }
        }
        return sum;
    }

    /** The waves inside the domain. The edge of cold gas beside a vacuum is a contact. */
    @Override
    public List<Front> fronts() {
        List<Front> all = fans.stream()
                .flatMap(fan -> fan.waves().stream())
                .map(front -> front.kind() == Front.Kind.RAREFACTION && front.from() == front.to()
                        ? Front.jump(Front.Kind.CONTACT, front.from(), front.left(), front.right())
                        : front)
                .toList();
        return domain.isPeriodic()
                ? Front.wrapped(all, Period.of(domain))
                : all.stream()
                        .filter(front -> front.to() > domain.start() && front.from() < domain.end())
                        .toList();
    }

    private Reference fanAt(double x) {
        int i = 0;
        while (i < fans.size() - 1 && x >= cutAfter(i)) {
            i++;
        }
        return fans.get(i).solution();
    }

    /** The middle of the constant state that a fan shares with the next. */
    private double cutAfter(int i) {
        return i == fans.size() - 1
                ? Double.POSITIVE_INFINITY
                : 0.5 * (fans.get(i).to() + fans.get(i + 1).from());
    }

    private double wrapped(double x) {
        return domain.isPeriodic() ? period().wrap(x) : x;
    }

    /** The period starts between the last fan and the first, so that no fan is cut in two. */
    private Period period() {
        double start = 0.5 * (fans.get(0).from() + fans.get(fans.size() - 1).to() - domain.length());
        return new Period(start, domain.length());
    }
}

package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;

/** A problem's initial data on the whole line: repeated if it is periodic, and otherwise with its end states going on. */
@API(status = INTERNAL)
public record ContinuedData(InitialData initial, Material material, Domain domain) {
    private static final int PANELS = 64;

    public static ContinuedData of(Problem problem) {
        return new ContinuedData(problem.initial(), problem.left(), problem.domain());
    }

    public State at(double x) {
        return initial.at(
                domain.isPeriodic() ? Period.of(domain).wrap(x) : Math.max(domain.start(), Math.min(domain.end(), x)));
    }

    public Conserved integral(double from, double to) {
        return domain.isPeriodic()
                ? Period.of(domain).integral(from, to, this::acrossRegions)
                : acrossRegions(from, to);
    }

    private Conserved acrossRegions(double from, double to) {
        Conserved sum = beyondEnd(from, Math.min(to, domain.start())).plus(beyondEnd(Math.max(from, domain.end()), to));
        List<Double> interfaces = initial.interfaces();
        for (int i = initial.regionAt(from); i <= initial.regionAt(to); i++) {
            double start = Math.max(from, i == 0 ? domain.start() : interfaces.get(i - 1));
            double end = Math.min(to, i == interfaces.size() ? domain.end() : interfaces.get(i));
            if (end > start) {
                sum = sum.plus(inRegion(initial.regions().get(i), start, end));
            }
        }
        return sum;
    }

    private Conserved beyondEnd(double from, double to) {
        return to > from ? constant(at(from), from, to) : Conserved.ZERO;
    }

    private Conserved inRegion(Region region, double from, double to) {
        return region.constant()
                .map(state -> constant(state, from, to))
                .orElseGet(() -> Quadrature.adaptive(
                        x -> material.conserved(region.at(x))
                                .times(domain.geometry().area(x)),
                        from,
                        to,
                        domain.length() / PANELS));
    }

    private Conserved constant(State state, double from, double to) {
        return material.conserved(state).times(domain.geometry().volume(from, to));
    }
}

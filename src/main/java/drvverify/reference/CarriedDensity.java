package drvverify.reference;

import drvverify.gas.Conserved;
import drvverify.gas.ContinuedData;
import drvverify.gas.Domain;
import drvverify.gas.Formula;
import drvverify.gas.Geometry;
import drvverify.gas.Material;
import drvverify.gas.Period;
import drvverify.gas.Problem;
import drvverify.gas.Region;
import drvverify.gas.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Gas of one velocity and one pressure, which carries its density along unchanged. Uniform gas is one case. */
record CarriedDensity(ContinuedData data, double velocity, double time) implements Reference {
    static Optional<Reference> of(Problem problem) {
        List<Region> regions = problem.initial().regions();
        if (problem.initial().energy() > 0
                || !problem.left().equals(problem.right())
                || !isUniform(regions, Region::velocity)
                || !isUniform(regions, Region::pressure)) {
            return Optional.empty();
        }
        Domain domain = problem.domain();
        double velocity = regions.get(0).velocity().at(0);
        boolean free = domain.geometry() == Geometry.PLANAR && (domain.isPeriodic() || domain.isOpen());
        return velocity == 0 || free
                ? Optional.of(new CarriedDensity(ContinuedData.of(problem), velocity, problem.time()))
                : Optional.empty();
    }

    private static boolean isUniform(List<Region> regions, Function<Region, Formula> variable) {
        double first = variable.apply(regions.get(0)).at(0);
        return regions.stream().map(variable).allMatch(formula -> formula.isConstant() && formula.at(0) == first);
    }

    @Override
    public String description() {
        return isUniform(data.initial().regions(), Region::density)
                ? "the exact solution, uniform gas"
                : "the exact solution, the initial density " + (velocity == 0 ? "at rest" : "carried along");
    }

    @Override
    public State at(double x) {
        return data.at(x - travel());
    }

    @Override
    public Material materialAt(double x) {
        return data.material();
    }

    @Override
    public Geometry geometry() {
        return data.domain().geometry();
    }

    @Override
    public Conserved integral(double from, double to) {
        return data.integral(from - travel(), to - travel());
    }

    /** The contacts between regions, and across a periodic seam. */
    @Override
    public List<Front> fronts() {
        Domain domain = data.domain();
        List<Region> regions = data.initial().regions();
        List<Front> contacts = new ArrayList<>();
        for (int i = 1; i < regions.size(); i++) {
            double x = data.initial().interfaces().get(i - 1);
            contacts.add(contact(x, regions.get(i - 1).at(x), regions.get(i).at(x)));
        }
        if (domain.isPeriodic()) {
            contacts.add(contact(domain.start(), data.initial().at(domain.end()), data.at(domain.start())));
        }
        return (domain.isPeriodic() ? Front.wrapped(contacts, Period.of(domain)) : contacts)
                .stream()
                        .filter(front ->
                                front.hasStrength() && front.from() >= domain.start() && front.to() < domain.end())
                        .toList();
    }

    private Front contact(double origin, State left, State right) {
        return Front.jump(Front.Kind.CONTACT, origin + travel(), left, right);
    }

    /** Whole periods are left out, so that they cost no digits. */
    private double travel() {
        return data.domain().isPeriodic() ? (velocity * time) % data.domain().length() : velocity * time;
    }
}

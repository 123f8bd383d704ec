package drvverify.audit.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Domain;
import drvverify.gas.Problem;
import drvverify.gas.Require;
import drvverify.gas.Simulation;
import org.apiguardian.api.API;

/** Factors by which a tube is put into other units. Pressures and times follow from them. */
@API(status = INTERNAL)
public record Units(double density, double velocity, double length) {
    public static final Units SAME = new Units(1, 1, 1);

    public Units {
        Require.positive("the factor of densities", density);
        Require.positive("the factor of velocities", velocity);
        Require.positive("the factor of lengths", length);
    }

    Simulation convert(Simulation simulation) {
        if (equals(SAME)) {
            return simulation;
        }
        Problem problem = simulation.problem();
        Domain domain = problem.domain();
        if (problem.riemann().isEmpty()) {
            throw new BadInputException("only two constant states can be put into other units");
        }
        return simulation.with(Tubes.placed(
                Tubes.scaled(problem, density, velocity),
                domain.between(domain.start() * length, domain.end() * length),
                Tubes.origin(problem) * length,
                problem.time() * length / velocity));
    }
}

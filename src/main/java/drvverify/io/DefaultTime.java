package drvverify.io;

import drvverify.gas.BadInputException;
import drvverify.gas.Boundary;
import drvverify.gas.Digits;
import drvverify.gas.Domain;
import drvverify.gas.Geometry;
import drvverify.gas.InitialData;
import drvverify.gas.Problem;
import drvverify.reference.References;
import java.util.List;
import java.util.stream.DoubleStream;

/** The final time of a shock tube for which none was given. */
final class DefaultTime {
    /** The fastest wave goes this share of the way to the nearer end. */
    private static final double REACH = 0.8;

    private DefaultTime() {}

    static double of(Problem problem) {
        if (!problem.initial().isTwoStates() || problem.domain().geometry() != Geometry.PLANAR) {
            throw new BadInputException("the time is missing: only two constant states in a plane have a default one");
        }
        Domain domain = problem.domain();
        double origin = problem.initial().interfaces().get(0);
        // With the interface at 0 and the time 1, a wave's position is its speed.
        Problem centred = new Problem(
                new InitialData(problem.initial().regions(), List.of(0.0), 0),
                problem.left(),
                problem.right(),
                Domain.of(-1, 1, Boundary.FIXED),
                1);
        double fastest = References.of(centred).fronts().stream()
                .flatMapToDouble(front -> DoubleStream.of(front.from(), front.to()))
                .map(Math::abs)
                .reduce(0, Math::max);
        double time = REACH * Math.min(origin - domain.start(), domain.end() - origin) / fastest;
        if (!Double.isFinite(time)) {
            throw new BadInputException("the time is missing, and no wave moves to suggest one");
        }
        return Digits.round(time, 2);
    }
}

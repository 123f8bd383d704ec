package drvverify.diagnosis;

import drvverify.diagnosis.given.Unknown;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.reference.FanOutline;
import drvverify.reference.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/** The free values of a problem as numbers of order 1, and the points that a fit starts from. */
final class Coordinates {
    /** Bounds the logarithms of the time, the energy and gamma - 1. */
    private static final double LOG_RANGE = 7;

    /** A time that is found by solving on a grid is at most e^2 times the stated one. */
    private static final double SOLVED_LOG_RANGE = 2;

    private final Problem stated;
    private final List<Unknown> free;
    private final Mesh mesh;
    private final double unitOfTime;
    private final boolean isOneFan;

    Coordinates(Problem stated, Reference reference, Set<Unknown> free, Mesh mesh) {
        this.stated = stated;
        this.free = List.copyOf(new TreeSet<>(free));
        this.mesh = mesh;
        double travel = reference.outline().map(FanOutline::waves).stream()
                .flatMapToDouble(waves -> DoubleStream.of(waves.leftHead(), waves.rightHead()))
                .map(head -> Math.abs(head - Unknown.INTERFACE.of(stated)))
                .max()
                .orElse(0);
        isOneFan = travel > 0 && stated.domain().isOpen();
        unitOfTime = isOneFan ? stated.time() * mesh.length() / travel : stated.time();
    }

    Problem at(double[] point) {
        Problem problem = stated;
        for (int i = 0; i < point.length; i++) {
            double bounded = Math.max(-LOG_RANGE, Math.min(LOG_RANGE, point[i]));
            Unknown unknown = free.get(i);
            problem = unknown.with(
                    problem,
                    switch (unknown.kind()) {
                        case TIME -> unitOfTime * Math.exp(isOneFan ? bounded : Math.min(SOLVED_LOG_RANGE, bounded));
                        case INTERFACE -> mesh.start() + bounded * mesh.length();
                        case GAMMA, OWN_GAMMA -> 1 + Math.exp(bounded);
                        case VELOCITY -> unknown.of(stated) + bounded * unknown.unit(stated);
                        default -> unknown.of(stated) * Math.exp(bounded);
                    });
        }
        return problem;
    }

    /** One fan is looked for anywhere. Other flows can repeat themselves, and are looked for near the stated values. */
    List<double[]> starts() {
        List<double[]> points = List.of(new double[0]);
        for (Unknown unknown : free) {
            double[] values = isOneFan ? anywhere(unknown) : nearby(unknown);
            points = points.stream()
                    .flatMap(point -> Arrays.stream(values)
                            .mapToObj(value -> DoubleStream.concat(Arrays.stream(point), DoubleStream.of(value))
                                    .toArray()))
                    .toList();
        }
        return points;
    }

    boolean isOneFan() {
        return isOneFan;
    }

    private double[] anywhere(Unknown unknown) {
        return switch (unknown.kind()) {
            case TIME -> new double[] {-4, -3, -2.3, -1.7, -1.2, -0.8, -0.4, 0.5};
            case INTERFACE -> new double[] {0.1, 0.3, 0.5, 0.7, 0.9};
            case GAMMA -> new double[] {-2, -1, 0};
            default -> nearby(unknown);
        };
    }

    private double[] nearby(Unknown unknown) {
        return switch (unknown.kind()) {
            case TIME -> new double[] {0, -0.3, 0.3, -0.8};
            case INTERFACE -> new double[] {(unknown.of(stated) - mesh.start()) / mesh.length()};
            case GAMMA, OWN_GAMMA -> new double[] {Math.log(unknown.of(stated) - 1)};
            default -> new double[] {0};
        };
    }
}

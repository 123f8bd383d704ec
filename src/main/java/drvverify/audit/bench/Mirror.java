package drvverify.audit.bench;

import drvverify.gas.BadInputException;
import drvverify.gas.Mesh;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.gas.RiemannProblem;
import drvverify.gas.Simulation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Compares the solution of a tube with that of its mirror image. */
final class Mirror {
    /** A limiter can switch on the last bit of a value, and so amplifies roundoff by up to this factor. */
    private static final double AMPLIFIED = 3;

    private Mirror() {}

    /** The mirrored tube. Its interface is reflected too, if the solver can be told where that is. */
    static Simulation image(Simulation simulation, Habits habits) {
        Problem problem = simulation.problem();
        RiemannProblem tube = problem.riemann()
                .orElseThrow(() -> new BadInputException("only two constant states have a mirror image here"));
        return simulation.with(
                habits.origin().isPresent()
                        ? Tubes.withStates(
                                problem, tube.right().mirrored(), tube.left().mirrored())
                        : problem.mirrored());
    }

    /** The mean difference over the variable's size, for the worst variable. */
    static double difference(Solved one, Solved image) {
        Mesh mesh = one.profile.mesh();
        double sum = axis(one, image);
        int axis = (int) Math.round(sum);
        boolean endsMatter = !Tubes.staysBetweenOpenEnds(one.problem());
        if (!mesh.isUniform() || image.profile.cells() != mesh.cells()) {
            throw new UntestableException("needs cells of equal width");
        }
        if (Math.abs(sum - axis) > 0.01 || (endsMatter && axis != mesh.cells())) {
            throw new UntestableException("needs {interface}, on a face in the middle of the solver's cells");
        }
        int from = Math.max(0, axis - mesh.cells());
        int to = Math.min(mesh.cells(), axis);
        return Solved.largest(variable -> {
            double mean = IntStream.range(from, to)
                    .mapToDouble(i -> {
                        double value = variable.of(one.gas, one.profile.state(i));
                        double other = variable.of(
                                one.gas, image.profile.state(axis - 1 - i).mirrored());
                        return Math.max(
                                0, Math.abs(value - other) - one.noise.rounding(value) - one.noise.rounding(other));
                    })
                    .average()
                    .orElse(0);
            return Math.max(0, mean / one.size(variable) - AMPLIFIED * one.roundoff(variable));
        });
    }

    /** Cell i of the tube is cell axis - 1 - i of its image. */
    private static double axis(Solved one, Solved image) {
        Mesh mesh = one.profile.mesh();
        return (Tubes.origin(one.problem()) + Tubes.origin(image.problem()) - 2 * mesh.start()) / mesh.meanWidth();
    }

    static Map<String, Profile> beside(Solved one, Solved image) {
        int axis = (int) Math.round(axis(one, image));
        Map<String, Profile> both = new LinkedHashMap<>(Map.of("your solver", one.profile));
        both.put(
                "its mirror image, turned back",
                Profile.of(
                        one.profile.mesh(),
                        i -> image.profile
                                .state(Math.max(0, Math.min(image.profile.cells() - 1, axis - 1 - i)))
                                .mirrored()));
        return both;
    }
}

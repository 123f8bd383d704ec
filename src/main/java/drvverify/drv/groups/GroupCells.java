package drvverify.drv.groups;

import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Some cells of a snapshot beside the point values of a solution.
 *
 * @param foot how many cells the smear of a wave reaches
 */
record GroupCells(Profile snapshot, Profile sharp, double foot) {
    /** The foot of a smeared wave reaches this many cells, and this many times its L1 distance. */
    private static final double FOOT = 4;

    static GroupCells of(Profile snapshot, Candidate group) {
        Profile sharp = group.solution.sample(snapshot.mesh());
        double misfit = distance(snapshot, sharp, State::density, i -> true) / group.densityJumps();
        return new GroupCells(snapshot, sharp, FOOT * (1 + misfit));
    }

    Mesh mesh() {
        return snapshot.mesh();
    }

    /** The L1 distance of the density from the solution, in cells. */
    double misfit(Candidate group) {
        return distance(State::density) / group.densityJumps();
    }

    /** The sum over the cells of the size of the difference. */
    double distance(ToDoubleFunction<State> variable) {
        return distance(snapshot, sharp, variable, i -> true);
    }

    static double distance(Profile first, Profile second, ToDoubleFunction<State> variable, IntPredicate where) {
        double sum = 0;
        for (int i = 0; i < first.cells(); i++) {
            if (where.test(i)) {
                sum += Math.abs(variable.applyAsDouble(first.state(i)) - variable.applyAsDouble(second.state(i)));
            }
        }
        return sum;
    }

    /** The cells whose centres are within so many cells of a wave. */
    IntStream near(PlacedWave wave, double cells) {
        double reach = cells * mesh().meanWidth();
        return IntStream.rangeClosed(mesh().firstFrom(wave.from() - reach), mesh().lastUpTo(wave.to() + reach));
    }

    boolean isNear(PlacedWave wave, double cells, int cell) {
        return wave.distance(mesh().centre(cell)) <= cells * mesh().meanWidth();
    }
}

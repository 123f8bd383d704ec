package drvverify.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Boundary;
import drvverify.gas.Conserved;
import drvverify.gas.IdealGas;
import drvverify.gas.Mesh;
import drvverify.gas.State;
import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apiguardian.api.API;

/**
 * What a comparison needs to know besides the reference: what can cross the ends, and where the initial data jump.
 *
 * @param initialJumps the variation of the initial data, which stays the scale of errors after the waves have gone
 * @param keepsSmearing whether waves stay in the domain, and go on spreading, after a signal has crossed it
 * @param held the variables that the snapshot has
 */
@API(status = INTERNAL)
public record Surroundings(
        End left, End right, List<Seam> seams, Conserved initialJumps, boolean keepsSmearing, Held held) {

    /** An end, with the gas near it, by position, before any wave arrives. */
    public record End(Boundary boundary, DoubleFunction<State> undisturbed) {}

    /** A jump of the initial data, with what the totals gain per unit shift of it to the right. */
    public record Seam(double position, Conserved perShift) {}

    /** The surroundings of a fan on an unbounded line, of which the mesh shows a part. */
    public static Surroundings of(SelfSimilarSolution solution, Mesh mesh) {
        IdealGas gas = solution.gas();
        Conserved perShift = gas.conserved(solution.at(mesh.start())).minus(gas.conserved(solution.at(mesh.end())));
        return new Surroundings(
                new End(Boundary.TRANSMISSIVE, x -> solution.fan().left().outer()),
                new End(Boundary.TRANSMISSIVE, x -> solution.fan().right().outer()),
                List.of(new Seam(solution.origin(), perShift)),
                Conserved.ZERO,
                false,
                Held.ALL);
    }

    public End on(Side side) {
        return side == Side.LEFT ? left : right;
    }

    public boolean isOpen() {
        return left.boundary.isOpen() && right.boundary.isOpen();
    }

    boolean hasWall() {
        return left.boundary == Boundary.REFLECTING || right.boundary == Boundary.REFLECTING;
    }
}

package drvverify.reference;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Conserved;
import drvverify.gas.Geometry;
import drvverify.gas.Material;
import drvverify.gas.Mesh;
import drvverify.gas.Profile;
import drvverify.gas.State;
import drvverify.riemann.SelfSimilarSolution;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** A problem's solution at one time, which every measure works against. */
@API(status = INTERNAL)
public interface Reference {
    /** For a result to say what it was held against, as in "the exact Riemann solution". */
    String description();

    double time();

    State at(double x);

    Material materialAt(double x);

    /** Mass, momentum and energy between two positions, weighted by the volume of the geometry. */
    Conserved integral(double from, double to);

    default Geometry geometry() {
        return Geometry.PLANAR;
    }

    /** Point values at the cell centres. */
    default Profile sample(Mesh mesh) {
        return Profile.of(mesh, i -> at(mesh.centre(i)));
    }

    /** The primitive variables of each cell's mean mass, momentum and energy, for planar flow of one ideal gas. */
    default Profile averages(Mesh mesh) {
        return Profile.of(
                mesh,
                i -> materialAt(mesh.centre(i))
                        .gas()
                        .state(integral(mesh.edge(i), mesh.edge(i + 1)).times(1 / mesh.width(i))));
    }

    /** The waves that it can name, from left to right. */
    default List<Front> fronts() {
        return List.of();
    }

    /** The same reference on half the cells, then a quarter, for its {@link Uncertainty}. None if it is exact. */
    default List<Reference> coarser() {
        return List.of();
    }

    default boolean isExact() {
        return coarser().isEmpty();
    }

    /** Present if it is the fan of a single interface in one ideal gas, for which the paper's measures are defined. */
    default Optional<SelfSimilarSolution> singleFan() {
        return Optional.empty();
    }

    /** Present if it is the fan of a single interface, of any materials. */
    default Optional<FanOutline> outline() {
        return singleFan().map(FanOutline::of);
    }
}

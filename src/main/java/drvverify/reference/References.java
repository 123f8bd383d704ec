package drvverify.reference;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.gas.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/** Finds the reference of a problem, from its structure. */
@API(status = INTERNAL)
public final class References {
    /** The first that solves a problem is taken, so those that identify more of its waves come first. */
    private static final List<Function<Problem, Optional<Reference>>> EXACT =
            List.of(FansSideBySide::single, CarriedDensity::of, Noh::of, Sedov::of, FansSideBySide::of, SoundWave::of);

    private References() {}

    /** Cheap enough to call in a fit. */
    public static Optional<Reference> exact(Problem problem) {
        for (Function<Problem, Optional<Reference>> kind : EXACT) {
            Optional<Reference> found = kind.apply(problem);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /**
     * The exact solution if one is known, and otherwise the finest grid that is stored or that a few seconds allow. A
     * grid is computed when it is first used, and kept.
     *
     * @throws BadInputException if there is no exact solution and our schemes cannot run the problem
     */
    public static Reference of(Problem problem) {
        return exact(problem).orElseGet(() -> {
            Grids grids = Grids.of(problem);
            return new FineGrid(grids, grids::finest);
        });
    }

    /** A cheap stand-in for fits: the exact solution if one is known, and otherwise one solve on so many cells. */
    public static Reference rough(Problem problem, int cells) {
        return exact(problem).orElseGet(() -> new FineGrid(Grids.of(problem), () -> cells));
    }
}

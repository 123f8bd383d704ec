package drvverify.diagnosis;

import drvverify.gas.BadInputException;
import drvverify.gas.Problem;
import drvverify.gas.Profile;
import drvverify.scheme.BreakdownException;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * One problem with a sound way to solve it, for {@link Calibration}.
 *
 * @param solver throws {@link BreakdownException} or {@link BadInputException} where it breaks down
 */
record CalibrationCase(Problem problem, int cells, String method, Function<Problem, Profile> solver) {
    /** The kinds of trial. Each draws from its own stream, so that one can be measured alone. */
    enum Family {
        ORDINARY_TUBES,
        ALL_TUBES,
        ESCAPING_WAVES,
        UNEVEN_MESHES,
        RESAMPLED,
        SEVERAL_FANS,
        TWO_MATERIALS,
        SMOOTH_WAVES,
        NOH,
        SEDOV,
        FINE_GRID;
    }

    /** Empty where the drawn problem is not of the family. */
    static Optional<CalibrationCase> draw(Family family, long seed, int index) {
        CalibrationCases trials =
                new CalibrationCases(new SplittableRandom(new SplittableRandom(seed * 1_000_003 + index).nextLong()
                        + family.name().hashCode()));
        return switch (family) {
            case ORDINARY_TUBES -> CalibrationCases.tube(seed, index, true).map(trials::byOurs);
            case ALL_TUBES -> CalibrationCases.tube(seed, index, false).map(trials::byOurs);
            case ESCAPING_WAVES -> CalibrationCases.tube(seed, index, true).map(trials::pastAnEnd);
            case UNEVEN_MESHES -> CalibrationCases.tube(seed, index, true).map(trials::onUnevenMesh);
            case RESAMPLED -> CalibrationCases.tube(seed, index, true).map(trials::resampled);
            case SEVERAL_FANS -> trials.severalFans().map(problem -> trials.byAny(problem, 100));
            case TWO_MATERIALS -> Optional.of(trials.byOutside(trials.twoMaterials(), 100));
            case SMOOTH_WAVES -> Optional.of(trials.byAny(trials.smoothWave(), 20));
            case NOH -> Optional.of(trials.byOutside(trials.centred("noh"), 64));
            case SEDOV -> Optional.of(trials.byOutside(trials.centred("sedov"), 64));
            case FINE_GRID -> Optional.of(trials.byAny(CalibrationCases.withoutExactSolution(index), 100));
        };
    }
}

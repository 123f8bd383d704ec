package drvverify.drv.groups;

import drvverify.gas.Profile;
import drvverify.gas.Roundoff;
import drvverify.gas.State;
import drvverify.riemann.SelfSimilarSolution;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;

/**
 * Point values of a group that are no worse than the snapshot's, wherever within its doubt the origin is.
 *
 * @param stray how much the snapshot's density differs from the solution's away from the waves
 */
record SureGain(GroupCells cells, Candidate group, double stray) {
    /** In cells. Start-up errors that have left the stretch have taken this much of its totals with them. */
    private static final double OPEN_DOUBT = 0.4;

    /** In cells. A jump this close to the centre of a cell may be on either side of it. */
    private static final double LEAST_DOUBT = 0.03;

    /** The most that the origin may be in doubt, as a share of the smearing that is to be removed. */
    private static final double DOUBT_SHARE = 0.6;

    /** In cells. A snapshot this close to the solution is recognised, even where nothing can be gained. */
    private static final double AS_GOOD_AS_EXACT = 0.05;

    /**
     * The solution; or else that with the snapshot's value in each cell that a jump may lie on either side of.
     *
     * @param moreDoubt in cells, besides the group's own
     */
    Optional<Profile> pointValues(double moreDoubt) {
        double misfit = cells.misfit(group);
        double doubt = group.doubt() + moreDoubt + (group.openSides() > 0 ? OPEN_DOUBT : LEAST_DOUBT);
        return (group.doubt() > DOUBT_SHARE * misfit ? Optional.<Profile>empty() : sharpest(doubt))
                .or(() -> Optional.of(cells.snapshot()).filter(kept -> misfit < AS_GOOD_AS_EXACT));
    }

    private Optional<Profile> sharpest(double doubt) {
        List<Profile> truths = List.of(shifted(-doubt), shifted(doubt));
        double roundoff = Roundoff.RELATIVE * group.densityJumps();
        BiPredicate<Profile, Double> gains = (profile, margin) -> truths.stream()
                .allMatch(truth -> error(profile, truth) + margin <= error(cells.snapshot(), truth) + roundoff);
        // A difference away from the waves may be real. It is then the solution's error and not the snapshot's, so it
        // counts twice.
        return Optional.of(cells.sharp())
                .filter(sharp -> gains.test(sharp, 2 * stray))
                .or(() -> Optional.of(hedged(doubt)).filter(hedged -> gains.test(hedged, 0.0)));
    }

    private Profile hedged(double doubt) {
        IntPredicate inDoubt =
                i -> group.waves.stream().anyMatch(wave -> wave.isJump() && cells.isNear(wave, doubt, i));
        return Profile.of(cells.mesh(), i -> (inDoubt.test(i) ? cells.snapshot() : cells.sharp()).state(i));
    }

    private Profile shifted(double byCells) {
        SelfSimilarSolution solution = group.solution;
        double origin = solution.origin() + byCells * cells.mesh().meanWidth();
        return new SelfSimilarSolution(solution.fan(), origin, solution.time()).sample(cells.mesh());
    }

    private static double error(Profile profile, Profile truth) {
        return GroupCells.distance(profile, truth, State::density, i -> true);
    }
}

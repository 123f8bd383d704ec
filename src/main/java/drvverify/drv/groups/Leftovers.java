package drvverify.drv.groups;

import drvverify.gas.Digits;
import drvverify.gas.Profile;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Says why the cells outside the groups are left as they are. */
record Leftovers(Profile snapshot) {
    /** Gas that varies by less than this share is not worth a reason. */
    private static final double FLAT = 2e-3;

    /** A start-up error is smaller than this share of the wave that leaves it. */
    private static final double START_UP = 0.1;

    /** Empty if the gas is constant. */
    Optional<WaveGroups.Refusal> refusal(Stretch stretch) {
        if (variation(stretch) <= FLAT) {
            return Optional.empty();
        }
        Stretch varied = trimmed(stretch);
        return Optional.of(new WaveGroups.Refusal(varied, unexplained(varied), false));
    }

    private String unexplained(Stretch varied) {
        boolean atAnEnd = varied.from() == 0 || varied.to() == snapshot.cells();
        return "not the waves of one interface at this time and gamma: the flow may be smooth, or groups may have met"
                + (atAnEnd ? ", or a wave may have reached an end of the domain" : "");
    }

    static String otherAge(double age, double time) {
        return "these waves fit one interface at time " + Digits.of(age, 3) + ", not " + Digits.brief(time)
                + (age < time ? "; the time is wrong, or they began where others met" : "; is the time wrong?");
    }

    boolean couldHideAWave(Stretch stretch, Candidate beside) {
        double strongest =
                beside.waves.stream().mapToDouble(PlacedWave::strength).reduce(0, Math::max);
        return variation(stretch) > START_UP * strongest;
    }

    /** The range of density or of pressure, over the largest value. */
    private double variation(Stretch stretch) {
        return Stream.<IntToDoubleFunction>of(snapshot::density, snapshot::pressure)
                .map(variable -> stretch.indices().mapToDouble(variable).summaryStatistics())
                .mapToDouble(range -> range.getMax() > 0 ? 1 - range.getMin() / range.getMax() : 0)
                .reduce(0, Math::max);
    }

    /** The stretch without the constant gas at its ends. */
    private Stretch trimmed(Stretch stretch) {
        int from = stretch.from();
        int last = stretch.to() - 1;
        while (from < last && isLike(from + 1, stretch.from())) {
            from++;
        }
        while (last > from && isLike(last - 1, stretch.to() - 1)) {
            last--;
        }
        return new Stretch(from, last + 1);
    }

    private boolean isLike(int cell, int other) {
        return Math.abs(snapshot.density(cell) - snapshot.density(other)) <= Valley.FAINT * snapshot.density(other)
                && Math.abs(snapshot.pressure(cell) - snapshot.pressure(other))
                        <= Valley.FAINT * snapshot.pressure(other);
    }
}

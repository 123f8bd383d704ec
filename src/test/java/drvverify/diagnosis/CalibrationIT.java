package drvverify.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds {@code check} to the rates that the README and docs/verdicts.md publish. */
class CalibrationIT {
    private static final long PUBLISHED_SEED = 104;

    /** A sample fails if the published rate would give one as bad less often than this. */
    private static final double SIGNIFICANCE = 0.05;

    @Test
    void theReadmesRatesHoldOnAllThePublishedShockTubes() {
        Calibration all = new Calibration(CalibrationCase.Family.ORDINARY_TUBES, 6000, PUBLISHED_SEED);

        assertThat(all.rate(Calibration.FALSE_ALARMS)).isLessThan(0.0035);
        assertThat(Calibration.FAULTS)
                .allSatisfy(fault -> assertThat(all.rate(fault)).as(fault).isGreaterThan(0.97));
        assertThat(all.rate(Calibration.STATE)).isGreaterThan(0.97);
        assertThat(all.rate(Calibration.NAMED)).isGreaterThan(0.99);
        assertThat(all.rate(Calibration.OVERSTATED)).isZero();
    }

    /** The other problems take minutes in full, so these are the first of the published draws. */
    @ParameterizedTest
    @CsvSource({
        "ALL_TUBES, 200, 0.0065, 0.982",
        "ESCAPING_WAVES, 400, 0, 0.667",
        "UNEVEN_MESHES, 300, 0, 0.961",
        "RESAMPLED, 400, 0.0096, 1",
        "SEVERAL_FANS, 60, 0, 0.993",
        "TWO_MATERIALS, 30, 0.005, 0.991",
        "SMOOTH_WAVES, 30, 0, 1",
        "NOH, 30, 0.005, 1",
        "SEDOV, 12, 0, 1"
    })
    void aSampleOfEachOtherKindAgreesWithItsPublishedRates(
            CalibrationCase.Family family, int draws, double falseAlarms, double caught) {
        Calibration sample = new Calibration(family, draws, PUBLISHED_SEED);

        assertThat(sample.chanceOfSoMany(Calibration.FALSE_ALARMS, falseAlarms)).isGreaterThan(SIGNIFICANCE);
        assertThat(sample.chanceOfSoFew(Calibration.TIME, caught)).isGreaterThan(SIGNIFICANCE);
        assertThat(sample.rate(Calibration.OVERSTATED)).isZero();
    }
}

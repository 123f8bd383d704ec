package drvverify.diagnosis.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SwingsTest {
    @Test
    void aWiggleOnASlopeCountsOnItsOwn() {
        assertThat(Swings.of(new double[] {0, 0, 3, 5, 4, 4, 10, 2}, 0))
                .extracting(Swings.Swing::size)
                .containsExactly(10.0, 8.0, 1.0, 1.0);
    }

    @Test
    void theSwingsAddUpToTheVariation() {
        double[] values = new SplittableRandom(1).doubles(500).toArray();
        double variation = IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .sum();
        assertThat(Swings.of(values, 0).stream().mapToDouble(Swings.Swing::size).sum())
                .isCloseTo(variation, within(1e-9));
    }
}

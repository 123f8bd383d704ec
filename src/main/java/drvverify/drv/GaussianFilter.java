package drvverify.drv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * Step 3: the filter of Section 4.5. Three Gaussians are blended cell by cell, with weights s^2, 2 s (1 - s) and
 * (1 - s)^2 for the sensor s, so it is narrow in a wave and wide elsewhere. Each Gaussian is truncated and reflected at
 * the ends as SciPy's {@code gaussian_filter1d} does it.
 */
@API(status = INTERNAL)
public final class GaussianFilter implements UnaryOperator<double[]> {
    /** Cells are taken in blocks that stay in the first-level cache. */
    private static final int BLOCK = 1024;

    private final double[] sensor;
    private final int radius;

    // By distance from the centre, and all of one length.
    private final double[] small;
    private final double[] middle;
    private final double[] large;

    private GaussianFilter(
            double[] sensor, double smallWidth, double middleWidth, double largeWidth, double truncation) {
        this.sensor = sensor;
        radius = radius(Math.max(smallWidth, Math.max(middleWidth, largeWidth)), truncation);
        small = weights(smallWidth, truncation, radius);
        middle = weights(middleWidth, truncation, radius);
        large = weights(largeWidth, truncation, radius);
    }

    static UnaryOperator<double[]> of(Fields fields, Tuning tuning) {
        if (!tuning.has(MethodPart.FILTER)) {
            return UnaryOperator.identity();
        }
        double scale = tuning.get(Constant.WIDTH_SCALE);
        double truncation = tuning.get(Constant.GAUSSIAN_TRUNCATION);
        if (!tuning.adaptiveFilter()) {
            return fixed(fields.cells(), scale * tuning.get(Constant.FIXED_WIDTH), truncation);
        }
        return new GaussianFilter(
                WaveSensor.of(fields, tuning),
                scale * tuning.get(Constant.SMALL_WIDTH),
                scale * tuning.get(Constant.MIDDLE_WIDTH),
                scale * tuning.get(Constant.LARGE_WIDTH),
                truncation);
    }

    /** The narrowest of the paper's three Gaussians, alone. */
    public static GaussianFilter narrowest(int cells) {
        return fixed(cells, Constant.SMALL_WIDTH.standard(), Constant.GAUSSIAN_TRUNCATION.standard());
    }

    /** A single Gaussian, with no blending. */
    static GaussianFilter fixed(int cells, double width, double truncation) {
        return new GaussianFilter(new double[cells], width, width, width, truncation);
    }

    private static int radius(double width, double truncation) {
        return (int) (truncation * width + 0.5);
    }

    private static double[] weights(double width, double truncation, int paddedRadius) {
        double[] weights = new double[paddedRadius + 1];
        double sum = -1;
        for (int k = 0; k <= radius(width, truncation); k++) {
            weights[k] = Math.exp(-0.5 * k * k / (width * width));
            sum += 2 * weights[k];
        }
        for (int k = 0; k < weights.length; k++) {
            weights[k] /= sum;
        }
        // The centre is paired with itself below.
        weights[0] /= 2;
        return weights;
    }

    @Override
    public double[] apply(double[] values) {
        // Undisturbed gas has derivatives of exactly zero, and stays so beyond the radius.
        int from = 0;
        int to = values.length;
        while (from < to && values[from] == 0) {
            from++;
        }
        while (to > from && values[to - 1] == 0) {
            to--;
        }
        double[] padded = padded(values);
        double[] smooth = new double[values.length];
        for (int start = Math.max(0, from - radius), end = Math.min(values.length, to + radius);
                start < end;
                start += BLOCK) {
            int length = Math.min(BLOCK, end - start);
            System.arraycopy(convolve(padded, start, length), 0, smooth, start, length);
        }
        return smooth;
    }

    /** Shifted copies let all arrays share one index, which is what the compiler needs to vectorise the sum. */
    private double[] convolve(double[] padded, int start, int length) {
        double[] s = Arrays.copyOfRange(sensor, start, start + length);
        double[] sum = new double[length];
        double[] left = new double[length];
        double[] right = new double[length];
        for (int k = radius; k >= 0; k--) {
            System.arraycopy(padded, start + radius - k, left, 0, length);
            System.arraycopy(padded, start + radius + k, right, 0, length);
            // The blend, multiplied out in powers of s. Its weights sum to 1, so the paper's division is left out.
            addPair(sum, left, right, s, large[k], 2 * (middle[k] - large[k]), small[k] - 2 * middle[k] + large[k]);
        }
        return sum;
    }

    private static void addPair(
            double[] sum, double[] left, double[] right, double[] s, double constant, double linear, double square) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += (left[j] + right[j]) * (constant + s[j] * (linear + s[j] * square));
        }
    }

    /** d c b a | a b c d | d c b a */
    private double[] padded(double[] values) {
        int cells = values.length;
        double[] padded = new double[cells + 2 * radius];
        System.arraycopy(values, 0, padded, radius, cells);
        for (int k = 0; k < radius; k++) {
            padded[radius - 1 - k] = padded[radius + k];
            padded[radius + cells + k] = padded[radius + cells - 1 - k];
        }
        return padded;
    }
}

package drvverify.drv;

import java.util.Arrays;

/** Step 2: the sensor of Section 4.5, near 1 in waves and 0 on plateaus. */
final class WaveSensor {
    private static final double SMOOTHING_CELLS = 1;

    private WaveSensor() {}

    static double[] of(Fields fields, Tuning tuning) {
        double[] velocity = fields.derivative(fields.velocity);
        for (int j = 0; j < velocity.length; j++) {
            velocity[j] /=
                    Math.sqrt(fields.gamma * fields.pressure[j] / fields.density[j]) + Math.abs(fields.velocity[j]) + 1;
        }
        double[] sensor = new double[fields.cells()];
        raise(sensor, fields.derivative(Fields.log(fields.density)), fields.dx, tuning);
        raise(sensor, fields.derivative(Fields.log(fields.pressure)), fields.dx, tuning);
        raise(sensor, velocity, fields.dx, tuning);
        raise(sensor, Surrogates.entropyByChainRule(fields), fields.dx, tuning);
        double[] smooth = GaussianFilter.fixed(sensor.length, SMOOTHING_CELLS, tuning.get(Constant.GAUSSIAN_TRUNCATION))
                .apply(sensor);
        for (int j = 0; j < smooth.length; j++) {
            smooth[j] = Math.min(1, smooth[j]);
        }
        return smooth;
    }

    /** Raises the sensor to the robust normalization RN of one component, which is overwritten. */
    private static void raise(double[] sensor, double[] slope, double dx, Tuning tuning) {
        for (int j = 0; j < slope.length; j++) {
            slope[j] = Math.abs(slope[j] * dx);
        }
        double floor = tuning.get(Constant.FLOOR);
        double scale = Quantiles.of(slope, 0, slope.length, tuning.get(Constant.SENSOR_QUANTILE));
        if (scale < floor) {
            scale = Arrays.stream(slope).reduce(0, Math::max);
        }
        double overScale = 1 / (scale + floor);
        for (int j = 0; j < slope.length; j++) {
            sensor[j] = Math.max(sensor[j], Math.min(slope[j] * overScale, 1));
        }
    }
}

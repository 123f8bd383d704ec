package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Snapshot;
import drvverify.gas.Simulation;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/** Median wall-clock seconds of a solve and of its post-processing, as in the paper's Table 8. */
@API(status = INTERNAL)
public record Cost(double solveSeconds, double postSeconds) {
    private static final int SOLVES = 3;
    private static final int RECONSTRUCTIONS = 101;

    static Cost measure(Lab lab, Simulation simulation, Method method, Snapshot snapshot) {
        return new Cost(
                medianSeconds(SOLVES, () -> lab.solveAfresh(simulation, method.scheme())),
                medianSeconds(RECONSTRUCTIONS, () -> lab.close(snapshot, method)));
    }

    private static double medianSeconds(int repeats, Runnable work) {
        double[] seconds = new double[repeats];
        for (int i = 0; i < repeats; i++) {
            long started = System.nanoTime();
            work.run();
            seconds[i] = (System.nanoTime() - started) * 1e-9;
        }
        return StatUtils.percentile(seconds, 50);
    }
}

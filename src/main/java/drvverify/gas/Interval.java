package drvverify.gas;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A stretch of x, with nothing said of its ends. */
@API(status = INTERNAL)
public record Interval(double start, double end) {
    public double length() {
        return end - start;
    }
}

package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Duration;
import java.time.Instant;
import org.apiguardian.api.API;

/** When a scenario or a step ran, in milliseconds since the epoch. */
@API(status = INTERNAL)
public record Span(long start, long stop) {
    public static Span until(Instant end, Duration duration) {
        return new Span(end.minus(duration).toEpochMilli(), end.toEpochMilli());
    }

    /** A span of no length, for what was not timed. */
    static Span now() {
        return until(Instant.now(), Duration.ZERO);
    }

    public double seconds() {
        return (stop - start) / 1000.0;
    }
}

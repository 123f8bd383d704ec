package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The least and the greatest of the finite numbers among some values. */
@API(status = INTERNAL)
public record Range(double least, double most) {
    public static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public double length() {
        return Math.max(0, most - least);
    }

    public double middle() {
        return (least + most) / 2;
    }

    public double magnitude() {
        return least > most ? 0 : Math.max(Math.abs(least), Math.abs(most));
    }

    public Range union(Range other) {
        return new Range(Math.min(least, other.least), Math.max(most, other.most));
    }

    /** Negative where there is a gap between them. */
    public double overlap(Range other) {
        return Math.min(most, other.most) - Math.max(least, other.least);
    }
}

package drvverify.scheme.stepping;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Conserved;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What has entered the active cells through their two outer faces. The skipped cells beyond pass on all that they get,
 * so this is also what has entered the domain.
 */
@API(status = INTERNAL)
public final class BoundaryFlux {
    /** These sums are compensated: over many steps a plain one would drift by more than the scheme does. */
    private final List<DoubleSummaryStatistics> sums =
            Stream.generate(DoubleSummaryStatistics::new).limit(Rows.COUNT).toList();

    /** Counts one face's flux for a duration, which is negative at the right end, where a positive flux leaves. */
    public void add(Rows flux, int face, double duration) {
        for (int row = 0; row < Rows.COUNT; row++) {
            sums.get(row).accept(flux.get(row)[face] * duration);
        }
    }

    public Conserved total() {
        return new Conserved(
                sums.get(0).getSum(), sums.get(1).getSum(), sums.get(2).getSum());
    }
}

package drvverify.study.search;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.SplittableRandom;
import org.apiguardian.api.API;

/** Random numbers for one case of a search, which depend only on the seed and on the number of the case. */
@API(status = INTERNAL)
public final class Seeds {
    private Seeds() {}

    /** Mixing the seed first keeps the streams of neighbouring seeds apart. */
    public static SplittableRandom stream(long seed, int index) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + index).split();
    }
}

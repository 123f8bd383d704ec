package drvverify.study;

import drvverify.gas.ShockTube;
import drvverify.study.search.ProblemFamily;

/** The seeded random shock tubes of a search, on [-0.5, 0.5]. Case i depends only on the seed and on i. */
public final class RandomProblems {
    private RandomProblems() {}

    public static ShockTube draw(long seed, int index) {
        return ProblemFamily.TUBES.draw(seed, index).tube().orElseThrow();
    }
}

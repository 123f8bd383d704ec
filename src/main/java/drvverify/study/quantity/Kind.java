package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What the sign and the size of a quantity mean, which decides how a claim about it is judged. */
@API(status = INTERNAL)
public enum Kind {
    /** A number whose sign is part of its meaning, such as a velocity. */
    VALUE,
    /** A whole number of things. */
    COUNT,
    /** One of a few words, such as a wave pattern. */
    WORD,
    /** Zero for a perfect method, and positive otherwise. Its order of convergence is a slope. */
    ERROR,
    /** An error that may have either sign. Only its size is a fault, so an upper bound is on its size. */
    DEFECT,
    /** How far something goes beyond a limit. A negative value is as good as zero. */
    EXCESS,
    /** One number minus another, whose sign says which is the larger. Only arithmetic gives this. */
    DIFFERENCE;

    /** Whether a perfect method would give zero. */
    public boolean isFault() {
        return this == ERROR || this == DEFECT;
    }
}

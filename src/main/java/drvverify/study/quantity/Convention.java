package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A rule of ours for a measure that the paper leaves undefined. A claim may stand or fall with it. */
@API(status = INTERNAL)
public enum Convention {
    /** How wide the window round a wave is. */
    WINDOW,
    /** How the width of a contact is interpolated. */
    WIDTH,
    /** Which gradient locates a wave in a profile. */
    LOCATION,
    /** Which of two equally steep cells holds the wave. */
    TIES
}

package drvverify.study.search;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Simulation;
import java.util.Locale;
import org.apiguardian.api.API;

/** The random problems of a search. docs/search.md and docs/wave-groups.md give their spread. */
@API(status = INTERNAL)
public enum ProblemFamily {
    /** One interface, with ratios of up to 1e8. */
    TUBES,
    /** One to four interfaces, whose groups stay apart and have no weak wave. */
    SEPARATE,
    /** The same, with interfaces inside cells, which initial point values move to the nearest face. */
    OFF_FACE,
    /** One to four interfaces, with groups that meet, weak waves, walls and smooth regions. */
    UNRESTRICTED;

    public Simulation draw(long seed, int index) {
        return switch (this) {
            case TUBES -> RandomShockTubes.draw(seed, index);
            case SEPARATE -> RandomInterfaces.separate(seed, index);
            case OFF_FACE -> RandomInterfaces.offFaces(seed, index);
            case UNRESTRICTED -> RandomInterfaces.unrestricted(seed, index);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

package drvverify.study.quantity;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.Profile;
import drvverify.study.Run;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The profiles that a claim can speak of. */
@API(status = INTERNAL)
public enum ProfileKind {
    EXACT,
    BASELINE,
    RECONSTRUCTED,
    INITIAL,
    SNAPSHOT;

    /** The two that a run computes. */
    static final List<ProfileKind> OF_A_RUN = List.of(BASELINE, RECONSTRUCTED);

    boolean isComputed() {
        return this != EXACT && this != INITIAL;
    }

    /** What a measure of this profile is computed from, with whatever else that measure needs. */
    Input[] inputs(Input... more) {
        Stream<Input> own = switch (this) {
            case EXACT -> Stream.of(Input.REFERENCE);
            case INITIAL -> Stream.of();
            case BASELINE, SNAPSHOT -> Stream.of(Input.SOLVE);
            case RECONSTRUCTED -> Stream.of(Input.SHARP_PROFILE);
        };
        return Stream.concat(own, Stream.of(more)).distinct().toArray(Input[]::new);
    }

    /** This profile of a run. It must be one of {@link #OF_A_RUN}. */
    Profile of(Run run) {
        return this == RECONSTRUCTED ? run.reconstructed() : run.baseline();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

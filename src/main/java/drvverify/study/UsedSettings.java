package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Constant;
import drvverify.scheme.Scheme;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The settings that a computation read. Changing any other leaves its result the same, to the last bit. */
@API(status = INTERNAL)
public record UsedSettings(Set<RunSetting> settings, Set<Constant> constants) {
    public static final UsedSettings NONE = of();

    public UsedSettings {
        settings = Set.copyOf(settings);
        constants = Set.copyOf(constants);
    }

    public static UsedSettings of(RunSetting... settings) {
        return new UsedSettings(Set.of(settings), Set.of());
    }

    /** What one of our schemes reads. */
    static UsedSettings by(Scheme scheme) {
        UsedSettings always = of(RunSetting.SCHEME, RunSetting.CFL, RunSetting.SOLVER_CLOCK, RunSetting.FEEDBACK);
        UsedSettings appendixA =
                new UsedSettings(Set.of(RunSetting.HLLC_TEST, RunSetting.UPWINDED_HLL), Set.of(Constant.FLOOR));
        return switch (scheme) {
            case ROBUST -> always;
            case WENO5 -> always.plus(appendixA).plus(of(RunSetting.WENO_EPSILON));
            default -> always.plus(appendixA);
        };
    }

    /** What a closure has read, given the constants among it. */
    public static UsedSettings byAClosure(Set<Constant> constants) {
        return new UsedSettings(
                Set.of(
                        RunSetting.CLOSURE,
                        RunSetting.REMOVED_PARTS,
                        RunSetting.DETECTOR,
                        RunSetting.FILTER,
                        RunSetting.ENTROPY_DRV,
                        RunSetting.OUTPUT,
                        RunSetting.GROUPS),
                constants);
    }

    public boolean has(RunSetting setting) {
        return settings.contains(setting);
    }

    public UsedSettings plus(UsedSettings other) {
        return new UsedSettings(union(settings, other.settings), union(constants, other.constants));
    }

    private static <T> Set<T> union(Set<T> first, Set<T> second) {
        return Stream.concat(first.stream(), second.stream()).collect(Collectors.toSet());
    }
}

package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.Constant;
import drvverify.scheme.Parts;
import drvverify.scheme.Scheme;
import drvverify.scheme.SchemeSettings;
import java.util.EnumSet;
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

    /** What one of our schemes reads. A part that its name fixes is not read. */
    static UsedSettings by(SchemeSettings settings) {
        Scheme scheme = settings.scheme();
        boolean isComposed = scheme != Scheme.ROBUST;
        Set<RunSetting> used = EnumSet.noneOf(RunSetting.class);
        for (RunSetting setting : RunSetting.values()) {
            boolean isRead = switch (setting) {
                case SCHEME, TIME_STEP, SOLVER_CLOCK, FEEDBACK -> true;
                case CFL -> settings.timeStep().usesCfl();
                case FLUX -> isComposed && scheme != Scheme.GODUNOV;
                case LIMITER -> Parts.hasLimiter(scheme);
                case INTEGRATOR -> isComposed && scheme != Scheme.GODUNOV && scheme != Scheme.MUSCL_HANCOCK;
                case FLOORS -> isComposed;
                case WENO_EPSILON -> scheme == Scheme.WENO5;
                case HLLC_TEST, UPWINDED_HLL -> settings.hasPapersFlux();
                case CLOSURE, DETECTOR, FILTER, ENTROPY_DRV, REMOVED_PARTS, OUTPUT, GROUPS -> false;
            };
            if (isRead) {
                used.add(setting);
            }
        }
        return new UsedSettings(used, isComposed ? Set.of(Constant.FLOOR) : Set.of());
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

package drvverify.drv;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The choices of a reconstruction.
 *
 * @param adaptiveFilter whether to blend three Gaussians by the wave sensor, or to use one fixed Gaussian
 * @param chainRuleEntropy whether the entropy DRV is D0(p)/p - gamma D0(rho)/rho, which gives the paper's Table 3, or
 *     D0(s), as its equation 4.2 is written
 * @param changed the constants that differ from their defaults
 * @param removed the parts that an experiment has taken away
 */
public record DrvSettings(
        Closure closure,
        Detector detector,
        boolean adaptiveFilter,
        boolean chainRuleEntropy,
        Map<Constant, Double> changed,
        @API(status = INTERNAL) Set<MethodPart> removed) {
    @API(status = INTERNAL)
    public DrvSettings {
        removed = Set.copyOf(removed);
        Map<Constant, Double> kept = new EnumMap<>(Constant.class);
        changed.forEach((constant, value) -> {
            if (constant.validate(value) != constant.standard()) {
                kept.put(constant, value);
            }
        });
        changed = Collections.unmodifiableMap(kept);
    }

    /** The whole method, with no part taken away. */
    public DrvSettings(
            Closure closure,
            Detector detector,
            boolean adaptiveFilter,
            boolean chainRuleEntropy,
            Map<Constant, Double> changed) {
        this(closure, detector, adaptiveFilter, chainRuleEntropy, changed, Set.of());
    }

    /** The defaults, with the detector that suits the closure: two-sided for those that take any pattern. */
    public static DrvSettings of(Closure closure) {
        boolean anyPattern = closure == Closure.ADAPTIVE || closure == Closure.CHECKED;
        return new DrvSettings(closure, anyPattern ? Detector.TWO_SIDED : Detector.ONE_SIDED, true, true, Map.of());
    }

    /** For what a user has or has not chosen. With no closure, conservative averages take the checked one. */
    public static DrvSettings chosen(
            @Nullable Closure closure, @Nullable Detector detector, boolean conservative, Closure otherwise) {
        DrvSettings settings = of(closure != null ? closure : conservative ? Closure.CHECKED : otherwise);
        return detector == null ? settings : settings.with(detector);
    }

    public DrvSettings with(Detector other) {
        return new DrvSettings(closure, other, adaptiveFilter, chainRuleEntropy, changed, removed);
    }

    public DrvSettings with(Constant constant, double value) {
        Map<Constant, Double> more = new HashMap<>(changed);
        more.put(constant, value);
        return new DrvSettings(closure, detector, adaptiveFilter, chainRuleEntropy, more, removed);
    }

    /** The same settings with the entropy DRV taken by the chain rule, or else as D0(s). */
    public DrvSettings withChainRuleEntropy(boolean chainRule) {
        return new DrvSettings(closure, detector, adaptiveFilter, chainRule, changed, removed);
    }

    @API(status = INTERNAL)
    public DrvSettings without(Collection<MethodPart> parts) {
        Set<MethodPart> all = new HashSet<>(removed);
        all.addAll(parts);
        return new DrvSettings(closure, detector, adaptiveFilter, chainRuleEntropy, changed, all);
    }

    public double get(Constant constant) {
        Double value = changed.get(constant);
        return value == null ? constant.standard() : value;
    }
}

package drvverify.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.drv.ConservativeAverages;
import drvverify.drv.Constant;
import drvverify.drv.DrvSettings;
import drvverify.drv.Reconstruction;
import drvverify.drv.Reconstructor;
import drvverify.drv.Snapshot;
import drvverify.drv.groups.WaveGroups;
import drvverify.gas.Profile;
import drvverify.riemann.Waves;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * What sharpening made of a profile, whether by one of the closures or by wave groups.
 *
 * @param fellBack whether the profile is the original one, untouched
 * @param reasons why it fell back, or left some cells untouched
 * @param oneInterface the waves of the only interface; empty if there are several groups
 * @param groups present if it was split into wave groups
 */
@API(status = INTERNAL)
public record Sharpened(
        Profile profile,
        boolean fellBack,
        List<String> reasons,
        Optional<Reconstruction> oneInterface,
        Optional<WaveGroups> groups,
        UsedSettings used) {

    /** The profile as it is, where there was nothing to sharpen it with. */
    public static Sharpened untouched(Profile profile, Waves detected, List<String> reasons) {
        return of(Reconstruction.untouched(profile, detected, reasons), UsedSettings.NONE);
    }

    static Sharpened byClosure(
            Snapshot snapshot,
            DrvSettings settings,
            boolean conservative,
            Function<DrvSettings, Reconstructor> reconstructors) {
        if (conservative) {
            ConservativeAverages.requireChecked(settings);
        }
        Set<Constant> read = EnumSet.noneOf(Constant.class);
        Reconstruction points = reconstructors.apply(settings).reconstruct(snapshot, read::add);
        return of(conservative ? ConservativeAverages.of(snapshot, points) : points, UsedSettings.byAClosure(read));
    }

    static Sharpened byGroups(WaveGroups groups, List<String> reasons) {
        return new Sharpened(
                groups.profile(),
                groups.fellBack(),
                reasons,
                groups.asOneInterface(),
                Optional.of(groups),
                UsedSettings.of(RunSetting.GROUPS, RunSetting.OUTPUT));
    }

    private static Sharpened of(Reconstruction result, UsedSettings used) {
        return new Sharpened(
                result.profile(), result.fellBack(), result.reasons(), Optional.of(result), Optional.empty(), used);
    }

    /** Throws {@link UndefinedQuantityException} if there are several groups. */
    public Reconstruction reconstruction() {
        return oneInterface.orElseThrow(
                () -> new UndefinedQuantityException("that belongs to one interface, and there are "
                        + groups.orElseThrow().accepted().size() + " groups"));
    }
}

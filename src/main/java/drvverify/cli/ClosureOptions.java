package drvverify.cli;

import drvverify.drv.Closure;
import drvverify.drv.ConservativeAverages;
import drvverify.drv.Detector;
import drvverify.drv.DrvSettings;
import drvverify.drv.groups.Groups;
import drvverify.scheme.SchemeSettings;
import drvverify.study.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a reconstruction. */
final class ClosureOptions {
    @Option(
            names = "--closure",
            paramLabel = "C",
            description = "The paper's one-step, exact or adaptive, or our checked.")
    private @Nullable Closure closure;

    @Option(
            names = "--detector",
            paramLabel = "D",
            description =
                    "The paper's one-sided (the default of one-step and exact), our two-sided, or the one fitted to its Table 7 (fitted; for comparison only).")
    private @Nullable Detector detector;

    @Option(
            names = "--conservative",
            description =
                    "Give cell averages with the snapshot's total mass, momentum and energy. Uses the checked closure.")
    boolean conservative;

    @Option(
            names = "--groups",
            paramLabel = "G",
            description =
                    "auto: find the waves of each interface by their DRV spikes, told only gamma and the time, and sharpen each group by itself. gradients: the same by plain gradients, for comparison.")
    Groups groups = Groups.NONE;

    Method method(SchemeSettings scheme, Closure unlessChosen, List<Double> feedback) {
        return new Method(
                scheme,
                settings(groups == Groups.NONE ? unlessChosen : Closure.CHECKED),
                conservative,
                1,
                groups,
                feedback);
    }

    boolean isChosen() {
        return closure != null || detector != null || conservative;
    }

    private DrvSettings settings(Closure unlessChosen) {
        DrvSettings settings = DrvSettings.chosen(closure, detector, conservative, unlessChosen);
        if (conservative) {
            ConservativeAverages.requireChecked(settings);
        }
        return settings;
    }
}

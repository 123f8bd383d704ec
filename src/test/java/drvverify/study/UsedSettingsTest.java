package drvverify.study;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Fixtures;
import drvverify.drv.Closure;
import drvverify.drv.Constant;
import drvverify.drv.DrvSettings;
import drvverify.gas.Simulation;
import drvverify.language.names.QuantityNames;
import drvverify.scheme.Scheme;
import drvverify.scheme.SchemeSettings;
import drvverify.study.quantity.Measurement;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A run says which settings it used. Those that it leaves out must make no difference. */
class UsedSettingsTest {
    private static final Simulation SOD = Fixtures.spec("sod").cells(64).simulation();
    private final Lab lab = new Lab();

    @ParameterizedTest
    @EnumSource(Scheme.class)
    void aSchemeChangesWithASettingExactlyIfItUsesIt(Scheme scheme) {
        Run run =
                lab.run(SOD.with(SOD.problem().mirrored()), Method.of(scheme, DrvSettings.of(Closure.CHECKED), false));
        Map<RunSetting, SchemeSettings> changes = Map.of(
                RunSetting.WENO_EPSILON,
                new SchemeSettings(scheme, 1e-14, 1e-2, false),
                RunSetting.HLLC_TEST,
                new SchemeSettings(scheme, 1e-14, 1e-6, true));

        changes.forEach((setting, other) -> {
            Run changed = run.by(run.method().with(other, run.method().drv()));
            boolean differs = !changed.isSolved()
                    || !Arrays.equals(
                            changed.baseline().densities(), run.baseline().densities());
            assertThat(differs).as(setting.name()).isEqualTo(run.usedBySolve().has(setting));
        });
    }

    @ParameterizedTest
    @EnumSource(Closure.class)
    void aConstantThatAClosureDidNotReadChangesNothing(Closure closure) {
        DrvSettings settings = DrvSettings.of(closure);
        Run run = lab.run(SOD, Method.of(Scheme.WENO5, settings, false));
        Set<Constant> read = run.sharpened().used().constants();

        assertThat(read).contains(Constant.SMALL_WIDTH).doesNotContain(Constant.FIXED_WIDTH);
        assertThat(read.contains(Constant.NEWTON_EXIT)).isEqualTo(closure == Closure.ADAPTIVE);
        for (Constant unread : EnumSet.complementOf(EnumSet.copyOf(read))) {
            Run changed = run.by(Method.of(Scheme.WENO5, settings.with(unread, 2 * settings.get(unread)), false));
            Fixtures.assertSameBits(changed.reconstructed(), run.reconstructed());
            assertThat(changed.reconstruction().detected())
                    .isEqualTo(run.reconstruction().detected());
        }
    }

    @Test
    void aMeasurementUsesTheSettingsOfTheStagesThatItNeeds() {
        Run run = lab.run(SOD, Method.of(Scheme.WENO5, DrvSettings.of(Closure.ADAPTIVE), false));
        Function<String, UsedSettings> used = name -> new Measurement(run, QuantityNames.resolve(name)).settingsUsed();

        assertThat(used.apply("star pressure")).isEqualTo(UsedSettings.NONE);
        assertThat(used.apply("baseline density L1 error").settings())
                .contains(RunSetting.CFL)
                .doesNotContain(RunSetting.CLOSURE);
        assertThat(used.apply("refined contact error").settings()).contains(RunSetting.CFL, RunSetting.CLOSURE);
    }
}

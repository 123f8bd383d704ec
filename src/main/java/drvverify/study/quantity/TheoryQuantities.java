package drvverify.study.quantity;

import drvverify.measure.WaveWindows;
import drvverify.riemann.Side;
import drvverify.study.Run;
import drvverify.theory.CapturedContact;
import drvverify.theory.ExactDrvs;
import drvverify.theory.FamilySeparation;
import java.util.List;

/** What the paper's propositions and its Table 1 say of a run. */
final class TheoryQuantities {
    private static final List<String> WAVES = List.of("fan", "contact", "shock");

    private static final List<String> EDGES = List.of("fan head", "fan tail", "contact", "shock");

    private TheoryQuantities() {}

    static void addTo(QuantityTable table) {
        exactDrvs(table);
        computedDrvs(table);
        stages(table);
        table.declare(
                        Facet.RUN,
                        Nature.RELATIVE_EXCESS,
                        "the reconstruction's relative overshoot above its own star states (Proposition 5.1)",
                        Input.SHARP_PROFILE)
                .number(
                        "contact spike",
                        run -> run.reconstruction()
                                .solution()
                                .map(own -> new WaveWindows(run.reconstructed(), own))
                                .map(windows -> windows.overshoot() / windows.energyCeiling())
                                .orElse(Double.NaN));
    }

    private static void exactDrvs(QuantityTable table) {
        table.declare(
                        Facet.RUN,
                        Nature.FLOW_VALUE,
                        "of the DRVs of the exact solution, within five cells of the contact (Proposition 3.2)",
                        Input.REFERENCE,
                        Input.DRV_SETTINGS)
                .number("acoustic DRV at the contact", run -> exactDrvs(run).acousticAtContact())
                .number("source term at the contact", run -> exactDrvs(run).sourceAtContact())
                .number("entropy DRV mass at the contact", run -> exactDrvs(run).entropyMassAtContact());
        table.declare(Facet.RUN, Nature.FLOW_VALUE, "[s] of the exact solution", Input.REFERENCE)
                .number(
                        "entropy jump at the contact",
                        run -> run.gas().entropy(run.exact().fan().right().star())
                                - run.gas().entropy(run.exact().fan().left().star()));
        String fan = "of the DRVs of the exact solution inside the left fan, relative to z_x (Proposition 3.4)";
        table.declare(Facet.RUN, Nature.NUMBER, fan, Input.REFERENCE, Input.DRV_SETTINGS)
                .number("w DRV in the fan", run -> exactDrvs(run).wInFan())
                .number("entropy DRV in the fan", run -> exactDrvs(run).entropyInFan());
        table.declare(Facet.RUN, Nature.RELATIVE_ERROR, fan, Input.REFERENCE, Input.DRV_SETTINGS)
                .number("z DRV error in the fan", run -> exactDrvs(run).zErrorInFan());
    }

    private static void computedDrvs(QuantityTable table) {
        table.declare(
                        Facet.RUN,
                        Nature.NUMBER,
                        "the larger acoustic DRV at the scheme's smeared contact, over the entropy term that w_x and z_x carry there",
                        Input.SOLVE,
                        Input.DRV_SETTINGS,
                        Input.REFERENCE)
                .number(
                        "acoustic share at the captured contact",
                        run -> captured(run).acousticShare());
        table.declare(
                        Facet.RUN,
                        Nature.NUMBER,
                        "the peak of the filtered entropy DRV at a shock over its peak at the contact",
                        Input.RECONSTRUCTION_STEPS,
                        Input.DRV_SETTINGS,
                        Input.REFERENCE)
                .number("shock-to-contact entropy ratio", run -> separation(run).entropyAtShockOverContact());
        table.declare(
                        Facet.RUN,
                        Nature.NUMBER,
                        "the depth of the filtered w DRV's lowest value over the height of its highest",
                        Input.RECONSTRUCTION_STEPS,
                        Input.DRV_SETTINGS)
                .number("compression spike dominance", run -> separation(run).negativeDominanceOfW());
        for (WaveName name : WaveName.OF_ONE_FAN) {
            table.word(
                    Facet.RUN,
                    "wave nearest the detected " + name,
                    "of the exact solution",
                    WAVES,
                    run -> FamilySeparation.waveAt(run.exact(), WaveQuantities.Stage.INITIAL.position(run, name)),
                    Input.RECONSTRUCTION_STEPS,
                    Input.REFERENCE);
            table.word(
                    Facet.RUN,
                    "edge nearest the detected " + name,
                    "of the exact solution, which tells a fan's head from its tail",
                    EDGES,
                    run -> FamilySeparation.edgeAt(run.exact(), WaveQuantities.Stage.INITIAL.position(run, name)),
                    Input.RECONSTRUCTION_STEPS,
                    Input.REFERENCE);
        }
    }

    private static void stages(QuantityTable table) {
        table.declare(
                        Facet.RUN,
                        Nature.CELLS,
                        "in cells, from one wave to the next as the detector of Section 4.7 finds them; negative if out of order",
                        Input.RECONSTRUCTION_STEPS,
                        Input.DRV_SETTINGS)
                .number("least gap before the clamp", run -> run.stages().leastGapBeforeClamp());
        table.declare(
                        Facet.RUN,
                        Nature.FLOW_VALUE,
                        "the mean of the two star pressures that the first pass samples (Step 5)",
                        Input.RECONSTRUCTION_STEPS,
                        Input.DRV_SETTINGS)
                .number(
                        "sampled star pressure",
                        run -> run.stages()
                                .sampledStarPressure(run.reconstruction().detected()));
        for (Side side : Side.values()) {
            table.declare(
                            Facet.RUN,
                            Nature.FLOW_VALUE,
                            "the star densities that the first pass samples (Step 5)",
                            Input.RECONSTRUCTION_STEPS,
                            Input.DRV_SETTINGS)
                    .number(
                            "sampled " + side + " star density",
                            run -> run.stages()
                                    .sampledStar(run.reconstruction().detected(), side)
                                    .density());
        }
    }

    private static ExactDrvs exactDrvs(Run run) {
        return new ExactDrvs(run.exact(), run.tube().mesh(), run.method().drv());
    }

    private static CapturedContact captured(Run run) {
        return new CapturedContact(run.baseline(), run.exact(), run.method().drv());
    }

    private static FamilySeparation separation(Run run) {
        return new FamilySeparation(run.stages().filtered(), run.tube().mesh(), run.exact());
    }
}

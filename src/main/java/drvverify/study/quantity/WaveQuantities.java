package drvverify.study.quantity;

import drvverify.riemann.SelfSimilarSolution;
import drvverify.riemann.Side;
import drvverify.riemann.WaveFan;
import drvverify.riemann.Waves;
import drvverify.study.Run;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a run's waves are, as detected and as refined. */
final class WaveQuantities {
    /** The two stages at which the method has positions for the waves. */
    enum Stage {
        INITIAL("detected from the DRV spikes (Step 4)", Input.RECONSTRUCTION_STEPS),
        REFINED("from the closure (Step 6)", Input.REFINED_WAVES);

        final Input input;
        private final String how;

        Stage(String how, Input input) {
            this.how = how;
            this.input = input;
        }

        double position(Run run, WaveName name) {
            return waves(run).at(name.in(run.exact()));
        }

        private Waves waves(Run run) {
            return this == INITIAL
                    ? run.reconstruction().detected()
                    : run.reconstruction().refined();
        }

        private double error(Run run, WaveName name) {
            return Math.abs(position(run, name) - run.exact().position(name.in(run.exact())));
        }

        private double largestError(Run run) {
            return waves(run).largestDistance(run.exact().waves());
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private WaveQuantities() {}

    static void addTo(QuantityTable table) {
        for (Stage stage : Stage.values()) {
            eachWave(table, stage);
            allWaves(table, stage);
        }
        refinedStarState(table);
    }

    private static void eachWave(QuantityTable table, Stage stage) {
        for (WaveName name : WaveName.OF_ONE_FAN) {
            table.declare(Facet.RUN, Nature.LENGTH, "where a wave edge is, " + stage.how, stage.input, Input.REFERENCE)
                    .number(stage + " " + name + " position", run -> stage.position(run, name));
            table.declare(
                            Facet.RUN,
                            Nature.LENGTH_ERROR,
                            "its distance from the exact one, " + stage.how,
                            stage.input,
                            Input.REFERENCE)
                    .number(stage + " " + name + " error", run -> stage.error(run, name));
        }
    }

    private static void allWaves(QuantityTable table, Stage stage) {
        String largest = "the largest " + stage + " error of the five edges, or of the tails and the contact";
        table.declare(Facet.RUN, Nature.LENGTH_ERROR, largest, stage.input, Input.REFERENCE)
                .number("largest " + stage + " error", stage::largestError);
        table.declare(Facet.RUN, Nature.CELL_ERROR, largest, stage.input, Input.REFERENCE)
                .number("largest " + stage + " error in cells", run -> stage.largestError(run) / run.cellWidth());
        table.declare(Facet.RUN, Nature.LENGTH_ERROR, largest, stage.input, Input.REFERENCE)
                .number(
                        "largest interior " + stage + " error",
                        run -> Stream.of(WaveName.LEFT_TAIL, WaveName.CONTACT, WaveName.RIGHT_TAIL)
                                .mapToDouble(name -> stage.error(run, name))
                                .reduce(0, Math::max));
        table.declare(
                        Facet.RUN,
                        Nature.LENGTH_ERROR,
                        "how far the " + stage
                                + " positions of the mirrored problem are from the mirror image of these",
                        stage.input,
                        Input.MIRROR_IMAGE)
                .number(stage + " mirror asymmetry", run -> {
                    Waves image = stage.waves(run.mirrored());
                    return stage.waves(run)
                            .largestDistance(Waves.of(wave -> run.tube().reflect(image.at(wave.mirrored()))));
                });
    }

    private static void refinedStarState(QuantityTable table) {
        table.word(
                Facet.RUN,
                "reconstructed pattern",
                "of the closure, or none after a fallback",
                QuantityTable.PATTERNS,
                run -> fan(run).map(WaveFan::pattern).orElse("none"),
                Input.SHARP_PROFILE);
        QuantityTable.Declaration<Run> star =
                table.declare(Facet.RUN, Nature.FLOW_VALUE, "the closure's star state", Input.REFINED_WAVES);
        star.number(
                "refined star pressure",
                run -> fan(run).map(WaveFan::starPressure).orElse(Double.NaN));
        for (Side side : Side.values()) {
            star.number(
                    "refined " + side + " star density",
                    run -> fan(run).map(fan -> fan.on(side).star().density()).orElse(Double.NaN));
        }
    }

    private static Optional<WaveFan> fan(Run run) {
        return run.reconstruction().solution().map(SelfSimilarSolution::fan);
    }
}

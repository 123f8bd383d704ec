package drvverify.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import drvverify.Fixtures;
import drvverify.cli.Commands;
import drvverify.drv.Closure;
import drvverify.drv.DrvSettings;
import drvverify.io.ProblemDraft;
import drvverify.measure.Variable;
import drvverify.report.Plots;
import drvverify.scheme.Scheme;
import drvverify.study.Lab;
import drvverify.study.Method;
import drvverify.study.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class PlotIT {
    @Test
    void aGridStudyHasATickAtEveryGridAndSaysWhatItCannotShow() {
        double[] cells = {200, 300, 800, 1600};
        String svg = Painter.svg(Plots.convergence(
                        "error", cells, Map.of("Sod", new double[] {1e-3, 1e-9, 0, 1e-14}), new double[] {
                            5e-3, 3e-3, 1e-3, 6e-4
                        })
                .drawing());
        assertThat(svg)
                .contains(
                        ">200<", ">300<", ">800<", ">1600<", "Sod: error under refinement", "Sod (1 of 4 not above 0)");
    }

    @Test
    void everyAxisHoldsItsValuesAndHasTwoDistinctLabels() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double least = Math.pow(10, random.nextDouble(-300, 280));
            double most = trial % 5 == 0 ? least : least * (1 + Math.pow(10, random.nextDouble(-15, 20)));
            for (Ruler axis : List.of(
                    Ruler.around(new double[] {least, most}, true, 5),
                    Ruler.around(new double[] {least, most}, false, 3),
                    Ruler.through(new double[] {least, most}, true))) {
                assertThat(axis.ticks().stream().map(axis::label).distinct())
                        .as("%s", axis)
                        .hasSizeBetween(2, 12);
                assertThat(List.of(axis.share(least), axis.share(most)))
                        .as("%s", axis)
                        .allMatch(share -> share > 0 && share < 1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReconstructedJumpIsDrawnWhereItIs(boolean averaged) {
        Run run = new Lab()
                .run(
                        Fixtures.spec("sod").cells(50).simulation(),
                        Method.of(Scheme.WENO5, DrvSettings.of(Closure.CHECKED), averaged));
        Drawing.Series sharp =
                Plots.run(run, List.of(Variable.DENSITY), false).drawing().panels().get(0).series().stream()
                        .filter(series -> series.stroke() == Drawing.Stroke.SOLID)
                        .findFirst()
                        .orElseThrow();
        double contact = run.reconstruction().refined().contact();
        int[] near = IntStream.range(1, sharp.x().length)
                .filter(i ->
                        Math.abs(sharp.x()[i] - contact) < 0.06 && Math.abs(sharp.y()[i] - sharp.y()[i - 1]) > 0.01)
                .toArray();

        assertThat(near).hasSize(1);
        assertThat(new double[] {sharp.x()[near[0] - 1], sharp.x()[near[0]]}).containsOnly(contact);
    }

    @Test
    void seriesThatCoincideAreDrawnEverNarrower() {
        Map<String, double[]> same = new LinkedHashMap<>();
        Stream.of("a", "b", "c").forEach(name -> same.put(name, new double[] {1, 2}));
        String svg = Painter.svg(Plots.series("width", "cells", new double[] {1, 2}, "width", same)
                .drawing());
        assertThat(svg).containsSubsequence("stroke-width=\"3.2\"", "stroke-width=\"2.1\"", "stroke-width=\"1\"");
    }

    @Test
    void aFigureNamesItsProblemAndKeepsTextAsText(@TempDir Path folder) {
        Path file = folder.resolve("plot.svg");
        Commands.run("run --problem lax --cells 50 --plot {}", file);
        assertThat(file).content().contains("<title>lax: ");
        Commands.run("run --problem lax --gamma 1.5 --cells 50 --plot {}", file);
        assertThat(file).content().contains("<title>lax, modified: ");
        Commands.run("run --problem lax --left 2,0,3 --cells 50 --plot {}", file);
        assertThat(file).content().contains("<title>(2, 0, 3) | (0.5, 0, 0.571): ");
        assertThat(Painter.svg(plot(Fixtures.spec("sod")).of("<script>&")))
                .contains("&lt;script&gt;&amp;")
                .doesNotContain("<script");
    }

    @Test
    void aContactIsEnlargedOnlyWhereTheReferenceNamesOne() {
        assertThat(plot(Fixtures.spec("sod")).panels())
                .extracting(Drawing.Panel::title)
                .containsExactly("Whole domain", "Near the contact");
        assertThat(plot(Fixtures.spec("sod").time(0.6)).panels())
                .extracting(Drawing.Panel::title)
                .containsExactly("Whole domain");
    }

    public static Drawing plot(ProblemDraft spec) {
        Method method = Method.of(Scheme.WENO5, DrvSettings.of(Closure.CHECKED), false);
        return Plots.run(new Lab().run(spec.cells(50).simulation(), method), List.of(Variable.DENSITY), false)
                .drawing();
    }

    @Test
    void runDrawsItsResultAsPngOrSvg(@TempDir Path folder) throws IOException {
        assumeTrue(Painter.canWritePng(), Painter.NO_FONTS);
        Commands.run("run --problem sod --cells 50 --plot {}", folder.resolve("sod.png"));
        Commands.run("run --problem sod --cells 50 --plot {}", folder.resolve("sod.svg"));

        BufferedImage image = ImageIO.read(folder.resolve("sod.png").toFile());
        assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .contains(Palette.RED.getRGB(), Palette.PALE_BLUE.getRGB());
        assertThat(folder.resolve("sod.svg")).content().contains("<svg", "rgb(213,94,0)");
    }
}

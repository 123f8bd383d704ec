package drvverify.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import drvverify.Fixtures;
import drvverify.cli.Commands;
import drvverify.drv.Closure;
import drvverify.drv.DrvSettings;
import drvverify.io.ProblemDraft;
import drvverify.measure.Variable;
import drvverify.report.Figure;
import drvverify.report.Plots;
import drvverify.scheme.Scheme;
import drvverify.study.Lab;
import drvverify.study.Method;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knowm.xchart.style.XYStyler;

public class PlotIT {
    @Test
    void aLogarithmicAxisKeepsXChartsOwnLabels() {
        assumeTrue(Painter.canDraw(), Painter.NO_FONTS);
        Figure figure = Plots.convergence(
                "error", new double[] {200, 400}, Map.of("Sod", new double[] {1e-3, 1e-9}), new double[] {5e-3, 2.5e-3
                });
        XYStyler style = Painter.chart(figure.drawing().panels().get(0)).getStyler();
        assertThat(style.isYAxisLogarithmic()).isTrue();
        assertThat(style.getxAxisTickLabelsFormattingFunction()).isNull();
        assertThat(style.getyAxisTickLabelsFormattingFunction()).isNull();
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
        assumeTrue(Painter.canDraw(), Painter.NO_FONTS);
        Commands.run("run --problem sod --cells 50 --plot {}", folder.resolve("sod.png"));
        Commands.run("run --problem sod --cells 50 --plot {}", folder.resolve("sod.svg"));

        BufferedImage image = ImageIO.read(folder.resolve("sod.png").toFile());
        assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .contains(Palette.RED.getRGB(), Palette.BLUE.getRGB());
        assertThat(folder.resolve("sod.svg")).content().contains("<svg", "rgb(213,94,0)");
    }
}

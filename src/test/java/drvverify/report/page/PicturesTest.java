package drvverify.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import drvverify.Fixtures;
import drvverify.report.plot.PlotIT;
import org.junit.jupiter.api.Test;

class PicturesTest {
    @Test
    void aPlotIsNamedByItsContent() {
        assertThat(Pictures.of(PlotIT.plot(Fixtures.spec("sod"))))
                .isEqualTo(Pictures.of(PlotIT.plot(Fixtures.spec("sod"))))
                .isNotEqualTo(Pictures.of(PlotIT.plot(Fixtures.spec("sod").cfl(0.2))));
    }
}

package drvverify.report.page;

import drvverify.cache.Memo;
import drvverify.report.ReportFolder;
import drvverify.report.plot.Drawing;
import drvverify.report.plot.Painter;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Figures as PNG files named by their content. One that has not changed since the last report is not drawn again. */
final class Pictures {

    private static final Memo<String, byte[]> DRAWN = new Memo<>(256);

    private Pictures() {}

    static String fileName(Drawing figure) {
        Fingerprint print = new Fingerprint();
        figure.stack().ifPresent(print::add);
        for (Drawing.Panel panel : figure.panels()) {
            print.add(panel.title(), panel.xLabel(), panel.yLabel(), panel.logX(), panel.logY());
            panel.series()
                    .forEach(series -> print.add(series.name(), series.colour(), series.stroke())
                            .addNumbers(series.x())
                            .addNumbers(series.y()));
        }
        return ReportFolder.RESULT_PREFIX + print.finish() + "-attachment.png";
    }

    /** The PNG of each figure, by its file name; none on a machine that cannot draw. */
    static Map<String, byte[]> of(List<Drawing> figures) {
        return figures.parallelStream()
                .filter(figure -> Painter.canDraw())
                .collect(Collectors.toMap(
                        Pictures::fileName,
                        figure -> DRAWN.get(fileName(figure), name -> Painter.png(figure)),
                        (first, same) -> first));
    }
}

package drvverify.report.page;

import drvverify.cache.Memo;
import drvverify.report.ReportFolder;
import drvverify.report.plot.Drawing;
import drvverify.report.plot.Painter;
import java.util.List;
import java.util.stream.Stream;

/** Figures as SVG files named by their content. One that has not changed since the last report is not drawn again. */
final class Pictures {
    /** A figure's file. */
    record Picture(String fileName, String svg) {}

    private static final Memo<Drawing, Picture> DRAWN = new Memo<>(256);

    private Pictures() {}

    static Picture of(Drawing figure) {
        return DRAWN.get(figure, drawing -> {
            String svg = Painter.svg(drawing);
            return new Picture(
                    ReportFolder.RESULT_PREFIX + new Fingerprint().add(svg).finish() + "-attachment.svg", svg);
        });
    }

    /** Each distinct picture once. */
    static List<Picture> of(Stream<Drawing> figures) {
        return figures.map(Pictures::of).distinct().toList();
    }
}

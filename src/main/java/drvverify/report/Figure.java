package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.io.AtomicFile;
import drvverify.report.plot.Drawing;
import drvverify.report.plot.Painter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;

/** A plot, for the report or for a file of its own. */
public final class Figure {

    private final Drawing drawing;

    Figure(Drawing drawing) {
        this.drawing = drawing;
    }

    @API(status = INTERNAL)
    public Drawing drawing() {
        return drawing;
    }

    /** The same figure, headed by the name of its problem, if that has one, in place of its states. */
    @API(status = INTERNAL)
    public Figure named(Optional<String> problem) {
        return problem.map(name -> new Figure(drawing.of(name))).orElse(this);
    }

    /** Refuses a file that {@link #write} could not produce, before any work is done. */
    public static void requireWritable(Path file) {
        if (!file.toString().matches("(?i).*\\.(png|svg)")) {
            throw new BadInputException("cannot write the plot " + file + ": its name must end in .png or .svg");
        }
        if (isPng(file) && !Painter.canWritePng()) {
            throw new BadInputException("cannot write the plot " + file + ": " + Painter.NO_FONTS);
        }
    }

    /** Writes PNG or SVG, by the file's name. */
    public void write(Path file) {
        requireWritable(file);
        if (isPng(file)) {
            AtomicFile.write(file, out -> Painter.writePng(drawing, out));
        } else {
            AtomicFile.write(file, Painter.svg(drawing));
        }
    }

    private static boolean isPng(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
    }
}

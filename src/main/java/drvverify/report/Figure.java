package drvverify.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.io.AtomicFile;
import drvverify.report.plot.Drawing;
import drvverify.report.plot.Painter;
import java.nio.file.Path;
import java.util.Locale;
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

    /** Refuses a file that {@link #write} could not produce, before any work is done. */
    public static void requireWritable(Path file) {
        if (!file.toString().matches("(?i).*\\.(png|svg)")) {
            throw new BadInputException("cannot write the plot " + file + ": its name must end in .png or .svg");
        }
        if (!Painter.canDraw()) {
            throw new BadInputException("cannot write the plot " + file + ": " + Painter.NO_FONTS);
        }
    }

    /** Writes PNG or SVG, by the file's name. */
    public void write(Path file) {
        requireWritable(file);
        byte[] bytes =
                file.toString().toLowerCase(Locale.ROOT).endsWith(".svg") ? Painter.svg(drawing) : Painter.png(drawing);
        AtomicFile.write(file, out -> out.write(bytes));
    }
}

package drvverify.io;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.io.NumberOutput;
import drvverify.gas.IdealGas;
import drvverify.gas.Material;
import drvverify.gas.Profile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Writes a profile as CSV with the header {@code x,rho,u,p,e} and numbers that read back exactly. */
public final class ProfileCsv {
    private static final String HEADER = "x,rho,u,p,e\n";
    private static final int COLUMNS = 5;

    private ProfileCsv() {}

    /**
     * Whether the file is, to the byte, what {@link #write} makes of its numbers. The format has no room for a mark,
     * but other programs spell numbers otherwise: "1" or "1.000000" for "1.0", "1e-05" for "1.0E-5".
     */
    public static boolean isOurs(Path file) {
        if (!AtomicFile.markedBy("\\A" + HEADER + ".").test(file)) {
            return false;
        }
        try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
            return lines.skip(1)
                    .map(line -> line.split(",", -1))
                    .allMatch(row -> row.length == COLUMNS
                            && Arrays.stream(row).allMatch(cell -> cell.equals(text(Double.parseDouble(cell)))));
        } catch (NumberFormatException notANumber) {
            return false;
        } catch (IOException e) {
            throw TextFile.cannot("read", file, e);
        }
    }

    public static void write(Path file, Profile profile, IdealGas gas) {
        writeWith(file, profile, i -> gas.internalEnergy(profile.state(i)));
    }

    /** Writes a flow whose material depends on the position. */
    @API(status = INTERNAL)
    public static void write(Path file, Profile profile, DoubleFunction<Material> materialAt) {
        writeWith(file, profile, i -> materialAt.apply(profile.mesh().centre(i)).internalEnergy(profile.state(i)));
    }

    private static void writeWith(Path file, Profile profile, IntToDoubleFunction internalEnergy) {
        AtomicFile.write(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
            writer.write(HEADER);
            // Most of a sharp profile is constant, so a column's last text is kept for its next value.
            double[] values = new double[COLUMNS];
            String[] texts = new String[values.length];
            for (int i = 0; i < profile.cells(); i++) {
                double[] row = {
                    profile.mesh().centre(i),
                    profile.density(i),
                    profile.velocity(i),
                    profile.pressure(i),
                    internalEnergy.applyAsDouble(i)
                };
                for (int column = 0; column < row.length; column++) {
                    if (i == 0 || Double.compare(row[column], values[column]) != 0) {
                        values[column] = row[column];
                        texts[column] = text(row[column]);
                    }
                    writer.write(texts[column]);
                    writer.write(column == row.length - 1 ? '\n' : ',');
                }
            }
            writer.flush();
        });
    }

    /** Unlike Double.toString, this gives the same digits on every Java version. */
    private static String text(double number) {
        return NumberOutput.toString(number, true);
    }
}

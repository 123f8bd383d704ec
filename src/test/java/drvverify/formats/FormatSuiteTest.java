package drvverify.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import drvverify.Fixtures;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Precision;
import drvverify.gas.BadInputException;
import drvverify.io.SolverOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every reader must do. */
class FormatSuiteTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("drvverify.formats.Sample#all")
    void everyFormatGivesTheSameFlowAndSaysWhatItDid(Sample sample) {
        SolverOutput output = Sample.read(sample.hints(), sample.files());
        Sample.assertIsSod(output, 0.2);
        assertThat(output.time()).isEqualTo(sample.timed() ? OptionalDouble.of(0.2) : OptionalDouble.empty());
        assertThat(String.join("\n", output.notes())).contains(sample.note());
    }

    @ParameterizedTest
    @ValueSource(strings = {"history.npz", "groups.h5", "zones.dat", "shared.dat", "history.txt"})
    void theStatedTimePicksFromAHistory(String name) {
        SolverOutput output = read(name, Sample.NOTHING.withTime(0.1));
        Sample.assertIsSod(output, 0.1);
        assertThat(output.time()).hasValue(0.1);
        assertThatThrownBy(() -> read(name, Sample.NOTHING.withTime(0.19)))
                .hasMessageContainingAll(name, "not the stated 0.19; the nearest is 0.2");
    }

    @ParameterizedTest
    @CsvSource({"image.vtk, 6", "raw.vti, 7", "zlib.vtr, 16", "refined.athdf, 7", "history.npz, 16", "zones.dat, 7"})
    void theDigitsAreThoseThatWereWritten(String name, int digits) {
        assertThat(read(name, Sample.NOTHING).precision()).isEqualTo(new Precision(digits, 0));
    }

    @Test
    void fixedDecimalsRoundSmallValuesAsMuchAsLargeOnes() {
        assertThat(read("sideways.txt", Sample.STATES).precision().rounding(1e-4))
                .isCloseTo(5e-8, within(1e-20));
        assertThat(Precision.SINGLE.rounding(1e-4)).isCloseTo(5e-11, within(1e-20));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            szip.h5      | szip, which cannot be read; convert the file with h5repack
            link.h5      | Links are not followed: rho
            huge.h5      | more rows than the limit
            bomb.h5      | a chunk does not have the size
            particles.h5 | holds particles
            table.h5     | two stated states could tell them
            checksum.h5  | does not match its checksum
            holes.h5     | were never written
            trixi.h5     | Trixi.jl
            lz4.vti      | vtkLZ4DataCompressor, which cannot be read; use zlib
            line_U.xy    | if it is in another file, give that too
            no-x.txt     | --domain A,B
            """)
    void whatCannotBeReadIsRefusedWithTheWayOut(String name, String message) {
        assertThatThrownBy(() -> read(name, Sample.NOTHING))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(name, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.plt      | #!TDV112                             | binary Tecplot
            a.nc       | CDF\001                              | nccopy
            a.0001.dbl | 12345678                             | PLUTO
            a.mat      | # Created by Octave 7                | save -v7
            a.mat      | MATLAB 5.0 MAT-file                  | cut short or damaged
            fort.b0001 | 12345678                             | output_format = 'ascii'
            p          | FoamFile { class volScalarField; }   | foamToVTK
            a.pvtu     | <VTKFile type="PUnstructuredGrid"/>  | if it lists other files, give those
            a.xmf      | <?xml version="1.0"?><Xdmf/>         | give the HDF5 file
            """, ignoreLeadingAndTrailingWhitespace = false)
    void otherFormatsAreRefusedByName(String name, String start, String message) {
        assertThatThrownBy(() -> Sample.read(
                        Sample.NOTHING, List.of(Fixtures.write(folder.resolve(name.strip()), start.stripLeading()))))
                .hasMessageContaining(message.strip());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            image.vtk       | DIMENSIONS 33 1 1    | DIMENSIONS 3300 3300 3300   | more rows than the limit
            image.vtk       | CELL_DATA 32         | CELL_DATA 3000000           | declares more than it holds
            cells-4.2.vtk   | POINTS 132           | POINTS 2000000000           | declares more than it holds
            raw.vti         | Extent="2 4 0 32 0 0 | Extent="2 4 0 999999 0 0    | declares more than it holds
            zlib.vtr        | Extent="0 32 0 2     | Extent="0 999999 0 2        | declares more than it holds
            zlib.vtr        | Extent="0 32 0 2     | Extent="0 30 0 2            | does not have the size that is declared
            base64-zlib.vtu | NumberOfCells="64"   | NumberOfCells="64000000000" | more rows than the limit
            fortran.npy     | (32, 4), }           | (999, 4),}                  | declares more than it holds
            zones.dat       | I=32                 | I=3000000                   | is the file cut short?
            zones.dat       | I=32                 | I=32, J=3000000             | more rows than the limit
            fort.q0002      | 32 mx                | 1999999 mx                  | ends after 64 of the patch's
            """)
    void aHeaderThatDeclaresTheWrongSizeIsRefused(String name, String right, String wrong, String message)
            throws IOException {
        String text = Files.readString(Sample.path(name), StandardCharsets.ISO_8859_1);
        assertThat(text).contains(right);
        Path file = Files.writeString(folder.resolve(name), text.replace(right, wrong), StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> Sample.read(Sample.STATES, List.of(file))).hasMessageContainingAll(name, message);
    }

    @Test
    void anArchiveIsInflatedNoFurtherThanItsHeaderSays() throws IOException {
        Path file = folder.resolve("bomb.npz");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("table.npy"));
            zip.write(Files.readAllBytes(Sample.path("fortran.npy")));
            zip.write(new byte[1 << 20]);
        }
        assertThatThrownBy(() -> Sample.read(Sample.STATES, List.of(file))).hasMessageContaining("damaged");
    }

    @Test
    void xmlEntitiesAreNotResolved() throws IOException {
        Path other = Fixtures.write(folder.resolve("other.txt"), "private words");
        String text = Files.readString(Sample.path("text.vts"))
                .replace("<VTKFile", "<!DOCTYPE VTKFile [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><VTKFile")
                .replace("</DataArray>", "&e;</DataArray>");
        assertThatThrownBy(() -> Sample.read(Sample.NOTHING, List.of(Fixtures.write(folder.resolve("a.vts"), text))))
                .hasMessageContaining("DOCTYPE")
                .hasMessageNotContaining("private words");
    }

    @ParameterizedTest
    @ValueSource(strings = {"image.vtk", "text.vts", "centred.dat", "fort.q0002"})
    void textFormatsMayBeSavedAsWindowsDoes(String name) throws IOException {
        String text = "\ufeff" + Files.readString(Sample.path(name)).replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve(name), text, StandardCharsets.UTF_16LE);
        Sample.assertIsSod(Sample.read(Sample.NOTHING, List.of(file)), 0.2);
    }

    private static SolverOutput read(String name, Hints hints) {
        return Sample.read(hints, List.of(Sample.path(name)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "zones.dat",
                "history.txt",
                "image.vtk",
                "text.vts",
                "record.npy",
                "struct.mat",
                "fort.q0002 fort.t0002",
                "sod_x_den.pla sod_x_vel.pla sod_x_pres.pla"
            })
    void gzipMakesNoDifference(String names) throws IOException {
        List<Path> packed = new ArrayList<>();
        for (String name : names.split(" ", -1)) {
            packed.add(folder.resolve(name + ".gz"));
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name + ".gz")))) {
                Files.copy(Sample.path(name), out);
            }
        }
        Sample.assertIsSod(Sample.read(Sample.NOTHING, packed), 0.2);
        byte[] whole = Files.readAllBytes(packed.get(0));
        Files.write(packed.get(0), Arrays.copyOf(whole, whole.length - 20));
        assertThatThrownBy(() -> Sample.read(Sample.NOTHING, packed)).hasMessageContaining("cut short");
    }
}

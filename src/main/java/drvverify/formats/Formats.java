package drvverify.formats;

import drvverify.formats.array.Hdf5Reader;
import drvverify.formats.array.NpyReader;
import drvverify.formats.array.NpzReader;
import drvverify.formats.data.Format;
import drvverify.formats.data.Source;
import drvverify.formats.table.ClawpackReader;
import drvverify.formats.table.TableReader;
import drvverify.formats.table.TecplotReader;
import drvverify.formats.vtk.VtkLegacyReader;
import drvverify.formats.vtk.VtkXmlReader;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** Every file format, and which of them a file has. */
final class Formats {
    /**
     * The first that recognises a file reads it. Those that look only at its first bytes come first, since the others
     * decode it as text. A reader keeps state, so each file gets a new one.
     */
    private static final List<Supplier<Format>> ALL = List.of(
            Hdf5Reader::new,
            NpyReader::new,
            NpzReader::new,
            Unreadable::new,
            VtkLegacyReader::new,
            VtkXmlReader::new,
            ClawpackReader::new,
            TecplotReader::new,
            TableReader::new);

    private Formats() {}

    static Format of(Source source) throws IOException {
        for (Supplier<Format> reader : ALL) {
            Format format = reader.get();
            if (format.recognises(source)) {
                return format;
            }
        }
        throw new IllegalStateException("the table reader takes any text");
    }
}

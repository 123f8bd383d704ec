package drvverify.formats;

import drvverify.formats.array.Hdf5Reader;
import drvverify.formats.array.MatReader;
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
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Every file format, and which of them a file has. */
final class Formats {
    /** The formats that are known by a file's first bytes. A reader keeps state, so each file gets a new one. */
    private static final List<Supplier<Format>> BY_BYTES = List.of(
            Hdf5Reader::new, MatReader::new, NpyReader::new, NpzReader::new, VtkLegacyReader::new, VtkXmlReader::new);

    /** The formats that are known by a file's first lines. They are tried later, since a binary file has no lines. */
    private static final List<Supplier<Format>> BY_LINES = List.of(ClawpackReader::new, TecplotReader::new);

    private Formats() {}

    static Format of(Source source) throws IOException {
        List<Supplier<Format>> all = new ArrayList<>(BY_BYTES);
        all.add(Unreadable::new);
        all.addAll(BY_LINES);
        all.add(TableReader::new);
        for (Supplier<Format> reader : all) {
            Format format = reader.get();
            if (format.recognises(source)) {
                return format;
            }
        }
        throw new IllegalStateException("the table reader takes any text");
    }
}

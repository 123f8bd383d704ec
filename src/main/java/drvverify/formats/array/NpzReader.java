package drvverify.formats.array;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Format;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Source;
import drvverify.gas.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apiguardian.api.API;

/** Reads NumPy's .npz format: a zip archive of .npy files. */
@API(status = INTERNAL)
public final class NpzReader implements Format {
    @Override
    public boolean recognises(Source source) {
        return source.head().startsWith("PK\u0003\u0004");
    }

    @Override
    public List<Piece> read(Source source, Hints stated) throws IOException {
        try (ZipFile zip = open(source)) {
            List<NdArray> arrays = new ArrayList<>();
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".npy")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        String name =
                                entry.getName().substring(0, entry.getName().length() - ".npy".length());
                        arrays.addAll(NpyReader.arrays(
                                name, in, entry.getSize(), (start, size) -> bytes(zip, entry, start, size)));
                    }
                }
            }
            if (arrays.isEmpty()) {
                throw new BadInputException(
                        "the file is a spreadsheet or a zip archive, and holds no NumPy arrays; save it as CSV, or unpack it");
            }
            return NamedArrays.read(source, arrays, true, stated);
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
    }

    private static ZipFile open(Source source) throws IOException {
        // Every byte is a letter in this charset, so a damaged name is no error of its own.
        return new ZipFile(source.onDisk().toFile(), StandardCharsets.ISO_8859_1);
    }

    /** No more is inflated than the header declares. */
    private static ByteBuffer bytes(ZipFile zip, ZipEntry entry, int start, long size) {
        int whole = FileLimits.inflated(start + size, entry.getCompressedSize());
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] bytes = new byte[whole];
            if (in.readNBytes(bytes, 0, whole) < whole
                    || in.read() >= 0
                    || in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName());
            }
            return ByteBuffer.wrap(bytes).slice(start, (int) size);
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    private static BadInputException damaged(IOException cause) {
        return new BadInputException("the zip archive is cut short or damaged", cause);
    }
}

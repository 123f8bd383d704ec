package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import drvverify.text.Lines;
import drvverify.text.Text;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.io.input.BoundedInputStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A file to be read, as text or as bytes. One that is packed with gzip is unpacked on the way. */
@API(status = INTERNAL)
public final class Source implements AutoCloseable {
    private static final byte[] GZIP = {0x1f, (byte) 0x8b};
    private static final int HEAD_BYTES = 1 << 12;

    /** A mapped file stays locked on Windows, so small ones are copied. */
    private static final int MAP_FROM_BYTES = 1 << 22;

    public final Path path;
    public final boolean isPacked;

    private final InputStream in;
    private final String head;
    private @Nullable Lines lines;

    /** What is done with an open file. */
    public interface Action<T> {
        T read(Source source) throws IOException;
    }

    private Source(Path path) throws IOException {
        this.path = path;

        // A pipe can be opened only once, so text is read from the stream that gave the head.
        PushbackInputStream raw = new PushbackInputStream(Text.open(path, FileLimits.FILE_BYTES), 2);
        byte[] magic = raw.readNBytes(2);
        raw.unread(magic);
        isPacked = Arrays.equals(magic, GZIP);
        InputStream opened = isPacked ? unpacked(raw) : raw;
        byte[] first = opened.readNBytes(HEAD_BYTES);
        head = new String(first, StandardCharsets.ISO_8859_1);
        in = new SequenceInputStream(new ByteArrayInputStream(first), opened);
    }

    private static InputStream unpacked(InputStream packed) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(new GZIPInputStream(packed, HEAD_BYTES))
                .setMaxCount(FileLimits.FILE_BYTES)
                .setOnMaxCount((most, count) -> {
                    throw new BadInputException(
                            "unpacked, the file is larger than the limit of " + (most >> 20) + " MB");
                })
                .get();
    }

    /** A file's name without the ending that gzip adds. */
    public static String unpackedName(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.gz$", "");
    }

    /** Opens the file for the reader, and sees that every complaint names it. */
    public static <T> T read(Path file, Action<T> reader) {
        try (Source source = new Source(file)) {
            return reader.read(source);
        } catch (ZipException | EOFException e) {
            throw new BadInputException(file + " is packed with gzip, and is cut short or damaged", e);
        } catch (IOException e) {
            throw Text.cannot("read", file, e);
        } catch (OutOfMemoryError e) {
            // Compressed arrays, and whatever jhdf reads, are set aside at the size that the file declares.
            throw new BadInputException(
                    file + " is damaged, or needs more memory than Java has; give it more with JDK_JAVA_OPTIONS=-Xmx2g",
                    e);
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith(file + ":") || message.startsWith(file + " ") ? e : e.at(file.toString());
        }
    }

    public String name() {
        return path.toString();
    }

    /** The first bytes, a character each. */
    public String head() {
        return head;
    }

    /** The first bytes as ASCII, from the first character that is no byte-order mark or white space. */
    public String asciiHead() {
        int from = 0;
        while (from < head.length() && (head.charAt(from) <= ' ' || head.charAt(from) > 127)) {
            from++;
        }
        return head.substring(from).replace("\0", "");
    }

    /** Whether these bytes, a character each, stand at an offset. */
    public boolean hasAt(long offset, String bytes) throws IOException {
        if (offset < HEAD_BYTES) {
            return head.startsWith(bytes, (int) offset);
        }
        if (isPacked || !Files.isRegularFile(path) || offset >= Files.size(path)) {
            return false;
        }
        try (InputStream again = Files.newInputStream(path)) {
            again.skipNBytes(offset);
            return new String(again.readNBytes(bytes.length()), StandardCharsets.ISO_8859_1).equals(bytes);
        }
    }

    /** For a library that moves about in the file itself. */
    public Path onDisk() {
        if (isPacked) {
            throw new BadInputException(
                    "a file of this format cannot be read while it is packed; unpack it with gunzip");
        }
        return path;
    }

    public Lines lines() throws IOException {
        if (lines == null) {
            lines = new Lines(name(), Text.decode(path, in));
        }
        return lines;
    }

    public ByteBuffer bytes() throws IOException {
        if (isPacked || Files.size(path) < MAP_FROM_BYTES) {
            return ByteBuffer.wrap(in.readAllBytes());
        }
        try (FileChannel channel = FileChannel.open(path)) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
    }

    /** The bytes of a format whose keywords are ASCII, even if it was saved as UTF-16 or with a byte-order mark. */
    public ByteBuffer asciiBytes() throws IOException {
        if (head.length() > 2 && (head.charAt(0) > 127 || head.charAt(0) == 0 || head.charAt(1) == 0)) {
            StringWriter text = new StringWriter();
            Text.decode(path, in).transferTo(text);
            return ByteBuffer.wrap(text.toString().getBytes(StandardCharsets.UTF_8));
        }
        return bytes();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

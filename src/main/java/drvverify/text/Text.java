package drvverify.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.gas.BadInputException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.ByteOrderMark;
import org.apiguardian.api.API;

/**
 * Opens text however it was saved: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
 * A wrong guess at a code page can touch only titles and labels, since numbers are ASCII in all of them.
 */
@API(status = INTERNAL)
public final class Text {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final long MAX_SMALL_BYTES = 16L << 20;

    /** UTF-32LE comes before UTF-16LE, whose mark begins its own. */
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    private static final Pattern NUMBERS = Pattern.compile("\\W?[-+.\\deEdD]{1,40}+[\\s,;][-+.\\deEdD\\s,;]*+");

    private Text() {}

    /** The whole of a feature or an expected table, with Unix line ends and plain spaces. */
    public static String read(Path file) {
        try (InputStream in = open(file, MAX_SMALL_BYTES)) {
            return read(file, in);
        } catch (IOException e) {
            throw cannot("read", file, e);
        }
    }

    public static String read(Path file, InputStream in) throws IOException {
        return decode(file, in)
                .lines()
                .collect(Collectors.joining("\n", "", "\n"))
                .replace('\u00a0', ' ')
                .replace("\u001a", "");
    }

    public static InputStream open(Path file, long maxBytes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a file");
        }
        if (Files.size(file) > maxBytes) {
            throw new BadInputException(
                    file + " has " + (Files.size(file) >> 20) + " MB; the limit is " + (maxBytes >> 20) + " MB");
        }
        return Files.newInputStream(file);
    }

    public static BufferedReader decode(Path file, InputStream in) throws IOException {
        byte[] sample = in.readNBytes(SAMPLE_BYTES);
        Optional<ByteOrderMark> mark = MARKS.stream()
                .filter(candidate -> begins(sample, candidate.getBytes()))
                .findFirst();
        Charset charset =
                mark.map(found -> Charset.forName(found.getCharsetName())).orElseGet(() -> guess(sample));
        requireText(file, new String(sample, charset), sample.length == SAMPLE_BYTES);
        int start = mark.map(ByteOrderMark::length).orElse(0);
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(sample, start, sample.length - start), in);
        return new BufferedReader(new InputStreamReader(whole, charset), SAMPLE_BYTES);
    }

    private static void requireText(Path file, String sample, boolean hasMore) {
        if (sample.indexOf('\0') >= 0) {
            throw new BadInputException(file + " is not a text file; export it as CSV or a plain table");
        }
        // A row of numbers may hold a whole variable.
        if (hasMore
                && sample.indexOf('\n') < 0
                && sample.indexOf('\r') < 0
                && !NUMBERS.matcher(sample).matches()) {
            throw new BadInputException(file + ":1: the line is longer than the limit of " + SAMPLE_BYTES + " bytes");
        }
    }

    private static boolean begins(byte[] sample, byte[] mark) {
        return sample.length >= mark.length && Arrays.equals(sample, 0, mark.length, mark, 0, mark.length);
    }

    private static Charset guess(byte[] sample) {
        if (sample.length >= 4
                && (sample[0] == 0) != (sample[1] == 0)
                && (sample[0] == 0) == (sample[2] == 0)
                && (sample[1] == 0) == (sample[3] == 0)) {
            return sample[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        // A stray byte does not make UTF-8 a code page; in a code page, hardly any letter decodes as UTF-8.
        int decoded = new String(sample, StandardCharsets.UTF_8)
                .chars()
                .map(c -> c == '\ufffd' ? -1 : c > 127 ? 1 : 0)
                .sum();
        return decoded < 0 ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }

    /** Like {@link String#strip}, but also for no-break spaces, stray byte-order marks and the DOS end-of-file mark. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** The start of a text, in quotes, for a message. */
    public static String excerpt(String line) {
        String text = trim(line);
        return "\"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\"";
    }

    /** Whether the line's first word is the keyword, in any case. */
    public static boolean beginsWithWord(String line, String keyword) {
        String text = trim(line);
        return text.regionMatches(true, 0, keyword, 0, keyword.length())
                && (text.length() == keyword.length() || !Character.isLetterOrDigit(text.charAt(keyword.length())));
    }

    public static boolean isSpace(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b'));
    }

    /** An I/O failure as a message for the user. */
    public static BadInputException cannot(String verb, Path file, IOException cause) {
        String why = cause instanceof NoSuchFileException
                ? "no such file or folder"
                : cause instanceof AccessDeniedException
                        ? "permission denied"
                        : cause instanceof FileAlreadyExistsException
                                ? cause.getMessage() + " is a file, not a folder"
                                : cause.getMessage();
        return new BadInputException("cannot " + verb + " " + file + ": " + why, cause);
    }
}

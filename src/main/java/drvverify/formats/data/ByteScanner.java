package drvverify.formats.data;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.io.NumberInput;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import drvverify.text.Decimals;
import drvverify.text.Text;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.apiguardian.api.API;

/** Reads words, lines, numbers and raw bytes in turn from a file that mixes them. */
@API(status = INTERNAL)
public final class ByteScanner {
    private static final int LONGEST = 1024;

    private final ByteBuffer bytes;
    private int at;

    public ByteScanner(ByteBuffer bytes) {
        this.bytes = bytes.slice();
    }

    public boolean hasMore() {
        while (at < bytes.limit() && isSpace(bytes.get(at))) {
            at++;
        }
        return at < bytes.limit();
    }

    /** Empty at the end of the file. */
    public String word() {
        hasMore();
        int start = at;
        skipWord();
        return text(start, at);
    }

    /** Whether the next word begins so, in any case. Nothing is passed over, since what follows may be binary. */
    public boolean comesNext(String keyword) {
        int start = at;
        boolean found = hasMore()
                && text(at, Math.min(bytes.limit(), at + keyword.length())).equalsIgnoreCase(keyword);
        at = start;
        return found;
    }

    /** The rest of the line, whose end is passed over. */
    public String line() {
        int start = at;
        while (at < bytes.limit() && bytes.get(at) != '\n' && bytes.get(at) != '\r') {
            at++;
        }
        String line = text(start, at).strip();
        at += at + 1 < bytes.limit() && bytes.get(at) == '\r' && bytes.get(at + 1) == '\n'
                ? 2
                : at < bytes.limit() ? 1 : 0;
        return line;
    }

    public ByteBuffer take(long count, String name) {
        if (count < 0 || count > bytes.limit() - at) {
            throw FileLimits.cutShort("\"" + name + "\"");
        }
        at += (int) count;
        return bytes.slice(at - (int) count, (int) count);
    }

    /** Passes over so many words, which are read as numbers when they are asked for. */
    public Supplier<Column> numbers(String name, long count, Precision most) {
        int start = at;
        for (long i = 0; i < count; i++) {
            if (!hasMore()) {
                throw FileLimits.cutShort("\"" + name + "\"");
            }
            skipWord();
        }
        ByteBuffer text = bytes.slice(start, at - start);
        return () -> new ByteScanner(text).parse(name, (int) count, most);
    }

    private Column parse(String name, int count, Precision most) {
        double[] values = new double[count];
        Precision.Meter meter = new Precision.Meter();
        for (int i = 0; i < count; i++) {
            String word = word();
            values[i] = number(name, word);
            if (Precision.Meter.samples(i) && Double.isFinite(values[i])) {
                meter.see(word);
            }
        }
        return Column.of(name, meter.precision().digits() > most.digits() ? most : meter.precision(), values);
    }

    /** NaN and infinity are numbers here, since their rows may be masked. */
    public static double number(String name, String word) {
        try {
            if (!word.isEmpty() && Character.isDigit(word.charAt(word.length() - 1))) {
                return NumberInput.parseDouble(word, true);
            }
        } catch (NumberFormatException unusual) {
            // Fortran's exponents, and decimal commas, are read below.
        }
        return word.matches("(?i)[+-]?(nan|inf).*")
                ? Double.NaN
                : Decimals.value(word)
                        .orElseThrow(() -> new BadInputException(
                                "\"" + name + "\" has " + Text.excerpt(word) + " where a number is expected"));
    }

    /** A size that a header declares. */
    public static int count(String name, String word) {
        double value = number(name, word);
        if (value > Integer.MAX_VALUE) {
            FileLimits.rows((long) value);
        }
        return Require.whole(name, value, 0, Integer.MAX_VALUE);
    }

    private void skipWord() {
        while (at < bytes.limit() && !isSpace(bytes.get(at))) {
            at++;
        }
    }

    private String text(int from, int to) {
        byte[] text = new byte[Math.min(LONGEST, to - from)];
        bytes.get(from, text);
        return new String(text, StandardCharsets.UTF_8);
    }

    public static boolean isSpace(byte b) {
        return b >= 0 && b <= ' ';
    }
}

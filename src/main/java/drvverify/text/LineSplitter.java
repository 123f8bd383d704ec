package drvverify.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Splits the lines of a table and reads their numbers, without making a string for each cell. */
@API(status = INTERNAL)
public final class LineSplitter {
    /** A space stands for any run of white space. The order is that of preference. */
    public static final String DELIMITERS = ";\t|, ";

    /** Matches #N/A, #DIV/0! and the like, which are broken values and not comments. */
    public static final String SPREADSHEET_ERROR = "#(?:N/A|NV\\b|[A-Z/0]+[!?])";

    private static final Pattern ERROR_FIRST = Pattern.compile(SPREADSHEET_ERROR + ".*");

    private final char delimiter;
    private final DecimalMarks marks = new DecimalMarks();
    private char[] line = new char[256];
    private char[] digits = new char[64];
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private int count;
    private int slots;

    public LineSplitter(char delimiter) {
        this.delimiter = delimiter;
    }

    /** Returns the number of cells, not counting empty ones at the end or a trailing # comment. */
    public int split(String text) {
        int length = text.length();
        if (length > line.length) {
            line = new char[2 * length];
        }
        text.getChars(0, length, line, 0);
        count = 0;
        int filled = 0;
        for (int at = skipSpaces(0, length); at < length && !isComment(at, length); at = skipSpaces(at + 1, length)) {
            int start = at;
            for (boolean quoted = false; at < length && (quoted || !isDelimiter(line[at])); at++) {
                quoted ^= line[at] == '"';
            }
            add(start, at);
            filled = ends[count - 1] > starts[count - 1] ? count : filled;
        }
        slots = count + (delimiter != ' ' && length > 0 && line[length - 1] == delimiter ? 1 : 0);
        count = filled;
        return count;
    }

    /** Whether the line last split has room for so many cells, and nothing beyond them. */
    public boolean hasWidth(int width) {
        return count <= width && slots >= width;
    }

    public List<String> cells(String text) {
        return IntStream.range(0, split(text)).mapToObj(this::text).toList();
    }

    public String text(int cell) {
        return cell >= count ? "" : new String(line, starts[cell], ends[cell] - starts[cell]);
    }

    public boolean startsLikeNumber() {
        return "0123456789+-.".indexOf(line[starts[0]]) >= 0;
    }

    /** NaN if the cell holds no finite number. */
    public double number(int cell) {
        if (cell >= count) {
            return Double.NaN;
        }
        marks.see(line, starts[cell], ends[cell]);
        int length = ends[cell] - starts[cell];
        if (length > digits.length) {
            digits = new char[length];
        }
        for (int i = 0; i < length; i++) {
            char c = line[starts[cell] + i];

            digits[i] = c == ',' ? '.' : c == 'D' || c == 'd' ? 'e' : c == '\u2212' ? '-' : c;
        }
        // Java would take "1f" or "Infinity" for a number.
        if (length == 0 || !(Character.isDigit(digits[length - 1]) || digits[length - 1] == '.')) {
            return Double.NaN;
        }
        try {
            double value = NumberInput.parseDouble(digits, 0, length, true);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException unusual) {
            return Decimals.parse(text(cell))
                    .map(BigDecimal::doubleValue)
                    .filter(Double::isFinite)
                    .orElse(Double.NaN);
        }
    }

    private boolean isComment(int at, int length) {
        return line[at] == '#'
                && (count == 0 || at + 1 == length || line[at + 1] == ' ')
                && !ERROR_FIRST.matcher(new String(line, at, length - at)).matches();
    }

    private boolean isDelimiter(char c) {
        return delimiter == ' ' ? Text.isSpace(c) : c == delimiter;
    }

    private int skipSpaces(int from, int length) {
        int at = from;
        while (at < length && Text.isSpace(line[at]) && (delimiter == ' ' || line[at] != delimiter)) {
            at++;
        }
        return at;
    }

    private void add(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isPadding(line[start])) {
            start++;
        }
        while (end > start && isPadding(line[end - 1])) {
            end--;
        }
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        starts[count] = start;
        ends[count++] = end;
    }

    private static boolean isPadding(char c) {
        return c == '"' || c == '\'' || Text.isSpace(c);
    }
}

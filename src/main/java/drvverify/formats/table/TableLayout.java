package drvverify.formats.table;

import drvverify.formats.columns.Spellings;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Role;
import drvverify.formats.data.TimeInText;
import drvverify.gas.BadInputException;
import drvverify.text.Decimals;
import drvverify.text.LineSplitter;
import drvverify.text.Lines;
import drvverify.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the first lines of a table say about it.
 *
 * @param firstRow the index of the first line of data
 * @param header the column names; empty if there are none
 */
record TableLayout(int firstRow, char delimiter, List<String> header, OptionalDouble time) {
    private static final int USUAL_COLUMNS = 3;
    private static final Pattern NUMBERS_ONLY = Pattern.compile("[-+.,;\\s\\deE]*");
    private static final Pattern COUNTS = Pattern.compile("\\s*(?:[1-9]\\d+\\s*){1,4}+");
    private static final Pattern ZONE_TITLE = Pattern.compile("(?i)^\\W*zone\\s+t\\s*=");
    /** A column's number before its name, as in [2]=rho, (2)rho or 2:rho. */
    private static final Pattern NUMBERING =
            Pattern.compile("(?<![^\\s,;#])(?:\\[\\d+]=?|\\(\\d+\\)|\\d+[:=)] ?)(?=\\p{L})");

    private static final Pattern COMMENT =
            Pattern.compile("^[\\s\"]*+(?!" + LineSplitter.SPREADSHEET_ERROR + ")(?:[#%!]|//)");
    private static final Pattern HEADER_LEAD =
            Pattern.compile("(?i)^\\s*(?:[#%!/]+\\s*)?(?:(?:variables|columns)\\s*[=:])?");

    /** A title is more easily taken for a short row than for a long one, so the widest table is looked for first. */
    static TableLayout of(String file, List<String> lines, Hints stated) {
        for (int least = USUAL_COLUMNS; least > 0; least--) {
            Optional<TableLayout> layout = of(file, lines, least, stated);
            if (layout.isPresent()) {
                return layout.get();
            }
        }
        throw new BadInputException(file + " has no rows of numbers"
                + (lines.size() < Lines.LOOK_AHEAD ? "" : " in its first " + Lines.LOOK_AHEAD + " lines"));
    }

    private static Optional<TableLayout> of(String file, List<String> lines, int least, Hints stated) {
        String headerLine = "";
        boolean sure = false;
        OptionalDouble belowHeader = OptionalDouble.empty();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (sure && isCounts(line, headerLine, lines.get(i - 1))) {
                continue;
            }
            if (sure
                    && i > 1
                    && isCounts(lines.get(i - 1), headerLine, lines.get(i - 2))
                    && Decimals.value(line.strip()).isPresent()) {
                belowHeader = Decimals.value(line.strip());
                continue;
            }
            char delimiter = delimiterOf(line, least);
            if (delimiter != 0 && (sure || !isHeaderNear(lines, i, least))) {
                int cells = new LineSplitter(delimiter).split(line);
                List<String> header = header(headerLine, delimiter, cells, sure && least == USUAL_COLUMNS);
                boolean damaged =
                        i > 0 && (sure || cells >= USUAL_COLUMNS) && isDamagedRow(lines.get(i - 1), delimiter, cells);
                return Optional.of(new TableLayout(
                        damaged ? i - 1 : i,
                        delimiter,
                        header,
                        belowHeader.isPresent() ? belowHeader : TimeInText.find(preamble(lines, i), stated)));
            }
            if (isHeader(line, least)) {
                headerLine = line;
                sure = true;
            } else if (sure && line.matches("[\\s\"]*[+-]?\\.?\\d.*") && !isHeaderNear(lines, i, least)) {
                if (least > 1
                        && lines.stream().allMatch(other -> delimiterOf(other, least) == 0)
                        && isComment(headerLine)) {
                    return Optional.empty();
                }
                throw new BadInputException(
                        file + ":" + (i + 1) + ": the row is cut short or is not numbers: " + Text.excerpt(line));
            } else if (!sure && !line.isBlank()) {
                headerLine = line;
            }
        }
        return Optional.empty();
    }

    static boolean isComment(String line) {
        return COMMENT.matcher(line).find();
    }

    /** A first row with one broken value is no title, and to pass over it would move every cell of a file with no x. */
    private static boolean isDamagedRow(String line, char delimiter, int width) {
        List<String> cells = new LineSplitter(delimiter).cells(line);
        long numbers =
                cells.stream().filter(cell -> Decimals.parse(cell).isPresent()).count();
        return !isComment(line)
                && width > 1
                && cells.size() == width
                && numbers == width - 1
                && TimeInText.find(line).isEmpty();
    }

    /** A title can look like data, but then the header follows at once. */
    private static boolean isHeaderNear(List<String> lines, int line, int least) {
        return lines.subList(line + 1, Math.min(lines.size(), line + 4)).stream()
                .anyMatch(next -> !isComment(next) && isHeader(next, least));
    }

    /** The delimiter that finds the most numbers and the fewest other cells; 0 if this is no row of data. */
    private static char delimiterOf(String line, int least) {
        char best = 0;
        double bestShare = 0.5;
        for (char delimiter : isComment(line) ? new char[0] : LineSplitter.DELIMITERS.toCharArray()) {
            List<String> cells = new LineSplitter(delimiter)
                    .cells(line).stream().filter(cell -> !cell.isEmpty()).toList();
            long numbers = cells.stream()
                    .filter(cell -> Decimals.parse(cell).isPresent() || cell.matches("(?i)[+-]?(nan|inf|infinity)"))
                    .count();
            if (numbers >= least && (double) numbers / cells.size() > bestShare) {
                best = delimiter;
                bestShare = (double) numbers / cells.size();
            }
        }
        return best;
    }

    private static boolean isHeader(String line, int least) {
        return !NUMBERS_ONLY.matcher(line).matches()
                && splittings(line, ' ').anyMatch(names -> namesRoles(names, Math.max(2, least)));
    }

    private static boolean namesRoles(List<String> names, int least) {
        Set<Role> roles =
                names.size() < least ? Set.of() : Spellings.find(names).keySet();
        return roles.size() >= least && roles.stream().anyMatch(Role::isState);
    }

    /**
     * The splitting that gives as many names as the row has cells, or else the nearest above it. A line of unknown names
     * counts only if their number fits; it then serves to tell the user what was not understood.
     */
    private static List<String> header(String line, char delimiter, int cells, boolean sure) {
        return splittings(line, delimiter)
                .filter(names -> sure ? namesRoles(names, USUAL_COLUMNS) : names.size() == cells)
                .min(Comparator.comparingInt(names -> names.size() >= cells ? names.size() - cells : cells * 2))
                .orElse(List.of());
    }

    /** A header need not be delimited as its data are, and its names may hold single spaces. */
    private static Stream<List<String>> splittings(String line, char preferred) {
        String names =
                NUMBERING.matcher(HEADER_LEAD.matcher(line).replaceFirst("")).replaceAll("");
        Stream<List<String>> delimited = (preferred + LineSplitter.DELIMITERS)
                .chars()
                .mapToObj(delimiter -> new LineSplitter((char) delimiter)
                        .cells(delimiter == ' ' ? Spellings.withUnitsJoined(names) : names));
        return Stream.concat(delimited, Stream.of(List.of(names.strip().split("\\s{2,}"))));
    }

    /** Whether the line gives the numbers of cells. MPI-AMRVAC writes them below the names, and then the time. */
    private static boolean isCounts(String line, String header, String above) {
        return above.equals(header)
                && COUNTS.matcher(line).matches()
                && line.strip().split("\\s+", -1).length < header.strip().split("\\s+", -1).length;
    }

    /** In a zone's line, T is a title. */
    private static List<String> preamble(List<String> lines, int end) {
        return lines.subList(0, end).stream()
                .map(line -> ZONE_TITLE.matcher(line).replaceFirst(""))
                .toList();
    }
}

package drvverify.formats.table;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.formats.columns.ColumnNames;
import drvverify.formats.columns.Spellings;
import drvverify.formats.columns.UnnamedColumns;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.Format;
import drvverify.formats.data.Hints;
import drvverify.formats.data.Piece;
import drvverify.formats.data.Role;
import drvverify.formats.data.Source;
import drvverify.formats.data.TimeInText;
import drvverify.gas.BadInputException;
import drvverify.text.LineSplitter;
import drvverify.text.Lines;
import drvverify.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Reads Tecplot's ASCII data: ordered and finite-element zones, packed by point or by block. */
@API(status = INTERNAL)
public final class TecplotReader implements Format {
    private static final Pattern NAME = Pattern.compile("\"([^\"]*)\"|'([^']*)'|([^\\s,;]+)");
    private static final Pattern VARIABLES = Pattern.compile(
            "(?ims)(?:^|\",?)\\s*VARIABLES\\s*=?(.*?)(?=^\\s*(?:TITLE|FILETYPE|\\w*AUXDATA|TEXT)\\b|\\z)");
    private static final List<String> OTHER_RECORDS = List.of(
            "TEXT", "GEOMETRY", "TITLE", "VARIABLES", "DATASETAUXDATA", "VARAUXDATA", "CUSTOMLABELS", "FILETYPE");
    private static final int LONGEST_HEADER = 1 << 16;

    /** Room for the corners of elements, beside the variables. */
    private static final int CORNERS_A_NODE = 8;

    private final LineSplitter splitter = new LineSplitter(' ');
    private final StringBuilder preamble = new StringBuilder();
    private final List<TecplotZone> zones = new ArrayList<>();
    private List<String> names = List.of();

    @Override
    public boolean recognises(Source source) throws IOException {
        List<String> lines = source.lines().head;
        return lines.stream().anyMatch(line -> Text.beginsWithWord(line, "ZONE"))
                && lines.stream()
                        .anyMatch(line -> Text.beginsWithWord(
                                line.replaceFirst("(?i)^\\s*TITLE\\s*=\\s*\"[^\"]*\",?", ""), "VARIABLES"));
    }

    @Override
    public List<Piece> read(Source source, Hints stated) throws IOException {
        readZones(source.lines());
        Map<Role, Integer> roles = ColumnNames.areInOrder(stated)
                ? UnnamedColumns.stated(stated.columns(), names.size())
                : ColumnNames.of(names, stated);
        List<TecplotZone> own = zones.stream()
                .filter(zone -> !Spellings.isReference(zone.header.title()))
                .toList();
        OptionalDouble time = TimeInText.find(preamble.toString().lines().toList(), stated);
        String leftOut = zones.stream()
                .filter(zone -> !own.contains(zone))
                .map(zone -> Text.excerpt(zone.header.title()))
                .distinct()
                .collect(Collectors.joining(", "));
        return (own.isEmpty() ? zones : own)
                .stream()
                        .map(zone -> zone.piece(source.name(), roles))
                        .map(piece -> piece.time().isPresent() ? piece : piece.at(time))
                        .map(piece -> own.isEmpty() || own.size() == zones.size()
                                ? piece
                                : piece.noting("zones titled as an exact solution are left out: " + leftOut))
                        .toList();
    }

    private void readZones(Lines lines) throws IOException {
        StringBuilder header = preamble;
        TecplotZone zone = null;
        boolean inZone = false;
        long values = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
            String text = Text.trim(line);
            try {
                if (text.isEmpty() || text.startsWith("#")) {
                    append(
                            preamble,
                            zones.isEmpty() && !inZone && TimeInText.find(text).isPresent() ? "TITLE " + text : "");
                } else if (Text.beginsWithWord(text, "ZONE")) {
                    names = names.isEmpty() ? names() : names;
                    header = new StringBuilder(text.substring("ZONE".length()));
                    zone = null;
                    inZone = true;
                } else if (!startsLikeNumber(text)
                        && OTHER_RECORDS.stream().anyMatch(record -> Text.beginsWithWord(text, record))) {
                    header = names.isEmpty() ? preamble : new StringBuilder();
                    append(header, text);
                    inZone = false;
                } else if (!inZone || (zone == null && !startsLikeNumber(text))) {
                    append(header, inZone || names.isEmpty() ? text : "");
                } else {
                    if (zone == null) {
                        zone = new TecplotZone(header.toString(), names, zones);
                        zones.add(zone);
                    }
                    int before = zone.values();
                    zone.addLine(splitter, splitter.split(withSpaces(text)), lines.number());
                    values += zone.values() - before;
                    FileLimits.rows(values / (names.size() + CORNERS_A_NODE));
                }
            } catch (BadInputException e) {
                throw e.at(lines.place());
            }
        }
        if (zones.isEmpty() || (inZone && zone == null)) {
            throw FileLimits.cutShort("its last zone");
        }
    }

    private static void append(StringBuilder header, String line) {
        if (header.length() > LONGEST_HEADER) {
            throw new BadInputException("the header is longer than the limit of " + LONGEST_HEADER + " characters");
        }
        header.append(line.isEmpty() ? "" : "\n" + line);
    }

    private List<String> names() {
        Matcher list = VARIABLES.matcher(preamble);
        List<String> found = !list.find()
                ? List.of()
                : NAME.matcher(list.group(1).contains("\"") ? list.group(1) : Spellings.withUnitsJoined(list.group(1)))
                        .results()
                        .map(name ->
                                name.group().replaceAll("^[\"']|[\"']$", "").strip())
                        .toList();
        if (found.isEmpty()) {
            throw new BadInputException("no VARIABLES are named before the first ZONE");
        }
        return found;
    }

    private static boolean startsLikeNumber(String text) {
        return "0123456789+-.\u2212".indexOf(text.charAt(0)) >= 0 || text.regionMatches(true, 0, "nan", 0, 3);
    }

    /** Commas part values, unless the line has no points and white space already parts them. */
    private static String withSpaces(String text) {
        boolean areDecimal = text.indexOf('.') < 0 && text.matches(".*\\d[\\s;]+[-+\\d].*");
        return (areDecimal ? text : text.replace(',', ' ')).replace(';', ' ');
    }
}

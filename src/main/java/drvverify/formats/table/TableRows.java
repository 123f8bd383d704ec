package drvverify.formats.table;

import drvverify.formats.data.Column;
import drvverify.formats.data.FileLimits;
import drvverify.formats.data.GrowingList;
import drvverify.formats.data.Piece;
import drvverify.formats.data.TextColumn;
import drvverify.formats.data.TimeInText;
import drvverify.gas.BadInputException;
import drvverify.text.Decimals;
import drvverify.text.LineSplitter;
import drvverify.text.Lines;
import drvverify.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The rows of a table as they are read. */
final class TableRows {
    /** From this row on, the data are of this time. */
    private record Section(int firstRow, OptionalDouble time) {}

    private final Lines lines;
    private final TableLayout layout;
    private final LineSplitter splitter;
    private final int width;
    private final int[] wanted;
    private final List<TextColumn> columns = new ArrayList<>();

    /** For each row, how many earlier lines are not rows, so that a message can give the line's number. */
    private final GrowingList skipped = new GrowingList();

    private final List<Section> sections = new ArrayList<>();
    private OptionalDouble nextTime = OptionalDouble.empty();

    TableRows(Lines lines, TableLayout layout, int width, Collection<Integer> wanted) {
        this.lines = lines;
        this.layout = layout;
        this.width = width;
        this.wanted =
                wanted.stream().mapToInt(Integer::intValue).sorted().distinct().toArray();
        splitter = new LineSplitter(layout.delimiter());
        IntStream.range(0, width).forEach(column -> columns.add(new TextColumn()));
        sections.add(new Section(0, layout.time()));
    }

    int count() {
        return skipped.size();
    }

    List<Column> columns() {
        return IntStream.range(0, width)
                .mapToObj(column -> columns.get(column).column("column " + (column + 1)))
                .toList();
    }

    void read() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            try {
                if (lines.number() > layout.firstRow()) {
                    read(line);
                }
            } catch (BadInputException e) {
                throw e.at(lines.place());
            }
        }
    }

    private void read(String line) {
        int cells = splitter.split(line);
        if (cells == 0 || (!splitter.startsLikeNumber() && isNoData(line, cells))) {
            nextTime = nextTime.isPresent() ? nextTime : TimeInText.find(line);
            return;
        }
        if (!splitter.hasWidth(width)) {
            throw new BadInputException(
                    "the row has " + cells + " cells where " + width + " are expected: " + Text.excerpt(line)
                            + (count() == 0 && cells > width
                                    ? "; if the header leaves some columns out, list them in order with --columns"
                                    : ""));
        }
        if (nextTime.isPresent()) {
            sections.add(new Section(count(), nextTime));
            nextTime = OptionalDouble.empty();
        }
        FileLimits.rows(count() + 1L);
        for (int column : wanted) {
            columns.get(column).add(splitter, column);
        }
        skipped.add(lines.number() - count());
    }

    /** A comment, the time of the rows that follow, or the header again, as where files were joined. */
    private boolean isNoData(String line, int cells) {
        return TableLayout.isComment(line)
                || splitter.cells(line).equals(layout.header())
                || (!isFullRow(cells) && TimeInText.find(line).isPresent());
    }

    /** A row may begin with a label, such as t=0.2. */
    private boolean isFullRow(int cells) {
        return cells == width
                && cells > 2
                && IntStream.range(1, cells)
                        .allMatch(cell -> Decimals.parse(splitter.text(cell)).isPresent());
    }

    List<Piece> sections(Piece whole, OptionalDouble ofFolder) {
        Piece placed = whole.placed(row -> lines.file + ":" + (row + (int) skipped.get(row)));
        return IntStream.range(0, sections.size())
                .mapToObj(i -> placed.between(
                                sections.get(i).firstRow,
                                i + 1 < sections.size() ? sections.get(i + 1).firstRow : count())
                        .at(sections.get(i).time.isPresent() ? sections.get(i).time : ofFolder))
                .toList();
    }
}

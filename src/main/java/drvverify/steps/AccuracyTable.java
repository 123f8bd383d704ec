package drvverify.steps;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.gas.Require;
import drvverify.gas.Roundoff;
import drvverify.gas.ShockTube;
import drvverify.io.Names;
import drvverify.io.Numbers;
import drvverify.io.Printed;
import drvverify.io.PrintedTable;
import drvverify.io.SchemeText;
import drvverify.language.names.QuantityNames;
import drvverify.study.quantity.Kind;
import drvverify.study.quantity.ProfileQuery;
import drvverify.study.quantity.Quantity;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of grids, errors and orders as papers print it, read as one statement for each cell.
 *
 * @param grids the number of cells of each row
 */
record AccuracyTable(PrintedTable printed, List<String> grids, List<Column> columns) {
    static final String EXAMPLE = "| cells | L1 error | order |";

    private static final Pattern CELL_COUNT = Pattern.compile(
            "(?i)n_?x?|m|(?:number of |grid |mesh )?(?:cells|points|zones)|(?:grid|mesh)(?: size)?|resolution");
    private static final Pattern CELL_WIDTH = Pattern.compile("(?i)dx|h|\u0394x|delta x|cell width");
    private static final Pattern ORDER = Pattern.compile(
            "(?i)(?:observed |numerical |convergence )?\\b(?:order|rate|EOC|ratio)\\b(?: of (?:accuracy|convergence))?(?: \\(.*\\)$| of| in)?");

    enum Holds {
        ERROR,
        ORDER,
        /** The error of the row above over this one's. */
        RATIO
    }

    /** @param quantity the error, or the error whose order the column holds
     * @param scheme the scheme or part that the header names, in place of the scenario's
     */
    record Column(int index, String quantity, Holds holds, Optional<String> scheme) {
        Column of(String other) {
            return new Column(index, other, holds, scheme);
        }

        boolean isError() {
            return holds == Holds.ERROR;
        }
    }

    /**
     * @param subject what the step says the errors are of, as in "baseline density"
     * @param length that of the domain, asked for only if the rows are cell widths
     */
    static AccuracyTable read(PrintedTable printed, String subject, DoubleSupplier length) {
        List<Column> columns = new ArrayList<>();
        for (int i = 1; i < printed.header().size(); i++) {
            if (!PrintedTable.isNote(printed.header().get(i))) {
                Optional<Column> lastError =
                        columns.stream().filter(column -> column.isError()).reduce((earlier, later) -> later);
                columns.add(column(i, printed.header().get(i), subject, lastError));
            }
        }
        AccuracyTable table = new AccuracyTable(printed, grids(printed, length), columns);
        if (columns.stream().allMatch(column -> table.filledRows(column).isEmpty())) {
            throw new BadInputException("the table has no value to check; its header is as in " + EXAMPLE);
        }
        return table;
    }

    private static List<String> grids(PrintedTable printed, DoubleSupplier length) {
        String name = plain(printed.header().get(0));
        boolean isWidth = CELL_WIDTH.matcher(name).matches();
        if (!isWidth && !CELL_COUNT.matcher(name).matches()) {
            throw new BadInputException("the table's first column is \""
                    + printed.header().get(0) + "\", and must be the grid: cells, N or dx, as in " + EXAMPLE
                    + ". A scheme is named at the head of its column, or in a step before the table");
        }
        List<String> grids = new ArrayList<>();
        for (int row = 0; row < printed.rows().size(); row++) {
            PrintedTable.Cell cell = printed.cell(row, 0);
            try {
                String grid = String.valueOf(Require.whole(
                        "cells",
                        isWidth
                                ? cellsOfWidth(cell.text(), length.getAsDouble())
                                : Numbers.parse(cell.text().replaceAll("(?<=\\d)[, ](?=\\d{3}\\b)", "")),
                        ShockTube.MIN_CELLS,
                        ShockTube.MAX_CELLS));
                if (grids.contains(grid)) {
                    throw new BadInputException(
                            "the table has this grid twice; give each scheme a column or a table of its own");
                }
                grids.add(grid);
            } catch (BadInputException e) {
                throw e.at(cell.where());
            }
        }
        return grids;
    }

    /** A printed width may be rounded. */
    private static double cellsOfWidth(String text, double length) {
        double width = Require.positive("a cell width", Numbers.parse(text));
        double cells = Math.rint(length / width);
        if (!(Math.abs(length / cells - width)
                <= Math.min(Printed.halfUnit(text), 0.005 * width) + Roundoff.RELATIVE * width)) {
            throw new BadInputException(
                    "no whole number of such cells fills the domain, whose length is " + Digits.of(length, 6));
        }
        return cells;
    }

    private static Column column(int index, String header, String subject, Optional<Column> lastError) {
        Matcher order = ORDER.matcher(plain(header));
        Holds holds = !order.find()
                ? Holds.ERROR
                : order.group().toLowerCase(Locale.ROOT).contains("ratio") ? Holds.RATIO : Holds.ORDER;
        List<String> words = List.of(order.replaceFirst(" ").strip().split(" +"));
        int named = IntStream.iterate(words.size(), count -> count > 0, count -> count - 1)
                .filter(count -> SchemeText.isSchemeOrParts(String.join(" ", words.subList(0, count))))
                .findFirst()
                .orElse(0);
        Optional<String> scheme =
                Optional.of(String.join(" ", words.subList(0, named))).filter(name -> !name.isEmpty());
        String rest = String.join(" ", words.subList(named, words.size()));
        if (holds == Holds.ERROR) {
            return new Column(index, quantity(header, subject, rest), holds, scheme);
        }
        // "L1 order" beside "mean L1 error" is the order of that.
        Optional<Column> left = lastError.filter(error -> Stream.of(rest.split(" "))
                .allMatch(word -> Names.key(error.quantity).contains(Names.key(word))));
        return new Column(
                index,
                left.map(Column::quantity).orElseGet(() -> quantity(header, subject, rest)),
                holds,
                scheme.or(() -> lastError.flatMap(Column::scheme)));
    }

    /** The header may give any share of the name, and the step the rest. */
    private static String quantity(String header, String subject, String own) {
        String profile = subject.replaceFirst("^(baseline|computed|reconstructed|snapshot)?.*", "$1");
        return Stream.of(
                        subject + " " + own + " error",
                        subject + " " + own,
                        profile + " " + own + " error",
                        profile + " " + own,
                        own)
                .map(name -> QuantityNames.resolve(name.strip()))
                .filter(found -> found.isListed() && found.nature().kind() == Kind.ERROR)
                .map(Quantity::name)
                .filter(name -> agrees(name, subject))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "the column \"" + header + "\" names no error"
                                        + (subject.isEmpty() ? "" : " of the " + subject)
                                        + "; the step and the header together give the variable and the norm, as in \"the baseline density errors match\" over "
                                        + EXAMPLE
                                        + ". The norms are L1, L2, max, mean L1, mean L2, and any of these with \"relative\"; other columns are order, rate, EOC, ratio and note"));
    }

    /** Whether a header that gives a whole name keeps to the variable and the norm that the step gives. */
    private static boolean agrees(String name, String subject) {
        Optional<ProfileQuery> own = QuantityNames.resolve(name).query();
        Optional<ProfileQuery> withNorm = QuantityNames.resolve(subject + " error")
                .query()
                .filter(query -> query.measure().isNorm());
        return withNorm.map(ProfileQuery::measure)
                        .map(norm ->
                                own.filter(query -> query.measure() == norm).isPresent())
                        .orElse(true)
                && QuantityNames.resolve(subject + " error")
                        .query()
                        .map(ProfileQuery::variable)
                        .map(variable -> own.filter(query -> query.variable() == variable)
                                .isPresent())
                        .orElse(true);
    }

    /** A column headed "error (order)", with cells such as "5.8e-3 (1.62)", as two columns. */
    static PrintedTable withOrdersApart(PrintedTable table) {
        Pattern both = Pattern.compile("(?i)(.+?) ?\\((order|rate|EOC)\\)");
        Pattern pair = Pattern.compile("(.+?) ?\\((\\d[\\d.]*|-?\\d*\\.\\d+|\\W*)\\)");
        List<Boolean> isSplit = table.header().stream()
                .map(name -> both.matcher(name).matches())
                .toList();
        BiFunction<List<String>, Pattern, List<String>> split = (row, form) -> IntStream.range(0, row.size())
                .boxed()
                .flatMap(i -> {
                    Matcher parts = form.matcher(row.get(i));
                    return !isSplit.get(i)
                            ? Stream.of(row.get(i))
                            : parts.matches() ? Stream.of(parts.group(1), parts.group(2)) : Stream.of(row.get(i), "");
                })
                .toList();
        return new PrintedTable(
                table.key(),
                table.file(),
                table.caption(),
                split.apply(table.header(), both),
                table.rows().stream().map(row -> split.apply(row, pair)).toList(),
                table.places());
    }

    /** Without the marks of TeX and of subscripts. */
    private static String plain(String header) {
        return Normalizer.normalize(header, Normalizer.Form.NFKC)
                .replace("\\infty", "\u221e")
                .replaceAll("^O\\((.*?)\\)", "order of $1")
                .replaceAll("\\(?(?:\u03c1|\\\\?\\brho\\b)\\)?", " density")
                .replace("(u)", " velocity")
                .replace("(p)", " pressure")
                .replaceAll("[$^{}\\\\]|(?<=\\b[Ll])_", "")
                .replaceAll("\\|+e\\|+_? ?(?=[12\u221e])|\\b(?=[12]-norm)", "L")
                .replaceAll("(?i)-(?=error|order|norm|rate)", " ")
                .replaceAll("(?i)\\berr(?:ors|\\.)?(?!\\w)", "error")
                .strip();
    }

    List<Integer> filledRows(Column column) {
        return IntStream.range(0, grids.size())
                .filter(row -> !PrintedTable.isBlank(printed.rows().get(row).get(column.index)))
                .boxed()
                .toList();
    }

    /** {@code relation} stands before the cell, as "matches" does, and {@code name} is what the statement calls the table. */
    String statement(Column column, int row, String relation, String name) {
        PrintedTable.Cell cell = printed.cell(row, column.index);
        String compared = " " + relation + " \"" + cell.column() + "\" of \"" + cell.row() + "\" in " + name;
        if (column.isError()) {
            return column.quantity + " on " + grids.get(row) + " cells" + compared;
        }
        if (row == 0) {
            throw new BadInputException(
                    cell.where()
                            + ": an order or a ratio is taken from the row above, so the first row has none; leave the cell empty");
        }
        if (column.holds == Holds.RATIO) {
            return "(" + column.quantity + " on " + grids.get(row - 1) + " cells) divided by (the " + column.quantity
                    + " on " + grids.get(row) + " cells)" + compared;
        }
        return "convergence order of the " + column.quantity + " on " + grids.get(row - 1) + " and " + grids.get(row)
                + " cells" + compared;
    }
}

package drvverify.language;

import static org.apiguardian.api.API.Status.INTERNAL;

import drvverify.cache.Once;
import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import drvverify.io.ExpectedValues;
import drvverify.language.names.QuantityNames;
import drvverify.scheme.BreakdownException;
import drvverify.study.Series;
import drvverify.study.Subject;
import drvverify.study.quantity.ProfileMeasure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The forms of the language, for its manual, and the pieces of it that steps use alone. */
@API(status = INTERNAL)
public final class Grammar {
    /** What can be said, each with its meaning. */
    public static final List<List<String>> STATEMENTS = List.of(
            List.of("Q matches X", "X as printed: to one unit in its last digit; 0 or below 1e-12 means at most 1e-12"),
            List.of(
                    "Q is X \u00b1 T | is X +/- T | is X within T | is within T of X",
                    "T is a number, a percentage of X, a quantity, or N cells"),
            List.of(
                    "Q is X to N digits | to N decimal places",
                    "to half a unit in the Nth significant digit, or decimal"),
            List.of("Q is about X", "to half a unit in the last digit of X, and within 5%"),
            List.of(
                    "Q is below | above | at most | at least X",
                    "also less than, greater than, exceeds, does not exceed, <, >, <=, >=; a positive upper bound on a signed defect or error means its size"),
            List.of(
                    "Q is of order 1e-4 [or less]",
                    "its size is written with that exponent, so it is at least 1e-4 and below 1e-3"),
            List.of("Q is at least N times smaller | larger than X", "a bound of X / N, or of N times X"),
            List.of(
                    "Q is at least P% smaller | larger than X | is within a factor of N of X",
                    "a bound of X times 1 - P% or 1 + P%; from X / N to N times X"),
            List.of(
                    "the WAVE is faster | slower than the WAVE | is left | right of the WAVE",
                    "by the sizes of their speeds, or by their positions"),
            List.of("Q is positive | negative | non-negative | zero", "zero means at most 1e-12 in size"),
            List.of("the WAVE is at x = X", "its position is about X, or is X within a tolerance that follows"),
            List.of("Q is between X and Y", "both ends included"),
            List.of(
                    "Q is [not] X",
                    "but for roundoff, which is 1e-12 of X, or 1e-12 if X is 0: for words and counts; \"is not\" also fails if Q rounds to X"),
            List.of("Q is ... and ...", "two of these, as in: is above 2 and below 6"),
            List.of("PROFILE VARIABLE is ...", "any of these in every cell, as in: the baseline pressure is positive"),
            List.of(
                    "PROFILE VARIABLE never increases | never decreases | is monotone | is constant",
                    "from left to right, but for roundoff; \"decreases\" also needs a fall somewhere"),
            List.of("PROFILE VARIABLE is symmetric [about x = X]", "to roundoff"),
            List.of(
                    "PROFILE mass | momentum | energy is conserved [to T]",
                    "its drift, which is net of what came through the ends, is at most T in size, or 1e-12"),
            List.of(
                    "Q decreases | increases | never increases | never decreases | is constant",
                    "from each member of a series to the next"),
            List.of("Q decreases by a factor of at least F", "at each step of a series"),
            List.of("Q converges at a rate of ...", "the same as: the convergence order of Q is ..."),
            List.of("Q varies by less than T", "its spread over a series; its relative spread if T is a percentage"),
            List.of("STATEMENT on N, N and N cells", "makes a series of grids for this statement alone"));

    /** What Q and X can be. */
    public static final List<List<String>> EXPRESSIONS = Stream.concat(
                    Stream.of(
                            List.of("1e-6, 2.5E+3, 5/3, 0.25%, R-C-S", "a number or a word"),
                            List.of(
                                    "\"COLUMN\" of \"ROW\" in Table 3",
                                    "a cell of expected/table-3.csv; with one column, just \"ROW\" in ..."),
                            List.of("the QUANTITY", "any that is listed below, with its words in any order"),
                            List.of("the [relative] error in Q", "its distance from the exact value of the same name"),
                            List.of("Q in cells | N cells", "a length over the cell width; a bound on a length"),
                            List.of("Q of \"NAME\" | that of \"NAME\"", "measured on the run of that name"),
                            List.of(
                                    "Q on N cells | on the finest grid | on the coarsest grid",
                                    "measured on another grid, or on one of a series"),
                            List.of(
                                    "Q with the HLL flux | with the MUSCL scheme | that with ...",
                                    "measured with that part in place of the present one, or with that whole scheme"),
                            List.of(
                                    "X plus | minus | times | divided by X",
                                    "with the usual precedence, and brackets; also twice X, half of X, 5% of X"),
                            List.of(
                                    "the ratio of X to X | the sum of X and X | the product of X and X",
                                    "the same in other words"),
                            List.of("the size of X | the difference | distance between X and X", "without the sign")),
                    Arrays.stream(SeriesFunction.values())
                            .map(function ->
                                    List.of("the " + function.title + " of Q", "over a series: " + function.meaning)))
            .toList();

    /** The forms of the measures of a profile, each with its meaning. */
    public static final List<List<String>> PROFILE_MEASURES = Arrays.stream(ProfileMeasure.values())
            .map(measure -> List.of(
                    measure.form.replace("F", "PROFILE VARIABLE") + (measure.needsPoint() ? " at x = X" : ""),
                    measure.meaning.replace("at x = X: ", "")))
            .toList();

    /** A step of more words than this gets no advice. */
    private static final int LONGEST_ADVISED = 100;

    private static final Once<ExpectedValues> BUNDLED = new Once<>(ExpectedValues::bundled);

    private Grammar() {}

    /** "a, b and c". With semicolons, or spaces after the commas that separate, a comma may be a decimal one. */
    public static List<String> listed(String text) {
        String commas = text.contains(";")
                ? ";"
                : text.matches(".*(?:, | and ).*") && !text.matches(".*,[^\\d ].*") ? ", " : ",";
        Pattern separator = Phrase.pattern("[,;]? and |" + commas);
        List<String> items = new ArrayList<>();
        String rest = text.strip();
        for (List<Phrase.Split> splits = new Phrase(rest).splits(separator);
                !splits.isEmpty();
                splits = new Phrase(rest).splits(separator)) {
            Require.whole("the number of values in a list", items.size() + 2, 1, Series.MAX_MEMBERS);
            items.add(splits.get(0).before());
            rest = splits.get(0).after();
        }
        items.add(rest);
        return items;
    }

    /** Whether the text is a statement about a quantity that we know, rather than prose of the same shape. */
    public static boolean isStatement(String text, ExpectedValues expected) {
        try {
            return Proposition.parse(text, expected, Map.of()).isUnderstood();
        } catch (BadInputException e) {
            // Its table or its named run is not ours to know.
            return text.matches(".*(?:\" in | of \").*")
                    && isStatement(
                            text.replaceFirst("(?<=.) (?:is|matches) .*", " is 0")
                                    .replace("\"", ""),
                            expected);
        }
    }

    /** The bundled tables, read once, for trying a sentence that belongs to no scenario. */
    public static ExpectedValues bundledTables() {
        return BUNDLED.get();
    }

    /** The first name in a statement that the catalogue lacks. */
    static Optional<String> unknownName(String text) {
        try {
            return Proposition.parse(text, bundledTables(), Map.of()).unknownName();
        } catch (BadInputException unread) {
            return Optional.empty();
        }
    }

    /** If the text begins with a quantity, why the rest of it is not understood. */
    public static Optional<String> adviceOn(String text) {
        List<Phrase.Split> cuts =
                new ArrayList<>(new Phrase(text.replaceFirst("^[Tt]he ", "") + " .").splits(Phrase.pattern(" ")));
        Collections.reverse(cuts);
        return cuts.stream()
                .filter(cut -> cuts.size() < LONGEST_ADVISED
                        && QuantityNames.resolve(cut.before()).isListed())
                .findFirst()
                .map(cut -> String.valueOf(Advice.unknownPredicate(cut.after().replaceFirst(" ?\\.$", ""))
                        .getMessage()));
    }

    /** The values that an expression takes along a series. It is NaN for a run that broke down. */
    public static double[] along(
            Series series, String expression, ExpectedValues expected, Map<String, Subject> named) {
        Expression parsed = new ExpressionParser(expected, named).subject(expression);
        Faulty.requireNone(Stream.of(parsed));
        double[] values = new double[series.members().size()];
        for (int member = 0; member < values.length; member++) {
            try {
                values[member] = parsed.amount(Scope.of(series, member, UnaryOperator.identity()))
                        .number();
            } catch (BreakdownException e) {
                values[member] = Double.NaN;
            }
        }
        return values;
    }
}

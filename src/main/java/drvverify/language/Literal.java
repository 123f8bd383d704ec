package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.io.Numbers;
import drvverify.io.Printed;
import drvverify.io.PrintedTable;
import drvverify.study.Value;
import drvverify.study.quantity.Nature;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A number or a word, written in the step or printed in a table.
 *
 * @param printed the number or word itself
 * @param source the name of its table; empty if it stands in the step
 */
record Literal(String text, String printed, String source, Optional<PrintedTable.Cell> cell) implements Expression {
    private static final List<String> COUNTING =
            List.of("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");

    static Literal of(String text) {
        if (text.matches("[+-]?\\d+,\\d+")) {
            // Refuses 1,000, which a table's other cells would have settled.
            Numbers.parse(text);
        }
        int count = COUNTING.indexOf(text);
        return new Literal(text, count < 0 ? text : String.valueOf(count), "", Optional.empty());
    }

    /** The count in "a cell", "half a cell" or "two cells". */
    static Literal ofCells(String count) {
        return of(count.replaceFirst("^half a$", "0.5").replaceFirst("^an?$", "1"));
    }

    boolean isNumber() {
        return number().isPresent();
    }

    boolean isPercentage() {
        return printed.endsWith("%");
    }

    /** Half a unit in the last digit that is written; 0 for a fraction, and for zero. */
    double rounding() {
        return Printed.halfUnit(printed);
    }

    /** The digits that {@code matches} heeds, if the step itself gives a value above roundoff; otherwise 0. */
    int typedDigits() {
        return Printed.parse(printed)
                .filter(number -> cell.filter(one -> !one.standsInAStep()).isEmpty()
                        && !number.isRoundoff()
                        && !number.upperBound())
                .map(number -> String.valueOf(Math.round(Math.abs(number.value()) / number.tolerance()))
                        .length())
                .orElse(0);
    }

    /** The number with the tolerance that {@code matches} gives it. */
    Printed asPrinted() {
        return Printed.parse(printed)
                .orElseThrow(() -> isNumber()
                        ? blamed(new BadInputException("\"matches\" takes its tolerance from the last digit, and "
                                + printed + " has none; write: is within 0.1% of " + printed))
                        : notANumber());
    }

    OptionalDouble number() {
        OptionalDouble plain = Numbers.tryParse(printed);
        return plain.isPresent()
                ? plain
                : Printed.parse(printed).stream().mapToDouble(Printed::value).findFirst();
    }

    @Override
    public Nature nature() {
        return Nature.NUMBER;
    }

    @Override
    public Value value(Scope scope) {
        return isNumber()
                ? new Value.Amount(number().orElseThrow())
                : new Value.Word(printed.replace("\"", ""), List.of());
    }

    @Override
    public Value.Amount amount(Scope scope) {
        return new Value.Amount(number().orElseThrow(this::notANumber));
    }

    @Override
    public int unread() {
        return cell.isPresent() || isNumber() || text.matches("\\S+|\"[^\"]*\"") ? 0 : text.length();
    }

    @Override
    public String show(Scope scope) {
        return printed;
    }

    /** A fault in a printed value is the table's, not the step's. */
    BadInputException blamed(BadInputException fault) {
        return cell.map(found -> fault.at(found.where())).orElse(fault);
    }

    private BadInputException notANumber() {
        return cell.isPresent()
                ? blamed(new BadInputException("\"" + printed + "\" is not a number"))
                : Advice.notANumber(text);
    }
}

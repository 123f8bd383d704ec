package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.study.UndefinedQuantityException;
import drvverify.study.Value;
import drvverify.study.quantity.Nature;
import java.util.List;
import java.util.stream.Stream;

/** Something that has a value: a number, a word, a quantity, or a function of these. */
interface Expression {
    /** As it was written, without a leading "the". */
    String text();

    Value value(Scope scope);

    default List<Expression> parts() {
        return List.of();
    }

    /** Itself and all that it is made of. */
    default Stream<Expression> all() {
        return Stream.concat(Stream.of(this), parts().stream().flatMap(Expression::all));
    }

    /** How many of its letters were not understood. Of several ways to parse a text, the one with the fewest is taken. */
    default int unread() {
        return parts().stream().mapToInt(Expression::unread).sum();
    }

    default boolean isMeasured() {
        return parts().stream().anyMatch(Expression::isMeasured);
    }

    /** Its kind and scale, which follow from those of its parts. */
    Nature nature();

    /** Adds what it measures, and of which subjects, without measuring it. */
    default void footprint(Scope scope, List<Object> into) {
        parts().forEach(part -> part.footprint(scope, into));
    }

    /** The value, which must be a number and not NaN. */
    default Value.Amount amount(Scope scope) {
        Value value = value(scope);
        if (!(value instanceof Value.Amount amount)) {
            throw new BadInputException(
                    "the " + text() + " is a word, " + value + ", and cannot be compared with a number");
        }
        if (Double.isNaN(amount.number())) {
            throw new UndefinedQuantityException("the " + text() + " has no value here");
        }
        return amount;
    }

    default double finite(Scope scope) {
        double number = amount(scope).number();
        if (Double.isInfinite(number)) {
            throw new UndefinedQuantityException("the " + text() + " is infinite here");
        }
        return number;
    }

    /** As written if it is a literal, and otherwise as measured. */
    default String show(Scope scope) {
        return value(scope).toString();
    }

    /** Where it comes from, for the report; empty if it is written in the step. */
    default String source() {
        return text().startsWith("that") || !Character.isLetter(text().charAt(0)) ? text() : "the " + text();
    }
}

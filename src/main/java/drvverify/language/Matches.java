package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.io.Printed;
import drvverify.study.quantity.Kind;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Optional;

/** A printed value, with the tolerance that {@link Printed} gives it. */
record Matches(Expression operand) implements Relation {
    @Override
    public List<Expression> operands() {
        return List.of(operand);
    }

    @Override
    public Optional<Expression> word() {
        return Optional.of(operand);
    }

    @Override
    public Target target(Scope scope, Expression subject) {
        if (!(operand instanceof Literal literal)) {
            throw new BadInputException(
                    "\"matches\" takes a printed value; compare with " + operand.source() + " by \"is ... within\"");
        }
        Printed printed = literal.asPrinted();
        // A table's "<1e-8" or "none" says that something is small, unless less than none is possible.
        boolean sized =
                printed.upperBound() && printed.value() >= 0 && subject.nature().kind() != Kind.EXCESS;
        if (sized && subject.amount(scope).number() < 0) {
            scope.note("\"" + printed.text() + "\" bounds the size of a negative value");
        }
        return new Target(
                printed.text(),
                literal.amount(scope),
                printed.tolerance(),
                value -> printed.matches(sized ? Math.abs(value) : value));
    }
}

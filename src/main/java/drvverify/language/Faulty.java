package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.study.Value;
import drvverify.study.quantity.Nature;
import java.util.stream.Stream;

/** Text that has the shape of an expression, and a fault. It is kept while another way to parse the text may have none. */
record Faulty(String text, BadInputException fault, int unread) implements Expression {
    /** Throws the first fault among the expressions. */
    static void requireNone(Stream<Expression> expressions) {
        expressions.flatMap(Expression::all).forEach(part -> {
            if (part instanceof Faulty faulty) {
                throw faulty.fault;
            }
        });
    }

    @Override
    public Nature nature() {
        throw fault;
    }

    @Override
    public Value value(Scope scope) {
        throw fault;
    }
}

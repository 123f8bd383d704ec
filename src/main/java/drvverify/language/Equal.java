package drvverify.language;

import drvverify.io.Printed;
import java.lang.annotation.Target;
import java.util.List;
import java.util.Optional;

/** The same word, or the same number but for roundoff. */
record Equal(Expression operand) implements Relation {
    static boolean isSame(double first, double second) {
        return first == second
                || Math.abs(first - second) < Printed.ROUNDOFF * Math.min(Math.abs(first), Math.abs(second));
    }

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
        double expected = operand.finite(scope);
        double measured = subject.amount(scope).number();
        if (expected != 0 && !isSame(measured, expected) && isRoundedTo(measured, expected)) {
            scope.note("\"is\" compares exactly; \"matches " + operand.show(scope) + "\" would allow for rounding");
        }
        return new Target(
                operand.show(scope),
                operand.amount(scope),
                0,
                value -> isSame(value, expected) || (expected == 0 && Math.abs(value) <= Printed.ROUNDOFF));
    }

    /** No computed number is exactly 0.30313, so "is not" must mean more than that, or it could never fail. */
    @Override
    public Relation negated() {
        return new Negation(this) {
            @Override
            public Target target(Scope scope, Expression subject) {
                double expected = operand.finite(scope);
                double measured = subject.amount(scope).number();
                if (!isSame(measured, expected) && isRoundedTo(measured, expected)) {
                    scope.note("the two differ only by " + (expected == 0 ? "roundoff" : "rounding"));
                }
                return new Target(
                        "not " + operand.show(scope),
                        operand.amount(scope),
                        0,
                        value -> !isSame(value, expected) && !isRoundedTo(value, expected));
            }
        };
    }

    /** Whether the measured value rounds to the written one. A whole number is taken as exact. */
    private boolean isRoundedTo(double measured, double expected) {
        double rounding = expected == 0
                ? Printed.ROUNDOFF
                : operand instanceof Literal literal && expected != Math.rint(expected) ? literal.rounding() : 0;
        return Math.abs(measured - expected) <= rounding;
    }
}

package drvverify.language;

import drvverify.study.UndefinedQuantityException;
import drvverify.study.Value;
import drvverify.study.quantity.Nature;
import drvverify.study.quantity.Scale;
import java.util.List;

/** Two numbers combined. A result with a time in it is a time. */
record Arithmetic(String text, Operator operator, Expression left, Expression right) implements Expression {
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER,
        /** The size of the difference. */
        APART
    }

    @Override
    public Value value(Scope scope) {
        Value.Amount first = left.amount(scope);
        Value.Amount second = right.amount(scope);
        if (operator != Operator.TIMES && operator != Operator.PLUS) {
            scope.watchForCircle(left, right);
        }
        if (operator != Operator.TIMES
                && operator != Operator.OVER
                && first.timed() != second.timed()
                && left.isMeasured()
                && right.isMeasured()) {
            throw Advice.mixedTiming(first.timed() ? right : left);
        }
        if (operator == Operator.OVER && second.number() == 0) {
            throw new UndefinedQuantityException("the " + text + " has no value here: it divides by 0");
        }
        if (operator == Operator.APART) {
            scope.note("a difference between two values is taken without its sign");
        }
        double number = switch (operator) {
            case PLUS -> first.number() + second.number();
            case MINUS -> first.number() - second.number();
            case TIMES -> first.number() * second.number();
            case OVER -> first.number() / second.number();
            case APART -> Math.abs(first.number() - second.number());
        };
        return new Value.Amount(number, first.timed() || second.timed());
    }

    @Override
    public Nature nature() {
        Nature first = left.nature();
        Nature second = right.nature();
        return switch (operator) {
            case PLUS -> first.plus(second);
            case MINUS -> first.minus(second);
            case TIMES -> first.times(second);
            case OVER ->
                first.scale() == Scale.LENGTH && right.equals(Near.CELL_WIDTH)
                        ? new Nature(first.kind(), Scale.CELLS)
                        : first.over(second);
            case APART -> first.minus(second).size();
        };
    }

    @Override
    public List<Expression> parts() {
        return List.of(left, right);
    }

    @Override
    public void footprint(Scope scope, List<Object> into) {
        Expression.super.footprint(scope, into);
        if (left.isMeasured() && right.isMeasured()) {
            into.add(operator);
        }
    }
}

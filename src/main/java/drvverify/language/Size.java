package drvverify.language;

import drvverify.study.Value;
import drvverify.study.quantity.Nature;
import java.util.List;

/** An absolute value. */
record Size(String text, Expression inner) implements Expression {
    @Override
    public Value value(Scope scope) {
        Value.Amount amount = inner.amount(scope);
        return new Value.Amount(Math.abs(amount.number()), amount.timed());
    }

    @Override
    public Nature nature() {
        return inner.nature().size();
    }

    @Override
    public List<Expression> parts() {
        return List.of(inner);
    }

    @Override
    public void footprint(Scope scope, List<Object> into) {
        inner.footprint(scope, into);
        into.add("size");
    }
}

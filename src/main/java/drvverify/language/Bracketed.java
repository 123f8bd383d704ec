package drvverify.language;

import drvverify.study.Value;
import drvverify.study.quantity.Nature;
import java.util.List;

/** An expression in brackets, which settle its grouping. */
record Bracketed(Expression inner) implements Expression {
    @Override
    public String text() {
        return "(" + inner.text() + ")";
    }

    @Override
    public Value value(Scope scope) {
        return inner.value(scope);
    }

    @Override
    public Nature nature() {
        return inner.nature();
    }

    @Override
    public List<Expression> parts() {
        return List.of(inner);
    }
}

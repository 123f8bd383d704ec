package drvverify.language;

import drvverify.language.names.QuantityNames;
import drvverify.study.Value;
import drvverify.study.quantity.Measurement;
import drvverify.study.quantity.Nature;
import drvverify.study.quantity.Quantity;
import java.util.List;

/** A quantity, under the name that the statement gives it. */
record Name(String text, Quantity quantity) implements Expression {
    static Name of(String text) {
        return new Name(text, QuantityNames.resolve(text));
    }

    @Override
    public Value value(Scope scope) {
        return scope.measure(quantity);
    }

    @Override
    public Nature nature() {
        return quantity.nature();
    }

    @Override
    public int unread() {
        return quantity.isListed() ? 0 : text.length();
    }

    @Override
    public boolean isMeasured() {
        return true;
    }

    @Override
    public void footprint(Scope scope, List<Object> into) {
        into.add(new Measurement(scope.single(), quantity).identity());
    }
}

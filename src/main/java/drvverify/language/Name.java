package drvverify.language;

import drvverify.language.names.QuantityNames;
import drvverify.study.Value;
import drvverify.study.quantity.Measurement;
import drvverify.study.quantity.Nature;
import drvverify.study.quantity.Quantity;
import java.util.List;

/**
 * A quantity, under the name that the statement gives it.
 *
 * @param written the words of the statement that it comes from: "density", for the minimum in "the density is positive"
 */
record Name(String text, Quantity quantity, String written) implements Expression {
    static Name of(String text) {
        return new Name(text, QuantityNames.resolve(text), text);
    }

    /** A name that the predicate makes of its subject's. */
    static Name from(Expression subject, String text) {
        return new Name(text, QuantityNames.resolve(text), subject.text());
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

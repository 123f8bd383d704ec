package drvverify.language;

import drvverify.study.UndefinedQuantityException;
import drvverify.study.Value;
import drvverify.study.quantity.Kind;
import drvverify.study.quantity.Nature;
import drvverify.study.quantity.Scale;
import java.util.List;
import java.util.Optional;

/** How far a computed quantity is from its exact namesake, without the sign. */
record ErrorOf(String text, Name computed, Name exact, boolean isRelative) implements Expression {
    /** Empty unless the exact solution has the same quantity. */
    static Optional<ErrorOf> of(String text, Name computed, boolean isRelative) {
        String own = computed.quantity().name();
        String bare = own.replaceFirst("\\b(?:baseline|reconstructed|refined|snapshot) ", "");
        boolean isOpen = bare.equals(own)
                && computed.quantity()
                        .query()
                        .filter(query -> query.source().isEmpty())
                        .isPresent();
        return Optional.of(Name.of("exact " + bare))
                .filter(exact -> (isOpen || !bare.equals(own))
                        && exact.quantity().isListed()
                        && !exact.quantity().isField())
                .map(exact -> new ErrorOf(text, computed, exact, isRelative));
    }

    @Override
    public Value value(Scope scope) {
        double right = exact.finite(scope);
        if (isRelative && right == 0) {
            throw new UndefinedQuantityException("the " + text + " has no value: the exact value is 0");
        }
        return new Value.Amount(Math.abs(computed.amount(scope).number() - right) / (isRelative ? Math.abs(right) : 1));
    }

    @Override
    public Nature nature() {
        return new Nature(
                Kind.ERROR, isRelative ? Scale.PURE : computed.nature().scale());
    }

    @Override
    public List<Expression> parts() {
        return List.of(computed, exact);
    }
}

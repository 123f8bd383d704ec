package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.gas.Roundoff;
import java.lang.annotation.Target;
import java.util.List;

/**
 * Of order 1e-4, or at the 1e-4 level: the size is written with that exponent, so it is from 1e-4 up to 1e-3.
 *
 * @param orLess whether any smaller size is allowed too, as it is for an error
 */
record OfOrder(Expression power, boolean orLess) implements Relation {
    @Override
    public List<Expression> operands() {
        return List.of(power);
    }

    @Override
    public Target target(Scope scope, Expression subject) {
        double least = power.finite(scope);
        double exponent = Math.log10(least);
        if (!(Math.abs(exponent - Math.rint(exponent)) < Roundoff.RELATIVE)) {
            throw new BadInputException("\"of order\" takes a power of ten, such as 1e-4, and not " + power.show(scope)
                    + "; for an order of convergence, write: the convergence order of ... is ...");
        }
        return new Target(
                "of order " + power.show(scope) + (orLess ? " or less" : ""),
                power.amount(scope),
                0,
                value -> Math.abs(value) < 10 * least && (orLess || Math.abs(value) >= least));
    }
}

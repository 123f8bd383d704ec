package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.study.Value;
import java.lang.annotation.Target;
import java.util.List;

/** A range with both its ends. */
record Between(Expression low, Expression high) implements Relation {
    @Override
    public List<Expression> operands() {
        return List.of(low, high);
    }

    @Override
    public Target target(Scope scope, Expression subject) {
        double first = low.finite(scope);
        double second = high.finite(scope);
        String wording = "between " + low.show(scope) + " and " + high.show(scope);
        // Written ends in the wrong order may hide a slip, as in 0.8 and 0.11. Measured ones have no order.
        if (first > second && !low.isMeasured() && !high.isMeasured()) {
            throw new BadInputException("\"" + wording + "\" has its ends in the wrong order; put the lower one first");
        }
        double least = Math.min(first, second);
        double most = Math.max(first, second);
        return new Target(
                wording,
                new Value.Amount(0.5 * (least + most)),
                0.5 * (most - least),
                value -> value >= least && value <= most);
    }
}

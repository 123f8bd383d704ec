package drvverify.language;

import java.util.Map;

/**
 * Words a parsed comparison in the one way that leaves nothing open. The parser reads the result back.
 *
 * @param instead parts that are to be worded otherwise
 */
record Wording(Map<Expression, String> instead) {
    static final Wording PLAIN = new Wording(Map.of());

    String of(Comparison comparison) {
        return of(comparison.subject()) + " " + of(comparison.relation());
    }

    String of(Expression expression) {
        String other = instead.get(expression);
        if (other != null) {
            return other;
        }
        if (expression instanceof Name name) {
            return "the " + name.quantity().name();
        }
        if (expression instanceof Arithmetic pair) {
            return of(pair);
        }
        if (expression instanceof Size size) {
            return "the size of " + enclosed(size.inner());
        }
        if (expression instanceof OverSeries over) {
            return "the " + over.function().title + " of " + enclosed(over.inner());
        }
        if (expression instanceof Elsewhere moved) {
            return enclosed(moved.inner()) + " " + moved.where();
        }
        if (expression instanceof ErrorOf error) {
            return error.isRelative()
                    ? "the relative error in " + of(error.computed())
                    : "the difference between " + of(error.computed()) + " and " + of(error.exact());
        }
        return expression.parts().isEmpty()
                ? expression.text()
                : of(expression.parts().get(0));
    }

    String enclosed(Expression expression) {
        boolean isOneTerm = expression.parts().isEmpty()
                || (expression instanceof Refining
                        && expression.parts().get(0).parts().isEmpty());
        return isOneTerm ? of(expression) : "(" + of(expression) + ")";
    }

    String of(Relation relation) {
        if (relation instanceof Negation negation) {
            return of(negation.affirmed()).replaceFirst("^is ", "is not ").replaceFirst("^matches ", "does not match ");
        }
        String first = enclosed(relation.operands().get(0));
        if (relation instanceof Bound bound) {
            return "is " + bound.wording() + " " + first;
        }
        if (relation instanceof Between between) {
            return "is between " + first + " and " + enclosed(between.high());
        }
        if (relation instanceof OfOrder order) {
            return "is of order " + first + (order.orLess() ? " or less" : "");
        }
        if (relation instanceof Near near) {
            String amount = enclosed(near.amount());
            return switch (near.kind()) {
                case WITHIN -> "is " + first + " within " + amount;
                case CELLS -> "is " + first + " within " + amount + " cells";
                case DIGITS -> "is " + first + " to " + amount + " digits";
                case DECIMALS -> "is " + first + " to " + amount + " decimal places";
                case ABOUT -> "is about " + first;
            };
        }
        return (relation instanceof Matches ? "matches " : "is ") + first;
    }

    private String of(Arithmetic pair) {
        String left = enclosed(pair.left());
        String right = enclosed(pair.right());
        return switch (pair.operator()) {
            case PLUS -> left + " plus " + right;
            case MINUS -> left + " minus " + right;
            case TIMES -> left + " times " + right;
            case OVER -> left + " divided by " + right;
            case APART -> "the difference between " + left + " and " + right;
        };
    }
}

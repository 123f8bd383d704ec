package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.gas.Require;
import java.lang.annotation.Target;
import java.util.List;

/** Within a tolerance of a value. {@code amount} gives the tolerance in the way that {@code kind} says. */
record Near(Expression centre, Kind kind, Expression amount) implements Relation {
    private static final int MOST_DIGITS = 99;
    static final Name CELL_WIDTH = Name.of("cell width");

    enum Kind {
        /** An absolute tolerance, or a percentage of the centre. */
        WITHIN,
        CELLS,
        DIGITS,
        DECIMALS,
        /** The centre's own last digit, up to a percentage of it. */
        ABOUT
    }

    static Near about(Expression centre) {
        return new Near(centre, Kind.ABOUT, Literal.of("5%"));
    }

    @Override
    public List<Expression> operands() {
        return List.of(centre, amount);
    }

    @Override
    public Target target(Scope scope, Expression subject) {
        double expected = centre.finite(scope);
        double given = Require.nonNegative("the tolerance", amount.finite(scope));
        boolean relative = kind == Kind.DIGITS || (amount instanceof Literal literal && literal.isPercentage());
        if (relative
                && expected == 0
                && !centre.isMeasured()
                && subject.amount(scope).number() != 0) {
            throw new BadInputException(
                    "0 has no " + (kind == Kind.DIGITS ? "significant digits" : "percentages")
                            + ", so this allows nothing but 0; give an absolute tolerance, as in \"is 0 within 1e-6\", or say \"matches 0\" for roundoff");
        }
        double tolerance = switch (kind) {
            case WITHIN -> given * (relative ? Math.abs(expected) : 1);
            case CELLS -> given * oneCell(scope, subject);
            case DIGITS ->
                0.5
                        * Math.pow(
                                10,
                                Math.floor(Math.log10(Math.abs(expected)))
                                        + 1
                                        - Require.whole("the number of digits", given, 1, MOST_DIGITS));
            case DECIMALS -> 0.5 * Math.pow(10, -Require.whole("the number of decimals", given, 0, MOST_DIGITS));
            case ABOUT -> Math.min(given * Math.abs(expected), rounding(scope));
        };
        return new Target(
                centre.show(scope), centre.amount(scope), tolerance, value -> Math.abs(value - expected) <= tolerance);
    }

    private double rounding(Scope scope) {
        if (!(centre instanceof Literal literal) || literal.rounding() == 0) {
            throw new BadInputException(
                    "\"about " + centre.text() + "\" does not say how near; write, say: is within 1% of X");
        }
        scope.note("\"about\" means to the digits that are written, and within " + amount.text());
        return literal.rounding();
    }

    /** One cell, in the units of the subject. */
    private static double oneCell(Scope scope, Expression subject) {
        return switch (subject.nature().scale()) {
            case LENGTH -> CELL_WIDTH.finite(scope);
            case CELLS -> 1;
            case PURE, SECONDS, FLOW ->
                throw new BadInputException("a number of cells is a tolerance for a position or a width, and the "
                        + subject.text() + " is neither");
        };
    }
}

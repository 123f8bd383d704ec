package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.study.UndefinedQuantityException;
import drvverify.study.Value;
import drvverify.study.quantity.Kind;
import java.lang.annotation.Target;
import java.util.List;

/**
 * Below, above, at most or at least. A positive upper bound on a signed defect or error is one on its size.
 *
 * @param isMultiple whether it was worded as so many times larger or smaller
 */
record Bound(boolean upper, boolean strict, Expression limit, boolean isMultiple) implements Relation {
    Bound(boolean upper, boolean strict, Expression limit) {
        this(upper, strict, limit, false);
    }

    private static final String SIZE = "a positive upper bound on a signed defect or error means its size";

    @Override
    public List<Expression> operands() {
        return List.of(limit);
    }

    @Override
    public Relation negated() {
        return new Bound(!upper, !strict, limit, isMultiple);
    }

    @Override
    public Target target(Scope scope, Expression subject) {
        Value.Amount bound = limit.amount(scope);
        double measured = subject.amount(scope).number();
        if (Double.isInfinite(bound.number()) && bound.number() == measured) {
            throw new UndefinedQuantityException(
                    "the " + subject.text() + " and the " + limit.text() + " are both infinite here");
        }
        if (!upper
                && !limit.isMeasured()
                && subject instanceof Name
                && subject.nature().kind() == Kind.ERROR
                && (bound.number() < 0 || (bound.number() == 0 && !strict))) {
            scope.trace().warnings.add("the " + subject.text() + " is never negative, so this cannot fail");
        }
        boolean subjectSigned = isSigned(subject, measured);
        boolean limitSigned = isSigned(limit, bound.number());
        boolean sized = upper
                ? subjectSigned && (limitSigned || bound.number() > 0)
                : limitSigned && (subjectSigned || measured > 0);
        if (sized) {
            scope.note(SIZE);
        } else if (upper && bound.number() > 0 && measured <= -bound.number()) {
            askOfSign(scope, subject, measured);
        }
        double end = sized ? Math.abs(bound.number()) : bound.number();
        return new Target(wording() + " " + limit.show(scope) + (sized ? " in size" : ""), bound, 0, value -> {
            double tried = sized ? Math.abs(value) : value;
            return tried == end ? !strict : (tried < end) == upper;
        });
    }

    String wording() {
        return upper ? strict ? "below" : "at most" : strict ? "above" : "at least";
    }

    /** Whether only its size counts. An error is negative only after arithmetic or extrapolation. */
    private static boolean isSigned(Expression expression, double value) {
        Kind kind = expression.nature().kind();
        return kind == Kind.DEFECT || (kind == Kind.ERROR && value < 0);
    }

    /** Asks when a negative difference keeps to the bound though its size does not. */
    private void askOfSign(Scope scope, Expression subject, double measured) {
        if (subject.nature().kind() == Kind.DIFFERENCE && !limit.isMeasured()) {
            throw new BadInputException("the " + subject.text() + " is " + Digits.brief(measured) + ", which is "
                    + wording() + " " + limit.show(scope)
                    + " by its sign but not in size; say which is meant: \"the size of (A minus B) is " + wording()
                    + " " + limit.show(scope)
                    + "\" or \"A is " + wording() + " B plus " + limit.show(scope) + "\"");
        }
    }
}

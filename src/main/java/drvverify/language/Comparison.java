package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.gas.Digits;
import drvverify.io.Names;
import drvverify.io.Printed;
import drvverify.reference.Uncertainty;
import drvverify.study.UndefinedQuantityException;
import drvverify.study.Value;
import drvverify.study.quantity.Kind;
import drvverify.study.quantity.Scale;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One expression with one relation.
 *
 * @param otherSubject what a reader may take the same words to be about
 */
record Comparison(Expression subject, Relation relation, Optional<Expression> otherSubject) {
    Comparison(Expression subject, Relation relation) {
        this(subject, relation, Optional.empty());
    }

    /** A statement is said to pin a value if it would fail for one this many times larger or smaller. */
    private static final double PINNED_FACTOR = 10;

    /** How it came out in one scope. */
    record Result(
            String wording,
            Value expected,
            Value measured,
            double tolerance,
            boolean holds,
            double uncertainty,
            boolean undecided,
            boolean pins) {}

    Stream<Expression> expressions() {
        return Stream.concat(Stream.of(subject), relation.operands().stream());
    }

    Stream<Name> names() {
        return expressions()
                .flatMap(Expression::all)
                .filter(Name.class::isInstance)
                .map(Name.class::cast);
    }

    /** Whether every name is known, and a word stands only beside a quantity that is one. */
    boolean isUnderstood() {
        return expressions().allMatch(expression -> expression.unread() == 0)
                && (subject.nature().kind() == Kind.WORD
                        || relation.operands().stream()
                                .noneMatch(operand -> operand instanceof Literal literal
                                        && literal.cell().isEmpty()
                                        && !literal.isNumber()));
    }

    Result judge(Scope scope) {
        Value measured = subject.value(scope);
        Result result = measured instanceof Value.Word word && relation.word().isPresent()
                ? judgeWord(scope, word, relation.word().get())
                : judgeNumber(scope);
        scope.watchForCircle(subject, relation.operands().get(0));
        if (relation instanceof Between between) {
            scope.watchForCircle(subject, between.high());
        }
        return result;
    }

    private Result judgeWord(Scope scope, Value.Word word, Expression operand) {
        String expected;
        try {
            expected = Names.choose(subject.text(), operand.show(scope).replace("\"", ""), word.choices());
        } catch (BadInputException e) {
            throw operand instanceof Literal literal ? literal.blamed(e) : e;
        }
        String undecided = word.undecided().get(expected);
        if (undecided != null) {
            throw new UndefinedQuantityException("the " + subject.text() + " is " + word + ": " + undecided);
        }
        boolean negated = relation instanceof Negation;
        return new Result(
                (negated ? "not " : "") + operand.show(scope),
                new Value.Word(expected, word.choices()),
                word,
                0,
                expected.equals(word.word()) != negated,
                0,
                false,
                !negated);
    }

    private Result judgeNumber(Scope scope) {
        Value.Amount measured = subject.amount(scope);
        Relation.Target target = relation.target(scope, subject);
        if (!measured.timed()
                && relation.operands().stream()
                        .anyMatch(operand -> operand.amount(scope).timed())) {
            throw Advice.mixedTiming(subject);
        }
        Set<Scale> scales = expressions()
                .limit(relation instanceof Between ? 3 : 2)
                .map(side -> side.nature().scale())
                .collect(Collectors.toSet());
        if (scales.containsAll(Set.of(Scale.LENGTH, Scale.CELLS))) {
            scope.trace()
                    .warnings
                    .add("a length is compared with a number of cells; say \"in cells\" of both sides, or of neither");
        }
        double number = measured.number();
        DoublePredicate accepts = target.accepts();
        boolean holds = accepts.test(number);
        double uncertainty = measured.timed() ? 0 : uncertainty(scope, gap(number, target));
        boolean certain = uncertainty == 0
                || (accepts.test(number - uncertainty) == holds
                        && accepts.test(number + uncertainty) == holds
                        && (accepts.test(target.expected().number()) == holds
                                || Math.abs(gap(number, target)) > uncertainty));
        if (!certain) {
            scope.note("the claim is finer than the uncertainty of its fine-grid reference, "
                    + Digits.of(uncertainty, 2) + ", so it can be neither confirmed nor refuted");
        }
        return new Result(
                target.wording(),
                target.expected(),
                measured,
                target.tolerance(),
                holds && certain,
                uncertainty,
                !certain,
                !measured.timed() && pins(number, accepts));
    }

    /** How far the gap between the two sides moves on coarser references. What both sides owe to the reference cancels in it. */
    private double uncertainty(Scope scope, double gap) {
        DoubleStream coarser = IntStream.rangeClosed(1, scope.trace().coarser)
                .mapToObj(scope::atLevel)
                .mapToDouble(rough -> {
                    try {
                        return gap(subject.amount(rough).number(), relation.target(rough, subject));
                    } catch (UndefinedQuantityException e) {
                        return Double.NaN;
                    }
                });
        double[] gaps = DoubleStream.concat(DoubleStream.of(gap), coarser).toArray();
        return Arrays.stream(gaps).allMatch(other -> other == gap) ? 0 : Uncertainty.of(gaps);
    }

    private static double gap(double measured, Relation.Target target) {
        return measured - target.expected().number();
    }

    private static boolean pins(double measured, DoublePredicate accepts) {
        if (Math.abs(measured) <= Printed.ROUNDOFF || Double.isInfinite(measured)) {
            return !accepts.test(Math.copySign(1, measured));
        }
        return !accepts.test(measured * PINNED_FACTOR) || !accepts.test(measured / PINNED_FACTOR);
    }
}

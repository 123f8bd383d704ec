package drvverify.language;

import drvverify.gas.Digits;
import drvverify.study.quantity.Kind;
import drvverify.study.quantity.Nature;
import drvverify.study.quantity.Scale;
import drvverify.text.Plural;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds numbers that may not be meant as they are written. Brackets round one say that it is. */
final class NumberDoubts {
    private NumberDoubts() {}

    static Stream<Doubt> of(Comparison comparison) {
        return Stream.of(fewDigits(comparison), moreDigits(comparison), sign(comparison), lostMark(comparison))
                .flatMap(Optional::stream);
    }

    /** One unit in the only digit allows anything from 0 to 2 for a 1, and with two digits it is still up to 10%. */
    private static Optional<Doubt> fewDigits(Comparison comparison) {
        if (!(comparison.relation() instanceof Matches matches
                && matches.operand() instanceof Literal literal
                && (literal.typedDigits() == 1 || literal.typedDigits() == 2))) {
            return Optional.empty();
        }
        String start = Wording.PLAIN.of(comparison.subject()) + " is ";
        String number = literal.text().replaceFirst("^[~\u2248]", "");
        return doubt(
                start + "(" + number + ") within "
                        + Digits.of(literal.asPrinted().tolerance(), 3),
                start + number + " to " + Plural.count(literal.typedDigits(), "digit"));
    }

    /** "0.35 to 1 decimal place" is 0.35 within 0.05, or else 0.4 as both would be rounded. */
    private static Optional<Doubt> moreDigits(Comparison comparison) {
        if (!(comparison.relation() instanceof Near near
                && (near.kind() == Near.Kind.DIGITS || near.kind() == Near.Kind.DECIMALS))) {
            return Optional.empty();
        }
        return typed(near.centre())
                .flatMap(centre -> typed(near.amount()).flatMap(places -> {
                    BigDecimal written = BigDecimal.valueOf(centre);
                    BigDecimal rounded = near.kind() == Near.Kind.DIGITS
                            ? written.round(new MathContext(places.intValue()))
                            : written.setScale(places.intValue(), RoundingMode.HALF_UP);
                    return rounded.compareTo(written) == 0 || rounded.signum() == 0
                            ? Optional.empty()
                            : doubt(
                                    comparison,
                                    new Near(new Bracketed(near.centre()), near.kind(), near.amount()),
                                    new Near(Literal.of(rounded.toString()), near.kind(), near.amount()));
                }));
    }

    /** A small bound on a negative value may be meant for its size. An order or an excess is often thought of with the other sign. */
    private static Optional<Doubt> sign(Comparison comparison) {
        if (!(comparison.relation() instanceof Bound bound)
                || typed(bound.limit()).isEmpty()) {
            return Optional.empty();
        }
        Expression subject = comparison.subject();
        Kind kind = subject.nature().kind();
        double number = typed(bound.limit()).orElseThrow();
        Literal size = Literal.of(Digits.of(Math.abs(number), 12));
        Bound taken = new Bound(bound.upper(), bound.strict(), new Bracketed(bound.limit()));
        if (subject instanceof OverSeries over && over.function() == SeriesFunction.ORDER && number < 0) {
            return doubt(comparison, taken, new Bound(bound.upper(), bound.strict(), size));
        }
        return (bound.upper() ? number > 0 && kind == Kind.VALUE : number < 0 && kind == Kind.EXCESS)
                ? doubt(
                        Wording.PLAIN.of(new Comparison(subject, taken)),
                        Wording.PLAIN.of(new Comparison(new Size("", subject), new Bound(true, bound.strict(), size))))
                : Optional.empty();
    }

    /** An allowance so wide that it tests nothing has most likely lost a percent sign, the word "cells", or the minus of its exponent. */
    private static Optional<Doubt> lostMark(Comparison comparison) {
        Nature nature = comparison.subject().nature();
        if (comparison.relation() instanceof Near near && near.kind() == Near.Kind.WITHIN) {
            double widest = typed(near.centre())
                    .map(Math::abs)
                    .filter(size -> size > 0)
                    .orElse(near.centre().isMeasured() ? 1 : Double.POSITIVE_INFINITY);
            return meant(near.amount(), widest, nature.scale())
                    .flatMap(other -> doubt(
                            comparison,
                            new Near(near.centre(), near.kind(), new Bracketed(near.amount())),
                            new Near(near.centre(), near.kind(), other)));
        }
        if (comparison.relation() instanceof Bound bound
                && bound.upper()
                && (nature.kind().isFault() || nature.kind() == Kind.EXCESS)) {
            return meant(bound.limit(), nature.scale() == Scale.PURE ? 1 : Double.POSITIVE_INFINITY, nature.scale())
                    .flatMap(other -> doubt(
                            comparison,
                            new Bound(true, bound.strict(), new Bracketed(bound.limit())),
                            new Bound(true, bound.strict(), other)));
        }
        return Optional.empty();
    }

    private static Optional<Literal> meant(Expression allowance, double widest, Scale scale) {
        String text = allowance.text();
        String flipped = text.replaceFirst("([eE^])\\+?(?=\\d)", "$1-");
        return typed(allowance)
                .filter(number -> scale != Scale.CELLS && !text.endsWith("%"))
                .flatMap(number -> {
                    if (!flipped.equals(text)) {
                        return Optional.of(flipped);
                    }
                    if (scale == Scale.LENGTH && number >= 1) {
                        return Optional.of(text + (number == 1 ? " cell" : " cells"));
                    }
                    return Optional.of(text + "%").filter(any -> number >= widest);
                })
                .map(Literal::of);
    }

    /** The number, if the step itself gives it. */
    private static Optional<Double> typed(Expression expression) {
        return expression instanceof Literal literal && literal.cell().isEmpty()
                ? literal.number().stream().boxed().findFirst()
                : Optional.empty();
    }

    private static Optional<Doubt> doubt(Comparison comparison, Relation taken, Relation other) {
        return doubt(
                Wording.PLAIN.of(new Comparison(comparison.subject(), taken)),
                Wording.PLAIN.of(new Comparison(comparison.subject(), other)));
    }

    private static Optional<Doubt> doubt(String taken, String other) {
        return Optional.of(new Doubt(taken, Optional.of(other), true));
    }
}

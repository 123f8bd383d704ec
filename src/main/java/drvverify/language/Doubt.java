package drvverify.language;

import drvverify.gas.Digits;
import drvverify.study.quantity.Kind;
import drvverify.study.quantity.ProfileMeasure;
import drvverify.study.quantity.ProfileQuery;
import drvverify.study.quantity.Scale;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A second meaning that a comparison's words may have. Both are whole sentences.
 *
 * @param other empty if we cannot work it out
 * @param isDocumented whether the manual gives the first meaning, which then stands
 */
record Doubt(String taken, Optional<String> other, boolean isDocumented) {
    private static final Pattern OF_THE_PEAK =
            Phrase.pattern(".*\\berror (?:in|of) the .*\\b(?:max|maximum|peak|largest|greatest|highest)\\b.*");
    private static final Pattern ERROR_IN = Phrase.pattern("error (?:in|of) the (.+)");
    private static final Pattern SPEED = Phrase.pattern("\\bspeed\\b");
    private static final Pattern PEAK = Phrase.pattern(".*\\bpeak\\b.*");

    static Stream<Doubt> of(Comparison comparison) {
        return Stream.concat(
                Stream.of(
                                perCent(comparison),
                                peak(comparison),
                                errorIn(comparison),
                                total(comparison),
                                multiple(comparison))
                        .flatMap(Optional::stream),
                NumberDoubts.of(comparison));
    }

    /** A percentage is a plain number, though set against a quantity with a unit it reads as a share of something. */
    private static Optional<Doubt> perCent(Comparison comparison) {
        Relation relation = comparison.relation().affirmed();
        Map<Expression, String> plain = new HashMap<>();
        for (Expression operand : relation instanceof Near near ? List.of(near.centre()) : relation.operands()) {
            if (operand instanceof Literal literal && literal.isPercentage() && literal.isNumber()) {
                plain.put(literal, Digits.of(literal.number().orElseThrow(), 12));
            }
        }
        if (plain.isEmpty()
                || !Set.of(Scale.FLOW, Scale.LENGTH)
                        .contains(comparison.subject().nature().scale())) {
            return Optional.empty();
        }
        return Optional.of(new Doubt(
                new Wording(plain).of(comparison),
                asAShare(comparison.subject()).map(share -> share + " " + Wording.PLAIN.of(comparison.relation())),
                true));
    }

    private static Optional<String> asAShare(Expression subject) {
        if (subject instanceof ErrorOf error) {
            return Optional.of(Wording.PLAIN.of(new ErrorOf(error.text(), error.computed(), error.exact(), true)));
        }
        if (subject.nature().scale() == Scale.LENGTH) {
            return Optional.of(Wording.PLAIN.enclosed(subject) + " divided by the domain length");
        }
        if (subject instanceof Name name) {
            return name.quantity().query().flatMap(ProfileQuery::relative).map(query -> "the " + query);
        }
        if (subject instanceof Arithmetic pair) {
            return Optional.of(Wording.PLAIN.enclosed(pair) + " divided by (the size of "
                            + Wording.PLAIN.enclosed(pair.right()) + ")")
                    .filter(share -> pair.operator() == Arithmetic.Operator.MINUS
                            || pair.operator() == Arithmetic.Operator.APART);
        }
        return subject.parts().stream()
                .findFirst()
                .flatMap(inner -> asAShare(inner).map(share -> new Wording(Map.of(inner, share)).of(subject)));
    }

    /** The words of a name may come in any order, so the peak of the error has the same words as the error of the peak. */
    private static Optional<Doubt> peak(Comparison comparison) {
        return comparison
                .names()
                .filter(name -> OF_THE_PEAK.matcher(name.text()).matches()
                        || PEAK.matcher(name.text()).matches())
                .flatMap(name ->
                        name.quantity().query().filter(query -> query.measure() == ProfileMeasure.MAX_ERROR).stream()
                                .flatMap(query -> ErrorOf.of(
                                        "",
                                        Name.of(query.by(ProfileMeasure.MAXIMUM).toString()),
                                        query.isRelative())
                                        .stream())
                                .map(error -> new Doubt(
                                        Wording.PLAIN.of(comparison),
                                        Optional.of(new Wording(Map.of(
                                                        name,
                                                        name.equals(comparison.subject()) && !error.isRelative()
                                                                ? Wording.PLAIN.of(error)
                                                                : unmistakable(error)))
                                                .of(comparison)),
                                        !OF_THE_PEAK.matcher(name.text()).matches())))
                .findFirst();
    }

    private static String unmistakable(ErrorOf error) {
        String difference = Wording.PLAIN.enclosed(new ErrorOf("", error.computed(), error.exact(), false));
        return error.isRelative()
                ? "(" + difference + " divided by (the size of " + Wording.PLAIN.of(error.exact()) + "))"
                : difference;
    }

    /** A listed error may have a definition of its own, as the paper's location error has, and not be the difference of two values. */
    private static Optional<Doubt> errorIn(Comparison comparison) {
        return comparison
                .names()
                .filter(name -> name.quantity().query().isEmpty())
                .flatMap(name -> new Phrase(name.text())
                                .match(ERROR_IN)
                                .flatMap(groups -> ErrorOf.of("", Name.of(groups.get(0)), false))
                                .filter(error -> error.unread() == 0)
                                .map(error -> new Doubt(
                                        Wording.PLAIN.of(comparison),
                                        Optional.of(new Wording(Map.of(name, Wording.PLAIN.enclosed(error)))
                                                .of(comparison)),
                                        true))
                                .stream())
                .findFirst();
    }

    /** A total that balances its fluxes need not be constant. */
    private static Optional<Doubt> total(Comparison comparison) {
        return comparison
                .otherSubject()
                .filter(other -> other.unread() == 0)
                .map(other -> new Doubt(
                        Wording.PLAIN.of(comparison),
                        Optional.of(Wording.PLAIN.of(new Comparison(other, comparison.relation()))),
                        true));
    }

    /** Below zero, "twice as large" may go by the sign or by the size, and so may a comparison of two speeds. Less than no excess is as good as none. */
    private static Optional<Doubt> multiple(Comparison comparison) {
        Expression subject = comparison.subject();
        if (!(comparison.relation() instanceof Bound bound
                        && (bound.isMultiple()
                                || (bound.limit().isMeasured()
                                        && !(bound.limit() instanceof Bracketed)
                                        && subject instanceof Name
                                        && SPEED.matcher(subject.text()).find())))
                || subject.nature().kind() == Kind.EXCESS) {
            return Optional.empty();
        }
        Comparison sizes = new Comparison(
                new Size("", subject), new Bound(bound.upper(), bound.strict(), new Size("", bound.limit())));
        Comparison signed = bound.isMultiple()
                ? comparison
                : new Comparison(subject, new Bound(bound.upper(), bound.strict(), new Bracketed(bound.limit())));
        return Optional.of(
                new Doubt(Wording.PLAIN.of(signed), Optional.of(Wording.PLAIN.of(sizes)), !bound.isMultiple()));
    }
}

package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.language.names.PlaceWords;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a statement into its subject and what is said of it. */
final class StatementParser {
    private static final Pattern AND = Phrase.pattern(",? (?:and|but) ");

    /** A place or a grid at the very end, which may be meant for the subject. */
    private static final Pattern QUALIFIED =
            Phrase.pattern("(.+?),? (#+|(?:on|with|at) \\S+ cells|on the (?:finest|coarsest) (?:grid|mesh))");

    private final ExpressionParser expressions;

    StatementParser(ExpressionParser expressions) {
        this.expressions = expressions;
    }

    /** The comparisons that must each hold. */
    List<Comparison> parse(String text) {
        // A name may itself hold a word that begins a predicate.
        Stream<Supplier<Phrase.Split>> cuts =
                new Phrase(text).splits(PredicateParser.START).stream().limit(2).map(cut -> () -> cut);
        Phrase.Split cut = ExpressionParser.best(
                        cuts,
                        one -> Math.min(1, expressions.subject(one.before()).unread()))
                .orElseThrow(() -> Advice.noPredicate(text));
        Expression subject = expressions.subject(cut.before());
        Faulty.requireNone(Stream.of(subject));
        if (!subject.isMeasured()) {
            throw new BadInputException("\"" + cut.before()
                    + "\" measures nothing; begin with the quantity, as in: the star pressure is below 0.4");
        }
        List<Comparison> comparisons = qualified(subject, cut.after()).orElseGet(() -> joined(subject, cut.after()));
        Faulty.requireNone(comparisons.stream().flatMap(Comparison::expressions));
        return comparisons;
    }

    /** Whether it has the form of a statement, and each name is known or lacks only a profile. */
    boolean reads(String text) {
        try {
            return parse(text).stream()
                    .flatMap(Comparison::names)
                    .allMatch(name -> name.unread() == 0
                            || Name.of("baseline " + name.text()).unread() == 0);
        } catch (BadInputException notThisWay) {
            return false;
        }
    }

    /** In "is positive for x > 0" the place can only be the subject's. In "is below B for x > 0" it may be B's alone. */
    private Optional<List<Comparison>> qualified(Expression subject, String predicate) {
        return new Phrase(predicate)
                .match(QUALIFIED)
                .flatMap(groups -> attempt(subject, groups.get(0)).flatMap(bare -> {
                    String qualifier = groups.get(1);
                    boolean isPlace = PlaceWords.WORDING.matcher(qualifier).matches();
                    Expression moved = expressions.subject(
                            (isPlace ? subject.text() : Advice.enclosed(subject)) + " " + qualifier);
                    List<Expression> measured = bare.stream()
                            .flatMap(one -> one.relation().operands().stream())
                            .filter(Expression::isMeasured)
                            .toList();
                    if (moved.unread() > 0
                            || subject.all().anyMatch(Elsewhere.class::isInstance)
                            || groups.get(0).endsWith("symmetric")) {
                        return Optional.empty();
                    }
                    if (measured.isEmpty()) {
                        return Optional.of(joined(moved, groups.get(0)));
                    }
                    if (measured.stream()
                            .flatMap(Expression::all)
                            .noneMatch(part -> part.text().equals(subject.text()))) {
                        throw new BadInputException(
                                "\"" + qualifier
                                        + "\" may be meant for both sides or for the last; say it after each quantity that it is for, and if that is the last alone, put the two in brackets");
                    }
                    return Optional.empty();
                }));
    }

    /** One predicate, or two as in "is above 2 and below 6". */
    private List<Comparison> joined(Expression subject, String predicate) {
        return attempt(subject, predicate)
                .or(() -> new Phrase(predicate)
                        .splits(AND).stream()
                                .filter(cut -> !cut.before().matches(".*\\b(?:not|never)\\b.*")
                                        || cut.separator().endsWith("but"))
                                .flatMap(cut -> attempt(subject, cut.before())
                                        .flatMap(first -> attempt(subject, cut.after())
                                                .or(() -> attempt(subject, "is " + cut.after()))
                                                .filter(second -> second.stream()
                                                        .noneMatch(one -> one.relation() instanceof Equal))
                                                .map(second -> Stream.concat(first.stream(), second.stream())
                                                        .toList()))
                                        .stream())
                                .findFirst())
                .orElseGet(() -> new PredicateParser(expressions, subject).parse(predicate));
    }

    /** Empty unless every word of the predicate is understood. */
    private Optional<List<Comparison>> attempt(Expression subject, String predicate) {
        try {
            return Optional.of(new PredicateParser(expressions, subject).parse(predicate))
                    .filter(all -> all.stream().allMatch(one -> one.relation().unread() == 0));
        } catch (BadInputException notThisWay) {
            return Optional.empty();
        }
    }
}

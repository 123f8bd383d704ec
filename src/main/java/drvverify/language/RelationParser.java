package drvverify.language;

import drvverify.gas.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads what follows "is", in the usual wordings. */
final class RelationParser {
    /** The wordings of a bound, with the longer of two that begin alike first. */
    private record Wording(Pattern pattern, boolean upper, boolean strict) {
        Wording(String words, String signs, boolean upper, boolean strict) {
            this(Phrase.pattern("(?:(?:" + words + ") |(?:" + signs + ") ?)(.+)"), upper, strict);
        }
    }

    private static final String LESS = "(?:less|smaller|lower|fewer|narrower) than";
    private static final String MORE = "(?:greater|larger|more|higher|bigger|wider) than";
    private static final List<Wording> BOUNDS = List.of(
            new Wording("at most|no " + MORE + "|" + LESS + " or equal to", "<=|\u2264", true, false),
            new Wording("at least|no " + LESS + "|" + MORE + " or equal to", ">=|\u2265", false, false),
            new Wording("(?:strictly )?(?:below|under|" + LESS + ")", "<", true, true),
            new Wording("(?:strictly )?(?:above|over|" + MORE + ")", ">", false, true));

    private static final Pattern NOT = Phrase.pattern("(?:not|never|nowhere) (.+)");
    private static final Pattern SIGN = Phrase.pattern("(?:strictly )?(non-?)?(positive|negative)");
    private static final Pattern AT_ROUNDOFF =
            Phrase.pattern("(?:(?:0|zero) )?(?:at|to|within|up to) (?:machine precision|round-?off)|zero");
    private static final Pattern FACTOR =
            Phrase.pattern("(at least |more than )?(\\S+) times (?:(" + LESS + ")|" + MORE + ") (.+)");
    private static final Pattern BY_SHARE =
            Phrase.pattern("(at least|more than) (\\S+%) (?:(" + LESS + "|below)|" + MORE + "|above) (.+)");
    private static final Pattern WITHIN_FACTOR = Phrase.pattern("within a factor (?:of )?(\\S+) of (.+)");
    private static final Pattern OF_ORDER = Phrase.pattern("of order (\\S+)( or less|)");
    private static final Pattern BETWEEN = Phrase.pattern("between (.+)");
    private static final Pattern INTERVAL = Phrase.pattern("^(?:in|within) \\[(\\S+)[,;] (\\S+)]$");
    private static final Pattern WITHIN_OF = Phrase.pattern("within (.+)");
    private static final Pattern AND = Phrase.pattern(" and ");
    private static final Pattern OF = Phrase.pattern(" of ");
    private static final Pattern TOLERANCE =
            Phrase.pattern(",? (?:to )?within | ?(?:\u00b1|\\+/-|\\+-) ?| plus or minus ");
    private static final Pattern DIGITS =
            Phrase.pattern("(.+) to (\\S+) (?:(decimal places?|decimals?)|(?:significant )?(?:digits?|figures?))");
    private static final Pattern CELLS = Phrase.pattern("(half a|an?|\\S+) cells?");
    private static final Pattern ABOUT = Phrase.pattern("(?:(?:about|approximately|roughly|close to) |\u2248 ?)(.+)");
    private static final Pattern EQUAL = Phrase.pattern("(?:(?:exactly |equal to |the same as )+|==? ?)(.+)");

    private final ExpressionParser expressions;
    private final Expression subject;

    RelationParser(ExpressionParser expressions, Expression subject) {
        this.expressions = expressions;
        this.subject = subject;
    }

    RelationParser about(Expression other) {
        return new RelationParser(expressions, other);
    }

    Relation parse(String text) {
        Phrase phrase = new Phrase(text);
        return phrase.match(NOT)
                .map(groups -> positive(groups.get(0)).negated())
                .orElseGet(() -> positive(text));
    }

    /** What follows "matches": a printed value, or any value with a tolerance. */
    Relation matches(String text) {
        Stream<Supplier<Relation>> printed = Stream.of(() -> new Matches(operand(text)));
        return ExpressionParser.best(Stream.concat(tolerances(new Phrase(text)), printed), Relation::unread)
                .orElseThrow();
    }

    /** {@code amount} is a number, a percentage, a quantity or a number of cells. */
    Relation near(String centre, String amount) {
        Expression middle = operand(
                new Phrase(centre).match(ABOUT).map(groups -> groups.get(0)).orElse(centre));
        return new Phrase(amount)
                .match(CELLS)
                .map(groups -> new Near(middle, Near.Kind.CELLS, Literal.ofCells(groups.get(0))))
                .orElseGet(() -> new Near(middle, Near.Kind.WITHIN, operand(amount)));
    }

    private Relation positive(String text) {
        Phrase phrase = new Phrase(
                new Phrase(text).match(EQUAL).map(groups -> groups.get(0)).orElse(text));
        Optional<Relation> simple = sign(phrase)
                .or(() -> phrase.match(AT_ROUNDOFF).map(groups -> new Matches(Literal.of("0"))))
                .or(() -> phrase.match(OF_ORDER)
                        .map(groups -> new OfOrder(
                                operand(groups.get(0)), !groups.get(1).isEmpty())))
                .or(() -> phrase.match(FACTOR).map(this::factor))
                .or(() -> phrase.match(BY_SHARE)
                        .map(groups -> new Bound(
                                !groups.get(2).isEmpty(),
                                groups.get(0).startsWith("more"),
                                operand("(" + groups.get(3) + ") times (1 "
                                        + (groups.get(2).isEmpty() ? "plus " : "minus ") + groups.get(1) + ")"),
                                true)))
                .or(() -> phrase.match(WITHIN_FACTOR)
                        .map(groups -> new Between(
                                operand("(" + groups.get(1) + ") divided by " + groups.get(0)),
                                operand("(" + groups.get(1) + ") times " + groups.get(0)))))
                .or(() -> BOUNDS.stream()
                        .flatMap(wording -> phrase.match(wording.pattern).stream()
                                .<Relation>map(
                                        groups -> new Bound(wording.upper, wording.strict, operand(groups.get(0)))))
                        .findFirst())
                .or(() -> INTERVAL.matcher(phrase.text)
                        .results()
                        .findFirst()
                        .map(ends -> new Between(operand(ends.group(1)), operand(ends.group(2)))));
        Stream<Supplier<Relation>> ranges = phrase.match(BETWEEN).stream()
                .flatMap(groups -> new Phrase(groups.get(0)).splits(AND).stream())
                .map(split -> () -> new Between(operand(split.before()), operand(split.after())));
        Stream<Supplier<Relation>> withinOf = phrase.match(WITHIN_OF).stream()
                .flatMap(groups -> new Phrase(groups.get(0)).splits(OF).stream())
                .map(split -> () -> near(split.after(), split.before()));
        Stream<Supplier<Relation>> plain = Stream.of(() -> phrase.match(ABOUT)
                .<Relation>map(groups -> Near.about(operand(groups.get(0))))
                .orElseGet(() -> new Equal(operand(phrase.text))));
        return simple.or(() -> ExpressionParser.best(
                        Stream.of(ranges, withinOf, tolerances(phrase), plain).flatMap(forms -> forms),
                        Relation::unread))
                .orElseThrow();
    }

    private Stream<Supplier<Relation>> tolerances(Phrase phrase) {
        return Stream.concat(
                phrase.splits(TOLERANCE).stream()
                        .<Supplier<Relation>>map(split -> () -> near(split.before(), split.after())),
                phrase.match(DIGITS).stream()
                        .map(groups -> () -> new Near(
                                operand(groups.get(0)),
                                groups.get(2).isEmpty() ? Near.Kind.DIGITS : Near.Kind.DECIMALS,
                                operand(groups.get(1)))));
    }

    private static Optional<Relation> sign(Phrase phrase) {
        return phrase.match(SIGN).map(groups -> {
            Bound bound = new Bound(groups.get(1).equalsIgnoreCase("negative"), true, Literal.of("0"));
            return groups.get(0).isEmpty() ? bound : bound.negated();
        });
    }

    /** "At least 3 times smaller than X" is at most X / 3. */
    private Relation factor(List<String> groups) {
        boolean smaller = !groups.get(2).isEmpty();
        String factor = groups.get(1);
        if (groups.get(0).isEmpty()) {
            throw new BadInputException("\"" + factor + " times " + (smaller ? "smaller" : "larger")
                    + "\" does not say how exactly; put \"at least\" before it, or bound the ratio of the two");
        }
        Expression other = operand(groups.get(3));
        Expression limit = new Arithmetic(
                other.text() + (smaller ? " divided by " : " times ") + factor,
                smaller ? Arithmetic.Operator.OVER : Arithmetic.Operator.TIMES,
                other,
                operand(factor));
        return new Bound(smaller, groups.get(0).startsWith("more"), limit, true);
    }

    private Expression operand(String text) {
        return expressions.operand(text, subject);
    }
}

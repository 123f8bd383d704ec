package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.io.ExpectedValues;
import drvverify.io.Names;
import drvverify.io.PrintedTable;
import drvverify.io.SchemeText;
import drvverify.language.names.QuantityNames;
import drvverify.study.Subject;
import drvverify.study.quantity.ProfileMeasure;
import drvverify.study.quantity.Scale;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads an expression. Names are made of ordinary words, so a text may be cut in several ways: each is tried, loosest
 * binding first, and the first that leaves nothing unread is taken.
 */
final class ExpressionParser {
    /** Far more attempts than any sentence needs. */
    private static final int MOST_ATTEMPTS = 2000;

    private static final Pattern ARTICLE = Phrase.pattern("the (.+)");
    private static final Pattern BRACKETS = Phrase.pattern("\\((#+)\\)");
    private static final Pattern CELL = Phrase.pattern("(?:\"(#+)\" of )?\"(#+)\" in (.+)");
    private static final Pattern ADDING = Phrase.pattern(" (?:plus|\\+|minus|[-\u2212\u2013]) ");
    private static final Pattern MULTIPLYING =
            Phrase.pattern(" (?:times|multiplied by|[*\u00d7]|divided by|over|/) |(?<=%) of ");
    private static final Pattern MULTIPLE = Phrase.pattern("(twice|half)(?: of)? (.+)");
    private static final Pattern NEGATED = Phrase.pattern("(?:minus|negative of|opposite of) (the .+)");
    private static final Pattern PAIR =
            Phrase.pattern("(?:absolute )?(ratio|sum|product|difference|distance) (?:of|between) (.+)");
    private static final Pattern PAIRING = Phrase.pattern(" (?:to|and) ");
    private static final Pattern SIZE = Phrase.pattern("(?:(?:size|absolute value|magnitude) of|absolute) (.+)");
    private static final Pattern ERROR_OF = Phrase.pattern("(relative )?(?:error (?:in|of) (.+)|(.+) error)");
    private static final Pattern THAT_OF = Phrase.pattern("that of the (.+)");
    private static final Pattern IN_CELLS =
            Phrase.pattern("(.+?),? (?:measured )?in (?:cells|cell widths|units of dx)");
    private static final Pattern CELLS = Phrase.pattern("(half a|an?|\\S+) (?:cells?|cell widths?|dx)");
    private static final Pattern NAMED = Phrase.pattern("(.+) of \"(#+)\"");
    private static final Pattern ON_GRID =
            Phrase.pattern("(.+) (?:on|with|at) (?:(\\S+) cells|the (finest|coarsest) (?:grid|mesh))");

    private static final Pattern WITH_SCHEME = Phrase.pattern("(?:(.+?) )??(?:with|using) (.+)");

    private final ExpectedValues expected;
    private final Map<String, Subject> named;
    private final Map<List<Object>, Expression> parsed = new HashMap<>();

    ExpressionParser(ExpectedValues expected, Map<String, Subject> named) {
        this.expected = expected;
        this.named = named;
    }

    /** What a statement is about. */
    Expression subject(String text) {
        return parse(text, Optional.empty());
    }

    /** What it is compared with, where "that" stands for the subject. */
    Expression operand(String text, Expression subject) {
        return parse(text, Optional.of(subject));
    }

    /** The first with nothing unread, or else the one with the least. */
    static <T> Optional<T> best(Stream<Supplier<T>> attempts, ToIntFunction<T> unread) {
        Optional<T> best = Optional.empty();
        for (Supplier<T> attempt : attempts.toList()) {
            T found = attempt.get();
            if (best.isEmpty() || unread.applyAsInt(found) < unread.applyAsInt(best.get())) {
                best = Optional.of(found);
            }
            if (unread.applyAsInt(found) == 0) {
                break;
            }
        }
        return best;
    }

    private Expression parse(String written, Optional<Expression> that) {
        List<Object> key = List.of(written, that.map(Expression::text));
        Expression found = parsed.get(key);
        if (found == null) {
            if (parsed.size() > MOST_ATTEMPTS) {
                throw new BadInputException("the statement is too involved to read; split it, or use brackets");
            }
            Optional<List<String>> article = new Phrase(written).match(ARTICLE);
            Phrase phrase = new Phrase(article.map(groups -> groups.get(0)).orElse(written));
            Stream<Supplier<Expression>> attempts = Stream.of(
                            whole(phrase, that, article.isPresent()),
                            infix(phrase, ADDING, that),
                            infix(phrase, MULTIPLYING, that),
                            pairs(phrase, that),
                            suffixed(phrase, that),
                            prefixed(phrase, that),
                            converted(phrase, that),
                            Stream.<Supplier<Expression>>of(() -> Name.of(phrase.text)))
                    .flatMap(forms -> forms);
            found = best(attempts, Expression::unread).orElseThrow();
            parsed.put(key, found);
        }
        return found;
    }

    /** The forms that are not cut in two. */
    private Stream<Supplier<Expression>> whole(Phrase phrase, Optional<Expression> that, boolean hasArticle) {
        String text = phrase.text;
        List<Supplier<Expression>> forms = new ArrayList<>();
        phrase.match(BRACKETS).ifPresent(groups -> forms.add(() -> new Bracketed(parse(groups.get(0), that))));
        phrase.match(CELL).ifPresent(groups -> forms.add(() -> cell(text, groups)));
        if (text.equalsIgnoreCase("that")) {
            forms.add(() -> that.orElseGet(() ->
                    new Faulty(text, new BadInputException("\"that\" stands for nothing here; name the quantity"), 0)));
        }
        forms.add(() -> attempt(text, 0, () -> {
            Name name = Name.of(text);
            boolean literal = !name.quantity().isListed()
                    && !hasArticle
                    && (that.isPresent() || Literal.of(text).isNumber());
            return literal ? Literal.of(text) : name;
        }));
        return forms.stream();
    }

    private Expression cell(String text, List<String> groups) {
        String table = groups.get(2);
        return attempt(text, expected.table(table).isPresent() ? 0 : table.length(), () -> {
            PrintedTable.Cell cell =
                    expected.cell(table, groups.get(1), groups.get(0).isEmpty() ? null : groups.get(0));
            return new Literal(text, cell.text(), table, Optional.of(cell));
        });
    }

    /** Tries the operators from the right, so that they group from the left. */
    private Stream<Supplier<Expression>> infix(Phrase phrase, Pattern operators, Optional<Expression> that) {
        List<Phrase.Split> splits = new ArrayList<>(phrase.splits(operators));
        Collections.reverse(splits);
        return splits.stream().map(split -> () -> Grouping.infix(combine(phrase, split.separator(), split, that)));
    }

    private Stream<Supplier<Expression>> pairs(Phrase phrase, Optional<Expression> that) {
        return phrase.match(PAIR).stream()
                .flatMap(groups -> new Phrase(groups.get(1))
                        .splits(PAIRING).stream()
                                .map(split -> () -> Grouping.pair(combine(phrase, groups.get(0), split, that))));
    }

    private Arithmetic combine(Phrase phrase, String word, Phrase.Split split, Optional<Expression> that) {
        Arithmetic.Operator operator = switch (word.toLowerCase(Locale.ROOT)) {
            case "plus", "+", "sum" -> Arithmetic.Operator.PLUS;
            case "times", "multiplied by", "*", "\u00d7", "of", "product" -> Arithmetic.Operator.TIMES;
            case "divided by", "over", "/", "ratio" -> Arithmetic.Operator.OVER;
            case "difference", "distance" -> Arithmetic.Operator.APART;
            default -> Arithmetic.Operator.MINUS;
        };
        Expression left = parse(split.before(), that);
        return new Arithmetic(
                phrase.text,
                operator,
                left,
                parse(split.after(), that.or(() -> Optional.of(left).filter(Expression::isMeasured))));
    }

    private Stream<Supplier<Expression>> suffixed(Phrase phrase, Optional<Expression> that) {
        String text = phrase.text;
        Stream<Supplier<Expression>> ofNamed = phrase.match(NAMED).stream().map(groups -> () -> {
            Expression inner = quantity(groups.get(0), that);
            return attempt(
                    text,
                    inner.unread(),
                    () -> Elsewhere.of(
                            text,
                            inner,
                            groups.get(1),
                            Objects.requireNonNull(named.get(Names.choose("run", groups.get(1), named.keySet())))));
        });
        Stream<Supplier<Expression>> onGrid = phrase.match(ON_GRID).stream()
                .map(groups -> () -> groups.get(1).isEmpty()
                        ? Elsewhere.onOutermostGrid(
                                text,
                                quantity(groups.get(0), that),
                                groups.get(2).equalsIgnoreCase("finest"))
                        : Elsewhere.onGrid(text, quantity(groups.get(0), that), groups.get(1)));
        Stream<Supplier<Expression>> withScheme = phrase.match(WITH_SCHEME).stream()
                .filter(groups -> SchemeText.isSchemeOrParts(groups.get(1)))
                .map(groups -> () -> Elsewhere.withScheme(
                        groups.get(0).isEmpty() ? "same " + text : text,
                        quantity(
                                groups.get(0).isEmpty() ? "that" : groups.get(0),
                                that.map(ExpressionParser::withoutItsScheme)),
                        SchemeText.schemeOrParts(groups.get(1))));
        return Stream.of(ofNamed, onGrid, withScheme).flatMap(forms -> forms);
    }

    /** In "A with HLLC is below that with HLL", "that" is A alone. */
    private static Expression withoutItsScheme(Expression subject) {
        return subject instanceof Elsewhere moved && moved.isOfAScheme() ? moved.inner() : subject;
    }

    private Stream<Supplier<Expression>> prefixed(Phrase phrase, Optional<Expression> that) {
        String text = phrase.text;
        List<Supplier<Expression>> forms = new ArrayList<>();
        for (SeriesFunction function : SeriesFunction.values()) {
            phrase.match(function.wording)
                    .ifPresent(groups ->
                            forms.add(() -> new OverSeries(text, function, quantity(groups.get(0), that))));
        }
        phrase.match(SIZE).ifPresent(groups -> forms.add(() -> new Size(text, parse(groups.get(0), that))));
        phrase.match(NEGATED)
                .ifPresent(groups -> forms.add(() -> new Arithmetic(
                        text, Arithmetic.Operator.TIMES, Literal.of("-1"), quantity(groups.get(0), that))));
        phrase.match(MULTIPLE)
                .ifPresent(groups -> forms.add(() -> new Arithmetic(
                        text,
                        Arithmetic.Operator.TIMES,
                        Literal.of(groups.get(0).equalsIgnoreCase("twice") ? "2" : "0.5"),
                        parse(groups.get(1), that))));
        return forms.stream();
    }

    /** A quantity as an error, in cells or of another profile, and a number of cells in the units of what it is compared with. */
    private Stream<Supplier<Expression>> converted(Phrase phrase, Optional<Expression> that) {
        String text = phrase.text;
        Stream<Expression> error = phrase.match(ERROR_OF).stream()
                .flatMap(groups -> ErrorOf.of(
                        text,
                        Name.of((groups.get(1) + groups.get(2)).replaceFirst("^the ", "")),
                        !groups.get(0).isEmpty())
                        .stream());
        Stream<Expression> inCells = phrase.match(IN_CELLS).stream()
                .map(groups -> quantity(groups.get(0), that))
                .filter(length -> length.unread() == 0 && length.nature().scale() == Scale.LENGTH)
                .map(length -> new Arithmetic(text, Arithmetic.Operator.OVER, length, Near.CELL_WIDTH));
        Stream<Expression> cells = phrase.match(CELLS).stream()
                .map(groups -> Literal.ofCells(groups.get(0)))
                .filter(Literal::isNumber)
                .flatMap(count -> that.filter(subject -> subject.unread() == 0).stream()
                        .flatMap(subject -> switch (subject.nature().scale()) {
                            case LENGTH ->
                                Stream.<Expression>of(
                                        new Arithmetic(text, Arithmetic.Operator.TIMES, count, Near.CELL_WIDTH));
                            case CELLS -> Stream.<Expression>of(count);
                            case PURE, SECONDS, FLOW -> Stream.<Expression>empty();
                        }));
        Stream<Expression> likewise = phrase.match(THAT_OF).stream()
                .flatMap(groups -> that.filter(Name.class::isInstance).stream()
                        .flatMap(subject -> ((Name) subject).quantity().query().stream())
                        .flatMap(own -> QuantityNames.resolve(groups.get(0))
                                .query()
                                .filter(other -> other.measure() == ProfileMeasure.VALUE)
                                .map(own::of)
                                .stream())
                        .map(query -> new Name(text, QuantityNames.resolve(query.toString()), text)));
        return Stream.of(error, inCells, cells, likewise)
                .flatMap(forms -> forms)
                .map(found -> () -> found);
    }

    /** Where a number or a word would make no sense. */
    private Expression quantity(String text, Optional<Expression> that) {
        Expression found = parse(text, that);
        return found instanceof Literal ? Name.of(text) : found;
    }

    private static Expression attempt(String text, int unread, Supplier<Expression> expression) {
        try {
            return expression.get();
        } catch (BadInputException e) {
            return new Faulty(text, e, unread);
        }
    }
}

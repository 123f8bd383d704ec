package drvverify.language;

import drvverify.gas.BadInputException;
import drvverify.io.Printed;
import drvverify.language.names.QuantityNames;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads all that follows the subject of a statement, as comparisons that must each hold. */
final class PredicateParser {
    /** Stands where a predicate begins. The pattern of the step that takes a statement lists the same words. */
    static final Pattern START = Phrase.pattern(
            " (?=(?:is|are|match(?:es)?|equals|should|must|stays?|remains?|lies|exceeds|does|never"
                    + "|decreases|increases|falls|rises|grows|converges|varies|differs|agrees|vanishes)\\b)|(?<![<>=]) ?(?=[<>=\u2264\u2265\u2248])");

    /** Each turns one wording into another, and they are applied in order. */
    private static final List<Map.Entry<Pattern, String>> REWRITES = List.of(
            rewrite(",? (?:everywhere|in every cell|throughout the domain)(?=$| to | within )", ""),
            rewrite("^(?:should|must) (not |never )?(?:be|stay|remain|lie) |^(?:are|stays?|remains?|lies) ", "is $1"),
            rewrite("^(?:should|must) (?:not|never) |^does not ", "never "),
            rewrite("^(?:should|must) |(?<=^is )always ", ""),
            rewrite("^(never )?(?:exceeds?|(?:rises?|goes|go) above) ", "is $1above "),
            rewrite("^(never )?(?:falls?|drops?|goes|go) below ", "is $1below "),
            rewrite("^(never )?equals? ", "is $1"),
            rewrite("^vanish(?:es)?$", "is zero"),
            rewrite("^agrees? with ", "matches "),
            rewrite("^(?=[<>=\u2264\u2265\u2248])", "is "),
            rewrite("^is (?:monotonically )?(de|in)creasing", "$1creases"),
            rewrite("^is (?:monotonically )?non-?(de|in)creasing", "never $1creases"),
            rewrite("^(never )?falls?\\b", "$1decreases"),
            rewrite("^(never )?(?:rises?|grows?)\\b", "$1increases"));

    private static final Pattern TREND = Phrase.pattern(
            "(never )?(de|in)creases?(?: monotonically)?( from left to right| with x)?( with (?:resolution|refinement|the number of cells)| as the (?:grid|mesh) is refined| under refinement)?");
    private static final Pattern MONOTONE = Phrase.pattern("is (not )?monoton(?:e|ic)");
    private static final Pattern SYMMETRIC = Phrase.pattern("is symmetric( #+)?");
    private static final Pattern AT = Pattern.compile("is (?:located )?at [xr] ?= ?(.+)");
    private static final Pattern CONSERVED =
            Phrase.pattern("is conserved(?: (?:to|within|to within) (?:machine precision|round-?off|(\\S+)))?");
    private static final Pattern CONVERGES =
            Phrase.pattern("converges? (?:at|with) (?:an? )?(?:order|rate)(?: of)? (.+)");
    private static final Pattern REDUCED = Phrase.pattern("decreases by a factor of ((?:at least|more than) .+)");
    private static final Pattern CONSTANT = Phrase.pattern("is (?:constant|uniform)");
    private static final Pattern VARIES = Phrase.pattern("(?:varies|vary) by (.+)");
    private static final Pattern DIFFERS =
            Phrase.pattern("differs? from (.+) by (?:less than|at most|no more than) (.+)");
    private static final Pattern OF_WAVES = Phrase.pattern(
            "is (?:(faster|slower|wider|narrower|sharper|thinner) than(?= the [a-z ]*(?:shock|contact|head|tail|speed)$)|(?:to the )?(left|right) of) (?![xr] ?=)(.+)");
    private static final Pattern MATCHES = Phrase.pattern("(never )?match(?:es)? (.+)");
    private static final Pattern IS = Phrase.pattern("is (.+)");

    private final Expression subject;
    private final RelationParser relations;
    private final boolean isField;

    PredicateParser(ExpressionParser expressions, Expression subject) {
        this.subject = subject;
        this.relations = new RelationParser(expressions, subject);
        this.isField = subject instanceof Name name && name.quantity().isField();
    }

    List<Comparison> parse(String text) {
        String plain = text;
        for (Map.Entry<Pattern, String> rewrite : REWRITES) {
            plain = rewrite.getKey().matcher(plain).replaceFirst(rewrite.getValue());
        }
        Matcher at = AT.matcher(plain);
        if (at.matches()) {
            Name position = Name.from(subject, subject.text() + " position");
            return List.of(new Comparison(
                    position,
                    Printed.halfUnit(at.group(1)) > 0
                            ? relations.about(position).parse("about " + at.group(1))
                            : relations.about(position).parse(at.group(1))));
        }
        Phrase phrase = new Phrase(plain);
        return phrase.match(TREND)
                .map(this::trend)
                .or(() -> phrase.match(MONOTONE)
                        .map(groups -> one(
                                ofField("non-monotonicity of the ", "is monotone"),
                                groups.get(0).isEmpty() ? "at most 0" : "above 0")))
                .or(() -> phrase.match(SYMMETRIC)
                        .map(groups -> one(
                                Name.from(
                                        subject,
                                        ofField("asymmetry of the ", "is symmetric")
                                                        .text()
                                                + groups.get(0)),
                                "zero")))
                .or(() -> phrase.match(CONSERVED)
                        .map(groups -> conserved(groups.get(0).isEmpty() ? "zero" : "at most " + groups.get(0))))
                .or(() -> phrase.match(OF_WAVES).map(this::ofWaves))
                .or(() -> phrase.match(CONVERGES)
                        .map(groups -> one(OverSeries.of(SeriesFunction.ORDER, subject), groups.get(0))))
                .or(() -> phrase.match(REDUCED)
                        .map(groups -> one(OverSeries.of(SeriesFunction.REDUCTION, subject), groups.get(0))))
                .or(() -> phrase.match(CONSTANT)
                        .filter(groups -> subject.unread() > 0)
                        .map(groups -> Name.from(subject, subject.text() + " relative change"))
                        .map(change -> one(change, "zero")))
                .or(() -> phrase.match(CONSTANT)
                        .map(groups -> Stream.concat(
                                        parse("never increases").stream(), parse("never decreases").stream())
                                .toList()))
                .or(() -> phrase.match(VARIES)
                        .map(groups -> one(
                                OverSeries.of(
                                        groups.get(0).endsWith("%")
                                                ? SeriesFunction.RELATIVE_SPREAD
                                                : SeriesFunction.SPREAD,
                                        subject),
                                groups.get(0))))
                .or(() -> phrase.match(DIFFERS).map(groups -> throughout(relations.near(groups.get(0), groups.get(1)))))
                .or(() -> phrase.match(MATCHES)
                        .map(groups -> throughout(
                                groups.get(0).isEmpty()
                                        ? relations.matches(groups.get(1))
                                        : relations.matches(groups.get(1)).negated())))
                .or(() -> phrase.match(IS).map(groups -> throughout(relations.parse(groups.get(0)))))
                .orElseThrow(() -> Advice.unknownPredicate(text));
    }

    private List<Comparison> conserved(String bound) {
        Name drift = Name.from(subject, subject.text() + " drift");
        return List.of(new Comparison(
                drift, relations.about(drift).parse(bound), Optional.of(Name.of(subject.text() + " relative change"))));
    }

    /** "Faster" goes by the size of a velocity. */
    private List<Comparison> ofWaves(List<String> groups) {
        String how = groups.get(0) + groups.get(1);
        String measure = how.matches("faster|slower") ? " speed" : how.matches("left|right") ? " position" : " width";
        Function<String, Expression> of = wave -> {
            String text = QuantityNames.resolve(wave).isListed() ? wave : wave + measure;
            Name name = new Name(text, QuantityNames.resolve(text), wave);
            return measure.equals(" speed") ? new Size("size of the " + text, name) : name;
        };
        return List.of(new Comparison(
                of.apply(subject.text()),
                new Bound(
                        !how.matches("faster|right|wider"),
                        true,
                        of.apply(groups.get(2).replaceFirst("^the ", "")))));
    }

    /** Along x for a profile, where plateaus are allowed, and strictly along the series for a number. */
    private List<Comparison> trend(List<String> groups) {
        boolean never = !groups.get(0).isEmpty();
        boolean down = groups.get(1).equalsIgnoreCase("de");
        boolean refining = !groups.get(3).isEmpty();
        if (isField ? refining : !groups.get(2).isEmpty()) {
            throw new BadInputException("the " + subject.text()
                    + (isField
                            ? " is a whole profile, so its trend runs along x; a trend over grids needs one number of it, such as its L1 error"
                            : " is one number, so it has no trend along x"));
        }
        if (!isField) {
            Expression against = OverSeries.of(
                    down == never ? SeriesFunction.FALL : SeriesFunction.RISE,
                    refining ? new Refining(subject) : subject);
            return one(against, never ? "at most 0" : "below 0");
        }
        Name with = ofField(down ? "largest fall of the " : "largest rise of the ", "");
        Name against = ofField(down ? "largest rise of the " : "largest fall of the ", "");
        return never
                ? one(with, "at most 0")
                : List.of(one(against, "at most 0").get(0), one(with, "above 0").get(0));
    }

    /** What is said of a whole profile is said of its least and its greatest value. */
    private List<Comparison> throughout(Relation relation) {
        if (relation.operands().stream()
                .flatMap(Expression::all)
                .anyMatch(part -> part instanceof Name name && name.quantity().isField())) {
            throw new BadInputException(
                    "whole profiles are not compared with each other; compare one number of each, or bound an error, as in: the baseline density max error is below 0.1");
        }
        if (!isField) {
            return List.of(new Comparison(subject, relation));
        }
        if (relation instanceof Equal equal && equal.operand() instanceof Literal word && !word.isNumber()) {
            throw Advice.unknownPredicate("is " + word.text());
        }
        if (!relation.isConvex()) {
            throw new BadInputException(
                    "\"not\" may mean nowhere or not everywhere; say it of the minimum or the maximum "
                            + subject.text());
        }
        Stream<String> ends = relation instanceof Bound bound
                ? Stream.of(bound.upper() ? "maximum " : "minimum ")
                : Stream.of("minimum ", "maximum ");
        return ends.map(end -> new Comparison(ofField(end, ""), relation)).toList();
    }

    private Name ofField(String measure, String predicate) {
        if (!isField && subject.unread() == 0) {
            throw new BadInputException("\"" + predicate + "\" is said of a profile, such as the baseline density; the "
                    + subject.text() + " is one number");
        }
        return isField ? Name.from(subject, measure + subject.text()) : Name.of(subject.text());
    }

    private List<Comparison> one(Expression expression, String relation) {
        return List.of(new Comparison(expression, relations.about(expression).parse(relation)));
    }

    private static Map.Entry<Pattern, String> rewrite(String from, String to) {
        return Map.entry(Phrase.pattern(from), to);
    }
}
